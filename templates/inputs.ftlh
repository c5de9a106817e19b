<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<h1>Inputs</h1>
<@tables.table "Reports">
  <thead><tr><th>Report</th><th>Format</th><th>Label</th><th>Use</th></tr></thead>
  <tbody>
    <#list view.reports as report>
      <tr>
        <td class="name">${report.name}</td>
        <td>${report.format}</td>
        <td>${report.label}</td>
        <td class="words">
          <#switch report.status>
            <#on "used">Counted
            <#on "carried">Supplied the files that did not run this time
            <#on "failed"><@parts.outcome "failed" "Left out"/>
            <#default>Left out
          </#switch>
          <small>${report.note}</small>
        </td>
      </tr>
    </#list>
  </tbody>
</@tables.table>
<#if view.modules?has_content>
  <section id="${page.idPrefix}modules">
    <h2>Modules without a report</h2>
    <p class="lead">Their code is in the figures only with <code>--all</code>.</p>
    <ul class="plain"><#list view.modules as module><li>${module.path} <small>${module.reason}</small></li></#list></ul>
  </section>
</#if>
<#if view.warnings?has_content>
  <section id="${page.idPrefix}warnings">
    <h2>Warnings</h2>
    <dl class="warnings"><#list view.warnings as warning><dt><code>${warning.code}</code></dt><dd>${warning.message}</dd></#list></dl>
  </section>
</#if>
<#if view.downloads?has_content>
  <section>
    <h2>Data</h2>
    <ul class="plain"><#list view.downloads as download><li><@parts.link download/></li></#list></ul>
  </section>
</#if>
