package pushover.cli.internal.read;

import static java.lang.Math.abs;
import static java.lang.Math.pow;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A kind of number in a file: its dimension, and the range outside which it is surely a slip or in the wrong unit.
 *
 * @param unit that of a bare number
 * @param likely the unit to ask about when a bare number is out of range
 */
public record Quantity(int forcePower, int lengthPower, String unit, double least, double most, String likely) {

    public static final Quantity FORCE = new Quantity(1, 0, "kgf", -1e12, 1e12, "tf");
    static final Quantity ANY = ratio(-Double.MAX_VALUE, Double.MAX_VALUE);

    private static final double NEWTON = 1 / 9.80665;
    private static final int LONGEST = 100;

    /** A comma marks thousands, as it does in Taiwan. */
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d,]|\\d\\.)[1-9]\\d{0,2}(,\\d{3})+(?![\\d,])");

    private static final Pattern FORM = Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)\\s*(.*)");
    private static final Pattern RANGE =
            Pattern.compile("([+-]?\\d*\\.?\\d+)\\s*([^.]*?)\\s*\\.\\.\\s*([+-]?\\d+(?:\\.\\d+)?)\\s*([^.]*)");
    private static final Pattern UNIT = Pattern.compile("(?:([a-z]+)/)?(mm|cm|m|in|ft)\\^?([23]?)");
    private static final Map<String, Double> LENGTHS =
            Map.of("mm", 0.1, "cm", 1.0, "m", 100.0, "in", 2.54, "ft", 30.48);
    private static final Map<String, Double> FORCES = Map.of(
            "kip",
            453.59237,
            "lb",
            0.45359237,
            "kgf",
            1.0,
            "kg",
            1.0,
            "tf",
            1e3,
            "t",
            1e3,
            "tonf",
            1e3,
            "n",
            NEWTON,
            "kn",
            1e3 * NEWTON,
            "mn",
            1e6 * NEWTON);
    private static final Map<String, String> ALIASES =
            Map.of("mpa", "n/mm2", "kpa", "kn/m2", "pa", "n/m2", "ksc", "kgf/cm2");

    public static Quantity ratio(double least, double most) {
        return new Quantity(0, 0, "", least, most, "");
    }

    public static Quantity length(double least, double most) {
        return new Quantity(0, 1, "cm", least, most, "m");
    }

    public static Quantity stress(double least, double most, String likely) {
        return new Quantity(1, -2, "kgf/cm2", least, most, likely);
    }

    /** Full-width and superscript characters as plain ones, in lower case. */
    public static String plain(String text) {
        boolean ascii = true;
        for (int k = 0; k < text.length(); k++) {
            ascii &= text.charAt(k) < 128;
        }
        return (ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-'))
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** The value in kgf and cm; NaN, with a fault, if it cannot be had. */
    public double read(String key, String text, int line, Faults faults) {
        // A large model has tens of thousands of bare numbers, which need no pattern.
        double bare = isDecimal(text) ? Double.parseDouble(text) : Double.NaN;
        if (holds(bare)) {
            return bare;
        }
        if (text.length() > LONGEST) {
            faults.add(line, "`" + key + "` is too long to be a number", "Check the value");
            return Double.NaN;
        }
        String typed = THOUSANDS
                .matcher(plain(text))
                .replaceAll(number -> number.group().replace(",", ""))
                .replace("~", "..");
        Matcher range = RANGE.matcher(typed);
        if (range.matches() && faults.takesRanges()) {
            return range(key, range, line, faults);
        }
        Matcher form = FORM.matcher(typed);
        if (!form.matches()
                || Double.isInfinite(Double.parseDouble(form.group(1)))
                || Double.isInfinite(Double.parseDouble(form.group(1)) * factor(form.group(2)))) {
            faults.add(
                    line,
                    "`" + key + "` must be a number, and is \"" + text + "\"",
                    "Write it as in 12.5" + (unit.isEmpty() ? "" : " or 12.5 " + unit));
            return Double.NaN;
        }
        double number = Double.parseDouble(form.group(1));
        double value = number * factor(form.group(2));
        if (Double.isNaN(value)) {
            faults.add(
                    line,
                    "`" + key + "` is \"" + text + "\", and \"" + form.group(2) + "\" is no unit for it",
                    unit.isEmpty()
                            ? "Give a bare number, with a point for decimals"
                            : "Give a number with a point for decimals, in " + unit + " or a unit such as " + likely);
        } else if (!holds(value)) {
            Optional<String> meant = Stream.of(likely, "mm")
                    .filter(other -> form.group(2).isEmpty() && holds(number * factor(plain(other))))
                    .findFirst();
            faults.add(
                    line,
                    "`" + key + "` is " + (show(value) + " " + unit).strip() + ", outside " + show(least) + " to "
                            + show(most),
                    meant.map(other -> "Did you mean " + form.group(1) + " " + other + "?")
                            .orElse("Check the value" + (unit.isEmpty() ? "" : " and its unit")));
            return Double.NaN;
        }
        return value;
    }

    /** A unit after the second number holds for both. */
    private double range(String key, Matcher range, int line, Faults faults) {
        double low = read(
                key, range.group(1) + " " + (range.group(2).isEmpty() ? range.group(4) : range.group(2)), line, faults);
        double high = read(key, range.group(3) + " " + range.group(4), line, faults);
        if (low > high) {
            faults.add(line, "`" + key + "` is a range that runs downwards", "Put the lower end first");
        }
        return low <= high ? faults.value(new Unknown(line, key, range.group(), low, high)) : Double.NaN;
    }

    public static String show(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    /** Digits, with at most a leading minus and one point after a digit. */
    private static boolean isDecimal(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        boolean decimal = text.length() > first && text.length() < 30 && point != first;
        for (int k = first; k < text.length(); k++) {
            decimal &= k == point || (text.charAt(k) >= '0' && text.charAt(k) <= '9');
        }
        return decimal;
    }

    private boolean holds(double value) {
        return value >= least - 1e-12 * abs(least) && value <= most + 1e-12 * abs(most);
    }

    /** What one of this unit is in kgf and cm; NaN if it is not of this dimension. */
    public double factor(String name) {
        if (name.isEmpty()) {
            return 1;
        }
        if (forcePower == 0 && lengthPower == 0) {
            return name.equals("%") ? 0.01 : Double.NaN;
        }
        if (lengthPower == 0) {
            return FORCES.getOrDefault(name, Double.NaN);
        }
        Matcher parts = UNIT.matcher(ALIASES.getOrDefault(name, name.replace(" ", "")));
        if (!parts.matches() || (parts.group(1) == null) != (forcePower == 0)) {
            return Double.NaN;
        }
        int power = (parts.group(3).isEmpty() ? 1 : Integer.parseInt(parts.group(3))) * (forcePower == 0 ? 1 : -1);
        double force = forcePower == 0 ? 1 : FORCES.getOrDefault(parts.group(1), Double.NaN);
        return power == lengthPower ? force * pow(LENGTHS.getOrDefault(parts.group(2), Double.NaN), power) : Double.NaN;
    }
}
