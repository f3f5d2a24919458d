package pushover.assessment;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.hinges.Backbone;
import pushover.solver.Frame;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Push;
import pushover.solver.Pushover;

/** What must hold for any house. {@code -Dhouses=10000} runs the long sweep; every count grows in proportion. */
class RandomHousesTest {
    private static final int HOUSES = Integer.getInteger("houses", 200);

    /** Seeds of the houses with at most this many columns. */
    static LongStream seeds(int count, int columns) {
        return Arrays.stream(LongStream.iterate(0, seed -> seed + 1)
                .filter(seed -> RandomHouses.of(seed).columns().size() <= columns)
                .limit(count)
                .toArray());
    }

    private static List<Case> cases(House house) {
        return Evaluation.of(house).verdict().cases();
    }

    static void assertPhysical(long seed, Case result) {
        String name = "house " + seed + " pushed " + result.direction().label();
        assertThat(result.residual()).as(name).isLessThan(1e-8);
        assertThat(result.energy().error()).as(name).isLessThan(1e-7);
        assertThat(result.energy().released())
                .as(name)
                .isGreaterThan(-1e-7 * result.energy().work());
        assertThat(result.ap()).as(name).isPositive().isFinite();
        assertThat(result.curve().points())
                .as(name)
                .isSortedAccordingTo(Comparator.comparingDouble(Curve.Point::displacement))
                .allMatch(point -> point.value() >= 0 && Double.isFinite(point.value()));
    }

    @Test
    void everyPushEndsForAPhysicalReason() {
        Map<String, Integer> stops = new TreeMap<>();
        double[] worst = new double[2];
        List<String> failures = new ArrayList<>();
        LongStream.range(0, HOUSES).parallel().forEach(seed -> {
            try {
                for (Case result : cases(RandomHouses.of(seed))) {
                    assertPhysical(seed, result);
                    synchronized (stops) {
                        stops.merge(
                                result.stop().replaceFirst("collapse: \\S+ (\\w+).*", "collapse of a $1"),
                                1,
                                Integer::sum);
                        worst[0] = max(worst[0], result.residual());
                        worst[1] = max(worst[1], result.energy().error());
                    }
                }
            } catch (RuntimeException | AssertionError e) {
                synchronized (stops) {
                    failures.add("house " + seed + ": " + e);
                }
            }
        });
        System.out.printf(
                Locale.ROOT,
                "%d houses: %s; largest residual %.1e, energy error %.1e%n",
                HOUSES,
                stops,
                worst[0],
                worst[1]);
        assertThat(failures).isEmpty();
    }

    @Test
    void theFailuresOfOldHousesBalanceAndMirror() {
        List<String> failures = Collections.synchronizedList(new ArrayList<>());
        List<String> refused = Collections.synchronizedList(new ArrayList<>());
        seeds(HOUSES / 2, 40).parallel().forEach(seed -> {
            try {
                House house = RandomHouses.old(seed);
                List<Case> cases = cases(house);
                cases.forEach(result -> assertPhysical(seed, result));
                assertThat(Evaluation.of(Transforms.mirrored(house))
                                .verdict(List.of(Direction.MINUS_X))
                                .governing()
                                .ap())
                        .isCloseTo(cases.get(0).ap(), withinPercentage(1e-3));
            } catch (HouseException e) {
                refused.add(seed + " " + e.getMessage());
            } catch (RuntimeException | AssertionError e) {
                failures.add("house " + seed + ": " + e);
            }
        });
        System.out.println(HOUSES / 2 + " old houses, of which " + refused.size() + " fail under gravity "
                + refused.stream().limit(8).toList());
        assertThat(failures).isEmpty();
        assertThat(refused.size()).isLessThan(HOUSES / 20);
    }

    /** 3105: the mode with the most mass moved its floors different ways, which made Ap zero. */
    @ParameterizedTest
    @ValueSource(longs = {3105})
    void housesThatOnceFailed(long seed) {
        cases(RandomHouses.of(seed)).forEach(result -> assertPhysical(seed, result));
    }

    /** Two hinges of one beam could serve alike, and the order of its ends chose between them. */
    @Test
    void aTieBetweenHingesDoesNotDependOnWhichEndIsFirst() {
        House house = RandomHouses.of(577);
        assertThat(cases(Transforms.turned(house)).get(0).ap())
                .isCloseTo(cases(house).get(3).ap(), withinPercentage(1e-4));
    }

    @Test
    void aMirroredHouseSwapsPlusAndMinus() {
        compare("mirrored", Transforms::mirrored, 1, 0, 2, 3);
    }

    @Test
    void aTurnedHouseSwapsXAndY() {
        compare("turned", Transforms::turned, 2, 3, 1, 0);
    }

    @Test
    void theOrderOfTheMembersDoesNotMatter() {
        compare("shuffled", house -> Transforms.shuffled(house, new Random(1)), 0, 1, 2, 3);
    }

    @Test
    void theSolverGivesTheSameDigitsForAnyOrderOfNodesAndMembers() {
        seeds(HOUSES / 20, 40).forEach(seed -> {
            Evaluation evaluation = Evaluation.of(RandomHouses.of(seed));
            Frame f = evaluation.frame();
            Random random = new Random(seed);
            Frame other = new Frame(
                    Transforms.shuffled(f.nodes(), random),
                    f.supports(),
                    Transforms.shuffled(f.members(), random),
                    f.diaphragms(),
                    f.links(),
                    f.masses(),
                    f.gravity(),
                    f.spanLoads(),
                    f.planar(),
                    f.pDelta());
            Push push = evaluation.push(Direction.PLUS_X, 0);
            assertThat(Pushover.run(other, push).curve())
                    .isEqualTo(Pushover.run(f, push).curve());
        });
    }

    @Test
    void theNumberOfThreadsDoesNotMatter() {
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool many = new ForkJoinPool(8);
        seeds(HOUSES / 20, 40)
                .mapToObj(RandomHouses::of)
                .forEach(house -> assertThat(many.submit(() -> cases(house)).join())
                        .isEqualTo(one.submit(() -> cases(house)).join()));
        one.shutdown();
        many.shutdown();
    }

    @Test
    void perfectlyPlasticHingesPlateauAtTheCollapseLoadOfLimitAnalysis() {
        double worst = seeds(HOUSES / 10, 18)
                .mapToDouble(RandomHousesTest::shortOfLimitAnalysis)
                .max()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "Limit analysis, %d houses: largest difference %.1e%n", HOUSES / 10, worst);
    }

    /** The last plateau can lie very far out, as when a gap closes slowly. A stiffer frame is one pushed further. */
    private static double shortOfLimitAnalysis(long seed) {
        Evaluation evaluation = Evaluation.of(RandomHouses.of(seed));
        Frame f = evaluation.frame();
        Push usual = evaluation.push(Direction.values()[(int) (seed % 4)], 0);
        Push push = new Push(usual.pattern(), usual.control(), usual.target());
        DoubleFunction<Frame> plastic = stiffer -> new Frame(
                f.nodes(),
                f.supports(),
                f.members().stream().map(m -> perfectlyPlastic(m, stiffer)).toList(),
                f.diaphragms(),
                f.links(),
                f.masses(),
                f.gravity(),
                f.spanLoads(),
                false,
                false);
        double limit = LimitAnalysis.collapseShear(plastic.apply(1), push);
        double shortfall = 1;
        for (double stiffer = 1e3; stiffer <= 1e6 && shortfall >= 1e-6; stiffer *= 10) {
            shortfall = 1 - abs(Pushover.run(plastic.apply(stiffer), push).peakShear()) / limit;
        }
        assertThat(abs(shortfall)).as("house %d", seed).isLessThan(1e-6);
        return abs(shortfall);
    }

    private static Member perfectlyPlastic(Member m, double stiffer) {
        Member.Properties p = m.properties();
        return new Member(
                m.id(),
                m.i(),
                m.j(),
                new Member.Properties(
                        stiffer * p.e(), stiffer * p.g(), p.area(), p.iy(), p.iz(), p.torsion(), p.avy(), p.avz()),
                m.yAxis(),
                m.rigidI(),
                m.rigidJ(),
                m.hinges().stream()
                        .map(h -> new Hinge(
                                h.action(),
                                h.position(),
                                new Backbone(
                                        Backbone.points(0, h.backbone().peak(1)),
                                        Backbone.points(0, h.backbone().peak(-1)))))
                        .toList(),
                m.infill());
    }

    /** Case k of each house must equal case {@code to[k]} of the changed house. */
    private static void compare(String name, UnaryOperator<House> change, int... to) {
        List<String> differences = seeds(HOUSES / 5, 60)
                .parallel()
                .boxed()
                .flatMap(seed -> {
                    List<Case> ours = cases(RandomHouses.of(seed));
                    List<Case> theirs = cases(change.apply(RandomHouses.of(seed)));
                    return IntStream.range(0, 4).mapToObj(k -> {
                        Case a = ours.get(k);
                        Case b = theirs.get(to[k]);
                        double apart = max(
                                abs(a.ap() / b.ap() - 1),
                                max(abs(a.peakShear() / b.peakShear() - 1), abs(a.period() / b.period() - 1)));
                        return apart < 1e-6 && a.mechanism().equals(b.mechanism())
                                ? ""
                                : String.format(
                                        Locale.ROOT,
                                        "house %d %s: Ap %.5f and %.5f, peak %.0f and %.0f",
                                        seed,
                                        a.direction().label(),
                                        a.ap(),
                                        b.ap(),
                                        a.peakShear(),
                                        b.peakShear());
                    });
                })
                .filter(text -> !text.isEmpty())
                .toList();
        System.out.printf(
                Locale.ROOT, "%d houses %s: %d pushes differ %s%n", HOUSES / 5, name, differences.size(), differences);
        assertThat(differences).isEmpty();
    }
}
