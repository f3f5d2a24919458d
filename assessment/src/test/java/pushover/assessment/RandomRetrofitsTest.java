package pushover.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.Method;
import pushover.assessment.house.Modelling;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.AddedColumn;
import pushover.assessment.retrofit.BeamCarbon;
import pushover.assessment.retrofit.BeamJacket;
import pushover.assessment.retrofit.BeamPlates;
import pushover.assessment.retrofit.CarbonWrap;
import pushover.assessment.retrofit.ColumnStraps;
import pushover.assessment.retrofit.Ends;
import pushover.assessment.retrofit.FilledOpening;
import pushover.assessment.retrofit.NewWall;
import pushover.assessment.retrofit.Purpose;
import pushover.assessment.retrofit.ShortRcJacket;
import pushover.assessment.retrofit.SteelBraces;
import pushover.assessment.retrofit.SteelJacket;
import pushover.assessment.retrofit.SteelPortal;
import pushover.assessment.retrofit.ThickenedSlab;
import pushover.assessment.retrofit.ThickenedWall;
import pushover.assessment.retrofit.WingWalls;
import pushover.hinges.BarSize;

/** What must hold for any work on any house. {@code -Dhouses=10000} runs the long sweep. */
class RandomRetrofitsTest {
    private static final int HOUSES = Integer.getInteger("houses", 200) / 2;
    private static final NewWall.Details UPGRADES = new NewWall.Details(
            Retrofits.bars(4, BarSize.D19),
            Optional.of(Retrofits.hoops(BarSize.D13, 6)),
            Optional.of(Retrofits.hoops(BarSize.D13, 15)),
            Retrofits.bars(4, BarSize.D22));
    private static final List<Method> METHODS = List.of(
            Retrofits.JACKET,
            new ShortRcJacket(10, List.of(), Retrofits.hoops(BarSize.D10, 10), Retrofits.NEW, 3),
            new SteelJacket(Retrofits.PLATE, 3, Retrofits.M16),
            new SteelJacket(Retrofits.PLATE, 0, Retrofits.M16),
            new ColumnStraps(Retrofits.PLATE, 5, 12.5, 7.5),
            new CarbonWrap(Retrofits.PLY, true, 3),
            new CarbonWrap(Retrofits.PLY, false, 3),
            new WingWalls(Axis.X, 0, 50, Retrofits.WALL, Retrofits.D13),
            new WingWalls(Axis.Y, 0, 50, Retrofits.WALL, Retrofits.THROUGH),
            new BeamPlates(
                    Retrofits.PLATE,
                    Set.of(Purpose.SAGGING, Purpose.HOGGING, Purpose.SHEAR),
                    1,
                    OptionalDouble.empty(),
                    Ends.ANCHORED,
                    Retrofits.M16),
            new BeamCarbon(
                    Retrofits.PLY,
                    Set.of(Purpose.SAGGING, Purpose.SHEAR),
                    OptionalDouble.empty(),
                    Ends.ANCHORED,
                    Retrofits.M16),
            new BeamJacket(
                    8,
                    15,
                    Retrofits.bars(3, BarSize.D19),
                    Retrofits.hoops(BarSize.D10, 15),
                    Retrofits.NEW,
                    Ends.ANCHORED,
                    Retrofits.D13),
            Retrofits.wall(Retrofits.D13),
            new NewWall(Retrofits.WALL, Optional.empty(), UPGRADES, Retrofits.D13),
            new ThickenedWall(Retrofits.WALL, Retrofits.D13),
            new FilledOpening(OptionalInt.empty(), Retrofits.D13),
            new AddedColumn(Houses.COLUMN, Retrofits.NEW, OptionalDouble.empty(), Retrofits.D13),
            new SteelPortal(Retrofits.H, Retrofits.H, false, Retrofits.M16),
            new SteelPortal(Retrofits.H, Retrofits.H, true, Retrofits.THROUGH),
            new SteelBraces(Retrofits.BOX, SteelBraces.Pattern.X, Retrofits.M16),
            new SteelBraces(Retrofits.BOX, SteelBraces.Pattern.X, Retrofits.THROUGH),
            new ThickenedSlab(6, Houses.TIES));

    /** Up to twelve pieces of three methods, less those that are refused. */
    static List<Work> works(House house, long seed) {
        Random random = new Random(seed * 7919);
        List<Work> works = new ArrayList<>();
        for (Method method : Transforms.shuffled(METHODS, random).subList(0, 3)) {
            for (Work work : Transforms.shuffled(Retrofits.everywhere(house, method, 0, 1), random).stream()
                    .limit(4)
                    .toList()) {
                works.add(work);
                if (!Evaluation.check(house.with(works)).isEmpty()) {
                    works.remove(works.size() - 1);
                }
            }
        }
        return works;
    }

    private static Work mirrored(House house, Work work) {
        int last = house.grid().x().size() - 1;
        UnaryOperator<Grid.Edge> edge = e -> new Grid.Edge(
                e.axis(), new Grid.Point(last - e.end().x(), e.start().y()));
        int storey = work.spot().storey();
        if (work.spot() instanceof Spot.OfColumn column) {
            return new Work(
                    work.method(),
                    new Spot.OfColumn(
                            storey,
                            new Grid.Point(last - column.at().x(), column.at().y())));
        }
        if (work.spot() instanceof Spot.OfFloor floor) {
            return new Work(
                    work.method(),
                    new Spot.OfFloor(
                            storey,
                            new Grid.Point(
                                    last - 1 - floor.cell().x(), floor.cell().y())));
        }
        return new Work(
                work.method(),
                work.spot() instanceof Spot.OfBeam beam
                        ? new Spot.OfBeam(storey, edge.apply(beam.edge()))
                        : new Spot.OfBay(storey, edge.apply(((Spot.OfBay) work.spot()).edge())));
    }

    private static void assertSound(long seed) {
        House plain = RandomHouses.of(seed);
        House house = seed % 3 == 1 ? plain.with(plain.analysis().with(Modelling.BEST_ESTIMATE)) : plain;
        List<Work> works = works(house, seed);
        List<Case> cases = Evaluation.of(house.with(works)).verdict().cases();
        cases.forEach(result -> RandomHousesTest.assertPhysical(seed, result));
        House image = Transforms.mirrored(house)
                .with(works.stream().map(work -> mirrored(house, work)).toList());
        Case opposite = Evaluation.of(image).verdict(List.of(Direction.MINUS_X)).governing();
        assertThat(opposite.ap()).isCloseTo(cases.get(0).ap(), withinPercentage(1e-3));
    }

    @Test
    void everyPushEndsInBalanceAndTheMirrorImageAgrees() {
        List<String> failures = Collections.synchronizedList(new ArrayList<>());
        List<Long> refused = Collections.synchronizedList(new ArrayList<>());
        RandomHousesTest.seeds(HOUSES, 40).parallel().forEach(seed -> {
            try {
                assertSound(seed);
            } catch (HouseException e) {
                refused.add(seed);
                System.out.println("House " + seed + " is refused: " + e.getMessage());
            } catch (RuntimeException | AssertionError e) {
                failures.add("house " + seed + ": " + e);
            }
        });
        System.out.println(HOUSES + " retrofitted houses, of which " + refused.size() + " fail under gravity");
        assertThat(failures).isEmpty();
        assertThat(refused.size()).isLessThan(HOUSES / 20);
    }

    /** One spacing of its dowels carried exactly 95% of the best, and rounding chose whether it would do. */
    @Test
    void aTieBetweenSpacingsIsSettledOneWay() {
        assertSound(1320);
    }
}
