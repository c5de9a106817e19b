<?xml version="1.0" encoding="UTF-8"?>
<mutations>
<mutation detected='true' status='KILLED'><sourceFile>Größe.java</sourceFile><mutatedClass>com.shop.Cart$Line</mutatedClass><mutatedMethod>total</mutatedMethod><lineNumber>4</lineNumber><mutator>Math</mutator><indexes><index>1</index></indexes><description>Replaced addition</description></mutation>
<mutation detected='false' status='SURVIVED'><sourceFile>Größe.java</sourceFile><mutatedClass>com.shop.Cart$Line</mutatedClass><mutatedMethod>total</mutatedMethod><lineNumber>4</lineNumber><mutator>Math</mutator><indexes><index>2</index></indexes><description>Replaced addition</description></mutation>
<mutation detected='false' status='NO_COVERAGE'><sourceFile>Größe.java</sourceFile><mutatedClass>com.shop.Cart$Line</mutatedClass><mutatedMethod>total</mutatedMethod><lineNumber>5</lineNumber><mutator>Math</mutator><indexes><index>3</index></indexes><description>Replaced addition</description></mutation>
</mutations>
