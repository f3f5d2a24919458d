package pushover.assessment.internal.code;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import pushover.assessment.check.Detail;
import pushover.assessment.house.Axis;
import pushover.assessment.house.BeamSection;
import pushover.assessment.house.Grid;
import pushover.assessment.internal.Survey;
import pushover.hinges.Joint;
import pushover.hinges.internal.ConcreteCode;

/** The joint on top of a column, as it is sheared along one axis (18.4.3 and 18.5; the old 15.5.2 and 15.6). */
final class JointRules {
    private final Checker c;
    private final Inspection inspection;
    private final Survey.Post post;
    private final Axis axis;
    private final List<Survey.Span> beams;
    private final Joint joint;
    private final List<Survey.Post> columns;

    JointRules(Inspection inspection, Survey.Post post, Axis axis) {
        this.inspection = inspection;
        this.post = post;
        this.axis = axis;
        Grid.Point at = post.at().orElseThrow();
        c = inspection.checker(post.name() + " joint", post.detailed());
        beams = inspection.beams(post.storey(), at, axis);
        joint = inspection.survey().joint(post.storey(), at, axis);
        columns = Stream.concat(Stream.of(post), inspection.post(post.storey() + 1, at).stream())
                .toList();
    }

    void check() {
        if (!beams.isEmpty()) {
            strongColumn();
            depth();
            shear();
            ties();
            if (!joint.beamGoesOn()) {
                anchorage(beams.get(0));
            }
        }
    }

    private void strongColumn() {
        Forces forces = inspection.forces();
        double load = columns.stream()
                .mapToDouble(column -> forces.most(column::load)
                        / (column.along(axis).section().area()
                                * column.along(axis).section().concrete().fc()))
                .max()
                .orElseThrow();
        String clause = c.clause("15.5.2", "18.4.3");
        if (load <= 0.1) {
            c.under(forces)
                    .atMost(clause, "axial load ratio up to which a column may be weak", "", () -> 0.1, () -> load);
            return;
        }
        double held = columns.stream()
                .mapToDouble(column -> min(
                        column.along(axis)
                                .section()
                                .nominal(forces.least(column::load))
                                .moment(),
                        column.along(axis)
                                .section()
                                .nominal(forces.most(column::load))
                                .moment()))
                .sum();
        c.under(forces)
                .atLeast(
                        clause,
                        "strong column, weak beam",
                        "",
                        () -> 1.2,
                        () -> held
                                / inspection.sway(
                                        beams,
                                        post,
                                        (beam, sense) ->
                                                beam.bent(sense).nominal(0).moment()));
    }

    private void depth() {
        String clause = c.clause("15.6.1.4", "18.5.2.3");
        if (joint.beamGoesOn()) {
            double bars = beams.stream()
                    .flatMap(beam -> Stream.concat(
                            beam.placed().section().top().stream(), beam.placed().section().bottom().stream()))
                    .mapToDouble(bar ->
                            bar.size().diameter() * (c.isNew() ? 20 + 6 * (6 - ConcreteCode.diameters(bar.fy())) : 20))
                    .max()
                    .orElseThrow();
            c.atLeast(clause, "depth of joint for bars through it", "cm", () -> bars, joint::depth);
        }
        if (c.isNew()) {
            c.atLeast(
                    clause,
                    "depth of joint for its beams",
                    "cm",
                    () -> beams.stream()
                                    .mapToDouble(beam -> beam.section().depth())
                                    .max()
                                    .orElseThrow()
                            / 2,
                    joint::depth);
        }
    }

    private void shear() {
        double height = columns.stream()
                        .mapToDouble(column -> inspection
                                .house()
                                .storeys()
                                .get(column.storey())
                                .height())
                        .sum()
                / 2;
        double relief = joint.columnGoesOn() ? 1 / height : 0;
        double demand = inspection.sway(
                beams,
                post,
                (beam, sense) -> 1.25 * beam.tension(sense) - relief * Steel.probable(beam.bent(sense), 0));
        c.atLeast(
                c.clause("15.6.3.1", "18.5.4.3"),
                "shear strength of joint",
                "kgf",
                () -> demand,
                () -> 0.85
                        * sqrt(joint.fc())
                        * (c.isNew()
                                ? joint.coefficient() * joint.area()
                                : oldCoefficient()
                                        * joint.depth()
                                        * min(joint.width(), joint.beamWidth() + joint.depth())));
    }

    private double oldCoefficient() {
        return covered(axis) && covered(axis.other()) ? 5.3 : covered(axis) || covered(axis.other()) ? 3.9 : 3.2;
    }

    /** Whether beams along an axis cover three quarters of both faces. */
    private boolean covered(Axis along) {
        return inspection
                .survey()
                .joint(post.storey(), post.at().orElseThrow(), along.other())
                .confined();
    }

    private void ties() {
        boolean halved = covered(axis) && (c.isNew() || covered(axis.other()));
        String clause = c.clause("15.6.2", "18.5.3");
        c.atMost(
                clause,
                "spacing of ties in joint",
                "cm",
                () -> halved ? 15 : ColumnRules.closeSpacing(post, c.isNew()),
                () -> c.spacing(Detail.JOINT_TIES));
        ColumnRules.confinement(
                c,
                clause,
                "area of ties in joint",
                post,
                axis,
                halved ? 0.5 : 1,
                () -> post.along(axis).ties().share()
                        * (c.has(Detail.JOINT_LEGS) ? c.number(Detail.JOINT_LEGS) : 2)
                        * c.perLength(Detail.JOINT_TIES));
    }

    /** Bars that end in the joint. Whatever their ends, they cannot be longer than the column has room for. */
    private void anchorage(Survey.Span span) {
        Checker beam = inspection.checker(span.member(), inspection.house().nameOf(span.placed()));
        BeamSection section = span.placed().section();
        double room = joint.depth()
                - post.along(axis).cover()
                - post.along(axis).ties().bar().size().diameter();
        Function<String, Double> length = end -> Stream.of(section.top(), section.bottom())
                .mapToDouble(face -> face.stream()
                        .mapToDouble(bar -> {
                            double hook = ConcreteCode.hookLength(
                                    joint.fc(), bar.fy(), bar.size().diameter());
                            boolean high = face.equals(section.top()) && section.depth() > 35;
                            return end.equals("hooked")
                                    ? hook
                                    : end.equals("headed")
                                            ? ConcreteCode.headLength(
                                                    joint.fc(),
                                                    bar.fy(),
                                                    bar.size().diameter())
                                            : (high ? 3.25 : 2.5) * hook;
                        })
                        .max()
                        .orElseThrow())
                .max()
                .orElseThrow();
        double shortest = min(length.apply("hooked"), length.apply("headed"));
        DoubleSupplier required = () ->
                !beam.has(Detail.ANCHORAGE) && shortest > room ? shortest : length.apply(beam.word(Detail.ANCHORAGE));
        beam.atLeast(
                c.clause("15.6.4", "18.5.5"),
                "anchorage of beam's bars in joint",
                "cm",
                required,
                () -> (beam.has(Detail.ANCHORAGE) ? required.getAsDouble() : shortest) > room
                        ? room
                        : min(room, beam.number(Detail.EMBEDMENT)));
        if (c.isNew()
                && beam.has(Detail.ANCHORAGE)
                && beam.word(Detail.ANCHORAGE).equals("hooked")) {
            beam.is("18.5.5.1", "hooks turn into the joint", () -> beam.word(Detail.HOOKS_TURN), "inward");
        }
    }
}
