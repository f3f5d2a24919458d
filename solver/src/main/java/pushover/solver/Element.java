package pushover.solver;

import java.util.Arrays;

/**
 * The elastic part of a member, in six basic forces: N, T, Mz at i and j, My at i and j, all as section forces at the
 * ends of the flexible length. Span loads act on it as on a simply supported beam.
 */
final class Element {
    static final int BASIC = 6;
    static final int AXIAL = 0;
    private static final int TWIST = 1;
    private static final int MZ = 2;
    private static final int MY = 4;

    final Member member;
    /** Basic deformations in terms of the unknowns. */
    final Combination[] deformation = new Combination[BASIC];
    /** Sway of the node-to-node chord along local y and z. */
    final Combination[] sway = {new Combination(), new Combination()};
    /** Basic forces under the span load with both ends held. */
    final double[] fixedEnd = new double[BASIC];
    /** The simple beam's reactions, as loads on the unknowns. */
    final Combination spanLoad = new Combination();

    final double length;
    final double chord;
    /** Basic stiffness: each force's own term, and the term that couples the two ends in bending. */
    final double[] direct = new double[BASIC];

    final double[] carryOver = new double[BASIC];
    private final double wy;
    private final double wz;

    Element(Member member, Equations equations, double wy, double wz) {
        this.member = member;
        this.wy = wy;
        this.wz = wz;
        int i = equations.node(member.i());
        int j = equations.node(member.j());
        Vector along = equations.position(j).minus(equations.position(i));
        chord = along.length();
        length = chord - member.rigidI() - member.rigidJ();
        if (!(length > 1e-9 * chord)) {
            throw invalid("has no flexible length between its nodes and rigid ends");
        }
        Vector x = along.unit();
        Vector normal = x.cross(member.yAxis());
        if (!(normal.length() > 1e-6 * member.yAxis().length())) {
            throw invalid("has its yAxis along its own length");
        }
        Vector z = normal.unit();
        Vector y = z.cross(x);
        for (int a = 0; a < BASIC; a++) {
            deformation[a] = new Combination();
        }
        Member.Properties p = member.properties();
        direct[AXIAL] = p.e() * p.area() / length;
        difference(equations, i, j, 0, x, deformation[AXIAL]);
        direct[TWIST] = p.g() * p.torsion() / length;
        if (p.torsion() > 0) {
            difference(equations, i, j, 3, x, deformation[TWIST]);
        }
        difference(equations, i, j, 0, y, sway[0]);
        difference(equations, i, j, 0, z, sway[1]);
        bend(equations, i, j, MZ, z, p.iz(), p.avy());
        bend(equations, i, j, MY, y, p.iy(), p.avz());
        if (carriesSpanLoad()) {
            Arrays.fill(fixedEnd, MZ, MZ + 2, p.iz() > 0 ? wy * length * length / 12 : 0);
            Arrays.fill(fixedEnd, MY, MY + 2, p.iy() > 0 ? -wz * length * length / 12 : 0);
            Vector w = y.times(wy).plus(z.times(wz));
            react(equations, i, w, x, member.rigidI());
            react(equations, j, w, x.times(-1), member.rigidJ());
        }
        for (Member.Release release : Member.Release.values()) {
            if (member.releases().contains(release)) {
                release(
                        switch (release) {
                            case MZ_I -> MZ;
                            case MZ_J -> MZ + 1;
                            case MY_I -> MY;
                            case MY_J -> MY + 1;
                        });
            }
        }
    }

    /** The other end's basic force in the same plane of bending; itself for N and T. */
    static int partner(int basic) {
        return basic < MZ ? basic : basic ^ 1;
    }

    boolean carriesSpanLoad() {
        return wy != 0 || wz != 0;
    }

    /** Turns basic deformations into basic forces, in place. */
    void stiffen(double[] v) {
        v[AXIAL] *= direct[AXIAL];
        v[TWIST] *= direct[TWIST];
        for (int a = MZ; a < BASIC; a += 2) {
            double near = v[a];
            v[a] = direct[a] * near + carryOver[a] * v[a + 1];
            v[a + 1] = carryOver[a] * near + direct[a] * v[a + 1];
        }
    }

    /** How a section force follows from the basic forces; equally, the basic deformations of a unit hinge slip. */
    double[] influence(Hinge.Action action, double position) {
        double[] b = new double[BASIC];
        switch (action) {
            case N -> b[AXIAL] = 1;
            case MZ, MY -> {
                int a = action == Hinge.Action.MZ ? MZ : MY;
                b[a] = 1 - position;
                b[a + 1] = position;
            }
            case VY -> {
                b[MZ] = 1 / length;
                b[MZ + 1] = -1 / length;
            }
            case VZ -> {
                b[MY] = -1 / length;
                b[MY + 1] = 1 / length;
            }
        }
        return b;
    }

    /** A section force of the simply supported beam under the span load. */
    double simpleBeam(Hinge.Action action, double position) {
        double moment = length * length * position * (1 - position) / 2;
        double shear = length * (0.5 - position);
        return switch (action) {
            case N -> 0;
            case MZ -> -wy * moment;
            case MY -> wz * moment;
            case VY -> wy * shear;
            case VZ -> wz * shear;
        };
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    void renumber(int[] numbers) {
        for (Combination row : deformation) {
            row.renumber(numbers);
        }
        sway[0].renumber(numbers);
        sway[1].renumber(numbers);
        spanLoad.renumber(numbers);
    }

    private static void difference(Equations equations, int i, int j, int first, Vector along, Combination into) {
        equations.project(j, first, along, 1, into);
        equations.project(i, first, along, -1, into);
    }

    private void bend(Equations equations, int i, int j, int a, Vector axis, double inertia, double shearArea) {
        if (inertia == 0) {
            return;
        }
        double ei = member.properties().e() * inertia;
        double shear = shearArea > 0 ? 1 / (member.properties().g() * shearArea * length) : 0;
        // The flexibility has two modes: uniform moment, and equal and opposite end moments, which alone carry shear.
        double uniform = 2 * ei / length;
        double opposed = 1 / (length / (6 * ei) + 2 * shear);
        Arrays.fill(direct, a, a + 2, (uniform + opposed) / 2);
        Arrays.fill(carryOver, a, a + 2, (uniform - opposed) / 2);

        // Each end turns against the chord of the flexible length, which the rigid ends swing too.
        Combination chordSway = sway[a == MZ ? 0 : 1];
        double turn = (a == MZ ? 1 : -1) / length;
        double armI = member.rigidI() / length;
        double armJ = member.rigidJ() / length;
        deformation[a].add(chordSway, turn);
        equations.project(i, 3, axis, -1 - armI, deformation[a]);
        equations.project(j, 3, axis, -armJ, deformation[a]);
        deformation[a + 1].add(chordSway, -turn);
        equations.project(i, 3, axis, armI, deformation[a + 1]);
        equations.project(j, 3, axis, 1 + armJ, deformation[a + 1]);
    }

    /** Condenses a basic force out, so that its end turns freely. */
    private void release(int a) {
        int other = partner(a);
        double carried = direct[a] == 0 ? 0 : carryOver[a] / direct[a];
        direct[other] -= carried * carryOver[a];
        fixedEnd[other] -= carried * fixedEnd[a];
        direct[a] = 0;
        fixedEnd[a] = 0;
        carryOver[a] = 0;
        carryOver[other] = 0;
        deformation[a] = new Combination();
    }

    private void react(Equations equations, int node, Vector w, Vector inward, double rigid) {
        equations.project(node, 0, w, length / 2 + rigid, spanLoad);
        equations.project(node, 3, inward.cross(w), rigid * (length + rigid) / 2, spanLoad);
    }

    private FrameException invalid(String fault) {
        return new FrameException(FrameException.Kind.INVALID, member.id(), "member " + member.id() + " " + fault);
    }
}
