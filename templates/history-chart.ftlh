<#-- The history chart as a page that needs no other file. -->
<#import "charts.ftlh" as charts>
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width,initial-scale=1">
  <title>${chart.title}</title>
  <style><@stylesheet/></style>
</head>
<body>
  <main><@charts.lines chart/></main>
</body>
</html>
