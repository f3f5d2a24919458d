package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.stream.Stream;
import pushover.assessment.check.Detail;
import pushover.assessment.house.Axis;
import pushover.assessment.house.BeamSection;
import pushover.assessment.internal.Survey;
import pushover.hinges.Bar;
import pushover.hinges.SpacedBars;
import pushover.hinges.internal.ConcreteCode;

/** Beams of a special moment frame (18.3; the old 15.4), and tie beams (18.10.4). */
final class BeamRules {
    private final Checker c;
    private final Inspection inspection;
    private final Survey.Span span;
    private final BeamSection beam;
    private final double fc;
    private final double d;
    private final List<Bar> bars;

    BeamRules(Inspection inspection, Survey.Span span) {
        this.inspection = inspection;
        this.span = span;
        c = inspection.checker(span.member(), inspection.house().nameOf(span.placed()));
        beam = span.placed().section();
        fc = span.placed().concrete().fc();
        d = span.section().effectiveDepth();
        bars = Stream.concat(beam.top().stream(), beam.bottom().stream()).toList();
    }

    void check() {
        MaterialRules.check(c, span.placed().concrete(), bars, beam.stirrups().bar());
        size();
        barRatios();
        momentRatio();
        hoops();
        MaterialRules.splices(c, c.clause("18.3.3.3"), () -> c.word(Detail.SPLICE), () -> min(d / 4, 10));
        capacityShear();
        if (span.placed().storey() < 0) {
            tieBeam();
        }
    }

    private void size() {
        String clause = c.clause("15.4.1", "18.3.2.1");
        c.atLeast(clause, "clear span of beam", "cm", () -> 4 * d, span::clear);
        c.atLeast(clause, "width of beam", "cm", () -> max(0.3 * beam.depth(), 25), beam::width);
        Axis axis = span.placed().edge().axis();
        for (Survey.Post post :
                inspection.ends(span.placed().storey(), span.placed().edge())) {
            double across = post.size(axis.other());
            c.atMost(
                    clause,
                    "beam beyond the side of its column",
                    "cm",
                    () -> c.isNew() ? min(across, 0.75 * post.size(axis)) : min(across / 2, post.size(axis) / 4),
                    () -> max(0, beam.width() - across) / 2);
        }
    }

    private void barRatios() {
        String clause = c.clause("15.4.2.1", "18.3.3.1");
        for (List<Bar> face : List.of(beam.top(), beam.bottom())) {
            double fy = Steel.force(face) / Steel.area(face);
            double ratio = Steel.area(face) / (beam.width() * d);
            c.atLeast(clause, "least bar ratio of beam", "", () -> max(0.8 * sqrt(fc), 14) / fy, () -> ratio);
            c.atMost(
                    clause,
                    "greatest bar ratio of beam",
                    "",
                    () -> min(ConcreteCode.ductileRatio(fc, fy), 0.025),
                    () -> ratio);
        }
    }

    /** The bars run the whole length, so the rule at the faces is the only one that can fail. */
    private void momentRatio() {
        if (c.isNew()) {
            c.atLeast(
                    "18.3.3.2",
                    "sagging over hogging strength",
                    "",
                    () -> 0.5,
                    () -> span.bent(1).nominal(0).moment()
                            / span.bent(-1).nominal(0).moment());
        } else {
            c.atLeast(
                    "15.4.2.2",
                    "bottom over top bars",
                    "",
                    () -> 0.5,
                    () -> Steel.area(beam.bottom()) / Steel.area(beam.top()));
        }
    }

    private void hoops() {
        SpacedBars hoops = beam.stirrups();
        c.atMost(
                c.clause("15.4.3.2", "18.3.4.4"),
                "spacing of hoops at the ends",
                "cm",
                () -> c.isNew()
                        ? min(min(d / 4, 15), Steel.againstBuckling(bars, true))
                        : ConcreteCode.oldHoopSpacing(
                                d, Steel.thinnest(bars), hoops.bar().size().diameter()),
                () -> min(hoops.spacing(), span.strengthening().hoopSpacing()));
        c.atMost(
                c.clause("15.4.3.2", "18.3.4.4"),
                "first hoop from the face",
                "cm",
                () -> 5,
                () -> c.number(Detail.FIRST_HOOP));
        c.atLeast(
                c.clause("18.3.4.1"),
                "length with close hoops",
                "cm",
                () -> min(2 * beam.depth(), span.clear() / 2),
                () -> c.number(Detail.END_ZONE));
        c.is(c.clause("18.3.4.3"), "hooks of hoops", () -> c.word(Detail.HOOKS), "135");
        c.atMost(
                c.clause("18.3.4.6"),
                "spacing of stirrups in the middle",
                "cm",
                () -> d / 2,
                () -> c.spacing(Detail.MIDDLE_TIES));
        c.atLeast(
                c.clause("15.4.3.3", "18.3.4.2"),
                "legs that hold the bars",
                "",
                () -> Inspection.legsNeeded(
                        max(beam.top().size(), beam.bottom().size()),
                        beam.width() - 2 * beam.cover() - 2 * hoops.bar().size().diameter(),
                        Steel.thickest(bars),
                        c.isNew()),
                hoops::legs);
    }

    private void capacityShear() {
        double sway = (Steel.probable(span.bent(1), 0) + Steel.probable(span.bent(-1), 0)) / span.clear();
        double ve = sway + inspection.factoredLoad(span) * span.clear() / 2;
        double added = span.strengthening().shear();
        c.atLeast(
                c.clause("15.4.4.1", "18.3.5.1"),
                "shear strength of beam at Mpr",
                "kgf",
                () -> ve,
                () -> 0.75
                        * Steel.shearStrength(
                                c, span.section(), beam.width(), beam.stirrups(), 0, sway < ve / 2, added));
        c.atLeast(
                c.clause("4.4.1", "22.5.5.1"),
                "shear strength in the middle",
                "kgf",
                () -> sway + inspection.factoredLoad(span) * max(0, span.clear() / 2 - 2 * beam.depth()),
                () -> 0.75
                        * Steel.shearStrength(
                                c,
                                span.section(),
                                beam.width(),
                                Inspection.middle(c, beam.stirrups()),
                                0,
                                true,
                                added));
    }

    private void tieBeam() {
        double least = min(beam.width(), beam.depth());
        c.atLeast(c.clause("18.10.4.4"), "least side of tie beam", "cm", () -> min(span.clear() / 20, 45), () -> least);
        c.atMost(
                c.clause("18.10.4.4"),
                "spacing of hoops in tie beam",
                "cm",
                () -> min(least / 2, 30),
                () -> max(beam.stirrups().spacing(), c.spacing(Detail.MIDDLE_TIES)));
        double load = inspection.ends(-1, span.placed().edge()).stream()
                .mapToDouble(post -> inspection.forces().gravity(post::load))
                .max()
                .orElse(0);
        c.atLeast(
                c.clause("18.10.4.3"),
                "tension of tie beam",
                "kgf",
                () -> 0.1 * inspection.house().site().sds() * load,
                () -> 0.9 * Steel.force(bars));
    }
}
