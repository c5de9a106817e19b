<#-- The whole document of `canopy portfolio`. -->
<#import "parts.ftlh" as parts>
<#import "tables.ftlh" as tables>

<#macro project row>
  <td class="name" data-value="${row.title} ${row.place}">
    <@parts.linkIfAny row.href row.title/>
    <#if row.place?has_content> <small class="path">${row.place}</small></#if>
    <#list row.cautions as caution> <small class="tag">${caution}</small></#list>
    <#if row.fault?has_content> <small class="fault">Not counted: ${row.fault}.</small></#if>
  </td>
</#macro>

<#macro cell figure>
  <#if figure.empty>
    <td class="cov none">–</td>
  <#else>
    <td class="cov" data-value="${figure.tenths}"><@parts.percent figure/><@parts.bar figure/></td>
  </#if>
</#macro>

<#macro trend row>
  <td class="cov moved" data-value="${(row.change.text)!}"><#if row.change??><@parts.sparkline row.trend/> <@parts.delta row.change/><#else>–</#if></td>
</#macro>

<#macro gates it>
  <td class="num verdict" data-value="${it.rank}">
    <#if it.outcome == "none" || it.outcome == "unknown"><small>${it.summary}</small>
    <#elseif it.href?has_content><a class="outcome ${it.outcome}" href="${it.href}">${it.summary}</a>
    <#else><@parts.outcome it.outcome it.summary/>
    </#if>
  </td>
</#macro>

<#macro age row>
  <#if row.revision??>
    <td class="num" data-value="${row.days}" title="${(row.revision.branch + " " + row.revision.commit)?trim}"><time class="age" datetime="${row.revision.time}">${row.days} ${(row.days == 1)?then("day", "days")}</time> <small>${row.revision.date}</small></td>
  <#else>
    <td class="num"><small>Not recorded</small></td>
  </#if>
</#macro>

<#macro risk it>
  <#if it?has_content>
    <td class="num worst" data-value="${it.crap}"><span<#if it.risky> class="crap high"</#if>>${it.crap}</span> <span title="${it.path}"><@parts.linkIfAny it.href it.name/></span></td>
  <#else>
    <td class="num worst">–</td>
  </#if>
</#macro>
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width,initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="${assets}${logo}">
  <link rel="stylesheet" href="${assets}canopy.css">
  <script src="${assets}canopy.js"></script>
</head>
<body>
<div class="page portfolio-page">
  <header class="top">
    <h1 class="brand"><img class="logo" src="${assets}${logo}" alt=""><span>${title}</span></h1>
    <button class="theme" aria-label="Dark theme"></button>
  </header>
  <main>
    <div class="status">
      <p class="facts"><b>${count}</b><#if rows?filter(row -> row.revision??)?has_content> <span class="as-of">ages as of <time datetime="${now.time}">${now.date}</time></span></#if></p>
      <#if unreadable gt 0><@parts.outcome "warned" "${unreadable} could not be read"/></#if>
      <#if failing gt 0><@parts.outcome "failed" "${failing} failed a gate"/></#if>
    </div>
    <dl class="figures">
      <#list totals as total><@parts.figure total.figure total.figure.name + total.reach?has_content?then(" (${total.reach})", "")/></#list>
    </dl>
    <@tables.table "Projects">
      <thead><tr>
        <th aria-sort="ascending">Project</th>
        <#list totals as total><th class="cov">${total.figure.name}</th></#list>
        <th class="cov">Trend</th><th class="num verdict">Gates</th><th class="num">Age</th><th class="num worst">Top risk (CRAP)</th>
      </tr></thead>
      <tbody>
        <#list rows as row>
          <tr><@project row/><#list row.cells as figure><@cell figure/></#list><@trend row/><@gates row.gates/><@age row/><@risk row.risk!/></tr>
        </#list>
      </tbody>
    </@tables.table>
    <section>
      <h2>Badge</h2>
      <ul class="badges"><li><span><img src="${assets}badge.svg" alt="The coverage of all the projects"></span><code data-badge="${assets}badge.svg">![coverage](${assets}badge.svg)</code></li></ul>
    </section>
  </main>
  <footer><span>Canopy ${version}</span></footer>
</div>
</body>
</html>
