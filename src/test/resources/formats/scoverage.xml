<scoverage version="1.0"><packages><package name="shop"><classes>
  <class name="shop.Cart" filename="shop/Cart.scala"><methods><method name="shop/Cart/total"><statements>
    <statement source="/shop/Größe.scala" start="10" end="20" line="4" branch="false" invocation-count="1" ignored="false">a &lt; b</statement>
    <statement source="/shop/Größe.scala" start="10" end="20" line="4" branch="true" invocation-count="0" ignored="false"/>
    <statement source="/shop/Größe.scala" start="30" end="40" line="5" branch="true" invocation-count="0" ignored="true"/>
  </statements></method></methods></class>
</classes></package></packages></scoverage>
