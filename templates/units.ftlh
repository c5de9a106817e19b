<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<#import "charts.ftlh" as charts>
<#import "lists.ftlh" as lists>

<#macro headings>
  <th data-key="name">${view.level?cap_first}</th>
  <th class="num" data-key="missed" aria-sort="descending">Missed ${view.missedName}</th>
  <@tables.headings view.columns/>
  <#if view.withChange><th class="num" data-key="change">Change</th></#if>
  <#if view.withTrend><th class="trend">Trend</th></#if>
</#macro>

<@lists.crumbs view.crumbs view.name/>
<dl class="figures"><#list view.figures as figure><@parts.figure figure/></#list></dl>
<@lists.pills view.groupings "Group by"/>
<div class="unit-list" data-level="${view.level}" data-parent="${view.parent}" data-rows="${view.count}">
  <@lists.long view "Coverage by ${view.level}" view.columns[0].name headings; row>
    <td class="name"><a href="${row.href}">${row.name}</a><#if row.size?has_content> <small class="size">${row.size}</small></#if><#if row.place?has_content> <small class="path">${row.place}</small></#if></td>
    <@tables.figuresOf row view/>
  </@lists.long>
  <div class="more"><@lists.pills view.pages "Pages"/><#if view.rest??><p>These ${view.rows?size} miss the most. The <@parts.link view.rest/> lead to all the others.</p></#if></div>
</div>
<#if view.trend??><@charts.lines view.trend/></#if>
