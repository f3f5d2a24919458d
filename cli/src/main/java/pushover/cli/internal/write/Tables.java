package pushover.cli.internal.write;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import pushover.assessment.Case;
import pushover.assessment.Direction;
import pushover.assessment.HingeEvent;
import pushover.assessment.StoreyResult;
import pushover.assessment.Verdict;
import pushover.solver.Frame;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Response;

/** The CSV files, in kgf, cm, s and g. */
public final class Tables {
    private Tables() {}

    public static void write(Verdict verdict, Folder folder) {
        List<List<Object>> curves = new ArrayList<>();
        List<List<Object>> storeys = new ArrayList<>();
        List<List<Object>> hinges = new ArrayList<>();
        for (Case result : verdict.cases()) {
            String way = way(result.direction());
            result.spectrum()
                    .forEach(p -> curves.add(List.of(
                            way, p.displacement(), p.shear(), p.sd(), p.sa(), p.period(), p.damping(), p.ap())));
            result.storeys()
                    .forEach(storey ->
                            storeys.add(prefixed(way, storeyColumns(storey).values())));
            int order = 0;
            for (HingeEvent event : result.events()) {
                hinges.add(
                        List.of(way, ++order, event.name(), event.kind().label(), event.displacement(), event.shear()));
            }
        }
        folder.write(
                "curves.csv",
                csv(List.of("direction", "displacement", "shear", "sd", "sa", "period", "damping", "ap"), curves));
        folder.write(
                "storeys.csv",
                csv(
                        prefixed(
                                "direction",
                                storeyColumns(verdict.cases().get(0).storeys().get(0))
                                        .keySet()),
                        storeys));
        folder.write(
                "hinges.csv", csv(List.of("direction", "order", "hinge", "event", "displacement", "shear"), hinges));
    }

    public static void write(Frame frame, Response response, List<String> monitors, Folder folder) {
        folder.write(
                "curve.csv",
                csv(
                        prefixed("displacement", prefixed("shear", monitors)),
                        response.curve().stream()
                                .map(p -> prefixed(p.displacement(), prefixed(p.shear(), p.monitors())))
                                .toList()));
        Map<String, Member> members = frame.members().stream().collect(Collectors.toMap(Member::id, member -> member));
        List<List<Object>> rows = new ArrayList<>();
        for (Response.Event event : response.events()) {
            Hinge hinge = requireNonNull(members.get(event.member())).hinges().get(event.hinge());
            Response.Point point = response.curve().get(event.point());
            rows.add(List.of(
                    rows.size() + 1,
                    event.member() + ":" + hinge.place() + ":" + hinge.action().label(),
                    event.sense(),
                    ResultsJson.word(event.kind()),
                    point.displacement(),
                    point.shear()));
        }
        folder.write("hinges.csv", csv(List.of("order", "hinge", "sense", "event", "displacement", "shear"), rows));
    }

    /** A storey's figures by name, for the table and for results.json alike. */
    static Map<String, Object> storeyColumns(StoreyResult storey) {
        StoreyResult.Regularity checks = storey.regularity();
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("name", storey.name());
        columns.put("loadShare", storey.loadShare());
        columns.put("drift", storey.drift());
        columns.put("largestDrift", storey.largestDrift());
        columns.put("driftShare", storey.driftShare());
        columns.put("plasticShare", storey.plasticShare());
        columns.put("strength", checks.strength());
        columns.put("strengthRatio", checks.strengthRatio());
        columns.put("stiffness", checks.stiffness());
        columns.put("stiffnessRatio", checks.stiffnessRatio());
        columns.put("meanStiffnessRatio", checks.meanStiffnessRatio());
        columns.put("torsionRatio", checks.torsionRatio());
        columns.put("columnToBeam", checks.columnToBeam());
        columns.put("weak", checks.weak());
        columns.put("soft", checks.soft());
        columns.put("extremelySoft", checks.extremelySoft());
        columns.put("twists", checks.twists());
        return columns;
    }

    /** A spreadsheet would take +x for a formula. */
    static String way(Direction direction) {
        return direction.axis().label() + (direction.sense() > 0 ? "+" : "-");
    }

    static List<Object> prefixed(Object first, Collection<?> rest) {
        List<Object> row = new ArrayList<>(rest);
        row.add(0, first);
        return row;
    }

    /** Of rows that all have the same names. */
    static String csv(List<Map<String, Object>> rows) {
        return csv(
                rows.stream().limit(1).flatMap(row -> row.keySet().stream()).toList(),
                rows.stream()
                        .<List<Object>>map(row -> List.copyOf(row.values()))
                        .toList());
    }

    static String csv(List<?> header, List<List<Object>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.DEFAULT)) {
            printer.printRecord(header.stream().map(Tables::cell));
            for (List<Object> row : rows) {
                for (Object value : row) {
                    printer.print(cell(value));
                }
                printer.println();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Without the mark, Excel shows Chinese as garbage.
        return (text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + text;
    }

    private static Object cell(Object value) {
        if (value instanceof Double number) {
            // Several times as fast as Double.toString.
            return NumberOutput.toString(number, true);
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : "";
        }
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? optional.get() : "";
        }
        // A user's name stays text in a spreadsheet.
        return value instanceof String text && !text.isEmpty() && "=+-@\t\r＝＋－＠".indexOf(text.charAt(0)) >= 0
                ? "'" + text
                : value;
    }
}
