<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<h1>Hotspots</h1>
<@parts.advice view.next/>
<@tables.risks view.functions "Functions by CRAP"/>
