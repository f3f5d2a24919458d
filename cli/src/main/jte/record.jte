@import java.util.List
@import pushover.cli.internal.read.Source
@import pushover.cli.internal.text.Voice
@param Voice voice
@param String version
@param List<Source> sources
@param boolean quoted
<section id="record">
<h2>${voice.say("Record and signature")}</h2>
<p>${voice.say("Made by %a. It supports an engineer's judgement, and does not replace it.", version)}</p>
@for(Source source : sources)
<details><summary>${source.name()} <span class="digest">SHA-256 ${source.digest()}</span></summary>@if(quoted)<pre>${source.text()}</pre>@endif</details>
@endfor
<div class="signature"><span>${voice.say("Engineer")}</span><span>${voice.say("Licence number")}</span><span>${voice.say("Date")}</span></div>
</section>
