package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pushover.assessment.Direction;
import pushover.assessment.house.Axis;
import pushover.solver.Dof;
import pushover.solver.Elastic;
import pushover.solver.Freedom;
import pushover.solver.Load;
import pushover.solver.Push;
import pushover.solver.Vector;

/** The lateral loads of a pushover case, and how far they are to go. */
final class Lateral {
    private final EtabsModel model;
    private final Script script;
    private final List<Load> loads = new ArrayList<>();

    private Lateral(EtabsModel model) {
        this.model = model;
        script = model.script;
    }

    /** In proportion to mass times height, at the highest mass, to 4% drift. */
    static Push usual(EtabsModel model, Direction direction) {
        Lateral lateral = new Lateral(model);
        Dof dof = direction.axis() == Axis.X ? Dof.UX : Dof.UY;
        lateral.byHeight(dof, 1, 1, model.storeys.z(0), Double.POSITIVE_INFINITY);
        Masses.Lump roof = model.masses.lumps.stream()
                .max(Comparator.<Masses.Lump>comparingDouble(
                                lump -> lump.centre().z())
                        .thenComparingDouble(Masses.Lump::weight))
                .orElseThrow(
                        () -> model.script.faults.fatal(1, "the model has no mass", "Give it a mass source in ETABS"));
        return lateral.push(
                new Freedom(roof.node(), dof),
                direction.sense() * Cases.TARGET * (roof.centre().z() - model.storeys.z(0)));
    }

    static Push of(EtabsModel model, Entry item) {
        Lateral lateral = new Lateral(model);
        Dof dof = item.use().choice("DOF").matches("U[1X]") ? Dof.UX : Dof.UY;
        Map<String, Double> patterns = model.cases.patterns(item);
        lateral.loads.addAll(Loading.loads(model.patterns.of(patterns, 0).lumped(), model.assembly));
        patterns.forEach(lateral::automatic);
        // A ground acceleration pushes the other way.
        model.cases.terms(
                item,
                "ACCEL",
                "ACCEL",
                "DIR",
                (way, factor) -> lateral.byHeight(
                        way.matches("U?[1X]") ? Dof.UX : Dof.UY,
                        -factor,
                        0,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY));
        model.cases.terms(
                item, "MODE", "MODE", "NUMBER", (number, factor) -> lateral.mode(item.first(), number, factor, dof));
        List<String> joint = new ArrayList<>(List.of(item.text("POINT"), item.text("STORY")));
        item.each(
                "JOINT",
                (statement, place) -> joint.addAll(0, List.of(statement.word(place), statement.word(place + 1))));
        Storeys.Joint control =
                model.storeys.joint(joint.get(0), model.storeys.level(joint.get(1), 0, item.first()), item.first());
        double target = item.number("DISPLMAG", item.number("TARGETDISP", 0)) * model.script.length;
        double height = control.at().z() - model.storeys.z(0);
        double sum = lateral.loads.stream()
                .filter(load -> load.dof() == dof)
                .mapToDouble(Load::value)
                .sum();
        double sense = target < 0 || sum < 0 ? -1 : 1;
        if (abs(target) < 1e-4 * height || target == 0) {
            model.script.omit(
                    item.line(),
                    item.first().keyword + " \"" + item.name() + "\"",
                    "its target is next to nothing, so it is pushed to 4% drift");
            target = Cases.TARGET * max(1, height);
        }
        model.assembly.lines.putIfAbsent(control.id(), item.line());
        return lateral.push(new Freedom(model.assembly.node(control), dof), sense * abs(target));
    }

    private Push push(Freedom control, double target) {
        return new Push(loads, control, target, List.of(), OptionalDouble.of(0));
    }

    /** Seismic and wind loads that ETABS puts on the floors itself. */
    private void automatic(String pattern, double factor) {
        for (String keyword : List.of("SEISMIC", "WIND")) {
            Entry item = script.items(keyword, 1).get(pattern);
            if (item == null) {
                continue;
            }
            if (item.has("DIR")) {
                byCoefficient(item, factor);
            }
            for (Statement statement : item.statements) {
                int place = statement.find("USERLOAD", 2, false);
                boolean sets = place >= 0 && statement.peek(place + 1).equals("SET");
                if (place >= 0 && (!sets || statement.number(place + 2) == 1)) {
                    onFloor(item, statement, place + (sets ? 3 : 1), factor);
                }
            }
        }
    }

    private void byCoefficient(Entry item, double factor) {
        if (!Statement.key(item.first().peek(2)).startsWith("USER")
                || item.choice("DIR").contains("ECC")) {
            script.omit(
                    item.line(),
                    item.first().keyword + " \"" + item.name() + "\"",
                    "it is taken as mass times height, at the centres of mass");
        }
        ToDoubleBiFunction<String, Double> level = (key, otherwise) ->
                model.storeys.level(item.text(key)).map(model.storeys::z).orElse(otherwise);
        byHeight(
                item.choice("DIR").startsWith("X") ? Dof.UX : Dof.UY,
                factor * item.number("SHEARCOEFF", 0.1),
                item.number("HEIGHTEXPONENT", 1),
                level.applyAsDouble("BOTTOMSTORY", model.storeys.z(0)),
                level.applyAsDouble("TOPSTORY", Double.POSITIVE_INFINITY));
    }

    /** A share of the weight between two elevations, in proportion to mass times a power of the height. */
    private void byHeight(Dof dof, double share, double power, double from, double to) {
        List<Masses.Lump> lumps = model.masses.lumps.stream()
                .filter(lump -> lump.centre().z() > from + 1 && lump.centre().z() < to + 1)
                .toList();
        ToDoubleFunction<Masses.Lump> term =
                lump -> lump.weight() * pow(lump.centre().z() - from, power);
        double scale = share
                * lumps.stream().mapToDouble(Masses.Lump::weight).sum()
                / lumps.stream().mapToDouble(term).sum();
        lumps.stream()
                .filter(lump -> lump.weight() > 0)
                .forEach(lump -> loads.add(new Load(lump.node(), dof, scale * term.applyAsDouble(lump))));
    }

    private void onFloor(Entry pattern, Statement statement, int place, double factor) {
        int level = model.storeys.level(statement.word(place), 0, statement);
        List<Masses.Lump> floors = model.masses.floors.stream()
                .filter(floor -> floor.level() == level)
                .toList();
        Entry load = pattern.only(statement);
        Optional<Masses.Lump> found = floors.stream()
                .filter(floor -> floors.size() == 1 || floor.name().equalsIgnoreCase(statement.word(place + 1)))
                .findFirst();
        if (found.isEmpty()) {
            script.omit(statement.line, statement.keyword + " USERLOAD", "it is on no floor, and is left out");
            return;
        }
        if (load.number("ECC", pattern.only(pattern.first()).number("ECC", 0)) != 0) {
            script.omit(statement.line, statement.keyword + " ECC", Omission.LEFT_OUT);
        }
        Masses.Lump floor = found.get();
        double fx = factor * load.number("FX", 0) * script.force;
        double fy = factor * load.number("FY", 0) * script.force;
        Vector arm = load.has("XLOC")
                ? new Vector(load.number("XLOC"), load.number("YLOC", 0), 0)
                        .times(script.length)
                        .minus(floor.centre())
                : new Vector(0, 0, 0);
        loads.addAll(List.of(
                new Load(floor.node(), Dof.UX, fx),
                new Load(floor.node(), Dof.UY, fy),
                new Load(
                        floor.node(),
                        Dof.RZ,
                        factor * load.number("MZ", 0) * script.unit(1, 1) + arm.x() * fy - arm.y() * fx)));
    }

    /** Mass times ω² times a mode's shape. A mode has no sign of its own, so the factor's is that of the push. */
    private void mode(Statement by, String number, double factor, Dof along) {
        List<Elastic.Mode> modes = model.modes();
        int index = (int) by.number(number) - 1;
        if (index < 0 || index >= modes.size()) {
            throw by.fault("there is no mode " + number, "Correct it in ETABS");
        }
        List<Load> masses = model.masses.masses();
        List<Load> shaped = IntStream.range(0, masses.size())
                .mapToObj(k -> new Load(
                        masses.get(k).node(),
                        masses.get(k).dof(),
                        masses.get(k).value() * modes.get(index).shape().get(k)))
                .toList();
        double sense = Math.signum(shaped.stream()
                .filter(load -> load.dof() == along)
                .mapToDouble(Load::value)
                .sum());
        shaped.forEach(load -> loads.add(new Load(
                load.node(),
                load.dof(),
                sense
                        * factor
                        * load.value()
                        * pow(2 * Math.PI / modes.get(index).period(), 2))));
    }
}
