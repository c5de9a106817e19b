<?xml version="1.0" encoding="utf-8"?>
<?xml-stylesheet href="coverage.xsl" type="text/xsl"?>
<!-- a <comment> isn't the root -->
<coverage profilerVersion="1.5.8"><module name="Shop.dll" assembly="Shop">
  <method name="Add" class="Shop.Cart" excluded="false">
    <seqpnt visitcount="2" line="4" endline="5" excluded="false" document="C:\shop\Größe.cs"/>
    <seqpnt visitcount="0" line="6" endline="6" excluded="true" document="C:\shop\Größe.cs"/>
  </method>
  <method name="Add" class="Shop.Cart"><seqpnt visitcount="0" line="9" endline="9" document="C:\shop\Größe.cs"/></method>
</module></coverage>
