<#-- The document around all the pages, for the single file. -->
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <#-- By this line a later run knows that it may replace the file. -->
  <meta name="generator" content="Canopy">
  <meta name="viewport" content="width=device-width,initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="${icon}">
  <style><@stylesheet/></style>
  <script><@script/></script>
  <script type="application/json" id="data-files"><@files/></script>
  <script type="application/json" id="data-functions"><@functions/></script>
</head>
<body class="single">
  <!--pages-->
</body>
</html>
