package pushover.assessment.internal.code;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import pushover.assessment.check.Detail;
import pushover.assessment.check.Details;
import pushover.assessment.check.Edition;
import pushover.assessment.check.Finding;
import pushover.hinges.Bar;
import pushover.hinges.SpacedBars;

/** Judges rules for one member. A rule that asks for a detail which is not given is neither passed nor failed. */
final class Checker {
    /** Rounding does not fail a value that equals its limit. */
    private static final double ROUNDING = 1e-9;

    private static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final Detail detail;

        Missing(Detail detail) {
            super(null, null, false, false);
            this.detail = detail;
        }
    }

    private final List<Finding> findings;
    private final Edition edition;
    private final String member;
    private final Details details;

    /** What a pass still depends on. */
    private final Optional<Detail> pending;

    private final String advice;

    Checker(List<Finding> findings, Edition edition) {
        this(findings, edition, "", Details.NONE, Optional.empty(), "");
    }

    private Checker(
            List<Finding> findings,
            Edition edition,
            String member,
            Details details,
            Optional<Detail> pending,
            String advice) {
        this.findings = findings;
        this.edition = edition;
        this.member = member;
        this.details = details;
        this.pending = pending;
        this.advice = advice;
    }

    Checker on(String other, Details its) {
        return new Checker(findings, edition, other, its, Optional.empty(), "");
    }

    /** For rules that the earthquake makes harder. Without it they can be failed, and cannot be passed. */
    Checker under(Forces forces) {
        return forces.shaken() ? this : until(Detail.BASE_SHEAR);
    }

    /** Likewise for any detail. */
    Checker until(Detail missing) {
        return new Checker(findings, edition, member, details, pending.or(() -> Optional.of(missing)), advice);
    }

    Checker advising(String text) {
        return new Checker(findings, edition, member, details, pending, text);
    }

    boolean isNew() {
        return edition == Edition.NEW;
    }

    String clause(String old, String current) {
        return isNew() ? current : old;
    }

    /** Of a rule that the source gives for the new code alone, and does not list as changed. */
    String clause(String current) {
        return clause("(" + current + ")", current);
    }

    void atLeast(String clause, String rule, String unit, DoubleSupplier required, DoubleSupplier provided) {
        compare(clause, rule, Finding.Bound.AT_LEAST, unit, required, provided);
    }

    void atMost(String clause, String rule, String unit, DoubleSupplier required, DoubleSupplier provided) {
        compare(clause, rule, Finding.Bound.AT_MOST, unit, required, provided);
    }

    void is(String clause, String rule, Supplier<String> provided, String... allowed) {
        Finding.Value required = Finding.Value.of(String.join("/", allowed));
        try {
            String word = provided.get();
            add(
                    clause,
                    rule,
                    Finding.Bound.IS,
                    required,
                    Finding.Value.of(word),
                    List.of(allowed).contains(word),
                    pending);
        } catch (Missing missing) {
            add(clause, rule, Finding.Bound.IS, required, Finding.Value.of(""), true, Optional.of(missing.detail));
        }
    }

    void holds(String clause, String rule, BooleanSupplier so) {
        is(clause, rule, () -> so.getAsBoolean() ? "yes" : "no", "yes");
    }

    /** Rules that apply only if something is so. If that is not known, one row says what is missing. */
    void when(String clause, String rule, BooleanSupplier so, Runnable rules) {
        try {
            if (so.getAsBoolean()) {
                rules.run();
            }
        } catch (Missing missing) {
            add(
                    clause,
                    rule,
                    Finding.Bound.IS,
                    Finding.Value.of(""),
                    Finding.Value.of(""),
                    true,
                    Optional.of(missing.detail));
        }
    }

    boolean has(Detail detail) {
        return details.values().containsKey(detail);
    }

    double number(Detail detail) {
        return (Double) value(detail);
    }

    String word(Detail detail) {
        return (String) value(detail);
    }

    /** One of the two numbers of a size. */
    double size(Detail detail, int which) {
        return (Double) ((List<?>) value(detail)).get(which);
    }

    List<Bar> bars(Detail detail) {
        return ((List<?>) value(detail)).stream().map(Bar.class::cast).toList();
    }

    /** Empty for none. */
    Optional<SpacedBars> spaced(Detail detail) {
        return value(detail) instanceof SpacedBars bars ? Optional.of(bars) : Optional.empty();
    }

    /** Infinite for none. */
    double spacing(Detail detail) {
        return spaced(detail).map(SpacedBars::spacing).orElse(Double.POSITIVE_INFINITY);
    }

    /** Of one leg over its spacing, cm²/cm; zero for none. */
    double perLength(Detail detail) {
        return spaced(detail)
                .map(bars -> bars.bar().size().area() / bars.spacing())
                .orElse(0.0);
    }

    /** Zero for none. */
    double diameter(Detail detail) {
        return spaced(detail).map(bars -> bars.bar().size().diameter()).orElse(0.0);
    }

    private Object value(Detail detail) {
        Object value = details.values().get(detail);
        if (value == null) {
            throw new Missing(detail);
        }
        return value;
    }

    private void compare(
            String clause,
            String rule,
            Finding.Bound bound,
            String unit,
            DoubleSupplier required,
            DoubleSupplier provided) {
        List<Detail> missing = new ArrayList<>();
        Function<DoubleSupplier, Finding.Value> known = supplier -> {
            try {
                return new Finding.Value(OptionalDouble.of(supplier.getAsDouble()), unit, "");
            } catch (Missing e) {
                missing.add(e.detail);
                return Finding.Value.of("");
            }
        };
        Finding.Value limit = known.apply(required);
        Finding.Value value = known.apply(provided);
        double a = limit.number().orElse(0);
        double b = value.number().orElse(0);
        boolean met = !missing.isEmpty()
                || (bound == Finding.Bound.AT_LEAST ? b >= a - ROUNDING * abs(a) : b <= a + ROUNDING * abs(a));
        // While a load is missing, the side that depends on it is no figure to design to.
        boolean open = met && pending.isPresent();
        boolean demandRequired = bound == Finding.Bound.AT_LEAST && unit.startsWith("kgf");
        add(
                clause,
                rule,
                bound,
                open && demandRequired ? Finding.Value.of("") : limit,
                open && !demandRequired
                        ? Finding.Value.of("")
                        : Double.isInfinite(b) ? Finding.Value.of("none") : value,
                met,
                missing.stream().findFirst().or(() -> pending));
    }

    private void add(
            String clause,
            String rule,
            Finding.Bound bound,
            Finding.Value required,
            Finding.Value provided,
            boolean met,
            Optional<Detail> needs) {
        Finding.Status status =
                !met ? Finding.Status.FAIL : needs.isPresent() ? Finding.Status.NOT_ENOUGH_DATA : Finding.Status.PASS;
        findings.add(new Finding(
                member,
                details.name(),
                clause,
                rule,
                bound,
                required,
                provided,
                status,
                needs.filter(unused -> met),
                met ? "" : advice));
    }
}
