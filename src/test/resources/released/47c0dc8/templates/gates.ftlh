<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>
<h1>Gates<#if view.gates?has_content> <small>${view.summary}</small></#if></h1>
<ul class="gates">
  <#list view.gates as gate>
    <li>
      <@parts.outcome gate.outcome/>
      <div>
        <p><b>${gate.rule?cap_first}</b></p>
        <p>${gate.figure}<#if gate.remedy?has_content>. To pass, ${gate.remedy}.</#if></p>
        <#if gate.waiver?has_content><p>Waiver: ${gate.waiver}</p></#if>
        <#list gate.places>
          <ul class="plain"><#items as place><li><@parts.linkIfAny place.href place.path/> <small>${place.detail}</small></li></#items></ul>
        </#list>
      </div>
    </li>
  </#list>
</ul>
<#if view.debts?has_content>
  <section>
    <h2>Distance from each target</h2>
    <@tables.table "Distance from each target">
      <thead><tr><th>Component</th><th class="cov">Lines</th><th class="num">Target</th><th class="num">Lines to cover</th></tr></thead>
      <tbody>
        <#list view.debts as debt>
          <tr><td class="name">${debt.component}</td><@tables.cell debt.lines/><td class="num">${debt.target}</td><td class="num">${debt.missing}</td></tr>
        </#list>
      </tbody>
    </@tables.table>
  </section>
</#if>
