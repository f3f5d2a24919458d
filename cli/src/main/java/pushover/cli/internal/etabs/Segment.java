package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import pushover.solver.Vector;

/** A straight stretch between two points, in cm. */
record Segment(Vector from, Vector to) {
    static double dot(Vector a, Vector b) {
        return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
    }

    double length() {
        return to.minus(from).length();
    }

    Vector direction() {
        return to.minus(from).unit();
    }

    Vector at(double share) {
        return from.plus(to.minus(from).times(share));
    }

    /** Where it comes nearest to a point, from 0 to 1. */
    double share(Vector point) {
        Vector along = to.minus(from);
        return max(0, min(1, dot(point.minus(from), along) / dot(along, along)));
    }

    double distance(Vector point) {
        return at(share(point)).minus(point).length();
    }

    boolean level() {
        return abs(to.z() - from.z()) < Storeys.NEAR;
    }

    /** Where its line meets another's in plan, as shares of each; not finite if they are parallel. */
    double[] crossing(Segment other) {
        Vector a = to.minus(from);
        Vector b = other.to.minus(other.from);
        Vector gap = other.from.minus(from);
        double turn = a.cross(b).z();
        return new double[] {gap.cross(b).z() / turn, gap.cross(a).z() / turn};
    }
}
