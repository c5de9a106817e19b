<#-- Stands at the top of every page of a pull request's preview. -->
<aside class="preview" aria-label="Preview">
  <p>
    <b>Preview of a pull request.</b>
    <#if reviewed>It holds only the change and the files that it touched.<#else>No change is known for this run, so it holds no file. Name the change with <code>--base</code> or <code>--patch</code>.</#if>
    <#if mainHref?has_content><a href="${mainHref}">Go to the main site</a><#else>The main site had not been published when it was written.</#if>
  </p>
  <#if warnings?has_content>
    <#assign count = warnings?size + moreWarnings>
    <details>
      <summary>${count} ${(count == 1)?then("warning", "warnings")}</summary>
      <ul><#list warnings as warning><li>${warning}</li></#list><#if moreWarnings gt 0><li>The job's log has the other ${moreWarnings}.</li></#if></ul>
    </details>
  </#if>
</aside>
