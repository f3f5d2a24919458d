package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.FloorMass;
import pushover.assessment.ReadyModel;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Base;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Solid;
import pushover.hinges.Sheet;
import pushover.solver.Frame;
import pushover.solver.Vector;

/**
 * A hinged ETABS model as the evaluation and the report need it, with its ground floor at z = 0.
 *
 * @param solids a box for each floor, and each member that lies along an axis
 */
public record Building(ReadyModel model, List<Solid> solids) {
    /** A floor whose weight in the two files differs by more than this share is reported. */
    private static final double DIFFERENT = 0.2;

    public static Building of(Teaspa chain, String name, double importance, double dampingFactor) {
        EtabsModel etabs = chain.hinged;
        Frame given = chain.analysis().frame();
        Vector down = new Vector(0, 0, -chain.ground);
        Frame frame = new Frame(
                given.nodes().stream()
                        .map(node -> new Frame.Node(node.id(), node.at().plus(down)))
                        .toList(),
                given.supports(),
                given.members(),
                given.diaphragms(),
                given.links(),
                given.masses(),
                given.gravity(),
                given.spanLoads(),
                false,
                given.pDelta());
        List<String> warnings = new ArrayList<>(chain.warnings());
        List<ReadyModel.Floor> floors = floors(chain, warnings);
        List<House.Storey> storeys = IntStream.range(0, floors.size())
                .mapToObj(s -> new House.Storey(
                        floors.get(s).mass().storey(),
                        floors.get(s).mass().level()
                                - (s == 0 ? 0 : floors.get(s - 1).mass().level())))
                .toList();
        ToIntFunction<Double> storeyOf = top -> top - chain.ground < 1
                ? -1
                : (int) floors.stream()
                        .limit(floors.size() - 1L)
                        .filter(floor -> floor.mass().level() < top - chain.ground - 1)
                        .count();
        List<Solid> solids = new ArrayList<>();
        List<ReadyModel.Component> components = components(chain, storeyOf, down, solids);
        for (int s = 0; s < floors.size(); s++) {
            int storey = s;
            if (components.stream()
                    .noneMatch(one -> one.storey() == storey
                            && !one.pieces().isEmpty()
                            && (one.kind() == Solid.Kind.COLUMN || one.kind() == Solid.Kind.RC_WALL))) {
                throw etabs.script.faults.fatal(1, storeys.get(s).name() + " has no columns", "Correct it in ETABS");
            }
        }
        Analysis usual = Analysis.NCREE;
        House outline = new House(
                name,
                chain.members.site(importance),
                new Grid(lines(etabs, 0), lines(etabs, 1)),
                storeys,
                new Base(Base.Kind.FIXED, chain.ground - etabs.storeys.z(0), Optional.empty()),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new Analysis(usual.liveFactor(), true, usual.shape(), false, 0, dampingFactor, true, frame.pDelta()));
        Optional<ReadyModel.Floor> ground = etabs.masses.floors.stream()
                .filter(floor -> abs(floor.centre().z() - chain.ground) < 1)
                .findFirst()
                .map(floor -> new ReadyModel.Floor(
                        new FloorMass(
                                "",
                                0,
                                0,
                                floor.weight(),
                                floor.centre().x(),
                                floor.centre().y(),
                                floor.polar()),
                        floor.node(),
                        0));
        return new Building(
                new ReadyModel(outline, chain.direction().axis(), frame, floors, ground, components, warnings), solids);
    }

    /** Their blocks, and the floors', are added to a list. */
    private static List<ReadyModel.Component> components(
            Teaspa chain, ToIntFunction<Double> storeyOf, Vector down, List<Solid> solids) {
        List<ReadyModel.Component> components = new ArrayList<>();
        EtabsModel etabs = chain.hinged;
        for (Stick stick : etabs.sticks.all.values()) {
            Optional<Made> made = Optional.ofNullable(chain.made.get(stick.name()));
            boolean brick = made.filter(one -> one.section().isEmpty()).isPresent();
            Solid.Kind kind = brick
                    ? Solid.Kind.BRICK_WALL
                    : stick.upright() ? Solid.Kind.COLUMN : stick.line.level() ? Solid.Kind.BEAM : Solid.Kind.STEEL;
            int storey = storeyOf.applyAsInt(
                    max(stick.line.from().z(), stick.line.to().z()));
            List<ReadyModel.Piece> pieces = stick.spans.stream()
                    .flatMap(span -> span.member().stream())
                    .map(member -> new ReadyModel.Piece(
                            member.id(),
                            requireNonNull(etabs.hingeNames.get(member.id())).stream()
                                    .map(hinge -> chain.writer.labels.getOrDefault(hinge, hinge))
                                    .toList()))
                    .toList();
            components.add(component(stick.name(), kind, storey, pieces, made));
            solid(stick, kind, storey, down).ifPresent(solids::add);
        }
        for (WallPanel panel : etabs.areas.panels) {
            Optional<Made> made = Optional.ofNullable(chain.made.get(panel.name()));
            int storey = storeyOf.applyAsInt(panel.edge(1).from().z());
            components.add(component(
                    panel.name(),
                    Solid.Kind.RC_WALL,
                    storey,
                    List.of(new ReadyModel.Piece(
                            panel.name(),
                            made.stream()
                                    .flatMap(one -> one.hinges().stream())
                                    .map(UserHinges.Placed::name)
                                    .toList())),
                    made));
            Vector across = panel.edge(0)
                    .direction()
                    .cross(new Vector(0, 0, panel.shell().thickness() / 2));
            solids.add(new Solid(
                    panel.name(),
                    Solid.Kind.RC_WALL,
                    storey,
                    box(
                            panel.corners().stream()
                                    .flatMap(corner -> Stream.of(
                                            corner.at().plus(across),
                                            corner.at().minus(across))),
                            down),
                    ""));
        }
        etabs.areas
                .decks
                .values()
                .forEach(deck -> deck.shell()
                        .ifPresent(shell -> solids.add(new Solid(
                                "",
                                Solid.Kind.SLAB,
                                storeyOf.applyAsInt(deck.corners().get(0).z()),
                                box(
                                        deck.corners().stream()
                                                .flatMap(corner -> Stream.of(
                                                        corner, corner.minus(new Vector(0, 0, shell.thickness())))),
                                        down),
                                ""))));
        return components;
    }

    private static List<ReadyModel.Floor> floors(Teaspa chain, List<String> warnings) {
        EtabsModel etabs = chain.hinged;
        List<ReadyModel.Floor> floors = new ArrayList<>();
        chain.floors.forEach((level, centre) -> {
            double weight = chain.members.weights().get(floors.size());
            List<Masses.Lump> lumps = etabs.masses.floors.stream()
                    .filter(floor -> floor.level() == level)
                    .toList();
            double own = lumps.stream().mapToDouble(Masses.Lump::weight).sum();
            if (!(own > 0)) {
                throw etabs.script.faults.fatal(1, "the model has no mass", "Give it a mass source in ETABS");
            }
            if (abs(own / weight - 1) > DIFFERENT) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "%s weighs %.0f tf in the member file, which is used, and %.0f tf by the model's mass source",
                        etabs.storeys.name(level),
                        weight / 1000,
                        own / 1000));
            }
            double area = etabs.areas.decks.values().stream()
                    .filter(deck -> deck.level() == level)
                    .mapToDouble(Deck::area)
                    .sum();
            FloorMass mass = new FloorMass(
                    etabs.storeys.name(level),
                    centre.z() - chain.ground,
                    area,
                    weight,
                    centre.x(),
                    centre.y(),
                    lumps.get(0).polar() * weight / own);
            floors.add(new ReadyModel.Floor(
                    mass,
                    etabs.storeys.find(centre).orElseThrow().id(),
                    chain.members.shape().get(floors.size())));
        });
        return floors;
    }

    private static ReadyModel.Component component(
            String name, Solid.Kind kind, int storey, List<ReadyModel.Piece> pieces, Optional<Made> made) {
        return new ReadyModel.Component(
                name,
                kind,
                storey,
                pieces,
                made.map(Made::strength).orElse(0.0),
                made.map(Made::load).orElse(0.0),
                made.flatMap(Made::section),
                made.map(Made::sheet).orElseGet(Sheet::silent));
    }

    private static Optional<Solid> solid(Stick stick, Solid.Kind kind, int storey, Vector down) {
        Vector way = stick.line.direction();
        if (min(abs(way.x()), abs(way.y())) > 0.02) {
            return Optional.empty();
        }
        Vector half = stick.z.times(stick.profile.width() / 2);
        Vector deep =
                stick.y.times(kind == Solid.Kind.COLUMN || kind == Solid.Kind.BEAM ? stick.profile.depth() / 2 : 0);
        Vector hang = kind == Solid.Kind.BEAM ? new Vector(0, 0, -abs(deep.z())) : new Vector(0, 0, 0);
        Stream<Vector> corners = Stream.of(stick.line.from(), stick.line.to())
                .flatMap(end -> Stream.of(half.plus(deep), half.minus(deep))
                        .flatMap(corner -> Stream.of(end.plus(corner), end.minus(corner))));
        Solid.Kind drawn = kind != Solid.Kind.STEEL
                ? kind
                : (way.x() + way.y()) * way.z() > 0 ? Solid.Kind.RISING_BRACE : Solid.Kind.FALLING_BRACE;
        return Optional.of(new Solid(stick.name(), drawn, storey, box(corners, down.plus(hang)), ""));
    }

    private static Solid.Box box(Stream<Vector> corners, Vector shift) {
        List<Vector> points = corners.map(shift::plus).toList();
        List<DoubleSummaryStatistics> spans = IntStream.range(0, 3)
                .mapToObj(axis ->
                        points.stream().mapToDouble(point -> point.get(axis)).summaryStatistics())
                .toList();
        return new Solid.Box(
                spans.get(0).getMin(),
                spans.get(0).getMax(),
                spans.get(1).getMin(),
                spans.get(1).getMax(),
                spans.get(2).getMin(),
                spans.get(2).getMax());
    }

    /** Through the columns and the ends of walls, named as the model's own grid names them. */
    private static List<Grid.Line> lines(EtabsModel etabs, int axis) {
        String way = axis == 0 ? "X" : "Y";
        NavigableSet<Double> places = new TreeSet<>();
        Stream.concat(
                        etabs.sticks.all.values().stream()
                                .filter(Stick::upright)
                                .map(stick -> stick.line.from()),
                        etabs.areas.panels.stream()
                                .flatMap(panel -> panel.corners().stream())
                                .map(Storeys.Joint::at))
                .forEach(at -> {
                    if (places.subSet(at.get(axis) - 1, at.get(axis) + 1).isEmpty()) {
                        places.add(at.get(axis));
                    }
                });
        if (places.size() == 1) {
            places.add(places.first() + 100);
        }
        List<Entry> grid = etabs.script.all("GRID").stream()
                .map(statement -> new Entry(1).only(statement))
                .filter(line -> line.choice("DIR").equals(way))
                .toList();
        return places.stream()
                .map(at -> new Grid.Line(
                        grid.stream()
                                .filter(line -> abs(line.number("COORD", Double.NaN) * etabs.script.length - at) < 1)
                                .map(line -> line.text("LABEL"))
                                .findFirst()
                                .orElse(way + "=" + Math.round(at)),
                        at))
                .toList();
    }
}
