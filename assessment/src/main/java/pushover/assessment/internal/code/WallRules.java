package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Comparator;
import java.util.List;
import pushover.assessment.check.Detail;
import pushover.assessment.house.Axis;
import pushover.assessment.house.WallSection;
import pushover.assessment.internal.Survey;
import pushover.hinges.Panel;
import pushover.hinges.SpacedBars;
import pushover.hinges.internal.CodeTables;
import pushover.hinges.internal.ConcreteCode;

/** Special structural walls (18.7.2 to 18.7.5; the old 15.8), with any columns at their ends. */
final class WallRules {
    final Checker c;
    final Checker shaken;
    final Inspection inspection;
    final Survey.Wall wall;
    final WallSection.Reinforced section;
    final double root;

    /** The columns at its ends, from the first; one that a door parts from it is still of its section. */
    final List<Survey.Post> ends;

    /** lw overall, and hw from the foot of the walls below it to the head of those above. */
    final double length;

    final double height;

    /** Acv, through the openings. */
    final double area;

    final double vu;

    WallRules(Inspection inspection, Survey.Wall wall) {
        this.inspection = inspection;
        this.wall = wall;
        c = inspection.checker(wall.name(), wall.detailed());
        shaken = c.under(inspection.forces());
        section = (WallSection.Reinforced) wall.placed().section();
        root = sqrt(section.concrete().fc());
        ends = wall.asPiers()
                ? List.of()
                : inspection.ends(wall.placed().storey(), wall.placed().edge());
        double columns = ends.stream().mapToDouble(post -> post.size(axis())).sum();
        List<Panel.Span> solid = wall.panel().solidBeside(opening -> true);
        length = wall.asPiers()
                ? solid.stream().mapToDouble(Panel.Span::length).max().orElse(1)
                : wall.panel().length() + columns;
        height = inspection.stackHeight(wall);
        area = section.thickness()
                * (solid.stream().mapToDouble(Panel.Span::length).sum() + columns);
        vu = inspection
                .forces()
                .largest(state -> wall.shear(state)
                        + ends.stream()
                                .mapToDouble(post -> post.shear(axis(), state))
                                .sum());
    }

    Axis axis() {
        return wall.placed().edge().axis();
    }

    boolean slender() {
        return height / length >= 2;
    }

    void check() {
        MaterialRules.check(
                c,
                section.concrete(),
                List.of(section.vertical().bar()),
                section.horizontal().bar());
        web();
        curtains();
        BoundaryRules boundary = new BoundaryRules(this);
        shear(boundary);
        boundary.check();
        new OpeningRules(this).check();
    }

    double ratio(SpacedBars bars) {
        return bars.area() / (bars.spacing() * section.thickness());
    }

    /** Vn/Acv of a segment with this ratio of height to length. */
    double stress(double slenderness, double limit) {
        double alpha = 0.8 - 0.27 * CodeTables.share(max(slenderness, height / length), 1.5, 2);
        return min(
                alpha * root
                        + ratio(section.horizontal())
                                * section.horizontal().bar().fy(),
                limit * root);
    }

    private void web() {
        String clause = c.clause("15.8.2", "18.7.2.1");
        c.atLeast(clause, "ratio of vertical web bars", "", () -> 0.0025, () -> ratio(section.vertical()));
        boolean plenty = ratio(section.horizontal()) >= 0.0025;
        // A lightly loaded wall may have the 0.002 of an ordinary one (11.6, recalled).
        (plenty ? c : shaken)
                .atLeast(
                        clause,
                        "ratio of horizontal web bars",
                        "",
                        () -> plenty || vu > 0.265 * root * area ? 0.0025 : 0.002,
                        () -> ratio(section.horizontal()));
        c.atMost(
                clause,
                "spacing of web bars",
                "cm",
                () -> 45,
                () -> max(section.horizontal().spacing(), section.vertical().spacing()));
        if (height / length <= 2) {
            c.atLeast(
                    c.clause("18.7.4.3"),
                    "vertical bars of a squat wall",
                    "",
                    () -> ratio(section.horizontal()),
                    () -> ratio(section.vertical()));
        }
    }

    private void curtains() {
        (section.vertical().legs() > 1 ? c : shaken)
                .atLeast(
                        c.clause("15.8.2.2", "18.7.2.2"),
                        "layers of web bars",
                        "",
                        () -> vu > 0.53 * root * area || (c.isNew() && slender()) ? 2 : 1,
                        section.vertical()::legs);
    }

    private void shear(BoundaryRules boundary) {
        double slenderest = wall.panel().piers().stream()
                .filter(pier -> !wall.panel().openings().isEmpty())
                .max(Comparator.comparingDouble(pier -> pier.span().length()))
                .map(pier -> (pier.head() - pier.foot()) / pier.span().length())
                .orElse(0.0);
        double vn = stress(slenderest, 2.12) * area;
        double mu = boundary.moment();
        // A wall that would shear before it yields has the lower factor (21.2.4.1).
        double phi = c.isNew() && slender() ? 0.85 : vn < boundary.strength(false) * vu / max(1, mu) ? 0.6 : 0.75;
        shaken.atLeast(
                c.clause("15.8.4.1", "18.7.4.1"),
                "shear strength of wall",
                "kgf",
                () -> designShear(boundary),
                () -> withEndBars(phi * vn));
        shaken.atLeast(
                c.clause("18.7.5.1"),
                "moment strength of wall",
                "kgf cm",
                () -> mu,
                () -> withEndBars(boundary.designStrength()));
    }

    /** Ve. */
    double designShear(BoundaryRules boundary) {
        if (!c.isNew()) {
            return vu;
        }
        double over = height / length > 1.5 ? max(1.5, boundary.strength(true) / max(1, boundary.moment())) : 1;
        double share = inspection.general().has(Detail.WALL_SHARE)
                ? inspection.general().number(Detail.WALL_SHARE)
                : 1;
        double modes = slender()
                ? ConcreteCode.higherModes(max(inspection.house().storeys().size(), 0.0028 * height), false, share)
                : 1;
        return min(3, over * modes) * vu;
    }

    /** A figure that is known only once the bars at the ends of a wall with no columns are. */
    double withEndBars(double figure) {
        if (ends.isEmpty()) {
            c.bars(Detail.BOUNDARY_BARS);
        }
        return figure;
    }
}
