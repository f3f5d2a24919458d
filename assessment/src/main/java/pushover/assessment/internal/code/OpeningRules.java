package pushover.assessment.internal.code;

import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import pushover.assessment.check.Detail;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.hinges.Bar;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.hinges.SpacedBars;
import pushover.hinges.internal.ConcreteCode;
import pushover.hinges.internal.WallUpgrade;

/** What doors and windows make of a wall: piers (18.7.8), coupling beams (18.7.7), and the upgrades of ABRI 2014. */
final class OpeningRules {
    private static final String ABRI = "ABRI 2014, 3.3";

    private final WallRules w;
    private final Checker c;
    private final Panel panel;
    private final double t;

    OpeningRules(WallRules w) {
        this.w = w;
        c = w.c;
        panel = w.wall.panel();
        t = w.section.thickness();
    }

    void check() {
        if (panel.openings().isEmpty()) {
            return;
        }
        if (c.isNew()) {
            panel.piers().forEach(this::pier);
        }
        panel.openings().stream()
                .filter(o -> o.sill() <= 10 && o.head() < panel.height() && o.at() > 0 && o.end() < panel.length())
                .forEach(this::couplingBeam);
        if (w.wall.placed().storey() == 0
                && w.axis() == Axis.X
                && !w.wall.placed().openings().isEmpty()) {
            upgrades();
        }
    }

    private void pier(Panel.Pier pier) {
        double length = pier.span().length();
        double height = pier.head() - pier.foot();
        boolean atEdge = pier.span().from() <= 0 || pier.span().to() >= panel.length();
        Grid.Edge edge = w.wall.placed().edge();
        boolean againstColumn = atEdge
                && w.inspection
                        .post(w.wall.placed().storey(), pier.span().from() <= 0 ? edge.start() : edge.end())
                        .isPresent();
        if (againstColumn || height / length < 2 || length / t > 6) {
            return;
        }
        SpacedBars web = w.section.vertical();
        List<Bar> edges = c.has(Detail.BOUNDARY_BARS) ? c.bars(Detail.BOUNDARY_BARS) : List.of();
        // Half the web's bars and one edge's yield, over a lever of 0.8 of the length.
        double ve = 2 * 1.25 * (web.yieldPerLength() * length / 2 + Steel.force(edges)) * 0.8 * length / height;
        Checker known = c.has(Detail.BOUNDARY_BARS) ? c : c.until(Detail.BOUNDARY_BARS);
        known.atLeast(
                "18.7.8.1",
                "shear strength of pier at Mpr",
                "kgf",
                () -> ve,
                () -> 0.75 * w.stress(2, 2.65) * t * length);
        boolean column = length / t <= 2.5;
        c.atMost(
                "18.7.8.1",
                "spacing of hoops in pier",
                "cm",
                () -> column
                        ? min(
                                min(t, length) / 4,
                                6 * (edges.isEmpty() ? web.bar().size().diameter() : Steel.thinnest(edges)))
                        : 15,
                () -> c.spacing(Detail.PIER_HOOPS));
        if (column) {
            c.atLeast(
                    "18.7.8.1",
                    "area of hoops in pier",
                    "",
                    () -> ConcreteCode.confinement(
                            w.root * w.root,
                            c.spaced(Detail.PIER_HOOPS)
                                    .map(hoops -> hoops.bar().fy())
                                    .orElse(web.bar().fy()),
                            (t - 4) * (length - 4) / (t * length)),
                    () -> 2 * c.perLength(Detail.PIER_HOOPS) / (max(t, length) - 4));
        } else {
            c.atLeast(
                    "18.7.8.1",
                    "hoops beyond the pier's ends",
                    "cm",
                    () -> 30,
                    () -> c.number(Detail.PIER_HOOP_EXTENSION));
        }
        if (atEdge) {
            known.atLeast(
                    "18.7.8.2",
                    "bars that tie an edge pier back",
                    "kgf",
                    () -> ve,
                    () -> Steel.force(c.bars(Detail.TRIM_BARS)));
        }
    }

    /** The wall over a door. As part of a panel in shear, it carries V·h/l. */
    private void couplingBeam(Opening door) {
        double storey =
                w.inspection.house().storeys().get(w.wall.placed().storey()).height();
        double depth = storey - door.head();
        double vu = w.vu
                * storey
                / (panel.length()
                        + w.ends.stream()
                                .mapToDouble(post -> post.size(w.axis()))
                                .sum());
        double unit = w.root * t * depth;
        String clause = c.clause("15.8.7", "18.7.7");
        w.shaken.atMost(c.clause("18.7.4.5"), "shear on coupling beam", "kgf", () -> 0.85 * 2.65 * unit, () -> vu);
        if (door.width() / depth >= 2 || vu < 1.06 * unit) {
            w.shaken.atLeast(
                    clause,
                    "shear strength of coupling beam",
                    "kgf",
                    () -> vu,
                    () -> 0.75
                            * min(
                                    2.65 * unit,
                                    0.53 * unit + w.section.vertical().yieldPerLength() * 0.8 * depth));
            return;
        }
        double sine = 0.8 * depth / hypot(0.8 * depth, door.width());
        c.atLeast(
                clause,
                "bars in each diagonal of coupling beam",
                "",
                () -> 4,
                () -> c.bars(Detail.COUPLING_DIAGONALS).size());
        w.shaken.atLeast(
                clause,
                "strength of the diagonals",
                "kgf",
                () -> vu,
                () -> 0.85 * 2 * Steel.force(c.bars(Detail.COUPLING_DIAGONALS)) * sine);
        c.atMost(
                clause,
                "spacing of ties in coupling beam",
                "cm",
                () -> min(15, 6 * Steel.thinnest(c.bars(Detail.COUPLING_DIAGONALS))),
                () -> c.spacing(Detail.COUPLING_TIES));
        c.atLeast(
                clause,
                "area of ties in coupling beam",
                "",
                () -> ConcreteCode.confinement(
                        w.root * w.root,
                        c.spaced(Detail.COUPLING_TIES)
                                .map(ties -> ties.bar().fy())
                                .orElse(4200.0),
                        (t - 4) * (depth - 4) / (t * depth)),
                () -> 2 * c.perLength(Detail.COUPLING_TIES) / (t - 4));
    }

    /** These are advice from tests, and no code asks for them. */
    private void upgrades() {
        c.advising("put a tied boundary element at each side of each opening")
                .atMost(
                        ABRI,
                        "rear wall: ties of boundary elements",
                        "cm",
                        () -> WallUpgrade.BOUNDARY_TIES,
                        () -> c.spacing(Detail.BOUNDARY_TIES));
        Checker web = c.advising("use two layers of close bars, with a cross-tie at every crossing");
        web.atMost(ABRI, "rear wall: horizontal bars", "cm", () -> 10, w.section.horizontal()::spacing);
        web.atMost(ABRI, "rear wall: vertical bars", "cm", () -> 15, w.section.vertical()::spacing);
        web.atMost(
                ABRI, "rear wall: cross-ties", "cm", () -> WallUpgrade.CROSS_TIES, () -> c.spacing(Detail.CROSS_TIES));
        c.advising("cross the largest solid part with diagonal bars")
                .atLeast(
                        ABRI,
                        "rear wall: diagonal bars",
                        "",
                        () -> 2,
                        () -> c.bars(Detail.DIAGONALS).size());
        double best = panel.length()
                - panel.openings().stream().mapToDouble(Opening::width).sum()
                - 30 * (panel.openings().size() - 1);
        c.advising("gather the openings at one end; in a row, mirror each pair of houses"
                        + " so that their solid parts meet")
                .atLeast(
                        ABRI,
                        "rear wall: longest solid part",
                        "cm",
                        () -> 0.8 * best,
                        () -> panel.solidBeside(opening -> true).stream()
                                .mapToDouble(Panel.Span::length)
                                .max()
                                .orElse(0));
    }
}
