@import pushover.cli.internal.report.Leaflet
@param Leaflet page
<!DOCTYPE html>
<html lang="${page.voice().language().tag()}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${page.title()}</title>
<style>$unsafe{page.style()}</style>
</head>
<body>
<header>
<p class="small">${page.kind()}</p>
<h1>${page.title()}</h1>
<p class="sentence">${page.sentence()}</p>
@for(String paragraph : page.paragraphs())<p>${paragraph}</p>@endfor
</header>
@for(Leaflet.Table table : page.tables())
@if(table.rows().size() > 1)
<h2>${table.heading()}</h2>
<div class="dense">@template.table(rows = table.rows())</div>
@endif
@endfor
@if(!page.assumptions().isEmpty())
<h3>${page.voice().say("Not in the file, so assumed:")}</h3>
<ul>@for(String assumption : page.assumptions())<li>${assumption}</li>@endfor</ul>
@endif
@template.record(voice = page.voice(), version = page.version(), sources = page.sources(), quoted = true)
</body>
</html>
