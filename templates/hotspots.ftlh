<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<#import "charts.ftlh" as charts>

<#macro impacts files label>
  <@tables.table label>
    <thead><tr><th>File</th><th class="num" aria-sort="descending">Impact</th><th class="num">Points to gain</th><th class="cov">Lines</th></tr></thead>
    <tbody>
      <#list files as file>
        <tr><td class="name"><@parts.fileLink file.href file.path/></td><td class="num">${file.impact}</td><td class="num">${file.gain}</td><@tables.cell file.coverage/></tr>
      </#list>
    </tbody>
  </@tables.table>
</#macro>

<div class="heading">
  <h1>Hotspots</h1>
  <nav class="pills" aria-label="Rankings">
    <#if view.changed?has_content><a href="#${page.idPrefix}changed">Changed</a></#if>
    <#if view.functions.rows?has_content><a href="#${page.idPrefix}functions">Functions</a></#if>
    <#if view.byRisk?has_content><a href="#${page.idPrefix}risk">Files</a></#if>
    <#if view.quickWins?has_content><a href="#${page.idPrefix}wins">Quick wins</a></#if>
    <#if view.byImpact?has_content><a href="#${page.idPrefix}impact">Impact</a></#if>
  </nav>
</div>
<div class="columns">
  <section>
    <h2>Test these next</h2>
    <#if view.next?has_content><@parts.advice view.next/><#else><p class="lead">Nothing: no product code is left untested.</p></#if>
    <#if view.next?has_content && !view.period?has_content><p class="lead">${view.churnNote}</p></#if>
  </section>
  <#if view.plot??><@charts.risk view.plot view.plotIsPartial view.bands view.functions.threshold/></#if>
</div>

<#if view.changed?has_content>
  <section id="${page.idPrefix}changed">
    <h2>Changed ${view.changedSince} and still untested</h2>
    <@parts.advice view.changed/>
  </section>
</#if>

<#if view.functions.rows?has_content>
  <section id="${page.idPrefix}functions">
    <h2>Functions by CRAP</h2>
    <p class="lead">CRAP is complexity² × (1 − coverage)³ + complexity: it is high for tangled code that tests do not reach.</p>
    <@tables.risks view.functions "Functions by CRAP"/>
  </section>
</#if>

<#if view.byRisk?has_content>
  <#assign churned = !view.churnNote?has_content>
  <section id="${page.idPrefix}risk">
    <h2>Files by priority</h2>
    <p class="lead">Risk grows with how much a file changes, how little of it is covered and how complex it is. Priority is that risk, less for a file that is hard to put under test. <#if churned>Commits are those ${view.period}.<#else>${view.churnNote}</#if></p>
    <@tables.table "Files by priority">
      <thead><tr>
        <th>File</th><th class="brief">Action</th><th class="num" aria-sort="descending">Priority</th><th class="num">Risk</th>
        <#if churned><th class="num">Commits</th></#if>
        <th class="num">Complexity</th><th class="num">Coupling</th><th class="cov">Lines</th>
      </tr></thead>
      <tbody>
        <#list view.byRisk as file>
          <tr>
            <td class="name"><@parts.fileLink file.href file.path/><#if file.needsSeam> <small class="tag">needs a seam first</small></#if> <small class="path">${file.couplingCause}</small></td>
            <td><#if file.group == "act now"><b>Act now</b><#else>${file.group?cap_first}</#if></td>
            <td class="num">${file.priority}</td><td class="num">${file.risk}</td>
            <#if churned><td class="num">${file.commits}</td></#if>
            <td class="num">${file.complexity}</td><td class="num">${file.coupling}</td><@tables.cell file.coverage/>
          </tr>
        </#list>
      </tbody>
    </@tables.table>
  </section>
</#if>

<#if view.quickWins?has_content>
  <section id="${page.idPrefix}wins">
    <h2>Quick wins</h2>
    <p class="lead">Small files with wide gaps.</p>
    <@impacts view.quickWins "Quick wins"/>
  </section>
</#if>

<#if view.byImpact?has_content>
  <section id="${page.idPrefix}impact">
    <h2>Files by impact</h2>
    <p class="lead">Impact weighs a file's gaps in branches, functions and lines by its size. The points are what the project's line coverage would gain if all of the file ran.</p>
    <@impacts view.byImpact "Files by impact"/>
  </section>
</#if>
