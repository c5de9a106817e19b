<?xml version="1.0" encoding="UTF-8"?>
<report name="core">
  <package name="shop/cart">
    <class name="shop/cart/Cart" sourcefilename="Cart.java">
      <method name="&lt;init&gt;" desc="()V" line="4">
        <counter type="INSTRUCTION" missed="0" covered="6"/>
        <counter type="LINE" missed="0" covered="2"/>
        <counter type="COMPLEXITY" missed="0" covered="1"/>
        <counter type="METHOD" missed="0" covered="1"/>
      </method>
      <method name="total" desc="(Z)I" line="8">
        <counter type="INSTRUCTION" missed="0" covered="16"/>
        <counter type="BRANCH" missed="1" covered="3"/>
        <counter type="LINE" missed="0" covered="3"/>
        <counter type="COMPLEXITY" missed="1" covered="2"/>
        <counter type="METHOD" missed="0" covered="1"/>
      </method>
      <method name="postage" desc="(Ljava/lang/String;IZ)I" line="15">
        <counter type="INSTRUCTION" missed="22" covered="0"/>
        <counter type="BRANCH" missed="10" covered="0"/>
        <counter type="LINE" missed="5" covered="0"/>
        <counter type="COMPLEXITY" missed="6" covered="0"/>
        <counter type="METHOD" missed="1" covered="0"/>
      </method>
    </class>
    <sourcefile name="Cart.java">
      <line nr="4" mi="0" ci="2" mb="0" cb="0"/>
      <line nr="5" mi="0" ci="4" mb="0" cb="0"/>
      <line nr="8" mi="0" ci="6" mb="1" cb="3"/>
      <line nr="9" mi="0" ci="7" mb="0" cb="0"/>
      <line nr="11" mi="0" ci="3" mb="0" cb="0"/>
      <line nr="15" mi="4" ci="0" mb="2" cb="0"/>
      <line nr="16" mi="5" ci="0" mb="4" cb="0"/>
      <line nr="17" mi="2" ci="0" mb="0" cb="0"/>
      <line nr="19" mi="2" ci="0" mb="0" cb="0"/>
      <line nr="21" mi="9" ci="0" mb="4" cb="0"/>
    </sourcefile>
  </package>
</report>
