@import pushover.cli.internal.report.Subject
@import pushover.cli.internal.text.Voice
@param Subject subject
@param String link
!{Voice voice = subject.voice();}
<div class="verdict ${subject.verdict().passes() ? "pass" : "fail"}">
<div>
@if(!subject.name().isEmpty())<h3>${subject.name()}</h3>@endif
<p class="sentence">${subject.sentence()}</p>
<p>${subject.weakness()}</p>
<table class="gauges">
<tr><td></td><td><span class="demand" style="left:${Subject.DEMAND_AT}%">${voice.say("demand %.3f g", subject.verdict().governing().demand())}</span></td><th class="n">Ap g</th><th class="n">${voice.say("Ap/demand")}</th></tr>
@for(Subject.Gauge gauge : subject.gauges())
<tr class="${gauge.passes() ? "pass" : "fail"}"><th>${gauge.direction()}</th><td class="track"><i style="width:${gauge.bar()}%"></i><b style="left:${Subject.DEMAND_AT}%"></b></td><td class="n">${gauge.ap()}${gauge.caution().isEmpty() ? "" : "*"}</td><td class="n">${gauge.ratio()}</td></tr>
@endfor
</table>
@for(String caution : subject.gauges().stream().map(Subject.Gauge::caution).filter(text -> !text.isEmpty()).distinct().toList())<p class="small">* ${caution}</p>@endfor
@if(!subject.warnings().isEmpty())<p><a href="#${link}">${voice.say("Warnings to read before relying on this: %d", subject.warnings().size())}</a></p>@endif
</div>
@template.drawing(drawing = subject.portrait())
</div>
