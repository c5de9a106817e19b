<#-- Small pieces that several pages share. -->

<#macro link to><a href="${to.href}"<#if to.current> aria-current="page"</#if>>${to.text}</a></#macro>

<#-- A link, or plain text when there is nowhere to go. -->
<#macro linkIfAny href text><#if href?has_content><a href="${href}">${text}</a><#else>${text}</#if></#macro>

<#-- A link to a file, in which the name stands out from the folders. -->
<#macro fileLink href path><#local slash = path?last_index_of("/") + 1><a href="${href}"><span class="above">${path[0..<slash]}</span>${path[slash..]}</a></#macro>

<#macro crumbs above name>
  <h1 class="crumbs"><a href="${page.files}">Files</a><#list above as crumb> / <a href="${crumb.href}">${crumb.text}</a></#list> / <b>${name}</b></h1>
</#macro>

<#macro bar figure><progress class="${figure.level}" value="${figure.tenths}" max="1000" aria-hidden="true"></progress></#macro>

<#macro delta change><span class="delta ${change.direction}">${change.text}</span></#macro>

<#macro sparkline trend><svg class="spark" viewBox="0 0 100 20" preserveAspectRatio="none" role="img"><title>${trend.summary}</title><polyline points="${trend.points}"/></svg></#macro>

<#macro percent figure><#if figure.atLeast><abbr title="At least: the merged reports do not say which ones each covered">≥</abbr></#if><b>${figure.percent}</b></#macro>

<#-- One large figure, for a list of class "figures". -->
<#macro figure it name=it.name>
  <div data-metric="${it.metric}">
    <dt>${name}</dt>
    <dd class="value"><@percent it/><#if it.change??> <@delta it.change/></#if><#if it.trend??><@sparkline it.trend/></#if></dd>
    <dd><@bar it/><small>${it.covered} of ${it.total}</small></dd>
  </div>
</#macro>

<#macro commit revision><#if revision.commit?has_content><code><@linkIfAny revision.commitUrl revision.commit/></code></#if></#macro>

<#-- The list of what to test next. -->
<#macro advice items>
  <ol class="advice">
    <#list items as item>
      <li>
        <a href="${item.href}"><b>${item.name}</b>${item.parameters}</a> <small title="${item.path}">${item.place}</small>
        <p>${item.reason?cap_first}</p>
        <#local gap = item.gap>
        <#if (gap.before + gap.code + item.testFile)?has_content>
          <p class="todo"><#if (gap.before + gap.code)?has_content><span>${gap.before?cap_first}<#if gap.code?has_content><code>${gap.code}</code></#if>${gap.after}</span></#if> <#if item.testFile?has_content><span title="${item.testFile}">Add to ${item.testFile?keep_after_last("/")?has_content?then(item.testFile?keep_after_last("/"), item.testFile)}</span></#if></p>
        </#if>
      </li>
    </#list>
  </ol>
</#macro>

<#macro outcome name text=name><span class="outcome ${name}">${text}</span></#macro>
