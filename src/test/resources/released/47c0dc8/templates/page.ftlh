<#-- The document around one page. -->
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width,initial-scale=1">
  <title><#if page.title?has_content>${page.title} · </#if>${site.title}</title>
  <link rel="icon" href="${page.root}${site.logo}">
  <link rel="stylesheet" href="${page.root}assets/canopy.css">
  <script src="${page.root}assets/canopy.js"></script>
</head>
<body>
  <#include "body.ftlh">
</body>
</html>
