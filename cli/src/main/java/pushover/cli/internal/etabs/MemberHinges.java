package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pushover.cli.internal.etabs.MemberFile.Row;
import pushover.cli.internal.etabs.UserHinges.Placed;
import pushover.cli.internal.read.Quantity;
import pushover.hinges.Bar;
import pushover.hinges.Bay;
import pushover.hinges.Beam;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.Panel;
import pushover.hinges.RcWall;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.hinges.SpacedBars;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Vector;

/** The hinges of a model's columns, beams and wall panels, from a member file, for a push along one axis. */
final class MemberHinges {
    /** Sizes or loads that differ by more than this share are reported. */
    private static final double DIFFERENT = 0.15;

    /** By each member's name. */
    final Map<String, Made> made = new LinkedHashMap<>();

    /** The height of the sill that each short column bears on, with its row. */
    final Map<Stick, Row> shortColumns = new LinkedHashMap<>();

    final Set<Stick> columns = new LinkedHashSet<>();

    /** The members that each warning is about. */
    final Map<String, List<String>> warnings = new LinkedHashMap<>();

    private final EtabsModel model;
    private final MemberFile members;
    private final Vector along;
    private final FrameState gravity;

    MemberHinges(EtabsModel model, MemberFile members, Vector along, FrameState gravity) {
        this.model = model;
        this.members = members;
        this.along = along;
        this.gravity = gravity;
        Map<String, Row> loads = new HashMap<>();
        members.rows("AXIAL LOAD").stream()
                .filter(row -> row.number(2, "Loc", Quantity.length(0, 3000)) == 0)
                .forEach(row -> loads.putIfAbsent(Statement.key(row.word(1), row.word(0)), row));
        members.required("COLUMN DATA")
                .forEach(row -> stick(row, Stick::upright, "column")
                        .ifPresent(stick -> put(
                                row, stick, () -> column(row, stick, Optional.ofNullable(loads.get(stick.key()))))));
        members.rows("BEAM DATA")
                .forEach(row -> stick(row, stick -> !stick.upright(), "beam")
                        .ifPresent(stick -> put(row, stick, () -> beam(row, stick))));
        model.areas.panels.forEach(this::wall);
        members.faults.throwIfAny();
        model.script.faults.throwIfAny();
    }

    void warn(String member, String text) {
        warnings.computeIfAbsent(text, key -> new ArrayList<>()).add(member);
    }

    private Optional<Stick> stick(Row row, Predicate<Stick> fits, String kind) {
        Optional<Stick> stick = Optional.ofNullable(model.sticks.all.get(Statement.key(row.word(0), row.word(1))))
                .filter(fits);
        if (stick.isEmpty()) {
            members.faults.add(
                    row.line(),
                    "the model has no " + row.word(1) + " " + kind + " " + row.word(0),
                    "Check that the two files belong together; ETABS renames members when storeys are added");
        }
        return stick;
    }

    private void put(Row row, Stick stick, Supplier<Made> maker) {
        try {
            if (made.put(stick.name(), maker.get()) != null) {
                throw row.fault(stick.name() + " is given twice", "Keep one");
            }
        } catch (IllegalArgumentException e) {
            throw row.fault(
                    stick.name() + " fails under gravity: " + e.getMessage(),
                    "Check the loads and their units, and this member's size and bars");
        }
    }

    private Made column(Row row, Stick stick, Optional<Row> given) {
        Row material = members.named("COLUMN PROPERTIES", row.word(2), row);
        Section section = members.section(row.word(3), material.number(1, "f_cp", MemberFile.FC), row);
        boolean major = abs(Segment.dot(along, stick.y)) >= abs(Segment.dot(along, stick.z));
        checkSection(row, stick, section, major);
        double height = row.number(5, "L", Quantity.length(20, 2000));
        double sill = row.number(6, "fromBtm", Quantity.length(0, stick.clear() - 10));
        if (sill + height > stick.line.length() + 1) {
            throw row.fault("L and fromBtm together are more than the height of " + stick.name(), "Check the value");
        }
        double ours = stick.spans.stream()
                .flatMap(span -> span.member().stream())
                .limit(1)
                .mapToDouble(member -> -gravity.force(member.id(), Hinge.Action.N, 0)
                        + stick.profile.weight() * stick.spans.get(0).line().length() / 2)
                .sum();
        double load = given.map(axial -> -axial.number(3, "P", Quantity.FORCE)).orElse(ours);
        if (given.isEmpty()) {
            members.faults.assume("a column with no row under `$ AXIAL LOAD` has the load of the model's gravity");
        } else if (abs(load - ours) > DIFFERENT * max(abs(load), 0.05 * section.compressionStrength())) {
            warn(stick.name(), "the member file's axial load, which is used, is over 15% off the model's");
        }
        double cover = material.number(4, "cover", Quantity.length(1, min(10, section.depth() / 3)));
        Sheet sheet = Sheet.recording();
        Column.Hinges hinges = new Column(
                        section, MemberFile.ties(material, 3), cover, material.count(8, "TR", 0, 1) == 1, height, load)
                .hinges(sheet);
        Hinge.Action moment = major ? Hinge.Action.MZ : Hinge.Action.MY;
        double foot = stick.offsets[0] + sill;
        double head = min(foot + height, stick.offsets[0] + stick.clear());
        List<Placed> placed = new ArrayList<>(List.of(
                new Placed("flexure at foot", moment, hinges.moment(), stick.offsets[0]),
                new Placed("flexure at head", moment, hinges.moment(), head),
                new Placed("shear", major ? Hinge.Action.VY : Hinge.Action.VZ, hinges.shear(), (foot + head) / 2)));
        if (sill > 0) {
            placed.add(new Placed("flexure at sill", moment, hinges.moment(), foot));
            shortColumns.put(stick, row);
        }
        columns.add(stick);
        return new Made(
                placed,
                min(2 * hinges.moment().peak(1) / height, hinges.shear().peak(1)),
                load,
                Optional.of(section),
                row.word(3),
                sheet);
    }

    /** A member file is for one axis, and says which only by its depths. */
    private void checkSection(Row row, Stick stick, Section section, boolean major) {
        double depth = major ? stick.profile.depth() : stick.profile.width();
        double width = major ? stick.profile.width() : stick.profile.depth();
        boolean differs = abs(section.depth() - depth) > DIFFERENT * section.depth();
        if (differs && abs(section.depth() - width) < 1 && abs(section.area() / section.depth() - depth) < 1) {
            throw row.fault(
                    "the section of " + stick.name() + " is turned across this push",
                    "Give the member file of this direction, or another --direction");
        }
        if (differs) {
            warn(stick.name(), "its depth in the member file is over 15% off the model's");
        }
        if (max(abs(Segment.dot(along, stick.y)), abs(Segment.dot(along, stick.z))) < 0.95) {
            warn(stick.name(), "it stands askew to the push, and has hinges about its nearer axis only");
        }
    }

    private Made beam(Row row, Stick stick) {
        Row material = members.named("BEAM PROPERTIES", row.word(2), row);
        Section section = members.section(row.word(2), material.number(2, "f_cp", MemberFile.FC), row);
        Sheet sheet = Sheet.recording();
        Beam.Hinges hinges = new Beam(
                        section,
                        section.strips().get(section.strips().size() - 1).width(),
                        MemberFile.ties(material, 4),
                        material.number(1, "L", MemberFile.SIZE))
                .hinges(sheet);
        double from = stick.offsets[0];
        double to = from + stick.clear();
        List<Placed> placed = new ArrayList<>(List.of(
                new Placed("flexure at i", Hinge.Action.MZ, hinges.moment(), from),
                new Placed("flexure at j", Hinge.Action.MZ, hinges.moment(), to)));
        double critical = 0.8 * section.depth();
        placed.addAll(
                critical < 0.45 * stick.clear()
                        ? List.of(
                                new Placed("shear at i", Hinge.Action.VY, hinges.shear(), from + critical),
                                new Placed("shear at j", Hinge.Action.VY, hinges.shear(), to - critical))
                        : List.of(new Placed("shear", Hinge.Action.VY, hinges.shear(), (from + to) / 2)));
        return new Made(placed, 0, 0, Optional.of(section), row.word(2), sheet);
    }

    /** A wall along the push must have hinges, or it would hold the building up at any load. */
    private void wall(WallPanel panel) {
        String name = panel.shell().section().name();
        Optional<Row> found = members.find("WALL PANEL PROPERTIES", name.replace(' ', '_'));
        Vector way = panel.edge(0).direction();
        if (found.isEmpty()) {
            if (abs(Segment.dot(along, way)) > 0.25) {
                model.script.faults.add(
                        panel.shell().section().line(),
                        "walls of section " + name + " resist this push, and the member file has no bars for them",
                        "Add a row under `$ WALL PANEL PROPERTIES`, as docs/etabs.md shows");
            }
            return;
        }
        Row row = found.get();
        SpacedBars mesh = new SpacedBars(
                new Bar(row.bar(3), row.number(2, "f_y", MemberFile.FY)),
                row.number(4, "spacing", Quantity.length(3, 60)),
                row.count(5, "layers", 1, 2));
        // The columns at its ends are members of their own.
        double length = panel.length()
                - panel.corners().subList(2, 4).stream()
                        .mapToDouble(corner -> model.sticks.all.values().stream()
                                .filter(stick -> stick.upright() && stick.end(1).equals(corner))
                                .mapToDouble(stick ->
                                        stick.profile.reach(Segment.dot(way, stick.y), Segment.dot(way, stick.z)))
                                .max()
                                .orElse(0))
                        .sum();
        double load = max(0, -gravity.force(panel.name(), Hinge.Action.N, 0));
        Sheet sheet = Sheet.recording();
        try {
            RcWall.Hinges hinges = new RcWall(
                            Concrete.of(row.number(1, "f_cp", MemberFile.FC)),
                            panel.shell().thickness(),
                            mesh,
                            mesh,
                            new Panel(max(10, length), panel.height(), List.of()),
                            new Bay(0, 0, 0, 0, false),
                            load,
                            List.of())
                    .hinges(sheet);
            made.put(
                    panel.name(),
                    new Made(
                            List.of(
                                    new Placed("flexure at foot", Hinge.Action.MZ, hinges.foot(), 0),
                                    new Placed("flexure at head", Hinge.Action.MZ, hinges.head(), 1),
                                    new Placed("shear", Hinge.Action.VY, hinges.shear(), 0.5)),
                            abs(Segment.dot(along, way))
                                    * min(
                                            hinges.shear().peak(1),
                                            2 * hinges.foot().peak(1) / panel.height()),
                            load,
                            Optional.empty(),
                            "",
                            sheet));
        } catch (IllegalArgumentException e) {
            throw row.fault(
                    panel.name() + " fails under gravity: " + e.getMessage(),
                    "Check the loads and their units, and this member's size and bars");
        }
    }
}
