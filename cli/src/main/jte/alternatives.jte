@import java.util.List
@import java.util.Map
@import pushover.cli.internal.report.Drawing
@import pushover.cli.internal.report.Report
@import pushover.cli.internal.report.Subject
@import pushover.cli.internal.text.Voice
@import pushover.cli.internal.write.ComparisonSummary
@import pushover.cli.internal.write.Summary
@param Report report
@param Map<String, String> charts
!{Voice voice = report.voice(); ComparisonSummary summary = report.alternatives().orElseThrow().summary();}
<section id="alternatives">
<h2>${voice.say("The alternatives")}</h2>
<div class="dense">@template.table(rows = summary.alternatives())</div>
<p>${summary.priceNote()}</p>
@template.charts(charts = charts, names = List.of("cost", "compare"))
@template.table(rows = summary.directions())
@for(int k = 0; k < report.subjects().size(); k++)
!{Subject subject = report.subjects().get(k);}
<details id="alternative-${k}" open="${subject == report.featured()}"><summary>${subject.name()}</summary>
<p>${subject.sentence()} ${subject.weakness()}</p>
@template.table(rows = subject.works())
@if(!subject.yaml().isEmpty())<pre>${subject.yaml()}</pre>@endif
<div class="figures">@for(Drawing plan : subject.workedPlans())@template.drawing(drawing = plan)@endfor</div>
@template.table(rows = summary.bill(k))
<div class="dense">@template.table(rows = Summary.anchors(subject.bill(), voice))</div>
<ul class="small">@for(String warning : subject.warnings())<li>${warning}</li>@endfor</ul>
</details>
@endfor
<p class="note">${voice.say("The rest of this report is about \"%a\". For the same of another, use `pushover run --retrofit`; the working of each is in the text files beside this one.", report.featured().name())}</p>
</section>
