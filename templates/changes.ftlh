<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>

<#macro ranges file>${file.count}: <#list file.ranges as range><@parts.link range/><#sep>, </#list><#if file.moreRanges gt 0>, and ${file.moreRanges} more</#if></#macro>

<#macro lineList files>
  <#list files><ul class="plain"><#items as file><li><code>${file.path}</code> <@ranges file/></li></#items></ul></#list>
</#macro>

<#-- The files that have code to show, and then the others. -->
<#macro excerpts files>
  <#list files?filter(file -> file.code??) as file>
    <div class="excerpt">
      <p><a href="${file.href}"><b>${file.path}</b></a> <small><@ranges file/></small></p>
      <div class="code"><@file.code/></div>
      <#if !file.whole && file.withPage><p><small>The rest is on <a href="${file.href}">the file's page</a>.</small></p></#if>
    </div>
  </#list>
  <@lineList files?filter(file -> !file.code??)/>
</#macro>

<#macro folded title count="">
  <section><details class="rest"><summary><h2>${title}<#if count?has_content> <small>${count}</small></#if></h2></summary><#nested></details></section>
</#macro>

<#macro fileTable files label>
  <@tables.table label>
    <thead><tr><th>File</th><th class="num" aria-sort="descending">Missed lines</th><th class="cov">Changed lines</th><th class="cov">Changed branches</th><th class="cov">Whole file</th><#if view.baseline?has_content><th class="num">Change</th></#if></tr></thead>
    <tbody>
      <#list files as file>
        <tr>
          <td class="name"><@parts.fileLink file.href file.path/><#if file.added> <small class="tag">new</small></#if></td>
          <td class="num">${file.missed}</td>
          <@tables.cell file.lines/><@tables.cell file.branches/><@tables.cell file.whole/>
          <#if view.baseline?has_content><@tables.changeCell file.whole.change!/></#if>
        </tr>
      </#list>
    </tbody>
  </@tables.table>
</#macro>

<#macro diffs files>
  <#list files?filter(file -> file.hunks??) as file>
    <details class="diff">
      <summary><b>${file.path}</b> <small><#if file.lines.empty>nothing to cover<#else>${file.lines.covered} of ${file.lines.total} changed lines ran</#if></small></summary>
      <div class="code"><@file.hunks/></div>
    </details>
  </#list>
</#macro>

<#function fileCount files><#return files?size + (files?size == 1)?then(" file", " files")></#function>
<#assign productFiles = view.files?filter(file -> file.product) otherFiles = view.files?filter(file -> !file.product)>

<div class="status">
  <h1>Changes<#if view.base?has_content> <small><#if view.reviewed>patch coverage </#if>since ${view.base}</small></#if></h1>
  <#if view.tests?has_content><@parts.outcome view.testsFailed?then("failed", "passed") "Tests: ${view.tests}"/></#if>
  <#if view.gates??><a class="outcome ${view.gates.outcome}" href="${view.gatesHref}">${view.gates.summary}</a></#if>
</div>
<#if view.reviewed && !view.figures?has_content><p class="lead">Nothing to cover: the change touches no coverable line.</p></#if>
<#if view.figures?has_content || view.totals?has_content>
  <dl class="figures">
    <#list view.figures as figure><@parts.figure figure "Changed ${figure.metric}"/></#list>
    <#if view.product??><@parts.figure view.product "Changed product lines"/></#if>
    <#list view.totals[0..*3] as figure><@parts.figure figure "All ${figure.metric}"/></#list>
  </dl>
  <#if view.reviewed && view.baseline?has_content><p class="lead">Movements are counted from ${view.baseline}.</p></#if>
</#if>
<#list view.doubts as doubt>
  <p class="notice">${doubt}</p>
</#list>
<#if view.gates?? && view.gates.outcome == "failed">
  <ul class="failures">
    <#list view.gates.gates?filter(gate -> gate.outcome == "failed")?sequence[0..*3] as gate>
      <li><@parts.outcome "failed"/> <a href="${view.gatesHref}">${gate.rule?cap_first}</a>: ${gate.figure}<#if gate.remedy?has_content>; ${gate.remedy}</#if></li>
    </#list>
  </ul>
</#if>

<#if view.gaps?has_content>
  <section id="gaps"><h2>Changed product code <small>${view.gapsSummary}</small></h2><@excerpts view.gaps/></section>
<#elseif productFiles?filter(file -> !file.lines.empty)?has_content && !view.unreported?has_content>
  <p class="lead">Every changed line of product code ran.</p>
</#if>

<#if view.unreported?has_content>
  <section>
    <h2>Changed, but in no report</h2>
    <p class="lead">No test loaded these files, or the coverage tool skips them. They are not in the figures above.</p>
    <ul class="plain"><#list view.unreported as path><li><code>${path}</code></li></#list></ul>
  </section>
</#if>

<#if view.unmeasured?has_content>
  <section id="unmeasured">
    <h2>No longer measured</h2>
    <p class="lead">These files are still there, but no report covers them now. Movements are shown without them.</p>
    <ul class="plain"><#list view.unmeasured as path><li><code>${path}</code></li></#list></ul>
  </section>
</#if>
<#if view.shares?has_content>
  <section id="move" class="shares">
    <h2>Why line coverage moved</h2>
    <@tables.table "Why line coverage moved" false>
      <thead><tr><th>Cause</th><th class="num">Points</th></tr></thead>
      <tbody>
        <#list view.shares as share>
          <tr><td><#if share?is_last><b>${share.cause}</b><#else>${share.cause} <small>${share.lines}</small></#if></td><@tables.changeCell share.points/></tr>
        </#list>
      </tbody>
    </@tables.table>
  </section>
</#if>

<#if view.lost?has_content>
  <section id="lost">
    <h2>Lines that lost their coverage</h2>
    <p class="lead">Nobody edited these lines, yet tests no longer reach them.</p>
    <@excerpts view.lost/>
  </section>
</#if>

<#if view.unstable?has_content>
  <section id="unstable">
    <h2>Unstable lines</h2>
    <p class="lead">These lines go back and forth between covered and missed while their text stays the same. <code>--ignore-unstable</code> leaves them out of the gates.</p>
    <@lineList view.unstable/>
  </section>
</#if>

<#if view.risky.rows?has_content>
  <section><h2>Risky functions that the change touches</h2><@tables.risks view.risky "Risky functions"/></section>
</#if>

<#if view.gained?has_content><@folded "Lines that gained coverage" fileCount(view.gained)><@lineList view.gained/></@folded></#if>

<#if productFiles?has_content>
  <@folded "Changed product files" fileCount(productFiles)><@fileTable productFiles "Changed product files"/><@diffs productFiles/></@folded>
</#if>

<#if otherFiles?has_content>
  <@folded "Changed tests and other code" fileCount(otherFiles)><@fileTable otherFiles "Changed tests and other code"/><@diffs otherFiles/></@folded>
</#if>

<#if view.moved?has_content>
  <#assign title = view.reviewed?then("Other files", "Files") + " whose coverage moved">
  <@folded title>
    <@tables.table title>
      <thead><tr><th>File</th><th class="cov">${view.moved[0].now.name}</th><th class="num" aria-sort="ascending">Change</th></tr></thead>
      <tbody>
        <#list view.moved as file>
          <tr><td class="name"><@parts.fileLink file.href file.path/></td><@tables.cell file.now/><@tables.changeCell file.now.change/></tr>
        </#list>
      </tbody>
    </@tables.table>
  </@folded>
</#if>
