package pushover.cli.internal.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pushover.assessment.retrofit.Fixing;
import pushover.hinges.Anchor;
import pushover.hinges.AnchorGroup;
import pushover.hinges.Bar;
import pushover.hinges.BarSize;

/** Reads the anchors or dowels of an entry: `M20`, `D13@15`, `through`, or a map. */
final class Fixings {
    private static final String THROUGH = "through";

    private Fixings() {}

    /** By default of the size of a member's own bars. */
    static Supplier<Fixing> read(Fields entry, String key, Bar own) {
        return read(
                entry,
                key,
                own.size().name(),
                own.fy(),
                1,
                "size",
                "spacing",
                "depth",
                "fy",
                "factor",
                "edge-rule",
                THROUGH);
    }

    static Supplier<Fixing> read(Fields entry, String key, String size) {
        return read(entry, key, size, 4200, 1, "size", "spacing", "depth", "fy", "factor", "edge-rule", THROUGH);
    }

    /** Those of a file of their own, which by default have the guideline's factor. */
    static Supplier<Fixing> readDesigned(Fields root) {
        return read(
                root,
                "anchors",
                "M20",
                4200,
                Fixing.DESIGN_FACTOR,
                "size",
                "depth",
                "fy",
                "factor",
                "edge-rule",
                THROUGH);
    }

    /** For a member whose own bars are the dowels, so that they have no size or spacing to choose. */
    static Supplier<Fixing> ofBars(Fields entry, List<Bar> bars) {
        Bar bar = bars.stream().max(Comparator.comparing(Bar::size)).orElse(Materials.SOME_BAR);
        return read(entry, "dowels", bar.size().name(), bar.fy(), 1, "depth", "factor", THROUGH);
    }

    private static Supplier<Fixing> read(
            Fields entry, String key, String usual, double usualFy, double usualFactor, String... keys) {
        Fields f = entry.inner(asMap(entry.optional(key)), key, keys);
        if (!f.has("size") && Arrays.asList(keys).contains("size")) {
            f.assume("size", usual);
        }
        String size = Quantity.plain(f.has("size") ? f.text("size") : usual);
        Optional<Anchor> rod = Anchor.rods().stream()
                .filter(one -> one.name().equalsIgnoreCase(size))
                .findFirst();
        Optional<BarSize> bar = size.matches("[#d]\\d{1,2}") ? Materials.size(size) : Optional.empty();
        if (rod.isEmpty() && bar.isEmpty() && !size.isEmpty()) {
            f.fault(
                    "size",
                    "`" + key + "` is \"" + f.text("size") + "\", which is no anchor",
                    "Write a rod from M8 to M24 or a bar, as in M20, M20@25 or D13@15");
        }
        Anchor plain = rod.orElseGet(() -> Anchor.dowel(new Bar(bar.orElse(BarSize.D10), usualFy)));
        double depth = f.assumed("depth", Quantity.length(4, 100), plain.depth());
        double fy = f.number("fy", Materials.FY, plain.fy());
        OptionalDouble spacing = f.optionalNumber("spacing", Quantity.length(3, 100));
        double factor = f.assumed("factor", Quantity.ratio(0.1, 1), usualFactor);
        AnchorGroup.Rule rule = f.has(THROUGH)
                        && f.choice(THROUGH, "false", "true").equals("true")
                ? AnchorGroup.Rule.THROUGH
                : f.has("edge-rule")
                                && f.choice("edge-rule", "equation", "tables").equals("tables")
                        ? AnchorGroup.Rule.TABLES
                        : AnchorGroup.Rule.EQUATION;
        return () ->
                new Fixing(new Anchor(plain.name(), plain.diameter(), plain.area(), fy, depth), spacing, factor, rule);
    }

    /** The short forms as the map that they stand for. */
    private static @Nullable Tree asMap(@Nullable Tree tree) {
        if (!(tree instanceof Tree.Text text)) {
            return tree;
        }
        String plain = Quantity.plain(text.text());
        int at = plain.indexOf('@');
        return plain.equals(THROUGH)
                ? Tree.map(text.line(), THROUGH, "true")
                : at < 0
                        ? Tree.map(text.line(), "size", text.text())
                        : Tree.map(
                                text.line(),
                                "size",
                                plain.substring(0, at).strip(),
                                "spacing",
                                plain.substring(at + 1).strip());
    }
}
