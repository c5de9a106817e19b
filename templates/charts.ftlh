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
      </ul>
    </figcaption>
    <div class="plot"><svg role="img" aria-label="${chart.title}, from ${chart.xTicks?first.label} to ${chart.xTicks?last.label}">
      <@grid chart.yTicks/>
      <#list chart.xTicks as tick>
        <text class="x ${tick?is_first?then("first", tick?is_last?then("last", "inner"))}" x="${tick.at}%" y="100%" dy="20">${tick.label}</text>
      </#list>
      <#list chart.lines as line>
        <g class="s${line?index % 8}">
          <svg viewBox="0 0 100 100" preserveAspectRatio="none"><polyline points="${line.points}"/></svg>
          <#list line.dots as dot><circle cx="${dot.x}%" cy="${dot.y}%" r="3"><title>${dot.title}</title></circle></#list>
        </g>
      </#list>
    </svg></div>
  </figure>
</#macro>

<#-- The tiles are no tab stops: the table beside the map has the same links. -->
<#macro treemap map>
  <figure class="map">
    <svg height="${map.height}" role="group" aria-label="Map of the files">
      <#list map.tiles as tile>
        <a href="${tile.href}" tabindex="-1" class="${tile.shade}"><title>${tile.title}</title><svg x="${tile.x}%" y="${tile.y}%" width="${tile.width}%" height="${tile.height}%"><rect width="100%" height="100%"/><#t>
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
