package pushover.cli.internal.etabs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pushover.assessment.Direction;
import pushover.assessment.house.HouseException;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.Quantity;
import pushover.cli.internal.read.TextFile;
import pushover.solver.Dof;
import pushover.solver.Elastic;
import pushover.solver.Frame;
import pushover.solver.FrameException;
import pushover.solver.Hinge;
import pushover.solver.Load;
import pushover.solver.Push;

/** An ETABS text model as a frame, in kgf, cm and s. */
public final class EtabsModel {
    /** A frame under the gravity of a case, and that case's push. */
    public record Analysis(Frame frame, Push push) {}

    final Script script;
    final Storeys storeys;
    final Sticks sticks;
    final Areas areas;
    final Patterns patterns;
    final Masses masses;
    final Cases cases;
    final Assembly assembly = new Assembly();

    /** The names in the file of each member's hinges. */
    final Map<String, List<String>> hingeNames = new LinkedHashMap<>();

    private final Map<String, List<Hinge>> wallHinges;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable List<Elastic.Mode> modes;

    /** The file has no hinges for its walls, so any come from elsewhere, by the wall's name. */
    EtabsModel(Script script, Map<String, List<Hinge>> wallHinges) {
        this.script = script;
        this.wallHinges = wallHinges;
        script.all("PREFERENCE");
        Stream.of("MATERIAL", "FRAMESECTION", "POINTSPRING", "PANELZONE", "DIAPHRAGM")
                .forEach(script::all);
        storeys = new Storeys(script);
        sticks = new Sticks(script, storeys);
        areas = new Areas(script, storeys);
        PointAssigns points = new PointAssigns(script, storeys);
        patterns = new Patterns(script, storeys, sticks, areas);
        cases = new Cases(script);
        sticks.connect();
        points.build(assembly, sticks.all.values());
        UserHinges hinges = new UserHinges(script);
        sticks.all
                .values()
                .forEach(stick ->
                        hingeNames.putAll(new StickMembers(script, assembly, stick, hinges.on(stick)).hingeNames));
        areas.panels.forEach(
                panel -> panel.build(assembly, storeys.joints(), wallHinges.getOrDefault(panel.name(), List.of())));
        areas.bear(sticks.all.values());
        Beds.build(script, assembly, sticks, areas);
        masses = new Masses(script, storeys, patterns, points, areas, assembly);
        sticks.all.values().stream()
                .filter(stick -> stick.assign.number("PROPMODI33", 1) < 1
                        && script.defined("FRAMESECTION", stick.profile.name(), stick.assign.first())
                                        .number("I3MOD", 1)
                                < 1)
                .findFirst()
                .ifPresent(stick -> warnings.add("line " + stick.assign.line()
                        + ": stiffness is reduced twice, on sections and again on members. Both count, as in ETABS"));
    }

    /** Whether a file's name says that it is an ETABS text model. */
    public static boolean isModel(Path file) {
        return Statement.key(file.toString()).matches("(?s).*\\.(E2K|\\$ET)");
    }

    public static EtabsModel read(Path file) {
        Faults faults = new Faults(file);
        return new EtabsModel(
                new Script(Script.numbered(TextFile.read(file, faults, true).text()), faults), Map.of());
    }

    public int hingeCount() {
        return hingeNames.values().stream().mapToInt(List::size).sum();
    }

    /** By its mass source, kgf. */
    public double weight() {
        return masses.weight;
    }

    /** The part of that which does not rest on the supports. */
    public double movingWeight() {
        return masses.lumps.stream().mapToDouble(Masses.Lump::weight).sum();
    }

    /** Longest first. */
    public List<Elastic.Mode> modes() {
        if (modes == null) {
            Frame frame = frame(Map.of(), false);
            modes = solve(() -> new Elastic(frame).modes());
        }
        return modes;
    }

    /**
     * A pushover case: the one named, or else the first.
     *
     * @param direction pushes by mass times height instead, as is done along +x if the model has no case
     */
    public Analysis analysis(Optional<String> name, Optional<Direction> direction) {
        Optional<Entry> item = cases.pushover(name);
        if (item.isEmpty() && direction.isEmpty()) {
            script.faults.assume("--direction: +x");
        }
        Push push = direction.isEmpty() && item.isPresent()
                ? Lateral.of(this, item.get())
                : Lateral.usual(this, direction.orElse(Direction.PLUS_X));
        areas.panels.stream()
                .filter(panel -> !wallHinges.containsKey(panel.name()))
                .forEach(panel -> script.omit(
                        panel.assign().line(), "AREAASSIGN PANEL", "a wall has no hinges, so it cannot yield"));
        return new Analysis(frame(gravity(item), item.map(cases::pDelta).orElse(true)), push);
    }

    /** What is not analysed as ETABS would, of all that has been asked for so far. */
    public List<Omission> omissions() {
        return script.omissions();
    }

    /** Those too. */
    public List<String> warnings() {
        return Stream.concat(omissions().stream().map(Omission::text), warnings.stream())
                .toList();
    }

    public List<String> assumptions() {
        return script.faults.assumptions();
    }

    /** Runs an analysis, and turns the solver's refusal into a fault at the line of what it names. */
    public <T> T solve(Supplier<T> analysis) {
        try {
            return analysis.get();
        } catch (HouseException refusal) {
            HouseException.Problem first = refusal.problems().get(0);
            throw script.faults.fatal(
                    assembly.lines.getOrDefault(
                            first.subject(), assembly.lines.getOrDefault(first.subject() + " #1", 1)),
                    (first.subject() + " " + first.cause()).strip(),
                    first.remedy());
        } catch (FrameException refusal) {
            // What was left out may be what held it.
            omissions().stream()
                    .filter(one -> one.effect().equals(Omission.LEFT_OUT))
                    .forEach(one -> script.faults.add(
                            one.lines().get(0),
                            one.name() + ": " + one.effect(),
                            "Model it another way, if it holds the frame"));
            throw script.faults.fatal(
                    assembly.lines.getOrDefault(refusal.subject(), 1),
                    String.valueOf(refusal.getMessage()),
                    "Add a support or a member that holds it");
        }
    }

    /** That of the cases before a push; with no push, the usual. */
    Map<String, Double> gravity(Optional<Entry> push) {
        Map<String, Double> factors = push.map(cases::before).orElseGet(patterns::usualGravity);
        if (push.isEmpty()) {
            script.faults.assume("gravity: "
                    + factors.entrySet().stream()
                            .map(term -> Quantity.show(term.getValue()) + " " + term.getKey())
                            .collect(Collectors.joining(" + "))
                    + ", P-Delta");
        }
        if (factors.isEmpty()) {
            warnings.add("no gravity load acts before the push");
        } else if (patterns.selfWeight(factors) > 1.5) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the gravity load holds the structure's own weight %.1f times",
                    patterns.selfWeight(factors)));
        }
        return factors;
    }

    Frame frame(Map<String, Double> gravity, boolean pDelta) {
        List<Frame.SpanLoad> spanLoads = new ArrayList<>();
        List<Load> loads = patterns.of(gravity, 0).loads(assembly, spanLoads);
        List<Frame.Diaphragm> diaphragms = masses.diaphragms(assembly);
        List<String> active = script.all("ACTIVEDOF").stream()
                .flatMap(statement ->
                        Arrays.stream(Statement.key(statement.word(1)).split(" ")))
                .toList();
        List<Dof> still = Assembly.ALL.stream()
                .filter(dof -> !active.isEmpty() && !active.contains(dof.name()))
                .toList();
        List<Frame.Support> supports = new ArrayList<>(assembly.supports);
        assembly.nodes.keySet().forEach(node -> supports.add(new Frame.Support(node, still)));
        supports.removeIf(support -> support.fixed().isEmpty());
        return new Frame(
                assembly.nodes.entrySet().stream()
                        .map(node -> new Frame.Node(node.getKey(), node.getValue()))
                        .toList(),
                supports,
                assembly.members,
                diaphragms,
                assembly.links,
                masses.masses(),
                loads,
                spanLoads,
                false,
                pDelta);
    }
}
