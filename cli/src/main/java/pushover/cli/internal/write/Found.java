package pushover.cli.internal.write;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pushover.assessment.Outcome;
import pushover.assessment.search.Aim;
import pushover.assessment.search.Search;

/**
 * The front of a search, analysed in full.
 *
 * @param entries the lines of YAML of each alternative, by its name
 */
public record Found(Compared compared, Map<String, List<String>> entries, Aim aim, Search.Result result) {
    /** The cheapest that meets the aim; it may be the house as it stands. */
    public Optional<Outcome> best() {
        return compared.cheapest(aim);
    }

    /** That, or else the strongest. */
    public Outcome advised() {
        return best().orElseGet(compared::strongest);
    }

    /** The YAML of one alternative, to paste under `retrofits`; empty for the house as it stands. */
    public String yaml(Outcome outcome) {
        List<String> lines = entries.get(outcome.name());
        return lines == null ? "" : yaml(Map.of(outcome.name(), lines), "  ");
    }

    public static String yaml(Map<String, List<String>> entries, String indent) {
        StringBuilder text = new StringBuilder();
        entries.forEach((name, lines) -> {
            text.append(indent).append(name).append(":\n");
            lines.forEach(
                    line -> text.append(indent).append("  - ").append(line).append('\n'));
        });
        return text.toString();
    }
}
