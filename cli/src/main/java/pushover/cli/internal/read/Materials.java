package pushover.cli.internal.read;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.hinges.Bar;
import pushover.hinges.BarSize;
import pushover.hinges.Concrete;
import pushover.hinges.SpacedBars;

/** The house's concrete and steel, and bars and sizes as engineers write them. */
final class Materials {
    static final Quantity FC = Quantity.stress(70, 1000, "MPa");
    static final Quantity FY = Quantity.stress(1500, 8000, "MPa");

    /** Stands in for bars that could not be read. */
    static final Bar SOME_BAR = new Bar(BarSize.D10, 2800);

    private static final Pattern GROUP = Pattern.compile("(\\d{1,3})\\s*-?\\s*([#d]\\d{1,2})");
    private static final Pattern SPACED = Pattern.compile("([#d]\\d{1,2})\\s*@\\s*(.+)");
    private static final Pattern SIZE =
            Pattern.compile("([\\d.]+)\\s*([a-z]*?)\\s*[x\u00d7*]\\s*([\\d.]+)\\s*([a-z]*)");

    private final double fc;
    private final boolean code2023;
    private final double fy;
    private final Map<BarSize, Double> fyBySize = new EnumMap<>(BarSize.class);

    Materials(Fields root) {
        Fields concrete = root.map("concrete", "fc", "modulus");
        fc = concrete.number("fc", FC);
        code2023 = concrete.assumedChoice("modulus", "15000", "12000").equals("12000");
        Stream<String> sizes = Stream.concat(
                Arrays.stream(BarSize.values()).map(BarSize::name),
                IntStream.rangeClosed(2, 11).mapToObj(n -> "#" + n));
        Fields steel = root.map("steel", Stream.concat(Stream.of("fy"), sizes).toArray(String[]::new));
        fy = steel.number("fy", FY);
        for (String key : steel.keys()) {
            size(Quantity.plain(key)).ifPresent(size -> fyBySize.put(size, steel.number(key, FY)));
        }
    }

    /** The concrete of the first strength that is not NaN, or else the house's. */
    Concrete concrete(double... strengths) {
        double chosen = DoubleStream.concat(Arrays.stream(strengths), DoubleStream.of(fc, FC.least()))
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
        return code2023 ? Concrete.of2023(chosen) : Concrete.of(chosen);
    }

    /** Bars such as 12-#9 or 4-D22+2-D19, of the strength {@code own} unless that is NaN. */
    List<Bar> bars(Fields fields, String key, double own) {
        String text = fields.text(key);
        List<Bar> bars = new ArrayList<>();
        for (String part : Quantity.plain(text).split("\\+", -1)) {
            Matcher group = GROUP.matcher(part.strip());
            Optional<BarSize> size = group.matches() ? size(group.group(2)) : Optional.empty();
            if (size.isEmpty()) {
                unreadable(fields, key, text, "12-#9, 12-D29 or 4-#7+2-#6");
                return List.of();
            }
            bars.addAll(Collections.nCopies(Integer.parseInt(group.group(1)), bar(size.get(), own)));
        }
        return bars;
    }

    /** Bars such as D10@15. */
    SpacedBars spaced(Fields fields, String key, int legs, double own) {
        return spaced(fields, key, legs, own, Quantity.length(3, 60));
    }

    SpacedBars spaced(Fields fields, String key, int legs, double own, Quantity apart) {
        String text = fields.text(key);
        Matcher match = SPACED.matcher(Quantity.plain(text));
        Optional<BarSize> size = match.matches() ? size(match.group(1)) : Optional.empty();
        if (size.isEmpty()) {
            unreadable(fields, key, text, "D10@15 or \"#3@15\"");
            return new SpacedBars(SOME_BAR, 1, legs);
        }
        double spacing = apart.read(key + " spacing", match.group(2), fields.line(key), fields.faults);
        return new SpacedBars(bar(size.get(), own), Double.isNaN(spacing) ? 1 : spacing, legs);
    }

    /** Two numbers such as 35x60 or 350x600 mm; NaN after a fault. */
    static double[] pair(Fields fields, String key, Quantity quantity) {
        String text = fields.text(key);
        Matcher match = SIZE.matcher(Quantity.plain(text));
        if (!match.matches()) {
            if (!text.isEmpty()) {
                fields.fault(
                        key, "`" + key + "` is \"" + text + "\", which is not two numbers", "Write it as in 35x60");
            }
            return new double[] {Double.NaN, Double.NaN};
        }
        String firstUnit = match.group(2).isEmpty() ? match.group(4) : match.group(2);
        return new double[] {
            quantity.read(key, match.group(1) + " " + firstUnit, fields.line(key), fields.faults),
            quantity.read(key, match.group(3) + " " + match.group(4), fields.line(key), fields.faults)
        };
    }

    /** A count; the least allowed after a fault. */
    static int whole(Fields fields, String key, double value, int least) {
        if ((Double.isFinite(value) && value != Math.rint(value))
                || (fields.optional(key) instanceof Tree.Text text
                        && text.text().contains(".."))) {
            fields.fault(key, "`" + key + "` must be a whole number", "Give a count");
        }
        return max(least, (int) value);
    }

    private Bar bar(BarSize size, double own) {
        double strength = Double.isNaN(own) ? fyBySize.getOrDefault(size, fy) : own;
        return new Bar(size, Double.isNaN(strength) ? SOME_BAR.fy() : strength);
    }

    static Optional<BarSize> size(String name) {
        return name.startsWith("#")
                ? BarSize.numbered(Integer.parseInt(name.substring(1)))
                : Arrays.stream(BarSize.values())
                        .filter(size -> size.name().equalsIgnoreCase(name))
                        .findFirst();
    }

    private static void unreadable(Fields fields, String key, String text, String examples) {
        if (!text.isEmpty()) {
            fields.fault(
                    key,
                    "`" + key + "` is \"" + text + "\", which cannot be read as bars",
                    "Write it as in " + examples + ", with sizes #2 to #11 or D6 to D36");
        }
    }
}
