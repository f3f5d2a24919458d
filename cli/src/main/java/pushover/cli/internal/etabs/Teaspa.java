package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.CapacitySpectrum;
import pushover.assessment.Direction;
import pushover.assessment.house.Axis;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.Source;
import pushover.cli.internal.read.TextFile;
import pushover.hinges.Section;
import pushover.solver.Dof;
import pushover.solver.Elastic;
import pushover.solver.Hinge;
import pushover.solver.Push;
import pushover.solver.Vector;

/**
 * TEASPA's chain: an ETABS model with the hinges of a member file, for one direction. The hinges are written into the
 * model's text and read back, so the model that is exported is the one that is analysed.
 */
public final class Teaspa {
    final EtabsModel hinged;
    final MemberFile members;

    /** By each member's name in the hinged model. */
    final Map<String, Made> made;

    final HingeWriter writer;

    /** The level and the centre of mass of each floor, from the lowest up. */
    final Map<Integer, Vector> floors = new LinkedHashMap<>();

    /** The elevation of the ground floor, cm. */
    final double ground;

    /** The members that each warning is about. */
    final Map<String, List<String>> warnings;

    private final Direction direction;
    private final Charset charset;

    /** {@code direction} is by default that of the pushover case: the one named, or else the first. */
    public Teaspa(Path model, Path memberFile, Optional<String> pushCase, Optional<Direction> given) {
        Faults faults = new Faults(model);
        TextFile text = TextFile.read(model, faults, true);
        charset = text.charset();
        EtabsModel plain = new EtabsModel(new Script(Script.numbered(text.text()), faults), Map.of());
        if (plain.script.items("POINT", 1).keySet().stream().anyMatch(name -> name.startsWith(Amendment.PREFIX))) {
            throw faults.fatal(
                    1,
                    "this model has our hinges already",
                    "Give the model that it was made from, or push it with `pushover frame`");
        }
        members = new MemberFile(memberFile);
        Optional<Entry> own = plain.cases.pushover(pushCase);
        direction = given.or(() -> own.map(item -> direction(Lateral.of(plain, item))))
                .orElseThrow(() -> new BadInput(
                        "--direction",
                        "the model has no pushover case to say which way the member file is for",
                        "Add it"));
        Vector along =
                direction.axis() == Axis.X ? new Vector(direction.sense(), 0, 0) : new Vector(0, direction.sense(), 0);
        Map<String, Double> gravity = plain.gravity(own);
        MemberHinges hinges = new MemberHinges(
                plain, members, along, plain.solve(() -> new Elastic(plain.frame(gravity, false)).gravity()));
        made = hinges.made;
        warnings = hinges.warnings;
        writer = new HingeWriter(plain);
        plain.sticks.all.values().stream()
                .filter(stick -> made.containsKey(stick.name()))
                .forEach(stick -> writer.assign(stick, requireNonNull(made.get(stick.name()))));
        Map<String, Made> struts = new LinkedHashMap<>();
        new Struts(plain, members, hinges, along).all.forEach(strut -> struts.put(writer.strut(strut), strut.made()));
        List<Integer> levels = levels(plain, hinges.columns);
        List<Double> shares = new CapacitySpectrum(members.weights(), members.shape(), members.site(1), 0).shares();
        IntStream.range(0, levels.size())
                .forEach(k -> floors.put(levels.get(k), writer.floor(levels.get(k), direction, 1000 * shares.get(k))));
        ground = plain.sticks.all.values().stream()
                .filter(stick -> stick.upright() && stick.level == levels.get(0))
                .mapToDouble(stick -> stick.line.from().z())
                .min()
                .orElse(plain.storeys.z(levels.get(0) - 1));
        int top = levels.get(levels.size() - 1);
        writer.cases(
                gravity,
                own.map(plain.cases::pDelta).orElse(true),
                top,
                direction,
                Cases.TARGET * (plain.storeys.z(top) - ground));
        Map<String, List<Hinge>> walls = new HashMap<>();
        plain.areas.panels.stream()
                .filter(panel -> made.containsKey(panel.name()))
                .forEach(panel -> walls.put(
                        panel.name(),
                        requireNonNull(made.get(panel.name())).hinges().stream()
                                .map(hinge -> new Hinge(hinge.action(), hinge.at(), hinge.backbone()))
                                .toList()));
        hinged = new EtabsModel(new Script(writer.text.applied(), faults), walls);
        struts.forEach((key, strut) ->
                made.put(requireNonNull(hinged.sticks.all.get(key)).name(), strut));
    }

    public Direction direction() {
        return direction;
    }

    public EtabsModel model() {
        return hinged;
    }

    /** The frame and push that are written into the model. */
    public EtabsModel.Analysis analysis() {
        return hinged.analysis(Optional.of(HingeWriter.CASE), Optional.empty());
    }

    public List<Source> sources() {
        return List.of(hinged.script.faults.source(), members.faults.source());
    }

    public List<String> assumptions() {
        return Stream.concat(hinged.assumptions().stream(), members.faults.assumptions().stream())
                .distinct()
                .toList();
    }

    /** Each section of the member file that is used, by its name. */
    public Map<String, Section> sections() {
        Map<String, Section> sections = new LinkedHashMap<>();
        made.values()
                .forEach(one -> one.section().ifPresent(section -> sections.putIfAbsent(one.sectionName(), section)));
        return sections;
    }

    /** Those about the two files together. */
    public List<String> warnings() {
        Map<String, List<String>> all = new LinkedHashMap<>(warnings);
        for (Stick stick : hinged.sticks.all.values()) {
            boolean resists =
                    stick.upright() || abs(stick.line.direction().get(direction.axis() == Axis.X ? 0 : 1)) > 0.25;
            if (resists
                    && stick.spans.stream()
                            .flatMap(span -> span.member().stream())
                            .anyMatch(member -> member.properties().iz() > 0 || !stick.line.level())
                    && UserHinges.assignments(hinged.script, stick).isEmpty()) {
                all.computeIfAbsent(
                                stick.line.to().z() <= ground + 1
                                        ? "below the ground floor, it has no hinges and cannot yield"
                                        : "it resists this push and has no hinges, so it cannot yield and Ap"
                                                + " may be too high",
                                key -> new ArrayList<>())
                        .add(stick.name());
            }
        }
        List<String> texts = new ArrayList<>(hinged.warnings());
        all.forEach((text, names) -> texts.add(
                names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "") + ": " + text));
        return texts;
    }

    /** The model with its hinges, in its own encoding and with the line ends of Windows. */
    public byte[] exported() {
        hinged.areas.panels.stream()
                .filter(panel -> made.containsKey(panel.name()))
                .findFirst()
                .ifPresent(panel -> {
                    throw hinged.script.faults.fatal(
                            panel.assign().line(),
                            "ETABS has no such hinge for a wall panel",
                            "Draw the wall as a column between rigid beams, or export it --to frame");
                });
        return hinged.script.lines.stream()
                .map(line -> line.text() + "\r\n")
                .collect(Collectors.joining())
                .getBytes(charset);
    }

    private static Direction direction(Push push) {
        return Direction.along(push.control().dof() == Dof.UX ? Axis.X : Axis.Y).get(push.target() > 0 ? 0 : 1);
    }

    /** Those of the member file's columns; or else the highest that have beams. */
    private List<Integer> levels(EtabsModel plain, Set<Stick> columns) {
        int count = members.weights().size();
        List<Integer> levels =
                columns.stream().map(stick -> stick.level).distinct().sorted().toList();
        if (levels.size() != count) {
            List<Integer> framed = plain.sticks.all.values().stream()
                    .filter(stick -> stick.isBeam()
                            && stick.level > 0
                            && abs(stick.line.from().z() - plain.storeys.z(stick.level)) < 1)
                    .map(stick -> stick.level)
                    .distinct()
                    .sorted()
                    .toList();
            if (framed.size() < count) {
                throw members.required("BUILDING PROPERTIES")
                        .get(0)
                        .fault(
                                "there are " + count + " weights here, and the model has " + framed.size() + " floors",
                                "Check that the two files belong together; ETABS renames members when storeys"
                                        + " are added");
            }
            levels = framed.subList(framed.size() - count, framed.size());
        }
        members.faults.assume("the weights are those of "
                + levels.stream().map(plain.storeys::name).collect(Collectors.joining(" ")));
        return levels;
    }
}
