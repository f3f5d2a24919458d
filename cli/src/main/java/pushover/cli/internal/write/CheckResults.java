package pushover.cli.internal.write;

import static java.lang.Math.abs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import pushover.assessment.check.Detail;
import pushover.assessment.check.Finding;
import pushover.cli.internal.text.TextTable;
import pushover.cli.internal.text.Voice;
import pushover.hinges.Concrete;

/**
 * What `check` shows and writes.
 *
 * @param edition of the concrete code; empty for anchors alone
 */
public record CheckResults(String name, String edition, List<Finding> findings, List<String> assumptions) {
    /** Members of one section for which a rule comes out alike, with the figures of the worst. */
    private record Group(Finding worst, List<String> members) {}

    public String headline(Voice voice) {
        long failed = count(Finding.Status.FAIL);
        long open = count(Finding.Status.NOT_ENOUGH_DATA);
        return voice.say(
                "%s. Checks that fail: %d; with not enough data: %d; that pass: %d.",
                failed > 0 ? voice.say("FAILS") : open > 0 ? voice.say("NOT ENOUGH DATA") : voice.say("PASSES"),
                failed,
                open,
                count(Finding.Status.PASS));
    }

    public String scope(Voice voice) {
        return edition.isEmpty()
                ? name
                : voice.say(
                        edition.equals("new")
                                ? "%a, by the new concrete code. docs/checks.md lists"
                                        + " the clauses that are left to the engineer."
                                : "%a, by the old concrete code. docs/checks.md lists"
                                        + " the clauses that are left to the engineer.",
                        name);
    }

    public String heading(Finding.Status status, Voice voice) {
        return switch (status) {
            case FAIL -> voice.say("Fail");
            case NOT_ENOUGH_DATA -> voice.say("Not enough data");
            case PASS -> voice.say("Pass");
        };
    }

    /** Of one status; it is only a head if there are none. */
    public List<List<String>> table(Finding.Status status, Voice voice) {
        boolean open = status == Finding.Status.NOT_ENOUGH_DATA;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                voice.say("Clause"),
                voice.say("Rule"),
                voice.say("Required"),
                open ? voice.say("Add under details") : voice.say("Provided"),
                voice.say("Section"),
                voice.say("Members")));
        for (Group group :
                groups().stream().filter(one -> one.worst().status() == status).toList()) {
            Finding one = group.worst();
            String bound =
                    one.required().number().isEmpty() ? "" : one.bound() == Finding.Bound.AT_LEAST ? ">= " : "<= ";
            rows.add(List.of(
                    voice.message(one.clause()),
                    voice.message(one.rule()),
                    bound + shown(one.required(), voice),
                    open ? path(one) : shown(one.provided(), voice),
                    voice.message(one.section()),
                    group.members().size() == 1
                            ? voice.message(one.member())
                            : voice.say(
                                    "%m and %d more",
                                    one.member(), group.members().size() - 1)));
        }
        return rows;
    }

    public List<String> advice(Voice voice) {
        return findings.stream()
                .filter(one -> !one.advice().isEmpty())
                .map(one -> voice.say("Advice: %m.", one.advice()))
                .distinct()
                .toList();
    }

    public String summary(Voice voice) {
        Page page = new Page(voice).line(headline(voice)).line(scope(voice));
        for (Finding.Status status : Finding.Status.values()) {
            if (count(status) > 0) {
                page.line("").line(heading(status, voice));
                TextTable.lines(table(status, voice)).forEach(page::line);
            }
            advice(voice).stream()
                    .filter(unused -> status == Finding.Status.FAIL)
                    .forEach(page::line);
        }
        return page.assumptions(assumptions).text();
    }

    public String json() {
        return new Json()
                .put("format", ResultsJson.FORMAT)
                .put("name", name)
                .putIf(!edition.isEmpty(), "edition", edition)
                .put("passes", findings.stream().allMatch(one -> one.status() == Finding.Status.PASS))
                .put("assumptions", assumptions)
                .put(
                        "checks",
                        groups().stream()
                                .map(group -> Json.of(columns(group.worst())).put("members", group.members()))
                                .toList())
                .text();
    }

    /** With a row for every member. */
    public String csv() {
        return Tables.csv(findings.stream().map(CheckResults::columns).toList());
    }

    private long count(Finding.Status status) {
        return groups().stream()
                .filter(group -> group.worst().status() == status)
                .count();
    }

    private List<Group> groups() {
        return findings.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.status(), one.clause(), one.rule(), one.section(), one.needs()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(like -> new Group(
                        Collections.max(like, Comparator.comparingDouble(Finding::use)),
                        like.stream().map(Finding::member).distinct().toList()))
                .sorted(Comparator.comparing(group -> group.worst().status()))
                .toList();
    }

    private static Map<String, Object> columns(Finding one) {
        Function<Finding.Value, Object> plain = value -> value.word().isEmpty() ? value.number() : value.word();
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("status", ResultsJson.word(one.status()));
        columns.put("clause", one.clause());
        columns.put("rule", one.rule());
        columns.put("member", one.member());
        columns.put("section", one.section());
        columns.put("bound", ResultsJson.word(one.bound()));
        columns.put("required", plain.apply(one.required()));
        columns.put("provided", plain.apply(one.provided()));
        columns.put(
                "unit",
                one.required().unit().isEmpty()
                        ? one.provided().unit()
                        : one.required().unit());
        columns.put("needs", path(one));
        columns.put("advice", one.advice());
        return columns;
    }

    /** The key to add, with the section that it goes under. */
    private static String path(Finding one) {
        return one.needs()
                .map(detail -> Detail.of("house").contains(detail) ? detail.key() : one.section() + ": " + detail.key())
                .orElse("");
    }

    private static String shown(Finding.Value value, Voice voice) {
        if (value.number().isEmpty()) {
            return value.word().isEmpty() ? "?" : voice.message(value.word());
        }
        double number = value.number().getAsDouble();
        return switch (value.unit()) {
            case "kgf" -> voice.say("%.2f %s", voice.force(number), voice.forceUnit());
            case "kgf cm" -> voice.say("%.1f %s m", voice.force(number) / 100, voice.forceUnit());
            case "cm" -> rounded(voice.length(number)) + " " + voice.lengthUnit();
            case "kgf/cm2" ->
                voice.units() == Voice.Units.SI
                        ? rounded(number * Concrete.MPA) + " MPa"
                        : rounded(number) + " kgf/cm2";
            default -> (rounded(number) + " " + value.unit()).strip();
        };
    }

    private static String rounded(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(abs(number) < 100 ? 3 : 4))
                        .stripTrailingZeros()
                        .toPlainString()
                : "-";
    }
}
