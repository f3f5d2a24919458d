package pushover.cli.internal.report;

import java.util.List;
import pushover.cli.internal.read.Source;
import pushover.cli.internal.text.Resources;
import pushover.cli.internal.text.Voice;

/**
 * A report that is only tables.
 *
 * @param kind of report, over its title
 * @param sentence its verdict
 */
public record Leaflet(
        Voice voice,
        String version,
        String kind,
        String title,
        String sentence,
        List<String> paragraphs,
        List<Table> tables,
        List<String> assumptions,
        List<Source> sources) {
    /** One with only its head is left out. */
    public record Table(String heading, List<List<String>> rows) {}

    public String html() {
        return Report.render("leaflet.jte", this);
    }

    public String style() {
        return Resources.text(Report.class, "report.css");
    }
}
