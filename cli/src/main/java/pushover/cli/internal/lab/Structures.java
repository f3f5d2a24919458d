package pushover.cli.internal.lab;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import pushover.assessment.Case;
import pushover.assessment.Curve;
import pushover.assessment.Direction;
import pushover.assessment.Evaluation;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Base;
import pushover.assessment.house.BeamSection;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Modelling;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Site;
import pushover.assessment.house.Slab;
import pushover.assessment.house.Spot;
import pushover.assessment.house.WallSection;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.NewWall;
import pushover.hinges.Anchor;
import pushover.hinges.AnchorGroup;
import pushover.hinges.Bar;
import pushover.hinges.BarSize;
import pushover.hinges.Beam;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.Opening;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.hinges.SpacedBars;

/** Whole structures, whose tables hold only what was measured. docs/validation.md says what is assumed of them. */
final class Structures {
    /** The height over which the street-house walls' drift was measured, cm. */
    private static final double DRIFT_HEIGHT = 325;

    private Structures() {}

    /** The frame of Vecchio and Emara (1992), in mm and kN. */
    static Validation.Overlay vecchioEmara(List<LabRow> rows, HingeSet set) {
        Concrete concrete = Concrete.of(30 * Specimens.MPA);
        DoubleFunction<Section> section = inset -> Section.rectangle(
                concrete,
                30,
                40,
                List.of(
                        new Section.Layer(inset, 12, 418 * Specimens.MPA),
                        new Section.Layer(40 - inset, 12, 418 * Specimens.MPA)));
        SpacedBars hoops = Specimens.spaced(sqrt(4 / Math.PI), 454 * Specimens.MPA, 12.5, 2);
        Rig rig = new Rig();
        for (int storey = 0; storey < 2; storey++) {
            double[] rigid = {20 * storey, 20};
            Column column = new Column(
                    section.apply(4),
                    hoops,
                    3.025 - hoops.bar().size().diameter(),
                    true,
                    200 - rigid[0] - rigid[1],
                    700 * Specimens.KN);
            for (double x : List.of(0.0, 350.0)) {
                rig.column(x, 200 * storey, 200 * (storey + 1), rigid, column, column.hinges(set, Sheet.silent()));
            }
            rig.beam(350, 200 * (storey + 1), new Beam(section.apply(5), 30, hoops, 310), set);
        }
        List.of(0.0, 350.0).forEach(x -> rig.weigh(rig.node(x, 400), 700 * Specimens.KN));
        return new Validation.Overlay(
                "Vecchio-Emara",
                points(rows, "roof_disp_mm", "lateral_load_kN"),
                scaled(rig.push(rig.node(0, 400), 400), 10, 1 / Specimens.KN),
                4000);
    }

    /** Specimens 2 to 6 of ABRI 2014, in % and tf. A push moves the beam towards the door. */
    static List<Validation.Overlay> streetHouseWalls(List<LabRow> rows, HingeSet set) {
        List<Validation.Overlay> overlays = new ArrayList<>();
        for (int specimen = 2; specimen <= 6; specimen++) {
            String number = Integer.toString(specimen);
            for (Case result : Evaluation.of(pair(specimen, set))
                    .verdict(List.of(Direction.MINUS_X, Direction.PLUS_X))
                    .cases()) {
                String way = result.direction().sense() < 0 ? "push" : "pull";
                List<LabRow> own = rows.stream()
                        .filter(row -> row.text("specimen").equals(number)
                                && row.word("direction").equals(way))
                        .toList();
                overlays.add(new Validation.Overlay(
                        number + " " + way,
                        points(own, "drift_pct", "load_tf"),
                        scaled(result.curve(), 100 / DRIFT_HEIGHT, 1 / 2000.0),
                        100));
            }
        }
        return overlays;
    }

    /** Two specimens side by side under a floor that weighs next to nothing. */
    private static House pair(int specimen, HingeSet set) {
        Concrete concrete = Concrete.of(specimen <= 3 ? 241 : specimen == 6 ? 262 : 257);
        Bar web = new Bar(BarSize.D10, 388 * Specimens.MPA);
        Bar tie = new Bar(BarSize.D13, 369 * Specimens.MPA);
        Bar main = new Bar(BarSize.D19, 508 * Specimens.MPA);
        SpacedBars ties = new SpacedBars(tie, 10, 2);
        ColumnSection column = new ColumnSection(40, 40, Collections.nCopies(12, main), 4, ties, ties, true, 4);
        BeamSection beam = new BeamSection(40, 50, Collections.nCopies(5, main), Collections.nCopies(5, main), ties, 4);
        WallSection.Reinforced section = new WallSection.Reinforced(
                20,
                concrete,
                new SpacedBars(web, specimen >= 5 ? 10 : 20, 2),
                new SpacedBars(web, specimen >= 5 ? 15 : 20, 2));
        List<Opening> openings =
                specimen == 2 ? List.of() : List.of(new Opening(0, 0, 90, 250), new Opening(120, 110, 120, 140));
        // The upgrades are those of rebuild-wall, with dowels that take nothing from them.
        NewWall upgraded = new NewWall(
                section,
                Optional.empty(),
                new NewWall.Details(
                        Collections.nCopies(4, main),
                        Optional.of(new SpacedBars(tie, 6, 2)),
                        Optional.of(new SpacedBars(tie, 15, 1)).filter(unused -> specimen >= 5),
                        Collections.nCopies(specimen == 6 ? 6 : 0, new Bar(BarSize.D29, 475 * Specimens.MPA))),
                new Fixing(Anchor.dowel(main), OptionalDouble.of(2), 1, AnchorGroup.Rule.THROUGH));
        List<Grid.Edge> sides = List.of(Grid.Edge.of(Axis.X, 0, 0), Grid.Edge.of(Axis.X, 1, 0));
        return new House(
                "",
                new Site(0.8, 0.45, 1),
                new Grid(
                        List.of(new Grid.Line("1", 0), new Grid.Line("2", 440)),
                        List.of(new Grid.Line("A", 0), new Grid.Line("B", 100))),
                List.of(new House.Storey("1F", DRIFT_HEIGHT + 25)),
                Base.FIXED,
                sides.stream()
                        .flatMap(side -> Stream.of(side.start(), side.end()))
                        .map(at -> new PlacedColumn(0, at, column, concrete, false))
                        .toList(),
                sides.stream()
                        .map(side -> new PlacedBeam(0, side, beam, concrete, 0))
                        .toList(),
                sides.stream()
                        .map(side -> new PlacedWall(0, side, section, openings))
                        .toList(),
                List.of(new Slab.Floor(0, new Grid.Point(0, 0), new Slab(1, ties, 0, 0))),
                List.of(),
                new Analysis(
                        0,
                        true,
                        Analysis.LoadShape.HEIGHT,
                        false,
                        0,
                        0.33,
                        false,
                        true,
                        new Modelling(set, false, false, Modelling.Scatter.NONE)),
                sides.stream()
                        .filter(unused -> specimen >= 4)
                        .map(side -> new Work(upgraded, new Spot.OfBay(0, side)))
                        .toList());
    }

    private static Optional<Curve> points(List<LabRow> rows, String across, String up) {
        return Optional.of(rows)
                .filter(some -> !some.isEmpty())
                .map(some -> new Curve(some.stream()
                        .map(row -> new Curve.Point(abs(row.number(across)), abs(row.number(up))))
                        .toList()));
    }

    private static Curve scaled(Curve curve, double across, double up) {
        return new Curve(curve.points().stream()
                .map(point -> new Curve.Point(across * point.displacement(), up * point.value()))
                .toList());
    }
}
