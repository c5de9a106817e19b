<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd">
<report name="shop">
  <group name="core"><package name="com/shop">
    <class name="com/shop/Größe" sourcefilename="Größe.java">
      <method name="total" desc="(I[Ljava/lang/String;)J" line="4">
        <counter type="INSTRUCTION" missed="2" covered="5"/><counter type="LINE" missed="0" covered="1"/>
        <counter type="COMPLEXITY" missed="1" covered="1"/><counter type="METHOD" missed="0" covered="1"/>
      </method>
    </class>
    <class name="com/shop/Größe$Line">
      <method name="&lt;init&gt;" desc="()V" line="9"><counter type="INSTRUCTION" missed="3" covered="0"/></method>
    </class>
    <sourcefile name="Größe.java">
      <line nr="4" mi="2" ci="5" mb="1" cb="1"/>
      <line nr="9" mi="3" ci="0" mb="0" cb="0"/>
    </sourcefile>
  </package></group>
</report>
