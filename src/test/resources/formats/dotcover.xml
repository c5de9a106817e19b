<?xml version="1.0" encoding="utf-8"?>
<Root ReportType="DetailedXml" DotCoverVersion="2023.3">
  <FileIndices><File Index="1" Name="C:\shop\Größe.cs"/></FileIndices>
  <Assembly Name="Shop"><Namespace Name="Shop"><Type Name="Cart"><Type Name="&lt;Save&gt;d__0">
    <Method Name="MoveNext():System.Void">
      <Statement FileIndex="1" Line="4" Column="9" EndLine="4" EndColumn="20" Covered="True"/>
      <Statement FileIndex="1" Line="4" Column="9" EndLine="4" EndColumn="20" Covered="False"/>
      <Statement FileIndex="1" Line="6" Column="9" EndLine="6" EndColumn="10" Covered="False"/>
    </Method>
  </Type></Type></Namespace></Assembly>
</Root>
