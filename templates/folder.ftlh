<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<#import "charts.ftlh" as charts>
<#if view.name?has_content><@parts.crumbs view.crumbs view.name/><#else><h1 class="crumbs"><b>Files</b></h1></#if>
<#if view.note??><div class="prose"><@view.note/></div></#if>
<dl class="figures"><#list view.figures as figure><@parts.figure figure/></#list></dl>
<#if view.map??><@charts.treemap view.map/></#if>
<#if view.groupings?has_content>
  <#import "lists.ftlh" as lists>
  <@lists.pills view.groupings "Group by"/>
</#if>
<@tables.files view.table/>
<#if view.trend??><@charts.lines view.trend/></#if>
