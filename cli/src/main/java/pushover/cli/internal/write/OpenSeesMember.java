package pushover.cli.internal.write;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pushover.hinges.Backbone;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/**
 * One member in OpenSees's elements. Bending and shear run through Timoshenko pieces with stiff springs at the hinges.
 * The axial force runs beside them through a bar from node to node, whose PDelta transformation is then the chord's.
 */
final class OpenSeesMember {
    /** What is rigid is this many times as stiff as the member. */
    static final double STIFF = 1e3;
    /** What the member lacks gets this share, to keep the matrix regular. */
    private static final double FAINT = 1e-7;

    private final Tcl tcl;
    private final Member member;
    private final Member.Properties p;
    private final int i;
    private final int j;
    private final Vector x;
    private final Vector y;
    private final Vector z;
    private final double chord;
    private final double length;
    private final double iy;
    private final double iz;
    private final double torsion;

    OpenSeesMember(Tcl tcl, Member member, int i, int j) {
        this.tcl = tcl;
        this.member = member;
        this.i = i;
        this.j = j;
        p = member.properties();
        Vector along = tcl.position(j).minus(tcl.position(i));
        chord = along.length();
        length = chord - member.rigidI() - member.rigidJ();
        x = along.unit();
        z = x.cross(member.yAxis()).unit();
        y = z.cross(x);
        double faint = FAINT * max(max(p.iy(), p.iz()), FAINT * p.area() * length * length);
        iy = max(p.iy(), faint);
        iz = max(p.iz(), faint);
        torsion = max(p.torsion(), faint);
    }

    /** The member's stiffness in each local direction, from axial to Mz, with its ends held. */
    double[] stiffness() {
        return new double[] {
            p.e() * p.area() / length,
            sway(iz, p.avy()),
            sway(iy, p.avz()),
            p.g() * torsion / length,
            6 * p.e() * iy / length,
            6 * p.e() * iz / length
        };
    }

    /** Writes the member, and returns the elements that carry its span load. */
    List<Integer> write(boolean pDelta) {
        tcl.comment(member.id());
        writeBar(pDelta && !member.infill());
        List<Integer> pieces = new ArrayList<>();
        if (p.iy() + p.iz() + p.torsion() == 0) {
            return pieces;
        }
        Map<Double, List<Hinge>> places = new TreeMap<>(Map.of(0.0, new ArrayList<>(), 1.0, new ArrayList<>()));
        member.hinges().stream()
                .filter(hinge -> hinge.action() != Hinge.Action.N)
                .forEach(hinge -> places.computeIfAbsent(hinge.position(), key -> new ArrayList<>())
                        .add(hinge));
        // A release is a hinge of no strength.
        for (Member.Release release : new TreeSet<>(member.releases())) {
            Hinge pin = new Hinge(
                    release.name().startsWith("MY") ? Hinge.Action.MY : Hinge.Action.MZ,
                    release.name().endsWith("I") ? 0 : 1,
                    Backbone.symmetric(Backbone.points(0, 0)));
            requireNonNull(places.get(pin.position())).add(pin);
        }
        int node = i;
        for (Map.Entry<Double, List<Hinge>> place : places.entrySet()) {
            boolean end = place.getKey() == 1 && member.rigidJ() == 0;
            Vector at = tcl.position(i).plus(x.times(member.rigidI() + place.getKey() * length));
            if (place.getKey() > 0 || member.rigidI() > 0) {
                int next = end && place.getValue().isEmpty() ? j : tcl.node(at);
                pieces.add(place.getKey() == 0 ? rigid(node, next) : flexible(node, next));
                node = next;
            }
            if (!place.getValue().isEmpty()) {
                int next = end ? j : tcl.node(at);
                Map<Integer, Backbone> hinges = new TreeMap<>();
                place.getValue().forEach(hinge -> hinges.put(direction(hinge), hinge.backbone()));
                springs(node, next, hinges, Map.of(1, tcl.material("Elastic", stiffness()[0])));
                node = next;
            }
        }
        if (member.rigidJ() > 0) {
            pieces.add(rigid(node, j));
        }
        return pieces;
    }

    private void writeBar(boolean pDelta) {
        int node = i;
        for (Hinge hinge : member.hinges()) {
            if (hinge.action() == Hinge.Action.N) {
                // A gap is a contact in series with a hinge that only ever meets compression.
                if (hinge.isGap()) {
                    int contact = tcl.node(tcl.position(i));
                    springs(node, contact, Map.of(), Map.of(1, tcl.material("ENT", STIFF * stiffness()[0])));
                    node = contact;
                }
                int next = tcl.node(tcl.position(i));
                springs(
                        node,
                        next,
                        Map.of(
                                1,
                                hinge.isGap()
                                        ? Backbone.symmetric(hinge.backbone().negative())
                                        : hinge.backbone()),
                        Map.of());
                node = next;
            }
        }
        double faint = FAINT * min(iy, iz);
        tcl.element(
                "elasticBeamColumn",
                node,
                j,
                p.area() * chord / length,
                p.e(),
                p.g(),
                faint,
                faint,
                faint,
                tcl.transformation(pDelta ? "PDelta" : "Linear", z));
    }

    private int flexible(int from, int to) {
        double noShear = 1e6 * p.area();
        return tcl.element(
                "ElasticTimoshenkoBeam",
                from,
                to,
                p.e(),
                p.g(),
                FAINT * p.area(),
                torsion,
                iy,
                iz,
                p.avy() > 0 ? p.avy() : noShear,
                p.avz() > 0 ? p.avz() : noShear,
                tcl.transformation("Linear", z));
    }

    private int rigid(int from, int to) {
        return tcl.element(
                "elasticBeamColumn",
                from,
                to,
                p.area(),
                p.e(),
                p.g(),
                STIFF * torsion,
                STIFF * iy,
                STIFF * iz,
                tcl.transformation("Linear", z));
    }

    /** Joins two nodes at one point with these hinges or materials, by local direction, and stiffly in the rest. */
    private void springs(int from, int to, Map<Integer, Backbone> hinges, Map<Integer, Integer> materials) {
        double[] k = stiffness();
        // Sideways, a spring must also hold the bar's P-Delta.
        k[1] = max(k[1], k[0] / STIFF);
        k[2] = max(k[2], k[0] / STIFF);
        List<Integer> directions = IntStream.rangeClosed(1, 6)
                .filter(d -> !hinges.containsKey(d))
                .boxed()
                .toList();
        tcl.element(
                "zeroLength",
                from,
                to,
                "-mat",
                directions.stream()
                        .map(d -> materials.containsKey(d)
                                ? materials.get(d)
                                : tcl.material("Elastic", 10 * STIFF * k[d - 1]))
                        .toList(),
                "-dir",
                directions,
                "-orient",
                x,
                y);
        hinges.forEach((direction, backbone) -> plastic(from, to, direction, backbone));
    }

    /**
     * A hinge as three springs in parallel: a stiff one that yields where the backbone does, one for the rise to its
     * peak, and a faint one whose force the script sets. Beyond the peak, the script lowers the strength.
     */
    private void plastic(int from, int to, int direction, Backbone backbone) {
        double k = STIFF * stiffness()[direction - 1];
        double faint = FAINT * k / STIFF;
        Map<Double, Double> rise = new TreeMap<>();
        List<String> falls = new ArrayList<>();
        // OpenSees needs some strength in each sense.
        double[] yields = {
            max(backbone.positive().get(0).force(), FAINT),
            max(backbone.negative().get(0).force(), FAINT)
        };
        for (int sense = 1; sense >= -1; sense -= 2) {
            List<Backbone.Point> points = backbone.side(sense);
            double first = yields[sense > 0 ? 0 : 1];
            int peak = 0;
            double strain = first / k;
            rise.put(sense * strain, 0.0);
            while (peak + 1 < points.size()
                    && points.get(peak + 1).force() >= points.get(peak).force()) {
                peak++;
                strain = max(
                        1.001 * strain,
                        points.get(peak).deformation() + points.get(peak).force() / k);
                rise.put(sense * strain, sense * (points.get(peak).force() - first));
            }
            rise.put(sense * (2 * strain + 1), rise.get(sense * strain));
            falls.add(points.subList(peak + 1 < points.size() ? peak : points.size(), points.size()).stream()
                    .map(point -> point.deformation() + " " + point.force())
                    .collect(Collectors.joining(" ", "{", "}")));
        }
        int element = tcl.element(
                "zeroLength",
                from,
                to,
                "-mat",
                tcl.material("ElasticPP", k, yields[0] / k, -yields[1] / k),
                tcl.material("ElasticPP", faint, 1e30, -1e30),
                tcl.material(
                        "ElasticMultiLinear",
                        "-strain",
                        List.copyOf(rise.keySet()),
                        "-stress",
                        List.copyOf(rise.values())),
                "-dir",
                direction,
                direction,
                direction,
                "-orient",
                x,
                y);
        tcl.put("lappend hinges {", element, k, faint, "{", yields[0], yields[1], "} {", falls, "} }");
    }

    private double sway(double inertia, double shearArea) {
        return 1 / (pow(length, 3) / (12 * p.e() * inertia) + (shearArea > 0 ? length / (p.g() * shearArea) : 0));
    }

    private static int direction(Hinge hinge) {
        return switch (hinge.action()) {
            case N -> 1;
            case VY -> 2;
            case VZ -> 3;
            case MY -> 5;
            case MZ -> 6;
        };
    }
}
