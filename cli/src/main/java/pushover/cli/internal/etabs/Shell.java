package pushover.cli.internal.etabs;

import static java.lang.Math.max;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The section of a floor or wall, in kgf and cm.
 *
 * @param weight per area; likewise {@code mass}, as a weight
 */
record Shell(Entry section, Material material, double thickness, double weight, double mass) {
    /** Empty for an area that only carries loads. */
    static Optional<Shell> read(Script script, Entry assign) {
        if (List.of("", "NONE").contains(assign.choice("SECTION"))) {
            return Optional.empty();
        }
        Entry section = script.defined("SHELLPROP", assign.text("SECTION"), assign.first())
                .use();
        boolean deck = section.choice("PROPTYPE").equals("DECK");
        String name = section.text(deck ? "CONCMATERIAL" : "MATERIAL");
        Material material =
                deck && name.isEmpty() ? new Material(1, 1, 0, 0) : Material.read(script, name, section.first());
        if (!List.of("", "SLAB", "DROP", "MAT", "FOOTING").contains(section.choice("SLABTYPE"))) {
            script.omit(section.line(), "SHELLPROP SLABTYPE", "the weight of its ribs is left out");
        }
        double thickness = script.length
                * (deck
                        ? deckThickness(section)
                        : section.positive(Stream.of("SLABTHICKNESS", "WALLTHICKNESS")
                                .filter(section::has)
                                .findFirst()
                                .orElse("TM")));
        double sheet = section.number("DECKUNITWEIGHT", section.number("WEIGHT", 0)) * script.unit(1, -2);
        return Optional.of(new Shell(
                section,
                material,
                thickness,
                (thickness * material.weight() + sheet) * modifier(section, assign, "W"),
                (thickness * material.mass() + sheet) * modifier(section, assign, "M")));
    }

    static double modifier(Entry section, Entry assign, String what) {
        return max(0, section.number(what + "MOD", 1)) * max(0, assign.number("PROPMOD" + what, 1));
    }

    /** Whether it has no bending stiffness. */
    boolean membrane() {
        return (section.choice("MODELINGTYPE") + section.choice("TYPE") + section.choice("PROPTYPE"))
                .matches(".*(MEMBRANE|DECK).*");
    }

    boolean oneWay() {
        // All three are asked for, so that none is reported as unread.
        return List.of(
                        section.yes("ONEWAYLOADDIST"),
                        section.yes("ONEWAY"),
                        section.choice("PROPTYPE").equals("DECK"))
                .contains(true);
    }

    /** The mean depth of its concrete, in the file's unit. */
    private static double deckThickness(Entry deck) {
        ToDoubleFunction<String> size = key -> deck.number("DECK" + key, deck.number(key, 0));
        double rib = (size.applyAsDouble("RIBWIDTHTOP") + size.applyAsDouble("RIBWIDTHBOTTOM")) / 2
                + size.applyAsDouble("RIBWIDTH");
        double depth = size.applyAsDouble("SLABDEPTH")
                + size.applyAsDouble("RIBDEPTH") * rib / max(1e-9, size.applyAsDouble("RIBSPACING"));
        return deck.choice("DECKTYPE").equals("UNFILLED") ? 0 : depth;
    }
}
