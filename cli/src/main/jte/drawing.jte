@import pushover.cli.internal.report.Drawing
@param Drawing drawing
<figure class="${drawing.wide() ? "drawing wide" : "drawing"}"><svg viewBox="${drawing.view()}" role="img" aria-label="${drawing.caption()}">
@for(Drawing.Shape shape : drawing.shapes())<path class="${shape.style()}" d="${shape.path()}"/>@endfor
@for(Drawing.Label label : drawing.labels())<text class="${label.style()}" x="${label.x()}" y="${label.y()}" font-size="${label.size()}">${label.text()}</text>@endfor
</svg><figcaption>${drawing.caption()}</figcaption></figure>
