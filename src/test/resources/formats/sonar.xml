<coverage version="1">
  <file path="src/größe.c">
    <lineToCover lineNumber="4" covered="true" branchesToCover="2" coveredBranches="1"/>
    <lineToCover lineNumber="4" covered="false" branchesToCover="2" coveredBranches="0"/>
    <lineToCover lineNumber="5" covered="false"/>
  </file>
</coverage>
