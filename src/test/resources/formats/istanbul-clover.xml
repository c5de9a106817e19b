<coverage generated="1" clover="3.2.0"><project name="All files">
  <file name="größe.js" path="/web/größe.js"><line num="1" count="2" type="cond" truecount="3" falsecount="1"/></file>
</project></coverage>
