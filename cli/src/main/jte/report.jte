@import java.util.List
@import pushover.assessment.Case
@import pushover.cli.internal.report.Calculation
@import pushover.cli.internal.report.Drawing
@import pushover.cli.internal.report.Report
@import pushover.cli.internal.report.Subject
@import pushover.cli.internal.text.Voice
@import pushover.cli.internal.write.CrossChecks
@import pushover.cli.internal.write.SampleResults
@import pushover.cli.internal.write.Summary
@param Report.Parts parts
!{Report report = parts.report(); Voice voice = report.voice(); Subject house = report.featured();}
<!DOCTYPE html>
<html lang="${voice.language().tag()}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${parts.policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${report.title()}</title>
<style>$unsafe{parts.style()}</style>
</head>
<body>
<header>
<p class="small">${voice.say("Seismic evaluation by pushover analysis")}</p>
<h1>${report.title()}</h1>
</header>
<section id="verdict">
@if(report.alternatives().isPresent())
!{List<String> headline = report.alternatives().get().headline();}
<p class="sentence">${headline.get(0)}</p>
<p>${String.join(" ", headline.subList(1, headline.size()))} ${report.alternatives().get().summary().priceNote()}</p>
@endif
@template.verdict(subject = house, link = "warnings")
@if(report.subjects().get(0) != house)
@template.verdict(subject = report.subjects().get(0), link = "alternative-0")
@endif
@if(report.samples().isPresent())<p><a href="#uncertainty">${SampleResults.sentences(report.samples().get(), voice).get(0)}</a></p>@endif
<p class="small">${voice.say("Ap is the strongest ground shaking that the house withstands, as a share of gravity (g). Passing means that it is not expected to collapse in the design earthquake; it may still be badly damaged.")}</p>
</section>
<nav>
@if(report.alternatives().isPresent())<a href="#alternatives">${voice.say("The alternatives")}</a>@endif
<a href="#model">${voice.say("The model as drawn")}</a>
<a href="#collapse">${voice.say("The collapse, step by step")}</a>
<a href="#results">${voice.say("Results")}</a>
@if(report.samples().isPresent())<a href="#uncertainty">${voice.say("Uncertainty")}</a>@endif
<a href="#warnings">${voice.say("Warnings and assumptions")}</a>
<a href="#record">${voice.say("Record and signature")}</a>
<a href="#sheet">${voice.say("Calculation sheet")}</a>
<button id="brief" type="button">${voice.say("Print without the members' working")}</button>
</nav>
@if(report.alternatives().isPresent())
@template.alternatives(report = report, charts = parts.charts())
@endif
<section id="model">
<h2>${voice.say("The model as drawn")}</h2>
<p>${voice.say("Check these against the real house: a typing mistake shows here first. Sizes are in %s; x runs to the right in the plans.", voice.lengthUnit())}</p>
@template.table(rows = report.conditions())
@if(report.alternatives().isEmpty())
@template.table(rows = house.works())
@endif
<p class="key">
<span><i class="frame"></i>${voice.say("columns and beams")}</span>
<span><i class="wall"></i>${voice.say("concrete wall")}</span>
<span><i class="brick"></i>${voice.say("brick wall")}</span>
<span><i class="new"></i>${voice.say("retrofit")}</span>
<span><i class="mass"></i>${voice.say("centre of mass")}</span>
<span><b>+</b>${voice.say("centre of stiffness")}</span>
</p>
<h3>${voice.say("Plans, with the floor above; pale walls are sills")}</h3>
<div class="figures">@for(Drawing plan : report.plans())@template.drawing(drawing = plan)@endfor</div>
<h3>${voice.say("Elevations")}</h3>
<div class="figures">@for(Drawing elevation : house.elevations())@template.drawing(drawing = elevation)@endfor</div>
<h3>${voice.say("Sections")}</h3>
<div class="figures sections">@for(Drawing section : report.sections())@template.drawing(drawing = section)@endfor</div>
</section>
@template.collapse(voice = voice)
<section id="results">
<h2>${voice.say("Results")}</h2>
@template.table(rows = Summary.directions(house.verdict(), voice))
<h3>${voice.say("Cross-checks by other methods")}</h3>
@template.table(rows = CrossChecks.table(house.crossChecks(), voice))
@for(String remark : CrossChecks.remarks(house.crossChecks(), voice))<p class="small">${remark}</p>@endfor
@template.charts(charts = parts.charts(), names = List.of("capacity", "spectrum-x", "spectrum-y", "drift", "shear"))
@for(Case result : house.worstCases())
<h3>${Summary.reach(result, voice)}</h3>
@template.table(rows = Summary.storeys(result, voice))
@template.table(rows = house.events(result))
@endfor
@if(report.alternatives().isEmpty())
<div class="dense">@template.table(rows = Summary.anchors(house.bill(), voice))</div>
@endif
</section>
@if(report.samples().isPresent())
<section id="uncertainty">
<h2>${voice.say("Uncertainty")}</h2>
@for(String sentence : SampleResults.sentences(report.samples().get(), voice))<p>${sentence}</p>@endfor
@template.table(rows = SampleResults.influences(report.samples().get(), voice))
@template.charts(charts = parts.charts(), names = List.of("band"))
</section>
@endif
<section id="warnings">
<h2>${voice.say("Warnings and assumptions")}</h2>
<ol>@for(String warning : house.warnings())<li>${warning}</li>@endfor</ol>
<h3>${voice.say("Not in the file, so assumed:")}</h3>
<ul>@for(String assumption : report.assumptions())<li>${assumption}</li>@endfor</ul>
<h3>${voice.say("The method assumes:")}</h3>
<ul>
<li>${report.origin().ownFrame() ? voice.say("Floors are rigid in plan. Joints do not deform elastically, and beams and columns have 0.7 of their gross rigidity.") : voice.say("Floors are rigid in plan. Stiffness, joints and supports are those of the model, and columns yield only along the push.")}</li>
<li>${report.omissions()}</li>
<li>${voice.say("A column's two axes do not interact. One fixed pattern of load stands for the earthquake.")}</li>
<li>${voice.say("Strengths are nominal, with no reduction factor. A formula marked \"recalled\" has not been compared with any text, and one marked \"our reading\" fills a gap in its source.")}</li>
</ul>
</section>
@template.record(voice = voice, version = report.version(), sources = report.origin().sources(), quoted = report.origin().ownFrame())
<section id="sheet">
<h2>${voice.say("Calculation sheet")}</h2>
<p>${voice.say("Each line was recorded by the code as it computed. The formulas hold in kgf, cm and s, so this part is always in those units. A backbone is a list of (plastic deformation, force).")}</p>
@for(Case result : house.verdict().cases())
@template.calculation(block = house.ap(result), voice = voice)
@endfor
@for(Subject other : report.subjects())
@if(other != house)
@template.calculation(block = other.ap(other.verdict().governing()), voice = voice)
@endif
@endfor
<div id="members">
<h3>${voice.say("Members; those that are alike stand once")}</h3>
@for(Calculation block : house.members())
@template.calculation(block = block, voice = voice)
@endfor
</div>
</section>
<script id="data" type="application/json">$unsafe{parts.data()}</script>
<script type="module">$unsafe{parts.script()}</script>
</body>
</html>
