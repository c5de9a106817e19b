<?xml version="1.0" encoding="UTF-8"?>
<coverage generated="1" clover="4.3.1">
  <project><package name="shop"><file name="Größe.java" path="/shop/Größe.java">
    <class name="Cart"/>
    <line num="3" type="method" signature="total(int) : long" complexity="2" count="1"/>
    <line num="4" type="stmt" count="1"/>
    <line num="4" type="cond" truecount="3" falsecount="0"/>
    <line num="5" type="stmt" count="0"/>
  </file></package></project>
  <testproject><file name="CartTest.java"><line num="1" type="stmt" count="1"/></file></testproject>
</coverage>
