<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<#import "lists.ftlh" as lists>

<#macro headings>
  <th data-key="name">Function</th>
  <#if view.withClasses><th data-key="class">Class</th></#if>
  <th class="num" data-key="missed" aria-sort="descending">Missed lines</th>
  <th class="cov" data-key="lines">Lines</th>
  <#if view.withBranches><th class="cov" data-key="branches">Branches</th></#if>
  <#if view.withComplexity><th class="num" data-key="complexity">Complexity</th><th class="num" data-key="crap">CRAP</th></#if>
</#macro>

<h1>Functions <small>${view.total}</small></h1>
<div class="function-list" data-rows="${view.count}">
  <@lists.long view "Coverage by function" "Lines" headings; row>
    <td class="name"><a href="${row.href}">${row.function.member}</a> <small class="path" title="${row.path}">${row.file}</small></td>
    <#if view.withClasses><td class="owner">${row.function.owner}</td></#if>
    <td class="num">${row.missed}</td>
    <#if row.ran?has_content>
      <td class="cov"><b>${row.lines.percent}</b><@parts.bar row.lines/><small>${row.ran}</small></td>
    <#else>
      <@tables.cell row.lines/>
    </#if>
    <#if view.withBranches><@tables.cell row.branches/></#if>
    <#if view.withComplexity><td class="num complexity">${row.function.complexity}</td><td class="num"><span class="crap<#if row.function.risky> high</#if>">${row.function.crap}</span></td></#if>
  </@lists.long>
  <p class="more"><#if view.rows?size lt view.count>These ${view.rows?size} miss the most lines. Each <a href="${page.files}">file's page</a> lists all of its own.</#if></p>
</div>
