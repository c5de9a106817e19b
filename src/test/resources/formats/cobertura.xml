<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE coverage SYSTEM "coverage-04.dtd">
<coverage line-rate="0,75" version="1.9">
  <sources><source>C:\shop\</source></sources>
  <packages><package name="Shop"><classes>
    <class name="Shop.Cart" filename="Größe.cs">
      <methods>
        <method name="Add" signature="(System.Int32)" complexity="2,0"><lines>
          <line number="4" hits="2" branch="True" condition-coverage="50% (1/2)"/>
          <line number="5" hits="2" branch="False"/>
        </lines></method>
      </methods>
      <lines>
        <line number="4" hits="2" branch="True" condition-coverage="50% (1/2)"/>
        <line number="5" hits="2" branch="False"/>
      </lines>
    </class>
    <class name="Shop.Cart/&lt;Save&gt;d__3" filename="Größe.cs">
      <methods><method name="MoveNext" signature="()"><lines>
        <line number="5" hits="0"/>
        <line number="9" hits="0"/>
      </lines></method></methods>
    </class>
  </classes></package></packages>
</coverage>
