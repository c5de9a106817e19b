<?xml version="1.0" encoding="utf-8"?>
<CoverageSession>
  <Modules>
    <Module skippedDueTo="Filter"><ModuleName>mscorlib</ModuleName></Module>
    <Module>
      <ModuleName>Shop</ModuleName>
      <Files><File uid="1" fullPath="C:\shop\Größe.cs"/></Files>
      <Classes><Class><FullName>Shop.Cart</FullName><Methods>
        <Method cyclomaticComplexity="2" nPathComplexity="2">
          <MetadataToken>100663297</MetadataToken>
          <Name>System.Void Shop.Cart::Add(System.Int32)</Name>
          <FileRef uid="1"/>
          <SequencePoints>
            <SequencePoint vc="3" offset="0" sl="4" sc="9" el="5" ec="20" fileid="1"/>
            <SequencePoint vc="0" offset="9" sl="5" sc="22" el="6" ec="10"/>
            <SequencePoint vc="3" offset="12" sl="16707566" el="16707566"/>
          </SequencePoints>
          <BranchPoints>
            <BranchPoint vc="3" offset="7" path="0" sl="4" fileid="1"/>
            <BranchPoint vc="0" offset="7" path="1"/>
          </BranchPoints>
        </Method>
        <Method><Name>System.Void Shop.Cart::Save()</Name><SequencePoints/></Method>
      </Methods></Class></Classes>
    </Module>
  </Modules>
</CoverageSession>
