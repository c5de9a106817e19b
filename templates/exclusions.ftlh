<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<h1>Exclusions</h1>
<#if view.rows?has_content>
  <p class="lead">This code is in none of the figures.<#if view.allCounted> It holds ${view.lines}.</#if></p>
  <@tables.table "Exclusions">
    <thead><tr><th>File</th><th>Lines</th><th class="num">Coverable</th><th class="num">Missed</th><th>Left out by</th><th>Reason</th></tr></thead>
    <tbody>
      <#list view.rows as row>
        <tr>
          <td class="name"><@parts.linkIfAny row.href row.path/></td>
          <td><#if row.range?has_content>${row.range}<#else>All</#if></td>
          <td class="num">${row.coverable}</td><td class="num">${row.missed}</td>
          <td><code>${row.cause}</code></td>
          <td class="words">${row.reason}</td>
        </tr>
      </#list>
    </tbody>
  </@tables.table>
</#if>
<#if view.unreported?has_content>
  <section>
    <h2>Not added</h2>
    <p class="lead">No report mentions these files, and <code>--all</code> adds only product code that the filters let in.</p>
    <@tables.table "Files that were not added">
      <thead><tr><th>File</th><th>Reason</th></tr></thead>
      <tbody><#list view.unreported as file><tr><td class="name">${file.path}</td><td class="words">${file.reason}</td></tr></#list></tbody>
    </@tables.table>
  </section>
</#if>
<#if view.generated?has_content>
  <section>
    <h2>Generated code</h2>
    <p class="lead">These files count in the figures, but are left out of the hotspots.</p>
    <ul class="plain"><#list view.generated as file><li><@parts.link file/></li></#list></ul>
  </section>
</#if>
