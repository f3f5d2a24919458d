@import pushover.cli.internal.text.Voice
@param Voice voice
<section id="collapse">
<h2>${voice.say("The collapse, step by step")}</h2>
<noscript><p>${voice.say("This part needs a browser with JavaScript.")}</p></noscript>
<div class="controls">
<label>${voice.say("Push")} <select id="push"></select></label>
<label>${voice.say("Frame")} <select id="line"></select></label>
<input id="step" type="range" min="0" aria-label="${voice.say("Step along the capacity curve")}">
</div>
<p id="reading" aria-live="polite"></p>
<div class="stage">
<div><svg id="elevation"></svg>
<p class="key">
<span><i class="elastic"></i>${voice.say("elastic")}</span>
<span><i class="yielded"></i>${voice.message("yields")}</span>
<span><i class="softened"></i>${voice.message("loses strength")}</span>
<span><i class="failed"></i>${voice.message("fails")}</span>
<span><i class="open"></i>${voice.say("open, carrying nothing")}</span>
<span>${voice.say("Circles are moment hinges, squares shear, and diamonds axial.")}</span>
</p></div>
<div><svg id="curve" viewBox="0 0 340 220"></svg>
<p id="hinge" aria-live="polite">${voice.say("Choose a hinge to see its backbone.")}</p>
<svg id="backbone" viewBox="0 0 340 220"></svg></div>
</div>
</section>
