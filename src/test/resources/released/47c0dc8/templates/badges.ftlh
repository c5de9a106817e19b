<#macro list entries>
  <ul class="badges">
    <#list entries as entry>
      <li>
        <span><img src="${entry.name}.svg" alt="${entry.badge.label}"></span>
        <code data-badge="${entry.name}.svg">![${entry.alt}](${entry.name}.svg)</code>
      </li>
    </#list>
  </ul>
</#macro>
<h1>Badges</h1>
<p class="lead">Copy the Markdown from the published site, and it holds the full address. Beside each <code>.svg</code> lies a <code>.json</code> for a shields.io endpoint badge.</p>
<@list view.badges/>
<section>
  <h2>Styles</h2>
  <p class="lead">Set <code>badge-style</code> in canopy.yml to draw every badge in one of these.</p>
  <@list view.styles/>
</section>
