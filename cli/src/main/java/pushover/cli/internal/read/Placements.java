package pushover.cli.internal.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Base;
import pushover.assessment.house.BeamSection;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Site;
import pushover.assessment.house.Slab;
import pushover.assessment.house.WallSection;
import pushover.hinges.Opening;

/** Applies the entries of columns, beams, walls, floors and balconies in order, a later one replacing an earlier. */
final class Placements {
    static final Quantity SLAB = Quantity.length(5, 50);
    static final Quantity PRESSURE = Quantity.stress(0, 0.5, "kgf/m2");

    private static final String NONE = "none";
    private static final Quantity ALONG = Quantity.length(0, 2000);
    private static final Quantity EXTENT = Quantity.length(10, 2000);

    private record Place(int storey, Object where) {}

    /** The line of the entry that placed each member or opening. */
    final IdentityHashMap<Object, Integer> lineOf = new IdentityHashMap<>();

    final IdentityHashMap<Object, String> sectionOf = new IdentityHashMap<>();

    private final Map<Place, PlacedColumn> columns = new LinkedHashMap<>();
    private final Map<Place, PlacedBeam> beams = new LinkedHashMap<>();
    private final Map<Place, PlacedWall> walls = new LinkedHashMap<>();
    private final Map<Place, Slab.Floor> floors = new LinkedHashMap<>();
    private final Map<Place, Slab.Balcony> balconies = new LinkedHashMap<>();
    private final Plan plan;
    private final Sections sections;
    private final Materials materials;
    private boolean frameSound = true;

    Placements(Plan plan, Sections sections, Materials materials) {
        this.plan = plan;
        this.sections = sections;
        this.materials = materials;
    }

    /** {@code base} is the map that may name a section for the tie beams. */
    void read(Fields root, Fields base, Slab slab) {
        for (String list : List.of("columns", "beams", "walls", "floors", "balconies")) {
            Ceilings.requireOfModel(root.items(list).size(), Ceilings.ENTRIES, "entries", root.line(list), root.faults);
        }
        frameSound = root.required("columns") != null;
        frameSound &= root.required("beams") != null;
        root.each("columns", "an entry of columns", this::column, "section", "line", "between", "at", "storeys", "on");
        if (base.has("tie-beams")) {
            section(base, "tie-beams", sections.beams, "beam")
                    .ifPresent(named -> plan.edges(-1)
                            .forEach(edge -> put(
                                    beams,
                                    -1,
                                    edge,
                                    new PlacedBeam(
                                            -1,
                                            edge,
                                            named.section(),
                                            materials.concrete(named.fc(), plan.strength(-1)),
                                            0),
                                    base)));
        }
        root.each("beams", "an entry of beams", this::beam, "section", "line", "between", "at", "storeys", "load");
        root.each(
                "walls",
                "an entry of walls",
                this::wall,
                "section",
                "line",
                "between",
                "at",
                "storeys",
                "offset",
                "width",
                "height",
                "openings",
                "model",
                "ru");
        for (int storey = 0; storey < plan.storeys.size(); storey++) {
            for (Grid.Point cell : plan.points(storey)) {
                if (hasOppositeBeams(storey, cell, Axis.X) || hasOppositeBeams(storey, cell, Axis.Y)) {
                    floors.put(new Place(storey, cell), new Slab.Floor(storey, cell, slab));
                }
            }
        }
        root.each(
                "floors",
                "an entry of floors",
                f -> floor(f, slab),
                "section",
                "between",
                "storeys",
                "thickness",
                "dead",
                "live");
        root.each(
                "balconies",
                "an entry of balconies",
                f -> balcony(f, slab),
                "line",
                "between",
                "storeys",
                "depth",
                "thickness",
                "dead",
                "live");
    }

    /** Whether the columns and beams are all where the file means them, so that load paths can be judged. */
    boolean frameSound() {
        return frameSound;
    }

    House house(String name, Site site, Base base, Analysis analysis) {
        return new House(
                name,
                site,
                plan.grid,
                plan.storeys,
                base,
                List.copyOf(columns.values()),
                List.copyOf(beams.values()),
                List.copyOf(walls.values()),
                List.copyOf(floors.values()),
                List.copyOf(balconies.values()),
                analysis);
    }

    private void column(Fields f) {
        Optional<Sections.Named<ColumnSection>> named = section(f, "section", sections.columns, "column");
        Plan.Selection selection = plan.select(f, false);
        boolean planted = f.has("on") && f.choice("on", "column", "beam").equals("beam");
        frameSound &= apply(
                f,
                selection,
                plan::points,
                selection.points(),
                (storey, at) -> put(
                        columns,
                        storey,
                        at,
                        named.map(n -> new PlacedColumn(
                                        storey,
                                        at,
                                        n.section(),
                                        materials.concrete(n.fc(), plan.strength(storey)),
                                        planted))
                                .orElse(null),
                        f));
    }

    private void beam(Fields f) {
        Optional<Sections.Named<BeamSection>> named = section(f, "section", sections.beams, "beam");
        Plan.Selection selection = plan.select(f, true);
        double load = f.number("load", new Quantity(1, -1, "kgf/cm", 0, 100, "kgf/m"), 0);
        frameSound &= apply(
                f,
                selection,
                plan::edges,
                selection.edges(),
                (storey, edge) -> put(
                        beams,
                        storey,
                        edge,
                        named.map(n -> new PlacedBeam(
                                        storey,
                                        edge,
                                        n.section(),
                                        materials.concrete(n.fc(), plan.strength(storey)),
                                        load))
                                .orElse(null),
                        f));
    }

    /** An entry's openings, with the line of each noted. */
    static List<Opening> openings(Fields f, IdentityHashMap<Object, Integer> lineOf) {
        Ceilings.requireOfModel(f.items("openings").size(), Ceilings.OPENINGS, "entries", f.line("openings"), f.faults);
        List<Opening> openings = new ArrayList<>();
        f.each(
                "openings",
                "an opening",
                o -> {
                    double[] given = {
                        o.number("at", ALONG),
                        o.number("sill", ALONG, 0),
                        o.number("width", EXTENT),
                        o.number("height", EXTENT)
                    };
                    o.build("at", "Check its size", () -> new Opening(given[0], given[1], given[2], given[3]))
                            .ifPresent(opening -> {
                                openings.add(opening);
                                lineOf.put(opening, o.line());
                            });
                },
                "at",
                "sill",
                "width",
                "height");
        return openings;
    }

    private void wall(Fields f) {
        Optional<DoubleFunction<WallSection>> named = section(f, "section", sections.walls, "wall");
        Plan.Selection selection = plan.select(f, false);
        double offset = f.number("offset", ALONG, 0);
        OptionalDouble width = f.optionalNumber("width", EXTENT);
        OptionalDouble height = f.optionalNumber("height", EXTENT);
        List<Opening> openings = openings(f, lineOf);
        PlacedWall.Model model = switch (f.has("model") ? f.choice("model", "auto", "wide-column", "piers") : "auto") {
            case "wide-column" -> PlacedWall.Model.WIDE_COLUMN;
            case "piers" -> PlacedWall.Model.PIERS;
            default -> PlacedWall.Model.AUTO;
        };
        List<Double> given = f.items("ru").stream()
                .map(item -> f.number("ru", item, Quantity.ratio(0.01, 1)))
                .toList();
        boolean brick = named.isPresent() && named.get().apply(Double.NaN) instanceof WallSection.Brick;
        if (given.size() > 2
                || (f.has("ru") && model == PlacedWall.Model.PIERS)
                || (brick && (f.has("ru") || f.has("model")))) {
            f.fault(
                    "ru",
                    "`ru` and `model` are for RC walls, and `ru` for a wide column",
                    "Give one ru, or [positive push, negative push], or leave it out");
        }
        List<Double> ru = given.size() == 1 ? List.of(given.get(0), given.get(0)) : given;
        apply(
                f,
                selection,
                plan::edges,
                selection.edges(),
                (storey, edge) -> put(
                        walls,
                        storey,
                        edge,
                        named.map(n -> new PlacedWall(
                                        storey,
                                        edge,
                                        n.apply(plan.strength(storey)),
                                        offset,
                                        width,
                                        height,
                                        openings,
                                        ru.isEmpty() ? model : PlacedWall.Model.WIDE_COLUMN,
                                        ru))
                                .orElse(null),
                        f));
    }

    private void floor(Fields f, Slab usual) {
        Plan.Selection selection = plan.select(f, false);
        boolean removed = f.has("section") && f.choice("section", NONE).equals(NONE);
        UnaryOperator<Slab> change = slabChange(f);

        apply(
                f,
                selection,
                storey -> plan.points(storey).stream()
                        .filter(cell -> floors.containsKey(new Place(storey, cell)))
                        .toList(),
                selection::coversCell,
                (storey, cell) -> put(
                        floors,
                        storey,
                        cell,
                        removed
                                ? null
                                : new Slab.Floor(
                                        storey,
                                        cell,
                                        change.apply(floors.getOrDefault(
                                                        new Place(storey, cell), new Slab.Floor(storey, cell, usual))
                                                .slab())),
                        f));
    }

    private void balcony(Fields f, Slab usual) {
        f.required("line");
        Plan.Selection selection = plan.select(f, false);
        double depth = f.number("depth", Quantity.length(20, 400));
        Slab slab = slabChange(f).apply(usual);
        apply(f, selection, plan::edges, selection.edges(), (storey, edge) -> {
            boolean greater = floors.containsKey(new Place(storey, edge.cell(1)));
            if (greater == floors.containsKey(new Place(storey, edge.cell(-1)))) {
                f.fault(
                        "line",
                        "a balcony must be at the edge of a floor, and " + plan.grid.name(edge) + " over "
                                + plan.storeys.get(storey).name() + " is not",
                        "Narrow it with `between` or `storeys`");
            }
            put(balconies, storey, edge, new Slab.Balcony(storey, edge, greater ? -depth : depth, slab), f);
        });
    }

    private static UnaryOperator<Slab> slabChange(Fields f) {
        double thickness = f.number("thickness", SLAB, -1);
        double dead = f.number("dead", PRESSURE, -1);
        double live = f.number("live", PRESSURE, -1);
        return slab -> new Slab(
                thickness < 0 ? slab.thickness() : thickness,
                slab.bars(),
                dead < 0 ? slab.dead() : dead,
                live < 0 ? slab.live() : live);
    }

    private boolean hasOppositeBeams(int storey, Grid.Point cell, Axis axis) {
        Grid.Edge near = new Grid.Edge(axis, cell);
        return beams.containsKey(new Place(storey, near))
                && beams.containsKey(new Place(storey, Grid.Edge.of(axis, near.line() + 1, near.bay())));
    }

    /** Acts at every chosen place, and returns whether the entry was sound and chose any. */
    private static <P> boolean apply(
            Fields f,
            Plan.Selection selection,
            IntFunction<List<P>> places,
            Predicate<P> chosen,
            BiConsumer<Integer, P> action) {
        if (!f.sound()) {
            return false;
        }
        int count = 0;
        for (int storey : selection.storeys()) {
            for (P place : places.apply(storey)) {
                if (chosen.test(place)) {
                    action.accept(storey, place);
                    count++;
                }
            }
        }
        if (count == 0) {
            f.faults.add(
                    f.line(),
                    "this entry applies nowhere",
                    "Check `line`, `between`, `at` and `storeys` against each other and the storeys' extent");
        }
        return count > 0;
    }

    private <T> void put(Map<Place, T> placed, int storey, Object where, @Nullable T member, Fields entry) {
        if (member == null) {
            placed.remove(new Place(storey, where));
        } else {
            placed.put(new Place(storey, where), member);
            lineOf.put(member, entry.line());
            String key = entry.has("tie-beams") ? "tie-beams" : "section";
            sectionOf.put(
                    member,
                    entry.has(key)
                            ? Objects.requireNonNullElse(Fields.match(entry.text(key), sections.types.keySet()), "")
                            : "");
        }
    }

    /** Empty for `none`, or after a fault. */
    private <T> Optional<T> section(Fields f, String key, Map<String, T> known, String kind) {
        String text = f.text(key);
        String name = Fields.match(text, known.keySet());
        if (sections.unreadable.contains(text)) {
            frameSound = false;
        } else if (name == null && !text.isEmpty() && !Quantity.plain(text).equals(NONE)) {
            f.fault(
                    key,
                    "there is no " + kind + " section " + text,
                    known.isEmpty() ? "Add it under `sections`" : Fields.suggest(text, known.keySet()));
        }
        return Optional.ofNullable(name).map(known::get);
    }
}
