package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import pushover.assessment.check.Detail;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.WallSection;
import pushover.assessment.internal.Survey;
import pushover.hinges.BarSize;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.hinges.SpacedBars;

/** One hollow-block wall, with its bond beam and footing (the masonry code, 6.2 to 6.10). */
final class BlockWallRules {
    private static final String CODE = BlockHouseRules.CODE;

    private final Inspection inspection;
    private final Checker c;
    private final Survey.Wall wall;
    private final WallSection.Block block;
    private final Grid.Edge edge;
    private final int storey;
    private final int storeys;
    private final boolean top;

    /** Without the openings that are too small to count (6.6.3). */
    private final Panel panel;

    BlockWallRules(Inspection inspection, Survey.Wall wall) {
        this.inspection = inspection;
        this.wall = wall;
        c = inspection.checker(wall.name(), wall.detailed());
        block = BlockHouseRules.block(wall);
        edge = wall.placed().edge();
        storey = wall.placed().storey();
        storeys = inspection.house().storeys().size();
        top = storey == storeys - 1;
        Panel all = wall.panel();
        boolean trimmed = c.has(Detail.TRIM_BARS) && Steel.thickest(c.bars(Detail.TRIM_BARS)) >= BarSize.D13.diameter();
        panel = new Panel(
                all.length(),
                all.height(),
                all.openings().stream()
                        .filter(o -> !(trimmed
                                && max(o.width(), o.height()) <= 30
                                && min(o.at(), all.length() - o.end()) >= 40))
                        .toList());
    }

    void check() {
        lengths();
        thickness();
        axialStress();
        webBars();
        edgeBars();
        anchorage(
                c,
                CODE + "6.7.5",
                45,
                () -> max(
                        block.horizontal().bar().size().diameter(),
                        max(block.vertical().bar().size().diameter(), Steel.thickest(block.edgeBars()))),
                () -> block.horizontal().bar().size().diameter());
        laps();
        bondBeam();
        if (storey == 0) {
            c.atLeast(
                    CODE + "6.10.2",
                    "width of strip footing",
                    "cm",
                    block::thickness,
                    () -> c.number(Detail.FOUNDATION_WIDTH));
            c.atLeast(
                    CODE + "6.10.2",
                    "depth of strip footing",
                    "cm",
                    () -> max(inspection.house().top(storeys - 1) / 12, storeys == 1 ? 45 : 60),
                    () -> c.number(Detail.FOUNDATION_DEPTH));
        }
    }

    /** Tables 6-6 and 6-10; {@code straightLap} is in diameters. */
    static void anchorage(
            Checker c, String clause, double straightLap, DoubleSupplier anchored, DoubleSupplier lapped) {
        BooleanSupplier hooked = () -> c.word(Detail.BAR_ENDS).equals("hooked");
        c.atLeast(
                clause,
                "anchorage of bars",
                "cm",
                () -> (hooked.getAsBoolean() ? 30 : 40) * anchored.getAsDouble(),
                () -> c.number(Detail.EMBEDMENT));
        c.atLeast(
                clause,
                "lap of horizontal bars",
                "cm",
                () -> (hooked.getAsBoolean() ? 35 : straightLap) * lapped.getAsDouble(),
                () -> c.number(Detail.LAP));
    }

    /** Of its piers that are long enough to count, cm. */
    double structuralLength() {
        return panel.piers().stream()
                .filter(pier -> length(pier) >= least(pier))
                .mapToDouble(this::length)
                .sum();
    }

    /** A pier at an end takes in the cast corner as far as the centre line, or all of it where the wall stops there. */
    private double length(Panel.Pier pier) {
        return pier.span().length()
                + (pier.span().from() <= 0 ? corner(-1) : 0)
                + (pier.span().to() >= panel.length() ? corner(1) : 0);
    }

    private double corner(int side) {
        double half = inspection
                .post(storey, side < 0 ? edge.start() : edge.end())
                .map(post -> post.size(edge.axis()) / 2)
                .orElse(0.0);
        return inspection
                        .wall(storey, Grid.Edge.of(edge.axis(), edge.line(), edge.bay() + side))
                        .isPresent()
                ? half
                : 2 * half;
    }

    private double least(Panel.Pier pier) {
        return max(55, panel.openings().isEmpty() ? 0 : 0.3 * (pier.head() - pier.foot()));
    }

    private void lengths() {
        c.atMost(
                CODE + "6.2.3",
                "length between cross walls",
                "cm",
                () -> 50 * block.thickness(),
                () -> inspection.house().grid().length(edge) + unbraced(-1) + unbraced(1));
        for (Panel.Pier pier : panel.piers()) {
            c.atLeast(
                    CODE + "6.2.3, 6.6.1",
                    "length of wall beside an opening",
                    "cm",
                    () -> least(pier),
                    () -> length(pier));
        }
        if (panel.openings().stream().anyMatch(o -> o.at() <= 0 || o.end() >= panel.length())) {
            c.atLeast(
                    CODE + "6.6.1",
                    "length of wall beside an opening",
                    "cm",
                    () -> 55,
                    () -> min(corner(-1), corner(1)));
        }
    }

    /** How far the wall goes on past one end before a cross wall holds it. */
    private double unbraced(int side) {
        double length = 0;
        for (int bay = edge.bay() + side;
                inspection
                        .wall(storey, Grid.Edge.of(edge.axis(), edge.line(), bay))
                        .isPresent();
                bay += side) {
            int crossing = side > 0 ? bay : bay + 1;
            if (IntStream.of(edge.line() - 1, edge.line())
                    .anyMatch(across -> inspection
                            .wall(storey, Grid.Edge.of(edge.axis().other(), crossing, across))
                            .isPresent())) {
                break;
            }
            length += inspection.house().grid().length(Grid.Edge.of(edge.axis(), edge.line(), bay));
        }
        return length;
    }

    private void thickness() {
        c.atLeast(
                CODE + "6.3.1",
                "thickness of block wall",
                "cm",
                () -> top ? max(14, panel.height() / 20) : max(19, panel.height() / 16),
                block::thickness);
        inspection
                .wall(storey + 1, edge)
                .ifPresent(above -> c.atLeast(
                        CODE + "6.3.2",
                        "no thinner than the wall above",
                        "cm",
                        above.placed().section()::thickness,
                        block::thickness));
    }

    /** The wall carries all that the beams over it do, with no help from its corners. */
    private void axialStress() {
        double area = block.thickness() * max(1, structuralLength());
        double lasting = inspection.loadOver(wall) / area;
        c.atMost(
                CODE + "6.4.3",
                "lasting axial stress",
                "kgf/cm2",
                () -> block.grade().strength() / 6,
                () -> lasting);
        double modulus = block.thickness()
                * panel.piers().stream()
                        .mapToDouble(pier -> pow(length(pier), 2) / 6)
                        .sum();
        c.under(inspection.forces())
                .atMost(
                        CODE + "6.4.3",
                        "axial stress in an earthquake",
                        "kgf/cm2",
                        () -> block.grade().strength() / 3,
                        () -> lasting
                                + inspection.forces().quake(wall::load) / area
                                + inspection.forces().quake(wall::moment) / max(1, modulus));
    }

    /** Table 6-4. A bar between its sizes is held to the spacing of the smaller. */
    private void webBars() {
        boolean light = top && storeys <= 2;
        boolean heavy = storeys >= 3 && storey == storeys - 3;
        ToDoubleBiFunction<SpacedBars, double[]> widest =
                (bars, spacings) -> bars.bar().size().compareTo(BarSize.D13) >= 0
                        ? spacings[1]
                        : bars.bar().size() == BarSize.D10 ? spacings[0] : 0;
        c.atMost(
                CODE + "6.5.1",
                "spacing of vertical bars",
                "cm",
                () -> widest.applyAsDouble(
                        block.vertical(),
                        light ? new double[] {80, 80} : heavy ? new double[] {0, 40} : new double[] {40, 80}),
                block.vertical()::spacing);
        double[] table = light
                ? new double[] {80, 80}
                : top ? new double[] {60, 80} : storeys == 2 ? new double[] {40, 80} : new double[] {40, 60};
        double shortest = panel.piers().stream().mapToDouble(this::length).min().orElse(panel.length());
        c.atMost(
                CODE + "6.5.1",
                "spacing of horizontal bars",
                "cm",
                () -> min(widest.applyAsDouble(block.horizontal(), table), max(light ? 60 : 0, 0.75 * shortest)),
                block.horizontal()::spacing);
    }

    /** Table 6-5. */
    private void edgeBars() {
        double opening =
                panel.openings().stream().mapToDouble(Opening::height).max().orElse(panel.height());
        BarSize side = top && storeys <= 2
                ? BarSize.D13
                : top ? (opening <= 150 ? BarSize.D13 : BarSize.D16) : opening <= 150 ? BarSize.D16 : BarSize.D19;
        List<Survey.Post> corners = inspection.ends(storey, edge);
        double atEnds = corners.size() < 2
                ? Steel.area(block.edgeBars())
                : corners.stream()
                        .mapToDouble(post -> Steel.area(post.bars()))
                        .min()
                        .orElseThrow();
        c.atLeast(CODE + "6.5.2", "bars at the wall's ends", "cm2", side::area, () -> atEnds);
        if (!panel.openings().isEmpty()) {
            c.atLeast(CODE + "6.5.2", "bars beside openings", "cm2", side::area, () -> Steel.area(block.edgeBars()));
            c.atLeast(
                    CODE + "6.5.2",
                    "bars above and below openings",
                    "cm2",
                    (top ? BarSize.D13 : BarSize.D16)::area,
                    () -> Steel.area(c.bars(Detail.TRIM_BARS)));
        }
        if (panel.openings().stream().anyMatch(o -> o.head() < panel.height())) {
            c.atLeast(CODE + "6.6.2", "bearing of lintel", "cm", () -> 20, () -> c.number(Detail.LINTEL_BEARING));
        }
    }

    private void laps() {
        c.holds(
                CODE + "6.7.4",
                "vertical bars are lapped only where allowed",
                () -> c.word(Detail.VERTICAL_LAPS).equals("none")
                        || (block.thickness() >= 19
                                && block.vertical().bar().size().compareTo(BarSize.D13) <= 0
                                && c.number(Detail.CELL_WIDTH) > 9));
        c.atLeast(CODE + "6.8.1", "cover within the block", "cm", () -> 2, () -> c.number(Detail.COVER));
    }

    private void bondBeam() {
        inspection.house().beams().stream()
                .filter(beam -> beam.storey() == storey && beam.edge().equals(edge))
                .map(PlacedBeam::section)
                .forEach(beam -> {
                    c.atLeast(CODE + "6.9.1", "width of bond beam", "cm", block::thickness, beam::width);
                    c.atLeast(
                            CODE + "6.9.1",
                            "depth of bond beam",
                            "cm",
                            () -> max(1.5 * beam.width(), storeys == 1 ? 25 : 30),
                            beam::depth);
                    if (inspection.house().floors().stream()
                            .noneMatch(floor -> floor.storey() == storey
                                    && List.of(edge.cell(1), edge.cell(-1)).contains(floor.cell()))) {
                        c.atLeast(
                                CODE + "6.9.2",
                                "width of a bond beam with no slab",
                                "cm",
                                () -> max(20, inspection.house().grid().length(edge) / 20),
                                beam::width);
                    }
                });
    }
}
