package pushover.cli.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How results are put to a reader: in which language, and in which units. */
public record Voice(Language language, Units units) {
    private static final Pattern AMOUNT = Pattern.compile("(-?\\d+(?:\\.\\d+)?) (tf|cm)(?![/\\w])");

    /** That of the libraries. */
    public static final Voice PLAIN = new Voice(Language.EN, Units.TF);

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

        /** The language of a tag such as en, zh-TW or zh_TW. */
        public static Optional<Language> of(String tag) {
            return Arrays.stream(values())
                    .filter(language -> language.tag.equalsIgnoreCase(tag.replace('_', '-')))
                    .findFirst();
        }

        /**
         * Chinese for any Chinese locale. The environment comes first, for Java ignores a locale that is not installed.
         */
        public static Language ofLocale(Map<String, String> environment, Locale otherwise) {
            String name = Stream.of("PUSHOVER_LOCALE", "LC_ALL", "LC_MESSAGES", "LANG")
                    .map(key -> environment.getOrDefault(key, ""))
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse(otherwise.getLanguage());
            return name.startsWith("zh") ? ZH_TW : EN;
        }
    }

    /** The units of forces and lengths. */
    public enum Units {
        TF,
        SI
    }

    /**
     * A phrase of ours. Its holes are printf's, and {@code %m} for a message from the analysis; {@code %s} is for what
     * must stay as it is, such as a user's name, and so is {@code %a}, which may hold commas and colons.
     */
    public String say(String template, Object... values) {
        Optional<String> translation = language == Language.EN
                ? Optional.empty()
                : Optional.ofNullable(Catalogue.entries().get(template));
        return Phrase.parse(template, translation).fill(values, this::message);
    }

    /** With the language's own comma. */
    public String list(Collection<String> items) {
        return String.join(language == Language.EN ? ", " : "、", items);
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

    /** A strength in kgf/cm², with its unit. */
    public String showStress(double stress) {
        return units == Units.SI
                ? String.format(Locale.ROOT, "%.1f MPa", stress * NEWTONS / 100)
                : Math.round(stress) + " kgf/cm²";
    }

    private String inSi(MatchResult amount) {
        double value = Double.parseDouble(amount.group(1));
        return amount.group(2).equals("cm")
                ? String.format(Locale.ROOT, "%.1f mm", length(value)).replace(".0 ", " ")
                : String.format(
                        Locale.ROOT, amount.group(1).contains(".") ? "%.1f kN" : "%.0f kN", force(1000 * value));
    }
}
