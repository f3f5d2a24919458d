package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pushover.assessment.Direction;
import pushover.assessment.house.Axis;
import pushover.cli.internal.etabs.UserHinges.Placed;
import pushover.hinges.Backbone;
import pushover.solver.Hinge;
import pushover.solver.Vector;

/** Writes hinges, struts and a pushover case in the words of a model's own version of ETABS. */
final class HingeWriter {
    static final String CASE = Amendment.PREFIX + "PUSH";
    private static final String GRAVITY = Amendment.PREFIX + "GRAVITY";
    private static final Map<Hinge.Action, String> DOFS = Map.of(
            Hinge.Action.N,
            "P",
            Hinge.Action.VY,
            "V2",
            Hinge.Action.VZ,
            "V3",
            Hinge.Action.MY,
            "M2",
            Hinge.Action.MZ,
            "M3");

    final Amendment text;

    /** The engineer's name of each hinge that was written, by its name in the file. */
    final Map<String, String> labels = new HashMap<>();

    private final EtabsModel model;
    private final Script script;
    private final Map<Placed, String> hinges = new HashMap<>();
    private int count;

    HingeWriter(EtabsModel model) {
        this.model = model;
        script = model.script;
        text = new Amendment(script);
    }

    /** In place of any that the line has. */
    void assign(Stick stick, Made made) {
        UserHinges.assignments(script, stick).forEach(old -> text.drop(old.line()));
        made.hinges()
                .forEach(hinge -> assign(
                        stick.assign.name(),
                        stick.assign.storey(),
                        hinge,
                        max(0, min(1, (hinge.at() - stick.offsets[0]) / stick.clear()))));
    }

    /** Returns the key of its line. */
    String strut(Struts.Strut strut) {
        String name = Amendment.PREFIX + "D" + ++count;
        double side = strut.thickness() / script.length;
        double e = strut.rigidity() / pow(strut.thickness(), 2) / script.unit(1, -2);
        if (script.old) {
            text.add("MATERIAL %s  M 0  W 0  TYPE \"ISOTROPIC\"  E %s  U 0.15  A 0", name, e);
        } else {
            text.add("MATERIAL %s  TYPE \"Other\"  WEIGHTPERVOLUME 0", name);
            text.add("MATERIAL %s  SYMTYPE \"Isotropic\"  E %s  U 0.15  A 0", name, e);
        }
        text.add(
                "FRAMESECTION %s  MATERIAL %s  SHAPE %s  D %s  B %s",
                name, name, script.old ? "Rectangular" : "Concrete Rectangular", side, side);
        String label = strut.drawn().map(stick -> stick.assign.name()).orElse(name);
        String storey = model.storeys.name(strut.headLevel());
        strut.drawn()
                .ifPresent(stick -> Stream.concat(
                                stick.assign.statements.stream().map(statement -> statement.line),
                                UserHinges.assignments(script, stick).stream().map(Entry::line))
                        .forEach(text::drop));
        if (strut.drawn().isEmpty()) {
            point(name + "F", strut.line().from(), strut.footLevel());
            point(name + "H", strut.line().to(), strut.headLevel());
            text.add("LINE %s  BRACE  %s  %s  %s", name, name + "F", name + "H", strut.headLevel() - strut.footLevel());
            if (strut.footLevel() == 0
                    && model.storeys.find(strut.line().from()).isEmpty()) {
                text.add("POINTASSIGN %s  %s  RESTRAINT \"UX UY UZ\"", name + "F", model.storeys.name(0));
            }
        }
        text.add(
                "LINEASSIGN %s  %s  SECTION %s  RELEASE \"TI M2I M2J M3I M3J\"  LENGTHOFFI 0  LENGTHOFFJ 0",
                label, storey, name);
        assign(label, storey, strut.made().hinges().get(0), 0.5);
        return Statement.key(label, storey);
    }

    /** Makes a level one rigid floor with a point at its centre of mass, which it returns, and loads that point. */
    Vector floor(int level, Direction direction, double force) {
        List<Masses.Lump> own = model.masses.floors.stream()
                .filter(floor -> floor.level() == level)
                .toList();
        List<Masses.Lump> lumps = model.masses.lumps.stream()
                .filter(lump -> lump.level() == level)
                .toList();
        List<Storeys.Joint> joints = model.storeys.joints().stream()
                .filter(joint -> abs(joint.at().z() - model.storeys.z(level)) < 1)
                .toList();
        double weight = lumps.stream().mapToDouble(Masses.Lump::weight).sum();
        Vector centre = weight > 0
                ? lumps.stream()
                        .map(lump -> lump.centre().times(lump.weight() / weight))
                        .reduce(Vector::plus)
                        .orElseThrow()
                : joints.stream()
                        .map(joint -> joint.at().times(1.0 / joints.size()))
                        .reduce(Vector::plus)
                        .orElseThrow();
        centre = new Vector(centre.x(), centre.y(), model.storeys.z(level));
        String point = Amendment.PREFIX + "C" + level;
        String storey = model.storeys.name(level);
        boolean rigid = own.size() == 1 && !own.get(0).name().isEmpty();
        String diaphragm = rigid ? own.get(0).name() : point;
        point(point, centre, level);
        text.add("POINTASSIGN %s  %s  DIAPH %s", point, storey, diaphragm);
        if (!rigid) {
            text.add("DIAPHRAGM %s  TYPE RIGID", diaphragm);
            joints.stream()
                    .filter(joint -> script.items("POINT", 1).containsKey(Statement.key(joint.point())))
                    .forEach(joint -> text.add(
                            "POINTASSIGN %s  %s  DIAPH %s",
                            joint.point(), model.storeys.name(joint.level()), diaphragm));
            script.faults.assume(storey + ": it is taken as rigid in plan");
        }
        text.add(
                "POINTLOAD %s  %s  TYPE \"FORCE\"  LC %s  " + (direction.axis() == Axis.X ? "FX" : "FY") + " %s",
                point,
                storey,
                CASE,
                direction.sense() * force / script.force);
        return centre;
    }

    /** Gravity, then the floors' loads until the top one has moved a distance in cm. */
    void cases(Map<String, Double> gravity, boolean pDelta, int top, Direction direction, double target) {
        String point = Amendment.PREFIX + "C" + top;
        String storey = model.storeys.name(top);
        boolean alongX = direction.axis() == Axis.X;
        text.add(model.patterns.keyword() + " %s  TYPE %s  SELFWEIGHT 0", CASE, script.old ? "OTHER" : "Other");
        for (String name : List.of(GRAVITY, CASE)) {
            boolean push = name.equals(CASE);
            double distance = push ? target / script.length : 0;
            Map<String, Double> loads = push ? Map.of(CASE, 1.0) : gravity;
            if (script.old) {
                text.add(
                        "STATICNLCASE %s  CONTROL %s  TARGETDISP %s  STORY %s  POINT %s  DOF %s",
                        name, push ? "CONJUGATEDISP" : "FORCE", distance, storey, point, alongX ? "UX" : "UY");
                text.add(
                        "STATICNLCASE %s  GEONONLIN %s" + (push ? "  STARTFROM \"" + GRAVITY + "\"" : ""),
                        name,
                        pDelta ? "PDELTA" : "NONE");
                loads.forEach((pattern, factor) -> text.add(
                        "STATICNLCASE %s  LOADTYPE \"STATIC\"  LOAD %s  SCALEFACTOR %s", name, pattern, factor));
            } else {
                text.add(
                        "LOADCASE %s  TYPE \"Nonlinear Static\"  INITCOND %s"
                                + (pDelta ? "  NLGEOMTYPE \"PDelta\"" : ""),
                        name,
                        push ? GRAVITY : "NONE");
                loads.forEach((pattern, factor) -> text.add("LOADCASE %s  LOADPAT %s  SF %s", name, pattern, factor));
                text.add(
                        "LOADCASE %s  LOADCONTROL %s  DISPLTYPE \"Monitored\"  MONITOREDDISPL \"Joint\" "
                                + " DISPLMAG %s  DOF %s  JOINT %s %s",
                        name, push ? "Displacement" : "Full", distance, alongX ? "U1" : "U2", point, storey);
                text.add("LOADCASE %s  RESULTSSAVED \"Multiple\"  MINSAVED %s  MAXSAVED 800", name, push ? 40 : 1);
            }
        }
    }

    private void point(String name, Vector at, int level) {
        text.add(
                "POINT %s  %s %s %s",
                name,
                at.x() / script.length,
                at.y() / script.length,
                (model.storeys.z(level) - at.z()) / script.length);
    }

    private void assign(String line, String storey, Placed hinge, double share) {
        String name =
                hinges.computeIfAbsent(new Placed(hinge.name(), hinge.action(), hinge.backbone(), 0), this::define);
        text.add(
                (script.old ? "LINEASSIGN %s  %s  HINGE" : "HINGEASSIGN %s  %s  HINGEPROP") + " %s  RDISTANCE %s",
                line,
                storey,
                name,
                share);
    }

    private String define(Placed hinge) {
        String name = Amendment.PREFIX + "H" + (hinges.size() + 1);
        labels.put(name, hinge.name());
        String dof = requireNonNull(DOFS.get(hinge.action()));
        boolean moment = hinge.action().isMoment();
        Backbone backbone = hinge.action() == Hinge.Action.MY ? hinge.backbone().swapped() : hinge.backbone();
        String start = script.old ? "HINGE %s  TYPE \"" + dof + "\"  " : "HINGE %s  ";
        if (!script.old) {
            text.add(
                    start + "BEHAVIOR \"Deformation Controlled\"  DOF %s  TYPE %s",
                    name,
                    dof,
                    moment ? "Moment-Rotation" : "Force-Displacement");
        }
        double scale = max(backbone.peak(1), backbone.peak(-1));
        // ETABS has four points a side, and drops to nothing after the last, as ours do.
        for (String letter : List.of("-E", "-D", "-C", "-B", "B", "C", "D", "E")) {
            int sense = letter.startsWith("-") ? -1 : 1;
            List<Backbone.Point> side = backbone.side(sense);
            int place = letter.charAt(letter.length() - 1) - 'B';
            Backbone.Point point = side.get(min(place, side.size() - 1));
            String pair = Amendment.number(sense
                            * (point.deformation() / (moment ? 1 : script.length)
                                    + (place < side.size() ? 0 : 1000 / script.length)))
                    + " " + Amendment.number(sense * point.force() / scale);
            text.add(start + (script.old ? letter + " \"" + pair + "\"" : '"' + letter + "\"  " + pair), name);
        }
        double force = scale / script.unit(1, moment ? 1 : 0);
        text.add(
                start
                        + (moment
                                ? "MOMENTSFP %s  ROTATIONSFP 1  MOMENTSFN %s  ROTATIONSFN 1"
                                : "FORCESFP %s  DISPSFP 1  FORCESFN %s  DISPSFN 1"),
                name,
                force,
                force);
        return name;
    }
}
