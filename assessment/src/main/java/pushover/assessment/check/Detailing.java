package pushover.assessment.check;

import java.util.List;
import java.util.Map;

/**
 * All that is known of a house beyond what is analysed.
 *
 * @param members by a member's name, as {@code House} gives it, or by that of a method of retrofit
 * @param footings by the name of the ground-storey column that each is under
 */
public record Detailing(
        Details house,
        Map<String, Details> members,
        Map<String, Details> footings,
        List<Details> piles,
        List<Details> collectors,
        List<Details> boundaryWalls) {
    public static final Detailing NONE =
            new Detailing(Details.NONE, Map.of(), Map.of(), List.of(), List.of(), List.of());

    public Detailing {
        members = Map.copyOf(members);
        footings = Map.copyOf(footings);
        piles = List.copyOf(piles);
        collectors = List.copyOf(collectors);
        boundaryWalls = List.copyOf(boundaryWalls);
    }
}
