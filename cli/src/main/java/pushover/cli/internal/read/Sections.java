package pushover.cli.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.BeamSection;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.WallSection;
import pushover.hinges.Bar;
import pushover.hinges.BlockWall;
import pushover.hinges.Concrete;
import pushover.hinges.Masonry;
import pushover.hinges.SpacedBars;

/** The named sections of a house file. One that cannot be read gets a stand-in, so that its places can be checked. */
final class Sections {
    /** The keys of each type. */
    private static final Map<String, String> KEYS = keys();

    private static final Quantity SIDE = Quantity.length(10, 250);
    private static final Quantity THICKNESS = Quantity.length(5, 80);
    private static final Quantity COVER = Quantity.length(1, 10);
    private static final Quantity COUNT = Quantity.ratio(2, 30);
    private static final Quantity MASONRY = Quantity.stress(25, 600, "MPa");
    private static final Quantity BLOCK_SPACING = Quantity.length(10, 160);
    private static final SpacedBars SOME_TIES = new SpacedBars(Materials.SOME_BAR, 10, 2);

    /** A section whose concrete is settled where it is placed: its own strength if it has one, else the storey's. */
    record Named<T>(T section, double fc) {}

    final Map<String, Named<ColumnSection>> columns = new LinkedHashMap<>();
    final Map<String, Named<BeamSection>> beams = new LinkedHashMap<>();
    /** Each wall, given its storey's concrete strength. */
    final Map<String, DoubleFunction<WallSection>> walls = new LinkedHashMap<>();
    /** Names whose very type is unknown, which need no second fault where they are used. */
    final Set<String> unreadable = new HashSet<>();

    /** Of each section. */
    final Map<String, String> types = new LinkedHashMap<>();

    private final Map<String, Fields> columnFields = new LinkedHashMap<>();
    private final Materials materials;

    Sections(Fields root, Materials materials) {
        this.materials = materials;
        Fields all = root.map("sections");
        Ceilings.requireOfModel(all.keys().size(), Ceilings.ENTRIES, "entries", all.line(), all.faults);
        for (String name : all.keys()) {
            Tree tree = requireNonNull(all.optional(name));
            String what = "section " + name;
            // The type says which keys are allowed, so it is read first and by itself.
            Fields typed = new Fields(tree.only("type"), what, all.faults, "type");
            String type = typed.choice("type", KEYS.keySet().toArray(String[]::new));
            if (Quantity.plain(name).equals("none")) {
                all.fault(name, "a section cannot be named `none`, which removes a member", "Rename it");
            }
            if (!typed.sound()) {
                unreadable.add(name);
                continue;
            }
            Fields f = new Fields(tree, what, all.faults, ("type " + KEYS.get(type)).split(" ", -1));
            types.put(name, type);
            switch (type) {
                case "column" -> column(name, f);
                case "beam" -> beam(name, f);
                case "rc-wall" -> reinforced(name, f);
                case "brick-wall" -> brick(name, f);
                default -> block(name, f);
            }
        }
    }

    private static Map<String, String> keys() {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("column", "size diameter bars layout ties legs hooks cover lap joint-ties fc fy fyt");
        keys.put("beam", "size top bottom stirrups legs cover fc fy fyt");
        keys.put("rc-wall", "thickness bars horizontal vertical layers fc fy");
        keys.put("brick-wall", "thickness mortar brick bond prism confined");
        keys.put("block-wall", "thickness grade bars horizontal vertical edge-bars fy");
        return keys;
    }

    /** Whether any column says what ties its joint has. */
    boolean describeJoints() {
        return !jointTies().isEmpty();
    }

    /** Of the columns that say: the ties, or the word none. */
    Map<String, Object> jointTies() {
        Map<String, Object> ties = new HashMap<>();
        columnFields.forEach((name, f) -> {
            if (f.has("joint-ties")) {
                ties.put(name, jointTies(f, materials).<Object>map(bars -> bars).orElse("none"));
            }
        });
        return ties;
    }

    /** Notes what the columns leave unsaid of their laps and, if those can fail, of their joints. */
    void assume(boolean joints) {
        for (Fields f : columnFields.values()) {
            if (!f.has("lap")) {
                f.assume("lap", "none");
            }
            if (joints && !f.has("joint-ties")) {
                f.assume("joint-ties", "none");
            }
        }
    }

    String nameOf(Object section) {
        double fc =
                section instanceof WallSection.Reinforced wall ? wall.concrete().fc() : Double.NaN;
        return Stream.of(
                        columns.keySet().stream()
                                .filter(name -> requireNonNull(columns.get(name))
                                        .section()
                                        .equals(section)),
                        beams.keySet().stream()
                                .filter(name -> requireNonNull(beams.get(name))
                                        .section()
                                        .equals(section)),
                        walls.keySet().stream()
                                .filter(name -> requireNonNull(walls.get(name))
                                        .apply(fc)
                                        .equals(section)))
                .flatMap(names -> names)
                .collect(Collectors.joining("/"));
    }

    private void column(String name, Fields f) {
        ColumnSection section = column(f, materials, Double.NaN, "90", "135");
        columns.put(name, new Named<>(section, f.number("fc", Materials.FC, Double.NaN)));
        columnFields.put(name, f);
    }

    /**
     * {@code usualFy} is for bars and ties that give no strength, or NaN for the house's. The first hooks are usual.
     */
    static ColumnSection column(Fields f, Materials materials, double usualFy, String... hooks) {
        boolean round = f.has("diameter");
        if (round && (f.has("size") || f.has("layout"))) {
            f.fault("diameter", "a round column has a `diameter`, and no `size` or `layout`", "Keep one");
        }
        double diameter = f.number("diameter", SIDE, 0);
        double[] size = round ? new double[] {diameter, diameter} : Materials.pair(f, "size", SIDE);
        ColumnSection.Details details = new ColumnSection.Details(
                round,
                f.has("lap") && !Quantity.plain(f.text("lap")).equals("none")
                        ? f.number("lap", Quantity.length(10, 400))
                        : Double.POSITIVE_INFINITY,
                jointTies(f, materials).isPresent());
        List<Bar> bars = materials.bars(f, "bars", f.number("fy", Materials.FY, usualFy));
        double[] legs;
        if (f.optional("legs") instanceof Tree.Text text && !text.text().chars().allMatch(Character::isDigit)) {
            legs = Materials.pair(f, "legs", COUNT);
        } else {
            double both = f.assumed("legs", COUNT, 2);
            legs = new double[] {both, both};
        }
        SpacedBars tiesX = materials.spaced(
                f, "ties", Materials.whole(f, "legs", legs[0], 2), f.number("fyt", Materials.FY, usualFy));
        SpacedBars tiesY = new SpacedBars(tiesX.bar(), tiesX.spacing(), Materials.whole(f, "legs", legs[1], 2));
        boolean seismic = f.assumedChoice("hooks", hooks).equals("135");
        double cover = f.assumed("cover", COVER, 4);
        int alongX = layout(f, size, bars, cover + tiesX.bar().size().diameter());
        Optional<ColumnSection> section = f.build(
                "bars",
                "Check the bars, the size and the cover",
                () -> new ColumnSection(size[0], size[1], bars, alongX, tiesX, tiesY, seismic, cover, details));
        if (section.isPresent() && !round && !f.has("layout") && bars.size() > 4) {
            f.assume("layout", alongX + "x" + section.get().barsAlong(Axis.Y));
        }
        return section.orElseGet(() -> new ColumnSection(
                orLeast(size[0]),
                orLeast(size[1]),
                Collections.nCopies(4, Materials.SOME_BAR),
                2,
                SOME_TIES,
                SOME_TIES,
                false,
                1));
    }

    /** Empty if there are none, or if the file does not say. */
    static Optional<SpacedBars> jointTies(Fields f, Materials materials) {
        return !f.has("joint-ties") || Quantity.plain(f.text("joint-ties")).equals("none")
                ? Optional.empty()
                : Optional.of(materials.spaced(f, "joint-ties", 2, Double.NaN));
    }

    /** The bars in each face along x. */
    private static int layout(Fields f, double[] size, List<Bar> bars, double insideTies) {
        if (!f.has("layout")) {
            double largest = bars.stream()
                    .mapToDouble(bar -> bar.size().diameter())
                    .max()
                    .orElse(0);
            return ColumnSection.evenLayout(size[0], size[1], bars.size(), insideTies + largest / 2);
        }
        double[] faces = Materials.pair(f, "layout", COUNT);
        if (f.sound() && 2 * (faces[0] + faces[1]) - 4 != bars.size()) {
            f.fault(
                    "layout",
                    "that layout does not hold " + bars.size() + " bars",
                    "Count the corners in both faces: 3x5 holds 12");
        }
        return Materials.whole(f, "layout", faces[0], 2);
    }

    private void beam(String name, Fields f) {
        double[] size = Materials.pair(f, "size", SIDE);
        double fy = f.number("fy", Materials.FY, Double.NaN);
        List<Bar> top = materials.bars(f, "top", fy);
        List<Bar> bottom = materials.bars(f, "bottom", fy);
        int legs = Materials.whole(f, "legs", f.assumed("legs", COUNT, 2), 2);
        SpacedBars stirrups = materials.spaced(f, "stirrups", legs, f.number("fyt", Materials.FY, Double.NaN));
        double cover = f.assumed("cover", COVER, 4);
        double fc = f.number("fc", Materials.FC, Double.NaN);
        List<Bar> one = List.of(Materials.SOME_BAR);
        BeamSection section = f.build(
                        "top",
                        "Check the bars, the size and the cover",
                        () -> new BeamSection(size[0], size[1], top, bottom, stirrups, cover))
                .orElseGet(() -> new BeamSection(
                        orLeast(size[0]), Double.isNaN(size[1]) ? 30 : size[1], one, one, SOME_TIES, 1));
        beams.put(name, new Named<>(section, fc));
    }

    private void reinforced(String name, Fields f) {
        Function<Concrete, WallSection.Reinforced> wall =
                reinforced(f, materials, f.number("fy", Materials.FY, Double.NaN), 1);
        double fc = f.number("fc", Materials.FC, Double.NaN);
        walls.put(name, storey -> wall.apply(materials.concrete(fc, storey)));
    }

    /** A wall, given its concrete. */
    static Function<Concrete, WallSection.Reinforced> reinforced(
            Fields f, Materials materials, double fy, int usualLayers) {
        double thickness = f.number("thickness", THICKNESS);
        int layers = Materials.whole(f, "layers", f.assumed("layers", Quantity.ratio(1, 2), usualLayers), 1);
        SpacedBars horizontal = materials.spaced(f, f.has("horizontal") ? "horizontal" : "bars", layers, fy);
        SpacedBars vertical = materials.spaced(f, f.has("vertical") ? "vertical" : "bars", layers, fy);
        double steel = layers
                * (horizontal.bar().size().diameter() + vertical.bar().size().diameter());
        if (f.sound() && thickness < steel + 4 + 2.5 * (layers - 1)) {
            f.fault(
                    "thickness",
                    f.what() + ": the bars do not fit, with 2 cm of cover on each face",
                    "Check the thickness and the layers");
        }
        return concrete -> new WallSection.Reinforced(orLeast(thickness), concrete, horizontal, vertical);
    }

    private void brick(String name, Fields f) {
        double thickness = f.number("thickness", THICKNESS);
        Masonry masonry = new Masonry(
                f.assumed("mortar", MASONRY, 100),
                f.assumed("brick", MASONRY, 150),
                f.assumedChoice("bond", "english", "stretcher").equals("english")
                        ? Masonry.Bond.ENGLISH
                        : Masonry.Bond.STRETCHER,
                f.optionalNumber("prism", Quantity.stress(10, 400, "MPa")));
        boolean confined =
                f.has("confined") && f.choice("confined", "false", "true").equals("true");
        walls.put(name, storey -> new WallSection.Brick(orLeast(thickness), masonry, confined));
    }

    private void block(String name, Fields f) {
        double thickness = f.number("thickness", THICKNESS);
        double fy = f.number("fy", Materials.FY, Double.NaN);
        WallSection block = new WallSection.Block(
                orLeast(thickness),
                BlockWall.Grade.valueOf(f.choice("grade", "A", "B", "C")),
                materials.spaced(f, f.has("horizontal") ? "horizontal" : "bars", 1, fy, BLOCK_SPACING),
                materials.spaced(f, f.has("vertical") ? "vertical" : "bars", 1, fy, BLOCK_SPACING),
                f.has("edge-bars") ? materials.bars(f, "edge-bars", fy) : List.of());
        walls.put(name, storey -> block);
    }

    private static double orLeast(double size) {
        return Double.isNaN(size) ? SIDE.least() : size;
    }
}
