package pushover.cli.internal.write;

import java.util.List;
import pushover.cli.internal.text.TextTable;
import pushover.cli.internal.text.Voice;

/** Text for the terminal. */
final class Page {
    private final Voice voice;
    private final StringBuilder text = new StringBuilder();

    Page(Voice voice) {
        this.voice = voice;
    }

    Page line(String line) {
        text.append(line.stripTrailing()).append(System.lineSeparator());
        return this;
    }

    /** After a blank line; nothing if it has only its head. */
    Page table(List<List<String>> rows) {
        if (rows.size() > 1) {
            line("");
            TextTable.lines(rows).forEach(this::line);
        }
        return this;
    }

    Page assumptions(List<String> assumptions) {
        if (!assumptions.isEmpty()) {
            line("").line(voice.say("Not in the file, so assumed:"));
        }
        Summary.assumptions(assumptions, voice).forEach(group -> line("  " + group));
        return this;
    }

    String text() {
        return text.toString();
    }

    Page crossChecks(List<CrossChecks> pushes) {
        table(CrossChecks.table(pushes, voice));
        CrossChecks.remarks(pushes, voice).forEach(this::line);
        return this;
    }
}
