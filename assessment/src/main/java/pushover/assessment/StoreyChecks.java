package pushover.assessment;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.internal.Part;
import pushover.assessment.internal.Skeleton;
import pushover.solver.Elastic;

/** The seismic code's checks for weak, soft and twisting storeys, under its own distribution of force. */
final class StoreyChecks {
    static final double ACCIDENTAL = 0.05;

    private record Joint(int storey, Grid.Point at) {}

    private StoreyChecks() {}

    static List<StoreyResult.Regularity> of(
            Skeleton model, Floors floors, Elastic elastic, Direction direction, double period) {
        int count = floors.count();
        Axis axis = direction.axis();
        List<Double> forces = designForces(model, floors, direction, period);
        List<Double> centred = floors.movement(elastic.under(floors.loads(axis, forces, 0)));
        List<List<Double>> offCentre = Stream.of(-ACCIDENTAL, ACCIDENTAL)
                .map(eccentricity -> floors.movement(elastic.under(floors.loads(axis, forces, eccentricity))))
                .toList();
        double[] strength = new double[count];
        for (Part part : model.parts()) {
            if (part.storey() >= 0) {
                strength[part.storey()] += part.strength().getOrDefault(direction, 0.0);
            }
        }
        double[] shear = new double[count + 1];
        double[] stiffness = new double[count];
        for (int s = count - 1; s >= 0; s--) {
            shear[s] = shear[s + 1] + forces.get(s);
            stiffness[s] = shear[s] / abs(floors.drift(centred, s, axis));
        }
        List<StoreyResult.Regularity> results = new ArrayList<>();
        for (int s = 0; s < count; s++) {
            double torsion = 0;
            for (List<Double> movement : offCentre) {
                double near = floors.edgeDrift(movement, s, axis, 0);
                double far = floors.edgeDrift(movement, s, axis, 1);
                torsion = max(torsion, max(abs(near), abs(far)) / abs((near + far) / 2));
            }
            boolean top = s == count - 1;
            results.add(new StoreyResult.Regularity(
                    strength[s],
                    top || strength[s + 1] == 0
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(strength[s] / shear[s] / (strength[s + 1] / shear[s + 1])),
                    stiffness[s],
                    top ? OptionalDouble.empty() : OptionalDouble.of(stiffness[s] / stiffness[s + 1]),
                    s + 3 < count
                            ? OptionalDouble.of(3
                                    * stiffness[s]
                                    / Arrays.stream(stiffness, s + 1, s + 4).sum())
                            : OptionalDouble.empty(),
                    torsion,
                    columnToBeam(model, direction, s)));
        }
        return results;
    }

    /** Fx = (V − Ft)·Wx·hx/ΣWh, with Ft = min(0.07·T, 0.25)·V at the roof above 0.7 s, for V = 1. */
    static List<Double> designForces(Skeleton model, Floors floors, Direction direction, double period) {
        boolean walled = model.parts().stream()
                .anyMatch(part ->
                        part.kind() != Part.Kind.COLUMN && part.strength().containsKey(direction));
        double metres = floors.masses.get(floors.count() - 1).level() / 100;
        double t = min(period, 1.4 * (walled ? 0.050 : 0.070) * pow(metres, 0.75));
        double whip = t <= 0.7 ? 0 : min(0.07 * t, 0.25);
        double total = floors.masses.stream()
                .mapToDouble(floor -> floor.weight() * floor.level())
                .sum();
        List<Double> forces = new ArrayList<>();
        for (FloorMass floor : floors.masses) {
            forces.add((1 - whip) * floor.weight() * floor.level() / total
                    + (forces.size() == floors.count() - 1 ? whip : 0));
        }
        return forces;
    }

    /** Over the joints that have both a column and a beam with hinges. */
    private static OptionalDouble columnToBeam(Skeleton model, Direction direction, int storey) {
        Map<Joint, Double> columns = new LinkedHashMap<>();
        Map<Joint, Double> beams = new LinkedHashMap<>();
        for (Part part : model.parts()) {
            for (Part.AtJoint end : part.flexure()) {
                if (end.storey() == storey && end.direction() == direction) {
                    (part.kind() == Part.Kind.COLUMN ? columns : beams)
                            .merge(new Joint(storey, end.at()), end.moment(), Double::sum);
                }
            }
        }
        columns.keySet().retainAll(beams.keySet());
        beams.keySet().retainAll(columns.keySet());
        return beams.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sum(columns) / sum(beams));
    }

    private static double sum(Map<Joint, Double> moments) {
        return moments.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
