<?xml version="1.0"?>
<coverage version="0.3">
  <assembly name="Shop"/>
  <method assembly="Shop" class="Shop.Cart" name="Add (int)" filename="/shop/Größe.cs">
    <statement counter="162911408" line="4"/><statement counter="0" line="5"/>
  </method>
  <method assembly="Shop" class="Shop.Cart" name="Hidden ()" filename=""><statement counter="1" line="1"/></method>
</coverage>
