package pushover.cli.internal.etabs;

import java.util.Optional;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Member;

/**
 * A stretch between two joints, on which loads can lie.
 *
 * @param member the one of the frame that bends under them; empty where the stretch is rigid
 */
record Span(Joint i, Joint j, Optional<Member> member) {
    Segment line() {
        return new Segment(i.at(), j.at());
    }
}
