<#-- A file table with blank values. scripts/rows.js fills copies of its rows when a reader filters or sorts. -->
<#import "tables.ftlh" as tables>
<#if tables.files??><@tables.files view.table/></#if>
