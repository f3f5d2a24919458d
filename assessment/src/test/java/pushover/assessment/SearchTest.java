package pushover.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pushover.assessment.house.Axis;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Method;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.Site;
import pushover.assessment.house.Slab;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.CarbonWrap;
import pushover.assessment.retrofit.RcJacket;
import pushover.assessment.retrofit.SteelJacket;
import pushover.assessment.search.Aim;
import pushover.assessment.search.Measure;
import pushover.assessment.search.Search;
import pushover.hinges.BarSize;
import pushover.hinges.SpacedBars;

class SearchTest {
    private static final List<Method> METHODS = List.of(
            new CarbonWrap(Retrofits.PLY, true, 3),
            new SteelJacket(Retrofits.PLATE, 3, Retrofits.M16),
            Retrofits.JACKET);

    /** Six brittle columns, one pair shortened by a sill, under a heavy roof. */
    private static House house(double sds) {
        Houses house = new Houses(new double[] {400}, new double[] {450, 500}, 340);
        SpacedBars ties = Houses.spaced(BarSize.D10, 30, 2);
        ColumnSection section = new ColumnSection(30, 35, Houses.bars(8, BarSize.D16), 3, ties, ties, false, 4);
        house.columns.replaceAll(c -> new PlacedColumn(0, c.at(), section, c.concrete(), false));
        house.floors.replaceAll(f -> new Slab.Floor(0, f.cell(), new Slab(12, ties, 0.25, 0.02)));
        house.walls.add(Houses.part(0, Grid.Edge.of(Axis.X, 2, 0), Houses.RC, 0, 0, 120));
        house.site = new Site(sds, 0.5625 * sds, 1);
        return house.build();
    }

    private static Search.Result search(double sds, int budget, Solid.Box... clear) {
        House house = house(sds);
        List<Measure> measures = METHODS.stream()
                .map(method -> new Measure(method, Retrofits.spots(house)))
                .toList();
        return Search.run(house, Retrofits.prices(), measures, List.of(clear), new Aim.Pass(), budget, done -> {});
    }

    /** Cost and Ap of all 4⁶ designs, counted out here and not by the search. Ap depends on the site's shape alone. */
    private static List<double[]> everyDesign() {
        House house = house(1);
        return IntStream.range(0, 4096)
                .parallel()
                .mapToObj(code -> {
                    List<Work> works = new ArrayList<>();
                    for (int k = 0; k < 6; k++) {
                        int pick = code >> 2 * k & 3;
                        if (pick > 0) {
                            works.add(new Work(
                                    METHODS.get(pick - 1),
                                    new Spot.OfColumn(0, house.columns().get(k).at())));
                        }
                    }
                    Evaluation evaluation = Evaluation.of(house.with(works));
                    return new double[] {
                        Retrofits.prices().cost(evaluation.bill().quantities()),
                        evaluation.verdict().governing().ap()
                    };
                })
                .toList();
    }

    @Test
    void findsTheTrueOptimumFromATenthOfTheDesigns() {
        List<double[]> all = everyDesign();
        double standing = all.get(0)[1];
        double strongest = all.stream().mapToDouble(design -> design[1]).max().orElseThrow();
        for (double share : List.of(0.1, 0.3, 0.5, 0.7, 0.9)) {
            double demand = standing + share * (strongest - standing);
            double cheapest = all.stream()
                    .filter(design -> design[1] >= demand)
                    .mapToDouble(design -> design[0])
                    .min()
                    .orElseThrow();
            Search.Result result = search(demand / 0.4, 400);
            assertThat(result.designs()).isEqualTo(4096);
            assertThat(result.exhaustive()).isFalse();
            assertThat(result.best().orElseThrow().cost())
                    .as("demand %.3f", demand)
                    .isCloseTo(cheapest, within(1e-3));
        }
        Search.Result whole = search(strongest / 0.3, 4096);
        assertThat(whole.exhaustive()).isTrue();
        assertThat(whole.best()).isEmpty();
        assertThat(whole.front().get(whole.front().size() - 1).ap()).isCloseTo(strongest, within(1e-6));
        assertThat(whole.front())
                .allSatisfy(point -> assertThat(all)
                        .noneMatch(design -> design[0] < point.cost() + 1e-3 && design[1] > point.ap() + 1e-6));
    }

    @Test
    void givesTheSameAnswerOnOneThreadAndOnEight() throws InterruptedException, ExecutionException {
        List<Search.Result> results = new ArrayList<>();
        for (int threads : List.of(1, 8)) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> search(1.2, 200)).get());
            pool.shutdown();
        }
        assertThat(results.get(0).front()).hasSizeGreaterThan(2);
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void buildsNothingWhereItMustStayClear() {
        // From 10 cm off the faces of the front columns, which leaves room for a wrap and none for a concrete jacket.
        Search.Result result = search(2, 300, new Solid.Box(25, 375, -1, 1, 0, 220));
        assertThat(result.designs()).isEqualTo(3 * 3 * 256);
        assertThat(result.front().stream().flatMap(point -> point.works().stream()))
                .isNotEmpty()
                .noneMatch(work -> work.method() instanceof RcJacket
                        && ((Spot.OfColumn) work.spot()).at().y() == 0);
    }
}
