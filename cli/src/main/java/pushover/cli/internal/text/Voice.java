package pushover.cli.internal.text;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** How results are put to a reader: in which language, and in which units. */
public record Voice(Language language, Units units) {
    private static final Pattern AMOUNT = Pattern.compile("(-?\\d+(?:\\.\\d+)?) (tf|cm)(?![/\\w])");

    /** In one kgf. */
    public static final double NEWTONS = 9.80665;

    /** The languages. */
    public enum Language {
        EN("en"),
        ZH_TW("zh-TW");

        private final String tag;

        Language(String tag) {
            this.tag = tag;
        }

        public String tag() {
            return tag;
        }
    }

    /** The units of forces and lengths. */
    public enum Units {
        TF,
        SI
    }

    /**
     * A phrase of ours. Its holes are printf's, and {@code %m} for a message from the analysis; {@code %s} is for what
     * must stay as it is, such as a user's name.
     */
    public String say(String template, Object... values) {
        return Phrase.of(template, language).fill(values, this::message);
    }

    /** A message or a member's name that was put together elsewhere, in English. */
    public String message(String text) {
        return language == Language.EN ? text : Catalogue.translate(text);
    }

    /** A message whose forces and lengths are results, and so follow the units. */
    public String finding(String text) {
        return units == Units.TF ? message(text) : AMOUNT.matcher(message(text)).replaceAll(this::inSi);
    }

    /** From kgf. */
    public double force(double kgf) {
        return kgf / 1000 * (units == Units.SI ? NEWTONS : 1);
    }

    /** From cm. */
    public double length(double cm) {
        return units == Units.SI ? 10 * cm : cm;
    }

    public String forceUnit() {
        return units == Units.SI ? "kN" : "tf";
    }

    public String lengthUnit() {
        return units == Units.SI ? "mm" : "cm";
    }

    /** A force in kgf, with its unit. */
    public String showForce(double kgf) {
        return String.format(Locale.ROOT, "%.1f %s", force(kgf), forceUnit());
    }

    /** A displacement in cm, with its unit. */
    public String showLength(double cm) {
        return String.format(Locale.ROOT, units == Units.SI ? "%.1f %s" : "%.2f %s", length(cm), lengthUnit());
    }

    private String inSi(MatchResult amount) {
        double value = Double.parseDouble(amount.group(1));
        return amount.group(2).equals("cm")
                ? String.format(Locale.ROOT, "%.1f mm", length(value)).replace(".0 ", " ")
                : showForce(1000 * value);
    }
}
