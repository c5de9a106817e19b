<#-- A list that may be too long for one page. scripts/lists.js fills copies of the sample rows when a reader filters or sorts. -->
<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>

<#macro pills links label><#if links?has_content><nav class="pills" aria-label="${label}"><#list links as link><@parts.link link/></#list></nav></#if></#macro>

<#macro crumbs above name><h1 class="crumbs"><#list above as crumb><@parts.link crumb/> / </#list><b>${name}</b></h1></#macro>

<#-- The caller's body is a row's cells; it is given the row. -->
<#macro long it label metric headings>
  <form class="filters" hidden>
    <input type="search" name="filter" placeholder="Filter by name or place" aria-label="Filter by name or place" autocomplete="off">
    <span class="range">${metric} <input type="number" name="min" min="0" max="100" step="any" placeholder="0" aria-label="Lowest coverage"> to <input type="number" name="max" min="0" max="100" step="any" placeholder="100" aria-label="Highest coverage"> %</span>
    <label><input type="checkbox" name="hide" value="covered"> Hide fully covered</label>
    <output></output>
  </form>
  <@tables.table label false>
    <thead><tr><@headings/></tr></thead>
    <tbody><#list it.rows as row><tr><#nested row></tr></#list></tbody>
  </@tables.table>
  <template><#list it.samples as row><tr><#nested row></tr></#list></template>
</#macro>
