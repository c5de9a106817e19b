<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<#import "charts.ftlh" as charts>
<#import "lists.ftlh" as lists>
<@lists.crumbs view.crumbs view.name/>
<dl class="figures"><#list view.figures as figure><@parts.figure figure/></#list></dl>
<p class="lead">This class lies in ${view.parts.rows?size} files. Each row counts only its part of the file.</p>
<@tables.groups view.parts/>
<#if view.trend??><@charts.lines view.trend/></#if>
