package pushover.cli.internal.read;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pushover.assessment.house.Axis;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Method;
import pushover.assessment.house.WallSection;
import pushover.assessment.retrofit.AddedColumn;
import pushover.assessment.retrofit.BeamCarbon;
import pushover.assessment.retrofit.BeamJacket;
import pushover.assessment.retrofit.BeamPlates;
import pushover.assessment.retrofit.CarbonWrap;
import pushover.assessment.retrofit.ColumnStraps;
import pushover.assessment.retrofit.Ends;
import pushover.assessment.retrofit.FilledOpening;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.NewWall;
import pushover.assessment.retrofit.Plate;
import pushover.assessment.retrofit.Purpose;
import pushover.assessment.retrofit.RcJacket;
import pushover.assessment.retrofit.ShortRcJacket;
import pushover.assessment.retrofit.SteelBraces;
import pushover.assessment.retrofit.SteelJacket;
import pushover.assessment.retrofit.SteelPortal;
import pushover.assessment.retrofit.ThickenedSlab;
import pushover.assessment.retrofit.ThickenedWall;
import pushover.assessment.retrofit.WingWalls;
import pushover.hinges.Anchor;
import pushover.hinges.Bar;
import pushover.hinges.CarbonSheet;
import pushover.hinges.Concrete;
import pushover.hinges.Opening;
import pushover.hinges.SpacedBars;
import pushover.hinges.SteelShape;

/** Reads each method of retrofit from its entry. */
final class Methods {
    private static final Quantity LAYER = Quantity.length(3, 60);
    private static final Quantity PLATE = new Quantity(0, 1, "cm", 0.1, 3, "mm");
    private static final Quantity STRAP = Quantity.length(2, 100);
    private static final String WALL = "thickness bars horizontal vertical layers fc fy dowels";
    private static final String CARBON = "plies ply modulus rupture";
    private static final Pattern SHAPE =
            Pattern.compile("(h|box)\\s*-?\\s*([\\d.]+(?:\\s*[x\u00d7*]\\s*[\\d.]+){2,3})");

    /** What the narrowing keys of an entry pick. */
    enum Target {
        COLUMNS,
        BEAMS,
        BAYS,
        /** Crossings if the entry says `at`, and otherwise bays. */
        EITHER,
        FLOORS
    }

    /** A method's own keys, and how to read them. The method is made only once all of them have been read. */
    record Reader(Target target, String keys, Function<Methods, Supplier<Method>> read) {}

    static final Map<String, Reader> ALL = all();

    private final Fields f;
    private final Materials materials;

    Methods(Fields f, Materials materials) {
        this.f = f;
        this.materials = materials;
    }

    private static Map<String, Reader> all() {
        Map<String, Reader> all = new LinkedHashMap<>();
        all.put(
                "rc-jacket",
                new Reader(Target.COLUMNS, "for thickness bars ties legs through gap cover fc fy", Methods::rcJacket));
        all.put(
                "steel-jacket",
                new Reader(Target.COLUMNS, "for thickness through gap fy anchors", Methods::steelJacket));
        all.put(
                "steel-straps",
                new Reader(Target.COLUMNS, "for thickness width spacing angle fy", Methods::columnStraps));
        all.put("cfrp-wrap", new Reader(Target.COLUMNS, "for closed radius " + CARBON, Methods::carbonWrap));
        all.put("wing-walls", new Reader(Target.COLUMNS, "along side length " + WALL, Methods::wingWalls));
        all.put("beam-plates", new Reader(Target.BEAMS, "for thickness width ends fy anchors", Methods::beamPlates));
        all.put("beam-straps", new Reader(Target.BEAMS, "for thickness width spacing fy anchors", Methods::beamStraps));
        all.put(
                "beam-jacket",
                new Reader(
                        Target.BEAMS,
                        "for thickness deeper bottom stirrups ends fc fy dowels",
                        read -> read.beamJacket(true)));
        all.put(
                "beam-stirrups",
                new Reader(Target.BEAMS, "for thickness stirrups fc fy", read -> read.beamJacket(false)));
        all.put("beam-cfrp", new Reader(Target.BEAMS, "for width ends anchors " + CARBON, Methods::beamCarbon));
        String upgrades = "openings boundary boundary-ties cross-ties diagonals ";
        all.put("rc-wall", new Reader(Target.BAYS, upgrades + WALL, read -> read.newWall(false)));
        all.put("rebuild-wall", new Reader(Target.BAYS, upgrades + WALL, read -> read.newWall(true)));
        all.put("thicken-wall", new Reader(Target.BAYS, WALL, Methods::thickenedWall));
        all.put("fill-opening", new Reader(Target.BAYS, "opening dowels", Methods::filledOpening));
        all.put(
                "add-column",
                new Reader(
                        Target.EITHER,
                        "offset size bars layout ties legs hooks cover fc fy fyt dowels",
                        Methods::addedColumn));
        all.put("steel-frame", new Reader(Target.BAYS, "columns beam feet fy anchors", Methods::portal));
        all.put("steel-brace", new Reader(Target.BAYS, "shape pattern fy anchors", Methods::braces));
        all.put("thicken-slab", new Reader(Target.FLOORS, "for thickness bars", Methods::slab));
        return Collections.unmodifiableMap(all);
    }

    private Supplier<Method> rcJacket() {
        boolean through = through("true", "false");
        serves(
                Purpose.Member.COLUMN,
                Purpose.Means.ENLARGEMENT,
                through ? EnumSet.of(Purpose.AXIAL, Purpose.MOMENT, Purpose.SHEAR) : EnumSet.of(Purpose.SHEAR));
        double thickness = f.number("thickness", LAYER);
        double fy = barStrength();
        List<Bar> bars = through || f.has("bars") ? materials.bars(f, "bars", fy) : List.of();
        SpacedBars ties = materials.spaced(f, "ties", count("legs", f.assumed("legs", Quantity.ratio(2, 8), 2)), fy);
        Concrete concrete = concrete();
        double cover = through ? f.assumed("cover", Quantity.length(1, 10), 4) : 0;
        double gap = through ? 0 : gap();
        return () -> through
                ? new RcJacket(thickness, bars, ties, concrete, cover)
                : new ShortRcJacket(thickness, bars, ties, concrete, gap);
    }

    private Supplier<Method> steelJacket() {
        boolean through = through("false", "true");
        serves(
                Purpose.Member.COLUMN,
                Purpose.Means.STEEL,
                through ? EnumSet.of(Purpose.AXIAL, Purpose.MOMENT, Purpose.SHEAR) : EnumSet.of(Purpose.SHEAR));
        Supplier<Plate> plate = plate();
        double gap = through ? 0 : gap();
        Supplier<Fixing> anchors = through || f.has("anchors")
                ? Fixings.read(f, "anchors", "M16")
                : () -> Fixing.of(Anchor.rods().get(0));
        // No gap at all is how the jacket says that it goes through, so it must not be reached this way.
        return () -> new SteelJacket(plate.get(), through ? 0 : max(gap, Double.MIN_VALUE), anchors.get());
    }

    private Supplier<Method> columnStraps() {
        serves(Purpose.Member.COLUMN, Purpose.Means.STEEL, EnumSet.of(Purpose.SHEAR));
        Supplier<Plate> plate = plate();
        double width = f.number("width", STRAP);
        double spacing = f.number("spacing", STRAP);
        double angle = f.assumed("angle", Quantity.length(3, 25), 7.5);
        return () -> new ColumnStraps(plate.get(), width, spacing, angle);
    }

    private Supplier<Method> carbonWrap() {
        serves(Purpose.Member.COLUMN, Purpose.Means.CARBON, EnumSet.of(Purpose.SHEAR));
        Supplier<CarbonSheet> sheet = carbon();
        boolean closed = f.assumedChoice("closed", "true", "false").equals("true");
        double radius = f.assumed("radius", Quantity.length(0, 20), 3);
        return () -> new CarbonWrap(sheet.get(), closed, radius);
    }

    private Supplier<Method> wingWalls() {
        Axis along = f.assumedChoice("along", "x", "y").equals("x") ? Axis.X : Axis.Y;
        int side = List.of("before", "both", "after").indexOf(f.assumedChoice("side", "both", "before", "after")) - 1;
        double length = f.number("length", Quantity.length(20, 300));
        WallSection.Reinforced section = wall();
        Supplier<Fixing> dowels = Fixings.read(f, "dowels", section.vertical().bar());
        return () -> new WingWalls(along, side, length, section, dowels.get());
    }

    private Supplier<Method> beamPlates() {
        f.required("for");
        Set<Purpose> purposes = serves(
                Purpose.Member.BEAM, Purpose.Means.STEEL, EnumSet.of(Purpose.SAGGING, Purpose.HOGGING, Purpose.SHEAR));
        Supplier<Plate> plate = plate();
        OptionalDouble width = f.optionalNumber("width", STRAP);
        Ends ends = ends(!purposes.equals(Set.of(Purpose.SHEAR)));
        Supplier<Fixing> anchors = Fixings.read(f, "anchors", "M16");
        return () -> new BeamPlates(plate.get(), purposes, 1, width, ends, anchors.get());
    }

    private Supplier<Method> beamStraps() {
        serves(Purpose.Member.BEAM, Purpose.Means.STEEL, EnumSet.of(Purpose.SHEAR));
        Supplier<Plate> plate = plate();
        double cover = f.number("width", STRAP) / f.number("spacing", STRAP);
        Supplier<Fixing> anchors = Fixings.read(f, "anchors", "M16");
        return () -> new BeamPlates(
                plate.get(), Set.of(Purpose.SHEAR), cover, OptionalDouble.empty(), Ends.FREE, anchors.get());
    }

    private Supplier<Method> beamJacket(boolean deepened) {
        serves(
                Purpose.Member.BEAM,
                Purpose.Means.ENLARGEMENT,
                deepened ? EnumSet.of(Purpose.SAGGING, Purpose.SHEAR) : EnumSet.of(Purpose.SHEAR));
        double thickness = deepened ? f.number("thickness", LAYER) : f.assumed("thickness", LAYER, 5);
        double deeper = deepened ? f.number("deeper", LAYER) : thickness;
        double fy = barStrength();
        List<Bar> bottom = deepened ? materials.bars(f, "bottom", fy) : List.of();
        SpacedBars stirrups = materials.spaced(f, "stirrups", 2, fy);
        Concrete concrete = concrete();
        Ends ends = ends(deepened);
        Supplier<Fixing> dowels =
                ends == Ends.ANCHORED ? Fixings.ofBars(f, bottom) : () -> Fixing.of(Anchor.dowel(stirrups.bar()));
        return () -> new BeamJacket(thickness, deeper, bottom, stirrups, concrete, ends, dowels.get());
    }

    private Supplier<Method> beamCarbon() {
        f.required("for");
        Set<Purpose> purposes = serves(
                Purpose.Member.BEAM, Purpose.Means.CARBON, EnumSet.of(Purpose.SAGGING, Purpose.HOGGING, Purpose.SHEAR));
        Supplier<CarbonSheet> sheet = carbon();
        OptionalDouble width = f.optionalNumber("width", STRAP);
        Ends ends = ends(!purposes.equals(Set.of(Purpose.SHEAR)));
        Supplier<Fixing> anchors = ends == Ends.ANCHORED
                ? Fixings.read(f, "anchors", "M16")
                : () -> Fixing.of(Anchor.rods().get(0));
        return () -> new BeamCarbon(sheet.get(), purposes, width, ends, anchors.get());
    }

    private Supplier<Method> newWall(boolean rebuilt) {
        WallSection.Reinforced section = wall();
        double fy = section.vertical().bar().fy();
        Optional<List<Opening>> openings = rebuilt && !f.has("openings")
                ? Optional.empty()
                : Optional.of(Placements.openings(f, new IdentityHashMap<>()));
        List<Bar> boundary = f.has("boundary") ? materials.bars(f, "boundary", fy) : List.of();
        Optional<SpacedBars> ties =
                f.has("boundary-ties") ? Optional.of(materials.spaced(f, "boundary-ties", 2, fy)) : Optional.empty();
        Optional<SpacedBars> cross =
                f.has("cross-ties") ? Optional.of(materials.spaced(f, "cross-ties", 1, fy)) : Optional.empty();
        List<Bar> diagonals = f.has("diagonals") ? materials.bars(f, "diagonals", fy) : List.of();
        Supplier<Fixing> dowels = Fixings.read(f, "dowels", section.vertical().bar());
        return () ->
                new NewWall(section, openings, new NewWall.Details(boundary, ties, cross, diagonals), dowels.get());
    }

    private Supplier<Method> thickenedWall() {
        WallSection.Reinforced skin = wall();
        Supplier<Fixing> dowels = Fixings.read(f, "dowels", skin.vertical().bar());
        return () -> new ThickenedWall(skin, dowels.get());
    }

    private Supplier<Method> filledOpening() {
        OptionalInt opening = f.has("opening")
                ? OptionalInt.of(count("opening", f.number("opening", Quantity.ratio(1, 50))) - 1)
                : OptionalInt.empty();
        Supplier<Fixing> dowels = Fixings.read(f, "dowels", "D13");
        return () -> new FilledOpening(opening, dowels.get());
    }

    private Supplier<Method> addedColumn() {
        ColumnSection section = Sections.column(f, materials, barStrength(), "135", "90");
        Concrete concrete = concrete();
        OptionalDouble offset = f.optionalNumber("offset", Quantity.length(30, 2000));
        if (f.has("offset") && f.has("at")) {
            f.fault("offset", "`offset` is for a column within a bay, and `at` for one at a crossing", "Keep one");
        }
        Supplier<Fixing> dowels = Fixings.ofBars(f, section.bars());
        return () -> new AddedColumn(section, concrete, offset, dowels.get());
    }

    private Supplier<Method> portal() {
        double fy = steelStrength();
        Supplier<SteelShape> columns = shape("columns", fy);
        Supplier<SteelShape> beam = shape("beam", fy);
        boolean fixed = f.assumedChoice("feet", "pinned", "fixed").equals("fixed");
        Supplier<Fixing> anchors = Fixings.read(f, "anchors", "M20");
        return () -> new SteelPortal(columns.get(), beam.get(), fixed, anchors.get());
    }

    private Supplier<Method> braces() {
        Supplier<SteelShape> shape = shape("shape", steelStrength());
        SteelBraces.Pattern pattern = SteelBraces.Pattern.valueOf(
                f.assumedChoice("pattern", "x", "rising", "falling").toUpperCase(Locale.ROOT));
        Supplier<Fixing> anchors = Fixings.read(f, "anchors", "M20");
        return () -> new SteelBraces(shape.get(), pattern, anchors.get());
    }

    private Supplier<Method> slab() {
        serves(Purpose.Member.SLAB, Purpose.Means.ENLARGEMENT, EnumSet.of(Purpose.SAGGING, Purpose.SHEAR));
        double thickness = f.number("thickness", Quantity.length(2, 30));
        SpacedBars mesh = materials.spaced(f, "bars", 1, Double.NaN);
        return () -> new ThickenedSlab(thickness, mesh);
    }

    /** What `for` names, if table 4-1 of the guideline and this method's model both allow it. */
    private Set<Purpose> serves(Purpose.Member member, Purpose.Means means, Set<Purpose> served) {
        Set<Purpose> named = EnumSet.noneOf(Purpose.class);
        List<String> labels =
                Arrays.stream(Purpose.values()).map(Purpose::label).toList();
        String remedy = "Use one of: " + served.stream().map(Purpose::label).collect(Collectors.joining(", "));
        for (Tree item : f.items("for")) {
            String text = f.text("for", item);
            String label = Fields.match(text, labels);
            Optional<Purpose> purpose = Arrays.stream(Purpose.values())
                    .filter(it -> it.label().equals(label))
                    .findFirst();
            if (purpose.flatMap(it -> it.effect(member, means)).equals(Optional.of(Purpose.Effect.NONE))) {
                f.fault("for", "table 4-1 of the retrofit guideline marks this as ineffective for " + label, remedy);
            } else if (purpose.filter(served::contains).isPresent()) {
                named.add(purpose.get());
            } else if (!text.isEmpty()) {
                f.fault("for", "this work adds no strength for `" + text + "` in the analysis", remedy);
            }
        }
        return named;
    }

    /** A gap says by itself that a jacket does not go through. */
    private boolean through(String... choices) {
        boolean through = (f.has("through") || !f.has("gap"))
                && f.assumedChoice("through", choices).equals("true");
        if (through && f.has("gap")) {
            f.fault("gap", "a jacket that goes through the floors has no gap", "Keep one");
        }
        return through;
    }

    private double gap() {
        return f.assumed("gap", Quantity.length(0, 15), 3);
    }

    private Ends ends(boolean matter) {
        return matter
                ? Ends.valueOf(f.assumedChoice("ends", "anchored", "free", "continuous")
                        .toUpperCase(Locale.ROOT))
                : Ends.FREE;
    }

    private WallSection.Reinforced wall() {
        Concrete concrete = concrete();
        return Sections.reinforced(f, materials, barStrength(), 2).apply(concrete);
    }

    private Concrete concrete() {
        return materials.concrete(f.assumed("fc", Materials.FC, 280));
    }

    private double barStrength() {
        return f.assumed("fy", Materials.FY, 4200);
    }

    private double steelStrength() {
        return f.assumed("fy", Materials.FY, 2500);
    }

    private Supplier<Plate> plate() {
        double thickness = f.number("thickness", PLATE);
        double fy = steelStrength();
        return () -> new Plate(thickness, fy);
    }

    /** The defaults are of the common sheet of 300 g/m². */
    private Supplier<CarbonSheet> carbon() {
        int plies = count("plies", f.number("plies", Quantity.ratio(1, 10)));
        double ply = f.assumed("ply", new Quantity(0, 1, "cm", 0.005, 0.15, "mm"), 0.0167);
        double modulus = f.assumed("modulus", Quantity.stress(3e5, 7e6, "MPa"), 2.35e6);
        double rupture = f.assumed("rupture", Quantity.ratio(0.002, 0.03), 0.015);
        return () -> new CarbonSheet(plies, ply, modulus, rupture);
    }

    /** As the mills name them, in mm. */
    private Supplier<SteelShape> shape(String key, double fy) {
        String text = f.text(key);
        Matcher match = SHAPE.matcher(Quantity.plain(text));
        boolean named = match.matches();
        double[] mm = !named
                ? new double[0]
                : Pattern.compile("[x\u00d7*]")
                        .splitAsStream(match.group(2))
                        .mapToDouble(part -> Quantity.ratio(2, 1200).read(key, part.strip(), f.line(key), f.faults))
                        .toArray();
        boolean box = named && match.group(1).equals("box");
        if (mm.length != (box ? 3 : 4) && !text.isEmpty()) {
            f.fault(
                    key,
                    "`" + key + "` is \"" + text + "\", which cannot be read as a steel shape",
                    "Write it in mm, as in H300x150x6.5x9 or box100x100x6");
        }
        return () -> new SteelShape(
                box ? SteelShape.Kind.BOX : SteelShape.Kind.H,
                mm[0] / 10,
                mm[1] / 10,
                mm[2] / 10,
                mm[mm.length - 1] / 10,
                fy);
    }

    private int count(String key, double value) {
        return Materials.whole(f, key, value, 1);
    }
}
