package pushover.assessment;

import static java.lang.Math.hypot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Method;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Spot;
import pushover.assessment.house.WallSection;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.AddedColumn;
import pushover.assessment.retrofit.Connection;
import pushover.assessment.retrofit.FilledOpening;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.Item;
import pushover.assessment.retrofit.NewWall;
import pushover.assessment.retrofit.SteelBraces;
import pushover.assessment.retrofit.SteelPortal;
import pushover.assessment.retrofit.ThickenedSlab;
import pushover.assessment.retrofit.ThickenedWall;
import pushover.hinges.Anchor;
import pushover.hinges.AnchorGroup;
import pushover.hinges.Backbone;
import pushover.hinges.BarSize;
import pushover.hinges.Bay;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.hinges.RcWall;
import pushover.hinges.Sheet;
import pushover.hinges.SpacedBars;
import pushover.hinges.SteelShape;

/** Walls, steel and columns in a bay that is 360 by 260 clear, under a beam of 30 × 60 in concrete of 210. */
class BayRetrofitTest {
    private static final String WALL = "1F wall A (1-2)";
    private static final Opening DOOR = new Opening(40, 0, 90, 200);

    private static Retrofits.Built over(WallSection old, List<Opening> openings, Method... methods) {
        Houses box = Retrofits.box();
        box.walls.add(new PlacedWall(0, Retrofits.FRONT, old, openings));
        return Retrofits.Built.of(
                box,
                Arrays.stream(methods)
                        .map(method -> new Work(method, Retrofits.BAY))
                        .toArray(Work[]::new));
    }

    /**
     * By hand, twelve D13 at 30 cm shear at 12 × 0.6 × 1.267 × 4200 = 38,314 kgf, before their edge at 44,579 and
     * pry-out at 61,588. So that is all that the wall can carry.
     */
    @Test
    void dowelsLimitANewWall() {
        Fixing sparse = new Fixing(Retrofits.D13.anchor(), OptionalDouble.of(30), 1, AnchorGroup.Rule.EQUATION);
        Retrofits.Built built = Retrofits.Built.of(Retrofits.wall(sparse), Retrofits.BAY);
        assertThat(built.hinge(WALL, "shear").peak(1)).isCloseTo(38_314, withinPercentage(0.01));
        assertThat(built.bill().connections())
                .singleElement()
                .matches(one -> one.mode() == AnchorGroup.Mode.STEEL && one.carried() < 1);
        Connection joint = built.bill().connections().get(0);
        assertThat(joint.needed()).isEmpty();
        assertThat(Math.floor(360 / joint.neededThrough().orElseThrow().spacing()) * 38_314 / 12)
                .isGreaterThan(joint.shear());
        assertThat(built.verdict().warnings()).anyMatch(text -> text.contains("anchors cannot carry"));
        assertThat(built.bill().quantities().get(Item.CONCRETE)).isCloseTo(3.6 * 2.6 * 0.15, withinPercentage(1e-6));
    }

    /** Each through bolt of M24 carries 11,400 kgf (table 9-6). */
    @Test
    void enoughDowelsGiveTheWallItsOwnStrengthAndTheResultSaysHowMany() {
        Retrofits.Built built = Retrofits.Built.of(Retrofits.wall(Retrofits.THROUGH), Retrofits.BAY);
        RcWall alone = new RcWall(
                Houses.CONCRETE,
                15,
                Retrofits.WALL.horizontal(),
                Retrofits.WALL.vertical(),
                new Panel(360, 260, List.of()),
                new Bay(20, 20, 0, 30, true),
                360 * 260 * 15 * 2400e-6 / 2,
                List.of());
        assertThat(built.hinge(WALL, "shear").peak(1))
                .isCloseTo(alone.hinges(Sheet.silent()).shear().peak(1), withinPercentage(0.1));
        Connection joint = built.bill().connections().get(0);
        double spacing = joint.neededByGuideline().orElseThrow().spacing();
        assertThat(Math.floor(360 / spacing) * 11_400 / 3).isGreaterThan(joint.shear());
        assertThat(Math.floor(360 / (spacing + 5)) * 11_400 / 3).isLessThan(joint.shear());
    }

    /** 15 cm with D10@15 and 15 cm with D10@20 are 30 cm with D10@8.57, as 1/15 + 1/20 = 1/8.57. */
    @Test
    void aThickenedWallIsOneThickerWall() {
        SpacedBars both = Houses.spaced(BarSize.D10, 60.0 / 7, 2);
        Retrofits.Built thickened = over(Houses.RC, List.of(), new ThickenedWall(Retrofits.WALL, Retrofits.THROUGH));
        Retrofits.Built cast = over(new WallSection.Reinforced(30, Houses.CONCRETE, both, both), List.of());
        assertThat(thickened.hinge(WALL, "shear").peak(1))
                .isCloseTo(cast.hinge(WALL, "shear").peak(1), withinPercentage(1e-6));
        assertThat(thickened.verdict().weight()).isCloseTo(cast.verdict().weight(), withinPercentage(1e-9));
    }

    /** Three D13 at 30 cm in the wall's edge of 15: Vb = 945.7 at c1 = 7.5, twice for each, adds 5,674 kgf at most. */
    @Test
    void aFilledOpeningGainsWhatItsDowelsCarryUpToTheSolidWall() {
        Fixing sparse = new Fixing(Retrofits.D13.anchor(), OptionalDouble.of(30), 1, AnchorGroup.Rule.EQUATION);
        Retrofits.Built filled = over(Houses.RC, List.of(DOOR), new FilledOpening(OptionalInt.empty(), sparse));
        assertThat(filled.bill().connections())
                .singleElement()
                .satisfies(joint -> assertThat(joint.carried() * joint.shear()).isCloseTo(5674, withinPercentage(0.1)));
        assertThat(filled.bill().quantities().get(Item.CONCRETE)).isCloseTo(0.9 * 2 * 0.15, withinPercentage(1e-6));
        Retrofits.Built brick = over(Houses.BRICK, List.of(DOOR), new FilledOpening(OptionalInt.of(0), sparse));
        assertThat(brick.verdict().governing().peakShear())
                .isCloseTo(over(Houses.BRICK, List.of()).verdict().governing().peakShear(), withinPercentage(1e-6));
    }

    /** Vd = 2 × 3 × 2.865 × 4200 × 230/√(230² + 290²) = 44,863, within 2.65 √210 × 15 × 270 = 155,529 (ABRI 2.6). */
    @Test
    void theThreeUpgradesAddTheDiagonalsShearAndHoldItTo2Percent() {
        NewWall.Details all = new NewWall.Details(
                Retrofits.bars(4, BarSize.D19),
                Optional.of(Retrofits.hoops(BarSize.D13, 6)),
                Optional.of(Retrofits.hoops(BarSize.D13, 15)),
                Retrofits.bars(6, BarSize.D19));
        Backbone plain = over(
                        Houses.BRICK,
                        List.of(DOOR),
                        new NewWall(Retrofits.WALL, Optional.empty(), NewWall.Details.NONE, Retrofits.THROUGH))
                .hinge(WALL, "shear");
        Backbone upgraded = over(
                        Houses.BRICK,
                        List.of(DOOR),
                        new NewWall(Retrofits.WALL, Optional.empty(), all, Retrofits.THROUGH))
                .hinge(WALL, "shear");
        assertThat(upgraded.peak(1) - plain.peak(1)).isCloseTo(44_863, withinPercentage(0.01));
        assertThat(upgraded.positive().get(2).force()).isEqualTo(upgraded.peak(1));
        assertThat(upgraded.positive().get(2).deformation() / 290).isBetween(0.017, 0.02);
        assertThat(plain.positive().get(1).deformation() / 290).isLessThan(0.005);
    }

    /** AISC 360 by hand: A = 22.56, r = 3.845, KL = 0.9 × 444.1, Fe = 1,864; so 56,400 pulled and 32,171 pushed. */
    @Test
    void aBraceYieldsOneWayAndBucklesTheOther() {
        SteelBraces rising = new SteelBraces(Retrofits.BOX, SteelBraces.Pattern.RISING, Retrofits.THROUGH);
        Backbone hinge =
                Retrofits.Built.of(rising, Retrofits.BAY).hinge("steel-brace of 1F bay A (1-2)", "rising brace");
        assertThat(hinge.peak(1)).isCloseTo(56_400, withinPercentage(0.01));
        assertThat(hinge.peak(-1)).isCloseTo(32_171, withinPercentage(0.01));
        House braced = Retrofits.box().build().with(List.of(new Work(rising, Retrofits.BAY)));
        List<Case> cases =
                Evaluation.of(braced).verdict(Direction.along(Axis.X)).cases();
        assertThat(cases.get(0).storeys().get(0).regularity().strength()
                        - cases.get(1).storeys().get(0).regularity().strength())
                .isCloseTo((56_400 - 32_171) * 400 / hypot(400, 320), withinPercentage(0.01));
    }

    /**
     * The columns hinge under the beam, whose shear of 24,413 kgf leaves them 0.9258 of Z Fy: on pinned feet, 2 ×
     * 0.9258 × 522.1 × 2500/230 = 10,507 kgf.
     */
    @Test
    void aPortalAddsItsSwayStrengthToThePush() {
        SteelPortal portal = new SteelPortal(
                Retrofits.H, new SteelShape(SteelShape.Kind.H, 30, 30, 1, 1.5, 2500), false, Retrofits.THROUGH);
        Work[] both = {new Work(portal, Retrofits.BAY), new Work(portal, new Spot.OfBay(0, Grid.Edge.of(Axis.X, 1, 0)))
        };
        double added = Retrofits.Built.of(Retrofits.box(), both)
                        .verdict()
                        .governing()
                        .peakShear()
                - Retrofits.Built.of(Retrofits.box()).verdict().governing().peakShear();
        assertThat(added / 2).isCloseTo(10_507, withinPercentage(0.5));
    }

    /**
     * Its 8-D19 give Mn = 1,027,500. In the beam their cones hold 3418.5/(9 × 28.65²) × 15,971 = 7,391 of 64,176 kgf.
     */
    @Test
    void anAddedColumnIsAsStrongAtItsHeadAsItsDowels() {
        Fixing dowels = Fixing.of(Anchor.dowel(Houses.COLUMN.bars().get(0)));
        Retrofits.Built built = Retrofits.Built.of(
                new AddedColumn(Houses.COLUMN, Houses.CONCRETE, OptionalDouble.empty(), dowels), Retrofits.BAY);
        String name = "add-column of 1F bay A (1-2)";
        assertThat(built.hinge(name, "flexure at foot").peak(1)).isCloseTo(1_027_500, withinPercentage(0.2));
        assertThat(built.hinge(name, "axial").peak(1)).isCloseTo(7391, withinPercentage(0.05));
        assertThat(built.hinge(name, "flexure at head").peak(1)).isLessThan(200_000);
    }

    /** 400 × 500 × 6 × 2400e-6 = 2,880 kgf, whether or not the dead load holds the old members' weight. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aThickerSlabIsWeightAndLowersAp(boolean addSelfWeight) {
        Houses box = Retrofits.box();
        box.walls.add(new PlacedWall(0, Grid.Edge.of(Axis.Y, 0, 0), Houses.BRICK, List.of()));
        box.analysis = new Analysis(0.5, addSelfWeight, Analysis.LoadShape.HEIGHT, false, 0, 0.33, true, true);
        Verdict before = Retrofits.Built.of(box).verdict();
        Verdict after = Retrofits.Built.of(
                        box, new Work(new ThickenedSlab(6, Houses.TIES), new Spot.OfFloor(0, new Grid.Point(0, 0))))
                .verdict();
        assertThat(after.weight() - before.weight()).isCloseTo(2880, within(1e-6));
        assertThat(after.governing().ap()).isLessThan(before.governing().ap());
    }
}
