<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<#import "charts.ftlh" as charts>
<#import "lists.ftlh" as lists>
<#assign revision = site.revision>
<h1 class="unseen">Coverage of ${site.title}</h1>
<div class="status">
  <p class="facts">
    <#if revision.branch?has_content><b>${revision.branch}</b></#if>
    <#if revision.commit?has_content><span><@parts.commit revision/><#if revision.subject?has_content> ${revision.subject}</#if></span></#if>
    <#if revision.tag?has_content><span>${revision.tag}</span></#if>
    <time datetime="${revision.time}">${revision.date}</time>
    <span>${view.files} from <@parts.link view.reports/><#if view.exclusions??>, with <@parts.link view.exclusions/></#if></span>
    <#if view.baseline?has_content><span>compared with ${view.baseline}</span></#if>
  </p>
  <#if view.lost??><a class="outcome warned" href="${view.lost.href}">${view.lost.text}</a></#if>
  <#list view.cautions as caution><a class="outcome warned" href="${caution.href}">${caution.text}</a></#list>
  <#if view.tests?has_content><@parts.outcome view.testsFailed?then("failed", "passed") "Tests: ${view.tests}"/></#if>
  <#if view.gates??><a class="outcome ${view.gates.outcome}" href="${view.gatesHref}">${view.gates.summary}</a></#if>
</div>
<#if view.intro?? && view.shortIntro><div class="prose intro"><@view.intro/></div></#if>

<dl class="figures">
  <#list view.figures as figure><@parts.figure figure/></#list>
  <#if view.product??>
    <div>
      <dt>Product code (lines)</dt>
      <dd class="value"><@parts.percent view.product/></dd>
      <dd><@parts.bar view.product/><small>${view.product.covered} of ${view.product.total}</small></dd>
    </div>
  </#if>
  <#if view.patch??>
    <div class="patch">
      <dt><a href="${view.patchHref}">Patch</a> (changed lines)</dt>
      <#if view.patch.empty>
        <dd class="value"><b>–</b></dd><dd><small>Nothing to cover</small></dd>
      <#else>
        <dd class="value"><@parts.percent view.patch/></dd>
        <dd><@parts.bar view.patch/><small>${view.patch.covered} of ${view.patch.total}</small></dd>
      </#if>
    </div>
  </#if>
</dl>

<#if view.gates?? && view.gates.outcome == "failed">
  <ul class="failures">
    <#list view.gates.gates?filter(gate -> gate.outcome == "failed")?sequence[0..*3] as gate>
      <li><@parts.outcome "failed"/> <a href="${view.gatesHref}">${gate.rule?cap_first}</a>: ${gate.figure}<#if gate.remedy?has_content>; ${gate.remedy}</#if></li>
    </#list>
  </ul>
</#if>

<div class="columns">
  <#if view.next?has_content>
    <section>
      <div class="heading"><h2>Test these next</h2><a href="${view.hotspotsHref}">All hotspots</a></div>
      <@parts.advice view.next/>
    </section>
  </#if>
  <#if view.map??><@charts.treemap view.map/></#if>
</div>

<@lists.pills view.groupings "Group by"/>
<@tables.files view.table/>

<#list view.groups as group>
  <section>
    <h2>${group.kind?cap_first}s</h2>
    <@tables.groups group/>
  </section>
</#list>

<#if view.trend??>
  <@charts.lines view.trend/>
  <p class="more"><a href="${view.historyHref}">The whole history</a></p>
</#if>
<#if view.intro?? && !view.shortIntro><section class="prose about"><@view.intro/></section></#if>
