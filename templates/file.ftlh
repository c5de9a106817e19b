<#import "parts.ftlh" as parts>
<#macro movement figure withTrend><#if figure.change?? && figure.change.text != "0.0"> <@parts.delta figure.change/></#if><#if withTrend && figure.trend??><@parts.sparkline figure.trend/></#if></#macro>
<#-- The script adds the movement and the commit to a steady page. A file under review shows them at once. -->
<#assign steady = page.steady && !view.changed>
<div class="filebar">
  <@parts.crumbs view.crumbs view.name/>
  <dl class="totals"<#if steady> data-movement="${view.path}"</#if>>
    <#list view.figures as figure>
      <div data-metric="${figure.metric}"><dt>${figure.name}</dt><dd><@parts.percent figure/> <small>${figure.covered}/${figure.total}</small><#if !steady><@movement figure figure?is_first/></#if></dd></div>
    </#list>
  </dl>
  <div class="tools">
    <#if view.withRunners><label><input type="checkbox" class="runners"> Who ran it</label></#if>
    <#if view.repositoryUrl?has_content><a class="repository" <#if steady>href="${view.repositoryBranchUrl}" data-at-commit="${view.repositoryTemplate}"<#else>href="${view.repositoryUrl}"</#if> data-lines="${view.repositoryLines}">Repository</a></#if>
  </div>
</div>
<#list view.notices as notice><p class="notice">${notice}</p></#list>
<div class="reading">
  <div class="code"><@view.listing/></div>
  <#if view.functions?has_content>
    <aside class="outline<#if view.withBranches> branched</#if>" aria-label="Functions"><table data-sortable>
      <thead><tr><th>Function<th>Lines<#if view.withBranches><th class="share">Branches</#if><#if view.withComplexity><th title="Cyclomatic complexity">Cx<th>CRAP</#if>
      <@view.outline/>
    </table></aside>
  </#if>
  <#if view.strip??>
    <svg class="strip" viewBox="0 0 1 500" preserveAspectRatio="none" role="img" aria-label="Where the gaps are"><path class="p" d="${view.strip.partial}"/><path class="m" d="${view.strip.missed}"/></svg>
  </#if>
</div>
<#if view.withLines>
  <p class="key"><span class="c">ran</span><span class="p">ran in part</span><span class="m">never ran</span><#if view.changed><span class="n">changed</span></#if></p>
</#if>
