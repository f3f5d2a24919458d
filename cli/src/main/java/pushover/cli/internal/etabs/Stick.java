package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Vector;

/** A column, beam or brace in one storey, in kgf and cm. */
final class Stick {
    final Entry assign;
    final int level;

    /** COLUMN, BEAM or BRACE. */
    final String kind;

    final Segment line;
    final Profile profile;
    final Vector y;
    final Vector z;

    /** Its ends and the joints along it, by their distance from the first end. */
    final NavigableMap<Double, Joint> joints = new TreeMap<>();

    /** From each end to the face of what it meets. */
    final double[] offsets = new double[2];

    /** Its stretches between joints, once it is built. */
    final List<Span> spans = new ArrayList<>();

    Stick(Entry assign, int level, String kind, Joint i, Joint j, Profile profile) {
        this.assign = assign;
        this.level = level;
        this.kind = kind;
        this.profile = profile;
        line = new Segment(i.at(), j.at());
        joints.put(0.0, i);
        joints.put(line.length(), j);
        // ETABS's axis 2 points up, or along X in an upright member; the angle turns it about axis 1.
        Vector x = line.direction();
        Vector across =
                x.cross(upright() ? new Vector(1, 0, 0) : new Vector(0, 0, 1)).unit();
        double angle = Math.toRadians(assign.number("ANG", 0));
        y = across.cross(x).times(rounded(Math.cos(angle))).plus(across.times(rounded(Math.sin(angle))));
        z = x.cross(y);
    }

    boolean upright() {
        return hypot(line.direction().x(), line.direction().y()) < 1e-3;
    }

    boolean isBeam() {
        return kind.equals("BEAM") && line.level();
    }

    /** As in "2F column C3". */
    String name() {
        return assign.storey() + (kind.equals("COLUMN") ? " column " : isBeam() ? " beam " : " brace ") + assign.name();
    }

    String key() {
        return Statement.key(assign.name(), assign.storey());
    }

    /** The length between its offsets. */
    double clear() {
        return line.length() - offsets[0] - offsets[1];
    }

    Joint end(int end) {
        return (end == 0 ? joints.firstEntry() : joints.lastEntry()).getValue();
    }

    private static double rounded(double cosine) {
        return abs(cosine) < 1e-12 ? 0 : cosine;
    }
}
