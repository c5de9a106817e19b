<#-- Charts as SVG. Places are percentages, so a chart fits any width while its text keeps its size. -->

<#macro grid ticks>
  <#list ticks as tick>
    <line class="grid" x2="100%" y1="${tick.at}%" y2="${tick.at}%"/><text class="y" dx="-8" dy="4" y="${tick.at}%">${tick.label}</text>
  </#list>
</#macro>

<#macro lines chart>
  <figure class="chart">
    <figcaption>
      <h2>${chart.title}</h2>
      <ul class="legend">
        <#list chart.lines as line><li class="s${line?index % 8}"><svg viewBox="0 0 22 4" aria-hidden="true"><path d="M0 2H22"/></svg>${line.name} <b>${line.latest}</b></li></#list>
        <#if chart.marks?has_content><li class="mark"><svg viewBox="0 0 22 12" aria-hidden="true"><line x1="11" x2="11" y2="12"/></svg>Scope changed</li></#if>
      </ul>
    </figcaption>
    <div class="plot"><svg role="img" aria-label="${chart.title}, from ${chart.xTicks?first.label} to ${chart.xTicks?last.label}">
      <@grid chart.yTicks/>
      <#list chart.xTicks as tick>
        <text class="x ${tick?is_first?then("first", tick?is_last?then("last", "inner"))}" x="${tick.at}%" y="100%" dy="20">${tick.label}</text>
      </#list>
      <#list chart.marks as mark><g class="mark"><line x1="${mark.at}%" x2="${mark.at}%" y2="100%"><title>${mark.label}</title></line></g></#list>
      <#list chart.lines as line>
        <g class="s${line?index % 8}">
          <svg viewBox="0 0 100 100" preserveAspectRatio="none"><polyline points="${line.points}"/></svg>
          <#list line.dots as dot><circle cx="${dot.x}%" cy="${dot.y}%" r="3"><title>${dot.title}</title></circle></#list>
        </g>
      </#list>
    </svg></div>
  </figure>
</#macro>

<#-- The dots are no tab stops: the table below the plot has the same links. -->
<#macro risk plot partial bands threshold>
  <figure class="chart risk">
    <figcaption>
      <h2>Coverage against complexity</h2>
      <ul class="legend">
        <#list bands?reverse as band>
          <li class="band-${band.name}"><svg class="dot" aria-hidden="true"><circle cx="5" cy="5" r="4"/></svg>CRAP ${band.name?switch("low", "up to 5", "moderate", "up to " + threshold, "over " + threshold)}: <b>${band.count}</b></li>
        </#list>
      </ul>
    </figcaption>
    <div class="plot"><svg role="group" aria-label="The riskiest functions by complexity and coverage">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none"><polygon points="${plot.curve} 100,100 100,0"/><polyline points="${plot.curve}"/></svg>
      <@grid plot.yTicks/>
      <#list plot.xTicks as tick><text class="inner" x="${tick.at}%" y="100%" dy="20">${tick.label}</text></#list>
      <text class="last" x="100%" dx="-8" y="88%">CRAP over ${threshold}</text>
      <text class="inner" x="50%" y="100%" dy="38">Complexity<#if partial> (the ${plot.dots?size} worst functions)</#if></text>
      <#list plot.dots as dot>
        <a href="${dot.href}" tabindex="-1" class="band-${dot.band}"><title>${dot.title}</title><circle cx="${dot.x}%" cy="${dot.y}%" r="4"/></a>
      </#list>
    </svg></div>
  </figure>
</#macro>

<#-- The tiles are no tab stops: the table beside the map has the same links. -->
<#macro treemap map>
  <figure class="map">
    <svg height="${map.height}" role="group" aria-label="Map of the files">
      <#list map.tiles as tile>
        <a href="${tile.href}" tabindex="-1" class="${tile.shade}<#if tile.narrow> narrow</#if>"><title>${tile.title}</title><svg x="${tile.x}%" y="${tile.y}%" width="${tile.width}%" height="${tile.height}%"><rect width="100%" height="100%"/><#t>
        <#if tile.shade == "group">
          <text x="6" y="14">${tile.name} <tspan>${tile.percent}</tspan></text><#t>
        <#elseif tile.lines gt 0>
          <text x="6" y="15">${tile.name}</text><#if tile.lines gt 1><text x="6" y="30">${tile.percent}</text></#if><#t>
        </#if>
        </svg></a>
      </#list>
    </svg>
    <figcaption>Area: ${map.sizeName}. Colour: ${map.shadeName} covered, <span class="low">under ${site.low}%</span> <span class="medium">under ${site.high}%</span> <span class="high">${site.high}% or more</span></figcaption>
  </figure>
</#macro>
