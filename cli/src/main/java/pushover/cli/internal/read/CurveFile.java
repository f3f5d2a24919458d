package pushover.cli.internal.read;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.Curve;

/**
 * A capacity curve from another program, as magnitudes in kgf and cm.
 *
 * @param warnings what had to be done to it
 */
public record CurveFile(Curve curve, List<String> warnings) {
    private static final Pattern DISPLACEMENT = Pattern.compile("displ|disp\\b|deflect|位移|^(d|u[1xy]?|delta|δ)\\b");
    private static final Pattern SHEAR = Pattern.compile("shear|force|load(?!\\s*(case|step))|剪力|^(v|vb|f|p)\\b");
    private static final Quantity LENGTH = Quantity.length(0, 1);
    private static final String UNITS = "--curve-units";

    /** {@code units} are the flag's: one of force and one of length, in either order, or none. */
    public static CurveFile read(Path file, List<String> units, Faults faults) {
        TableFile table = TableFile.read(file, faults);
        List<TableFile.Row> rows = table.rows();
        int start = IntStream.range(0, rows.size())
                .filter(k -> numeric(table, rows.get(k)).size() >= 2)
                .findFirst()
                .orElseThrow(() ->
                        faults.fatal(1, "no row has a displacement and a base shear", "Give two columns of numbers"));
        List<TableFile.Row> heads = rows.subList(0, start);
        int[] columns = columns(table, heads, rows.subList(start, rows.size()), faults);
        double cm = unit(LENGTH, heads, columns[0], units, faults);
        double kgf = unit(Quantity.FORCE, heads, columns[1], units, faults);
        List<Curve.Point> points = new ArrayList<>();
        // A first step with a slip in it is no heading.
        boolean slip = start > 0
                && IntStream.of(columns)
                        .anyMatch(column ->
                                table.number(rows.get(start - 1), column).isPresent());
        for (TableFile.Row row : rows.subList(slip ? start - 1 : start, rows.size())) {
            OptionalDouble displacement = table.number(row, columns[0]);
            OptionalDouble shear = table.number(row, columns[1]);
            if (displacement.isPresent()
                    && shear.isPresent()
                    && table.number(row, 0).isPresent()
                            == table.number(rows.get(start), 0).isPresent()) {
                points.add(new Curve.Point(cm * displacement.getAsDouble(), kgf * shear.getAsDouble()));
            } else if (!numeric(table, row).isEmpty()) {
                faults.add(row.line(), "this row is no step of the curve", "Correct it, or take it out");
            }
        }
        faults.throwIfAny();
        return tidied(points, faults);
    }

    private static List<Integer> numeric(TableFile table, TableFile.Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(k -> table.number(row, k).isPresent())
                .boxed()
                .toList();
    }

    /** By their headings; failing that, the first two after any count of steps. */
    private static int[] columns(TableFile table, List<TableFile.Row> heads, List<TableFile.Row> body, Faults faults) {
        List<Integer> numeric = new ArrayList<>(body.stream()
                .flatMap(row -> numeric(table, row).stream())
                .distinct()
                .sorted()
                .toList());
        for (int k = heads.size() - 1; k >= 0; k--) {
            TableFile.Row head = heads.get(k);
            int[] named = Stream.of(DISPLACEMENT, SHEAR)
                    .mapToInt(word -> numeric.stream()
                            .filter(column -> word.matcher(Quantity.plain(head.cell(column)))
                                    .find())
                            .findFirst()
                            .orElse(-1))
                    .toArray();
            // Headings with spaces in them do not line up with columns that spaces part.
            if (min(named[0], named[1]) >= 0
                    && named[0] != named[1]
                    && head.cells().size() <= body.get(0).cells().size()) {
                return named;
            }
        }
        int first = numeric.get(0);
        double zero = table.number(body.get(0), first).orElse(0);
        boolean counted =
                heads.stream().anyMatch(head -> Quantity.plain(head.cell(first)).matches("step.*|步.*"));
        if (counted && numeric.size() < 3) {
            throw faults.fatal(
                    body.get(0).line(), "no row has a displacement and a base shear", "Give two columns of numbers");
        }
        if (counted
                || (numeric.size() > 2
                        && IntStream.range(0, min(body.size(), 3))
                                .allMatch(k -> table.number(body.get(k), first).orElse(-1) == zero + k))) {
            numeric.remove(0);
        }
        String heading = heads.isEmpty()
                ? ""
                : heads.stream()
                        .map(head -> Quantity.plain(String.join(" ", head.cells())))
                        .filter(text -> DISPLACEMENT.matcher(text).find()
                                && SHEAR.matcher(text).find())
                        .reduce("", (one, later) -> later);
        ToIntFunction<Pattern> place = word -> word.matcher(heading)
                .results()
                .mapToInt(found -> found.start())
                .findFirst()
                .orElse(0);
        int swap = place.applyAsInt(SHEAR) < place.applyAsInt(DISPLACEMENT) && !heading.contains(" vs") ? 1 : 0;
        int[] found = {numeric.get(swap), numeric.get(1 - swap)};
        faults.assume(
                "the displacement is in column " + (found[0] + 1) + ", and the base shear in column " + (found[1] + 1));
        return found;
    }

    /** The flag's; or else one in the column's heading or under it, or anywhere over the table. */
    private static double unit(Quantity kind, List<TableFile.Row> heads, int column, List<String> flag, Faults faults) {
        for (String word : flag) {
            if (Double.isNaN(factor(LENGTH, word)) && Double.isNaN(factor(Quantity.FORCE, word))) {
                throw new BadInput(UNITS, "these units are unknown", "Write it as in kN,mm");
            }
        }
        Function<Stream<String>, List<Double>> named = texts -> texts.flatMap(
                        text -> Arrays.stream(Quantity.plain(text).split("[^a-z]+")))
                .map(word -> factor(kind, word))
                .filter(Double::isFinite)
                .distinct()
                .toList();
        List<Double> found = Stream.of(
                        flag.stream(),
                        heads.stream().map(head -> head.cell(column)),
                        heads.stream()
                                .flatMap(head -> head.cells().stream())
                                .filter(cell -> !cell.matches("(?is).*\\bin\\b.*")))
                .map(named)
                .filter(units -> !units.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() > 1) {
            throw faults.fatal(
                    heads.isEmpty() ? 0 : heads.get(0).line(),
                    "the headings name more than one unit",
                    "Say which with --curve-units");
        }
        if (found.isEmpty()) {
            faults.assume(UNITS + ": " + kind.unit());
        }
        return found.isEmpty() ? 1 : found.get(0);
    }

    private static double factor(Quantity kind, String word) {
        String unit = Quantity.plain(word).replaceFirst("^tons?$", "tf").replace("kips", "kip");
        return unit.isEmpty() ? Double.NaN : kind.factor(unit);
    }

    /** In the positive sense, from no shear, and along its envelope. */
    private static CurveFile tidied(List<Curve.Point> raw, Faults faults) {
        double along = Math.signum(Collections.max(raw, Comparator.comparingDouble(point -> abs(point.displacement())))
                .displacement());
        double up = Math.signum(Collections.max(raw, Comparator.comparingDouble(point -> abs(point.value())))
                .value());
        List<Curve.Point> given = raw.stream()
                .map(point -> new Curve.Point(0.0 + along * point.displacement(), 0.0 + up * point.value()))
                .toList();
        List<Curve.Point> points = new ArrayList<>();
        if (given.get(0).displacement() > 0
                && given.get(0).value()
                        > 1e-6 * new Curve(given).at(new Curve(given).peak()).value()) {
            points.add(new Curve.Point(0, 0));
        }
        int backwards = 0;
        for (int k = 0; k < given.size(); k++) {
            Curve.Point point = given.get(k);
            Curve.Point far = points.isEmpty() ? point : points.get(points.size() - 1);
            Curve.Point before = given.get(max(0, k - 1));
            boolean behind = point.displacement() < far.displacement();
            backwards += behind ? 1 : 0;
            // Where the curve passes its farthest point again, or ends, it has dropped to what it then carries.
            double left = behind
                    ? (k == given.size() - 1 ? point.value() : far.value())
                    : before.displacement() >= far.displacement()
                            ? far.value()
                            : before.value()
                                    + (point.value() - before.value())
                                            * (far.displacement() - before.displacement())
                                            / (point.displacement() - before.displacement());
            if (left < far.value()) {
                points.add(new Curve.Point(far.displacement(), left));
            }
            if (!behind) {
                points.add(point);
            }
        }
        Curve curve = new Curve(points);
        if (!(curve.upTo(curve.peak()).area() > 0 && curve.at(curve.peak()).displacement() > 0)) {
            throw faults.fatal(0, "the curve never rises", "Give two columns of numbers");
        }
        return new CurveFile(
                curve,
                backwards == 0
                        ? List.of()
                        : List.of("steps that go backwards: " + backwards
                                + ". The envelope is used, with a sudden drop where they lose strength"));
    }
}
