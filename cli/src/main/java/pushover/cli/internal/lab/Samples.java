package pushover.cli.internal.lab;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;
import pushover.assessment.Case;
import pushover.assessment.Curve;
import pushover.assessment.Direction;
import pushover.assessment.Evaluation;
import pushover.assessment.Verdict;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.Modelling;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.read.Unknown;

/** A house analysed many times, with its ranges and the models' errors drawn by Latin hypercube. */
public record Samples(long seed, List<Direction> directions, List<Input> inputs, List<Draw> draws) {
    /** What is drawn: a range, at its line of the file, or a model's error, at line 0. */
    public record Input(String name, int line) {}

    /**
     * One sample.
     *
     * @param values of the inputs, in kgf and cm or as factors
     * @param ap in its worst direction, g
     * @param curves empty if it fails under gravity
     */
    public record Draw(
            List<Double> values, double ap, boolean passes, boolean groundStorey, Map<Direction, Curve> curves) {}

    /** Spearman's correlation of an input with Ap. */
    public record Influence(String name, int line, double correlation) {}

    /** On all cores; the result depends on the seed alone. {@code progress} is told how many are done. */
    public static Samples of(
            HouseFile file,
            @Nullable String retrofit,
            List<Direction> directions,
            int count,
            long seed,
            IntConsumer progress) {
        List<Unknown> ranges = file.unknowns();
        List<ModelError> errors =
                ModelError.of(file.house().analysis().modelling().hinges());
        Random random = new Random(seed);
        List<double[]> shares = Stream.generate(() -> strata(count, random))
                .limit(ranges.size() + errors.size())
                .toList();
        int[] done = new int[1];
        List<Draw> draws = IntStream.range(0, count)
                .parallel()
                .mapToObj(k -> {
                    Map<Unknown, Double> drawn = new LinkedHashMap<>();
                    ranges.forEach(range -> drawn.put(range, shares.get(drawn.size())[k]));
                    double[] f = IntStream.range(0, errors.size())
                            .mapToDouble(e -> errors.get(e).at(shares.get(ranges.size() + e)[k]))
                            .toArray();
                    List<Double> values = DoubleStream.concat(
                                    drawn.entrySet().stream()
                                            .mapToDouble(range -> range.getKey().at(range.getValue())),
                                    Arrays.stream(f))
                            .boxed()
                            .toList();
                    House house = (ranges.isEmpty() ? file : file.drawn(drawn)).analyse(retrofit, built -> built);
                    Draw draw = draw(
                            house.with(house.analysis()
                                    .with(house.analysis()
                                            .modelling()
                                            .with(new Modelling.Scatter(f[0], f[1], f[2], f[3], f[4])))),
                            directions,
                            values);
                    synchronized (done) {
                        progress.accept(++done[0]);
                    }
                    return draw;
                })
                .toList();
        return new Samples(
                seed,
                directions,
                Stream.concat(
                                ranges.stream().map(range -> new Input(range.key() + " " + range.text(), range.line())),
                                errors.stream().map(error -> new Input(error.name(), 0)))
                        .toList(),
                draws);
    }

    /** The 16th, 50th and 84th. */
    public static double[] percentiles(DoubleStream values) {
        Percentile of = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        of.setData(values.toArray());
        return DoubleStream.of(16, 50, 84).map(of::evaluate).toArray();
    }

    public double[] ap() {
        return percentiles(draws.stream().mapToDouble(Draw::ap));
    }

    public double share(Predicate<Draw> which) {
        return (double) draws.stream().filter(which).count() / draws.size();
    }

    /** The greatest first. */
    public List<Influence> influences() {
        double[] ap = draws.stream().mapToDouble(Draw::ap).toArray();
        return IntStream.range(0, inputs.size())
                .mapToObj(k -> {
                    double rho = new SpearmansCorrelation()
                            .correlation(
                                    draws.stream()
                                            .mapToDouble(draw -> draw.values().get(k))
                                            .toArray(),
                                    ap);
                    return new Influence(inputs.get(k).name(), inputs.get(k).line(), Double.isNaN(rho) ? 0 : rho);
                })
                .sorted(Comparator.comparingDouble(one -> -abs(one.correlation())))
                .toList();
    }

    private static Draw draw(House house, List<Direction> directions, List<Double> values) {
        try {
            Verdict verdict = Evaluation.of(house).verdict(directions);
            Case worst = verdict.governing();
            return new Draw(
                    values,
                    worst.ap(),
                    verdict.passes(),
                    worst.mechanism().storeys().equals(List.of(house.storeyName(0))),
                    verdict.cases().stream().collect(Collectors.toMap(Case::direction, Case::curve)));
        } catch (HouseException fails) {
            return new Draw(values, 0, false, false, Map.of());
        }
    }

    /** One share from each of so many equal parts of 0 to 1, shuffled. */
    private static double[] strata(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream()
                .mapToDouble(part -> (part + random.nextDouble()) / count)
                .toArray();
    }
}
