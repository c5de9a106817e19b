<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<#import "charts.ftlh" as charts>

<#macro runs rows label>
  <@tables.table label>
    <thead><tr><th class="brief">Date</th><th>Commit</th><th class="num">Change</th><@tables.headings view.columns/><th class="num">Files</th></tr></thead>
    <tbody>
      <#list rows as run>
        <tr>
          <td data-value="${run.revision.time}"><time datetime="${run.revision.time}">${run.revision.date}</time></td>
          <td class="name"><@parts.commit run.revision/> ${run.revision.subject} <#if view.branches?has_content && run.revision.branch?has_content><small class="tag">${run.revision.branch}</small></#if> <small>${run.revision.tag}</small><#if run.scope?has_content> <small>(${run.scope})</small></#if></td>
          <@tables.changeCell run.change!/>
          <#list run.cells as figure><@tables.cell figure/></#list>
          <td class="num">${run.files}</td>
        </tr>
      </#list>
    </tbody>
  </@tables.table>
</#macro>

<h1>History</h1>
<#if view.branches?has_content>
  <nav class="pills" aria-label="Branch"><#list view.branches as branch><@parts.link branch/></#list></nav>
</#if>
<#if view.charts?has_content>
  <div class="charts"><#list view.charts as chart><@charts.lines chart/></#list></div>
<#else>
  <p class="lead">Run again on another commit, with the same history folder, to see a trend.</p>
</#if>
<#if view.moves?has_content>
  <section><h2>What moved coverage most</h2><@runs view.moves "Largest moves"/></section>
</#if>
<#if view.runs?has_content>
  <section>
    <h2>${view.olderRuns?has_content?then("The latest runs", "Every run")}</h2><@runs view.runs "Every run"/>
    <#if view.olderRuns?has_content><p class="lead">The charts show a sample. <code>canopy history</code> also lists the ${view.olderRuns}.</p></#if>
  </section>
</#if>
