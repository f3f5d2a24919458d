@import java.util.List
@import pushover.cli.internal.report.Calculation
@import pushover.cli.internal.text.Voice
@param Calculation block
@param Voice voice
<details><summary>${block.title()}</summary>
@for(String note : block.notes())<p>${note}</p>@endfor
<div class="scroll"><table class="sheet">
<thead><tr><th>${voice.say("Result")}</th><th>${voice.say("Formula")}</th><th>${voice.say("With")}</th><th>${voice.say("Source")}</th></tr></thead>
@for(Calculation.Row row : block.rows())
@if(row.formula().isEmpty())
<tr class="given"><td colspan="4">${row.result()}</td></tr>
@else
<tr><td>${row.result()}</td><td>${row.formula()}</td><td>${row.inputs()}</td><td>${row.source()}</td></tr>
@endif
@endfor
@for(List<String> hinge : block.hinges())
<tr class="backbone"><td>${hinge.get(0)}</td><td colspan="3">${hinge.get(1)}</td></tr>
@endfor
</table></div></details>
