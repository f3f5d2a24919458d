package pushover.cli.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.check.Detail;
import pushover.assessment.check.Detailing;
import pushover.assessment.check.Details;
import pushover.assessment.house.House;

/** The `details` of a house file. It is read only by `check`. */
final class DetailsFile {
    /** The type of section whose details each method of retrofit has. */
    private static final Map<String, String> METHODS = Map.of(
            "rc-jacket",
            "column",
            "add-column",
            "column",
            "rc-wall",
            "rc-wall",
            "rebuild-wall",
            "rc-wall",
            "thicken-wall",
            "rc-wall",
            "fill-opening",
            "rc-wall");

    private final Materials materials;

    private DetailsFile(Materials materials) {
        this.materials = materials;
    }

    /** {@code sectionOf} gives the name of each member's section. */
    static Detailing read(
            Fields root, House house, Sections sections, Materials materials, Map<String, String> sectionOf) {
        DetailsFile file = new DetailsFile(materials);
        Fields all = root.optionalMap(
                "details", keys("house", "sections", "footings", "piles", "collectors", "boundary-walls"));
        Map<String, String> types = new LinkedHashMap<>(sections.types);
        METHODS.forEach(types::putIfAbsent);
        Map<String, Details> named = new HashMap<>();
        sections.jointTies()
                .forEach((name, ties) -> named.put(name, new Details(name, Map.of(Detail.JOINT_TIES, ties))));
        Fields given = all.optionalMap("sections");
        for (String key : given.keys()) {
            String name = Fields.match(key, types.keySet());
            String type = name == null ? "" : types.getOrDefault(name, "");
            if (name == null || Detail.of(type).isEmpty()) {
                given.fault(
                        key, "there is no section " + key + " that takes details", Fields.suggest(key, types.keySet()));
                continue;
            }
            Map<Detail, Object> values =
                    new HashMap<>(named.getOrDefault(name, Details.NONE).values());
            values.putAll(file.details(
                            name, type, new Fields(given.optional(key), "details of " + name, root.faults, keys(type)))
                    .values());
            named.put(name, new Details(name, values));
        }
        Map<String, Details> members = new HashMap<>();
        METHODS.keySet().stream()
                .filter(named::containsKey)
                .forEach(method -> members.put(method, named.getOrDefault(method, Details.NONE)));
        sectionOf.forEach((member, section) ->
                members.put(member, named.getOrDefault(section, new Details(section, Map.of()))));
        Map<String, Details> footings = new HashMap<>();
        all.each(
                "footings",
                "a footing",
                f -> {
                    String under = f.choice("under", sections.columns.keySet().toArray(String[]::new));
                    Details footing = file.details(under, "footing", f);
                    house.columns().stream()
                            .filter(column -> column.storey() == 0)
                            .map(house::nameOf)
                            .filter(name -> under.equals(sectionOf.get(name)))
                            .forEach(name -> footings.put(name, footing));
                },
                keys("footing", "under"));
        Detailing detailing = new Detailing(
                file.details("", "house", all),
                members,
                footings,
                file.list(all, "pile"),
                file.list(all, "collector"),
                file.list(all, "boundary-wall"));
        root.faults.throwIfAny();
        return detailing;
    }

    private static String[] keys(String owner, String... more) {
        return Stream.concat(Stream.of(more), Detail.of(owner).stream().map(Detail::key))
                .toArray(String[]::new);
    }

    private List<Details> list(Fields all, String owner) {
        List<Details> list = new ArrayList<>();
        all.each(
                owner + "s",
                "an entry of " + owner + "s",
                f -> list.add(details(f.text("name"), owner, f)),
                keys(owner, "name"));
        return list;
    }

    private Details details(String name, String owner, Fields f) {
        return new Details(
                name,
                Detail.of(owner).stream()
                        .filter(detail -> f.has(detail.key()))
                        .collect(Collectors.toMap(detail -> detail, detail -> value(f, detail))));
    }

    private Object value(Fields f, Detail detail) {
        String key = detail.key();
        boolean none = f.optional(key) instanceof Tree.Text text
                && Quantity.plain(text.text()).equals("none");
        return switch (detail.kind()) {
            case RATIO -> f.number(key, Quantity.ratio(0.02, 1));
            case FACTOR -> f.number(key, Quantity.ratio(1, 15));
            case COUNT -> (double) Materials.whole(f, key, f.number(key, Quantity.ratio(2, 30)), 2);
            case LENGTH -> none ? 0.0 : f.number(key, Quantity.length(least(detail), 100_000));
            case FORCE -> f.number(key, new Quantity(1, 0, "kgf", 0, 1e8, "tf"));
            case STRESS -> f.number(key, Materials.FC);
            case SIZE ->
                Arrays.stream(Materials.pair(f, key, Quantity.length(10, 1000)))
                        .boxed()
                        .toList();
            case BARS -> none ? List.of() : materials.bars(f, key, Double.NaN);
            case SPACED -> none ? "none" : materials.spaced(f, key, 2, Double.NaN, Quantity.length(3, 160));
            case WORD -> f.choice(key, detail.words().toArray(String[]::new));
        };
    }

    /** A length in metres by mistake would pass a rule that sets a greatest one, cm. */
    private static double least(Detail detail) {
        return switch (detail) {
            case LENGTH -> 80;
            case HEIGHT, SUPPORT_SPACING, DIAMETER -> 15;
            case THICKNESS, RETAINING_WALL, SUPPORT_FROM_END -> 5;
            default -> 1;
        };
    }
}
