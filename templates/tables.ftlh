<#-- Tables and their cells. Rows that a script draws are copies of these: see sample-table.ftlh. -->
<#import "parts.ftlh" as parts>

<#-- A table that scrolls sideways where it must. -->
<#macro table label sortable=true>
  <div class="scroll" tabindex="0" role="group" aria-label="${label}"><table<#if sortable> data-sortable</#if>>
    <#nested>
  </table></div>
</#macro>

<#macro cell figure>
  <#if figure.empty>
    <td class="cov none">–</td>
  <#else>
    <td class="cov"><b>${figure.percent}</b><@parts.bar figure/><small>${figure.covered}/${figure.total}</small></td>
  </#if>
</#macro>

<#macro changeCell change><td class="num"><#if change?has_content><@parts.delta change/></#if></td></#macro>

<#macro headings columns><#list columns as column><th class="cov" data-key="${column.metric}">${column.name}</th></#list></#macro>

<#macro figuresOf row it>
  <td class="num">${row.missed}</td>
  <#list row.cells as figure><@cell figure/></#list>
  <#if it.withChange><@changeCell row.change!/></#if>
  <#if it.withTrend!false><td class="trend"><#if row.trend??><@parts.sparkline row.trend/></#if></td></#if>
</#macro>

<#macro choice name values>
  <#if values?has_content>
    <select name="${name}" aria-label="${name?cap_first}"><option value="">Any ${name}</option><#list values as value><option value="${value}">${value}</option></#list></select>
  </#if>
</#macro>

<#macro files it>
  <section class="explorer" data-folder="${it.folder}" aria-label="Files">
    <form class="filters">
      <input type="search" name="filter" placeholder="Filter by path" aria-label="Filter by path" autocomplete="off">
      <select name="view" aria-label="View"><option value="">Tree</option><option value="flat">Flat</option></select>
      <@choice "component" it.components/>
      <@choice "label" it.labels/>
      <span class="range">${it.columns[0].name} <input type="number" name="min" min="0" max="100" step="any" placeholder="0" aria-label="Lowest coverage"> to <input type="number" name="max" min="0" max="100" step="any" placeholder="100" aria-label="Highest coverage"> %</span>
      <label><input type="checkbox" name="hide" value="covered"> Hide fully covered</label>
    </form>
    <@table "Coverage by file" false>
      <thead><tr>
        <th data-key="name">Name</th>
        <th class="num" data-key="missed" aria-sort="descending">Missed ${it.missedName}</th>
        <@headings it.columns/>
        <#if it.withChange><th class="num" data-key="change">Change</th></#if>
        <#if it.withTrend><th class="trend">Trend</th></#if>
      </tr></thead>
      <tbody>
        <#list it.rows as row>
          <#if row.files?has_content>
            <tr class="folder<#if row.open> open</#if>" data-path="${row.path}"><td class="name d${[row.depth, 8]?min}"><a href="${row.href}">${row.name}</a> <small>${row.files}</small></td>
          <#else>
            <tr><td class="name d${[row.depth, 8]?min}"><a href="${row.href}">${row.name}</a><#if row.tag?has_content> <small class="tag">${row.tag}</small></#if></td>
          </#if>
          <@figuresOf row it/>
          </tr>
        </#list>
      </tbody>
      <tfoot><tr><td class="name" aria-live="polite">Total <small>${it.total.files}</small></td><@figuresOf it.total it/></tr></tfoot>
    </@table>
    <p class="more"><#if it.moreHref?has_content><a href="${it.moreHref}">Show all the files</a></#if></p>
  </section>
</#macro>

<#macro groups it>
  <@table "Coverage by ${it.kind}">
    <thead><tr><th>${it.kind?cap_first}</th><th class="num">Missed ${it.missedName}</th><@headings it.columns/><#if it.withChange><th class="num">Change</th></#if></tr></thead>
    <tbody>
      <#list it.rows as row><tr><td class="name"><a href="${row.href}">${row.name}</a></td><@figuresOf row it/></tr></#list>
    </tbody>
  </@table>
</#macro>

<#macro risks it label>
  <@table label>
    <thead><tr>
      <th>Function</th><th class="num" aria-sort="descending">CRAP</th><th class="num">Complexity</th>
      <#if it.withCognitive><th class="num">Cognitive</th></#if>
      <#if it.withNpath><th class="num">NPath</th></#if>
      <th class="cov">Lines</th><th class="brief">To reach ${it.threshold}</th>
    </tr></thead>
    <tbody>
      <#list it.rows as row>
        <tr>
          <td class="name"><a href="${row.href}">${row.function.name}</a> <small class="path">${row.path}</small></td>
          <td class="num"><span<#if row.function.risky> class="crap high"</#if>>${row.function.crap}</span></td>
          <td class="num">${row.function.complexity}</td>
          <#if it.withCognitive><td class="num">${row.cognitive}</td></#if>
          <#if it.withNpath><td class="num">${row.npath}</td></#if>
          <@cell row.coverage/>
          <td>${row.advice}</td>
        </tr>
      </#list>
    </tbody>
  </@table>
</#macro>
