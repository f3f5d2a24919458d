package pushover.cli.internal.etabs;

import static java.lang.Math.max;

import java.util.List;
import java.util.stream.Stream;
import pushover.solver.Dof;
import pushover.solver.Vector;

/** Springs along lines and under floors, which are lumped at the joints. They pull as well as push. */
final class Beds {
    private Beds() {}

    static void build(Script script, Assembly assembly, Sticks sticks, Areas areas) {
        Stream.of("LINESPRING", "AREASPRING").forEach(script::all);
        for (Stick stick : sticks.all.values()) {
            List<Vector> axes = List.of(stick.line.direction(), stick.y, stick.z);
            for (int axis = 1; axis <= 3; axis++) {
                double stiffness = modulus(script, stick.assign, "LINESPRING", axis) * script.unit(1, -2);
                for (Span span : stiffness > 0 ? stick.spans : List.<Span>of()) {
                    assembly.ground(
                            span.i(),
                            axes.get(axis - 1),
                            true,
                            stiffness * span.line().length() / 2,
                            stick.assign.line());
                    assembly.ground(
                            span.j(),
                            axes.get(axis - 1),
                            true,
                            stiffness * span.line().length() / 2,
                            stick.assign.line());
                }
            }
        }
        areas.bearings.forEach((deck, bearings) -> {
            double stiffness = modulus(script, deck.assign(), "AREASPRING", 3) * script.unit(1, -3);
            Loading loading = new Loading();
            bearings.stream()
                    .filter(bearing -> stiffness > 0)
                    .forEach(bearing ->
                            loading.add(bearing.span(), new Vector(0, 0, stiffness * bearing.area()), bearing.share()));
            loading.lumped()
                    .forEach((joint, lumped) -> assembly.ground(
                            joint, Dof.UZ, max(1e-9, lumped[2]), deck.assign().line()));
        });
    }

    /** ETABS 9 gives it in the assignment, at times with its key in quotes. */
    private static double modulus(Script script, Entry assign, String keyword, int axis) {
        if (assign.has("SPRINGPROP")) {
            return script.defined(keyword, assign.text("SPRINGPROP"), assign.first())
                    .use()
                    .number("U" + axis, 0);
        }
        return assign.statements.stream()
                .mapToDouble(statement -> {
                    int place = statement.find("SPRINGK" + axis, 3, false);
                    return place < 0 ? 0 : statement.number(place + 1);
                })
                .sum();
    }
}
