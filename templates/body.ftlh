<#-- What every page shows: the header, the template of its kind, and the footer. -->
<#import "parts.ftlh" as parts>
<div class="page ${page.kind}-page" data-root="${page.root}"<#if page.id?has_content> id="${page.id}" data-title="${page.title}"</#if>>
  <header class="top">
    <a class="skip" href="#${page.idPrefix}main">Skip to content</a>
    <a class="brand" href="${page.home}"><#if site.logo?has_content><img class="logo" src="${page.root}${site.logo}" alt=""><#else><span class="logo"></span></#if><span>${site.title}</span></a>
    <nav aria-label="Site"><#list page.steadyTabs as tab><@parts.link tab/></#list></nav>
    <button class="find" aria-keyshortcuts="/ Control+K">Search <kbd>/</kbd></button>
    <button class="theme" aria-label="Dark theme"></button>
  </header>
  <main id="${page.idPrefix}main">
    <#include page.kind + ".ftlh">
  </main>
  <footer>
    <#list page.steadyFooter as link><@parts.link link/></#list>
    <#if page.steady>
      <span data-run>Canopy ${site.version}</span>
    <#else>
      <span>Canopy ${site.version} · ${site.revision.date}<#if site.revision.commit?has_content> · ${site.revision.commit}</#if></span>
    </#if>
  </footer>
</div>
