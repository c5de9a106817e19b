<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<h1>Changes <small>patch coverage since ${view.base}</small></h1>
<#if !view.figures?has_content><p class="lead">Nothing to cover: the change touches no coverable line.</p></#if>
<#if view.figures?has_content || view.totals?has_content>
  <dl class="figures">
    <#list view.figures as figure><@parts.figure figure "Changed ${figure.metric}"/></#list>
    <#list view.totals[0..*3] as figure><@parts.figure figure "All ${figure.metric}"/></#list>
  </dl>
  <#if view.baseline?has_content><p class="lead">Movements are counted from ${view.baseline}.</p></#if>
</#if>

<#if view.files?has_content>
  <section>
    <h2>Changed files</h2>
    <@tables.table "Changed files">
      <thead><tr><th>File</th><th class="num" aria-sort="descending">Missed lines</th><th class="cov">Changed lines</th><th class="cov">Changed branches</th><th class="cov">Whole file</th><#if view.baseline?has_content><th class="num">Change</th></#if></tr></thead>
      <tbody>
        <#list view.files as file>
          <tr>
            <td class="name"><@parts.fileLink file.href file.path/><#if file.added> <small class="tag">new</small></#if></td>
            <td class="num">${file.missed}</td>
            <@tables.cell file.lines/><@tables.cell file.branches/><@tables.cell file.whole/>
            <#if view.baseline?has_content><@tables.changeCell file.whole.change!/></#if>
          </tr>
        </#list>
      </tbody>
    </@tables.table>
  </section>
</#if>

<#if view.unreported?has_content>
  <section>
    <h2>Changed, but in no report</h2>
    <p class="lead">No test loaded these files, or the coverage tool skips them. They are not in the figures above.</p>
    <ul class="plain"><#list view.unreported as path><li><code>${path}</code></li></#list></ul>
  </section>
</#if>

<#if view.risky.rows?has_content>
  <section><h2>Risky functions that the change touches</h2><@tables.risks view.risky "Risky functions"/></section>
</#if>

<#if view.lost?has_content>
  <section>
    <h2>Lines that lost their coverage</h2>
    <p class="lead">The change left these lines alone, yet tests no longer reach them.</p>
    <ul class="plain">
      <#list view.lost as file>
        <li><code>${file.path}</code> ${file.count}: <#list file.ranges as range><@parts.linkIfAny range.href range.text/><#sep>, </#list></li>
      </#list>
    </ul>
  </section>
</#if>

<#if view.moved?has_content>
  <section>
    <h2>Other files whose coverage moved</h2>
    <@tables.table "Other files whose coverage moved">
      <thead><tr><th>File</th><th class="cov">${view.moved[0].now.name}</th><th class="num" aria-sort="ascending">Change</th></tr></thead>
      <tbody>
        <#list view.moved as file>
          <tr><td class="name"><@parts.fileLink file.href file.path/></td><@tables.cell file.now/><@tables.changeCell file.now.change/></tr>
        </#list>
      </tbody>
    </@tables.table>
  </section>
</#if>

<#list view.files?filter(file -> file.hunks??)>
  <section>
    <h2>The changed code</h2>
    <#items as file>
      <details class="diff"<#if !file.lines.empty> open</#if>>
        <summary><b>${file.path}</b> <small><#if file.lines.empty>nothing to cover<#else>${file.lines.covered} of ${file.lines.total} changed lines ran</#if></small></summary>
        <div class="code"><@file.hunks/></div>
      </details>
    </#items>
  </section>
</#list>
