package pushover.assessment.internal;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.Solid;
import pushover.assessment.retrofit.Ends;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.Purpose;
import pushover.hinges.Bar;
import pushover.hinges.Beam;
import pushover.hinges.Section;
import pushover.hinges.Sheet;

/** A beam with whatever has been put on it. Lengths are in cm. */
public final class BeamBuild {
    /** The height of the bracket that anchors a plate or sheet to a column. */
    private static final double BRACKET = 30;

    /**
     * Steel along the tension face, or a sheet as the steel that equals it.
     *
     * @param area cm²
     * @param stress that it can reach, kgf/cm²
     * @param lostAt the plastic rotation at which it comes off, or infinite
     */
    public record Overlay(double area, double stress, double lostAt) {
        /** Held by anchors that carry a share of its force; if not all, they let go after a small slip. */
        public Overlay limited(double carried, double depth) {
            return carried >= 1 ? this : new Overlay(area, carried * stress, min(lostAt, Joints.SLIP / depth));
        }
    }

    /** What the work adds to one free length of the beam, gathered once that length is known. */
    public static final class Additions {
        private final Section section;
        private final double span;
        private final Map<Purpose, Beam.Flexure> atEnds = new EnumMap<>(Purpose.class);
        private final Map<Purpose, Beam.Flexure> inSpan = new EnumMap<>(Purpose.class);
        private double shear;
        private double hoopSpacing = Double.POSITIVE_INFINITY;

        private Additions(Section section, double span) {
            this.section = section;
            this.span = span;
        }

        public Section section() {
            return section;
        }

        public double span() {
            return span;
        }

        /** Adds shear strength, kgf. */
        public void shear(double added) {
            shear += added;
        }

        /** Adds the shear strength of closed stirrups, which also confine. */
        public void stirrups(double added, double spacing) {
            shear(added);
            hoopSpacing = min(hoopSpacing, spacing);
        }

        /** Adds a plate or sheet on a face, and at the ends as far as it gets past the columns. */
        public void overlay(Job job, Purpose sense, Overlay overlay, Ends ends, Fixing anchors, Sheet sheet) {
            inSpan(sense, overlay, 0);
            if (ends != Ends.FREE) {
                Joints.Demand pull = new Joints.Demand(overlay.area() * overlay.stress(), 0, 0);
                double carried = ends == Ends.CONTINUOUS
                        ? 1
                        : job.joints()
                                .row("to the columns", anchors, job.columnFace(BRACKET), pull, 2, sheet)
                                .share();
                atEnds(sense, overlay.limited(carried, section.depth()), 0);
            }
        }

        /** Adds tension steel between the ends, a distance beyond the old face. */
        public void inSpan(Purpose sense, Overlay overlay, double beyond) {
            inSpan.put(sense, flexure(sense, overlay, beyond));
        }

        /** Likewise at the faces of the columns. */
        public void atEnds(Purpose sense, Overlay overlay, double beyond) {
            atEnds.put(sense, flexure(sense, overlay, beyond));
        }

        Beam.Strengthening strengthening(boolean ends) {
            Map<Purpose, Beam.Flexure> flexure = ends ? atEnds : inSpan;
            return new Beam.Strengthening(
                    Optional.ofNullable(flexure.get(Purpose.SAGGING)),
                    Optional.ofNullable(flexure.get(Purpose.HOGGING)),
                    shear,
                    hoopSpacing);
        }

        private Beam.Flexure flexure(Purpose sense, Overlay overlay, double beyond) {
            Section bent = sense == Purpose.SAGGING ? section : section.flipped();
            List<Section.Layer> layers = new ArrayList<>(bent.layers());
            layers.add(new Section.Layer(bent.depth() + beyond, overlay.area(), overlay.stress()));
            return new Beam.Flexure(new Section(bent.concrete(), bent.strips(), layers), overlay.lostAt());
        }
    }

    final PlacedBeam placed;
    private final List<BiConsumer<Additions, Sheet>> steps = new ArrayList<>();
    private final Set<Purpose> strengthened = EnumSet.noneOf(Purpose.class);
    private double width;
    private double depth;
    private double weight;

    BeamBuild(PlacedBeam placed) {
        this.placed = placed;
        width = placed.section().width();
        depth = placed.section().depth();
    }

    /** The purposes in order, if the means can serve them all in a push. */
    public static Set<Purpose> checked(Set<Purpose> purposes, Purpose.Means means, Ends ends) {
        if (purposes.contains(Purpose.JOINT) && means == Purpose.Means.CARBON) {
            throw new IllegalArgumentException(
                    "table 4-1 of the retrofit guideline marks this as ineffective for joint");
        }
        if (purposes.isEmpty()
                || !EnumSet.of(Purpose.SAGGING, Purpose.HOGGING, Purpose.SHEAR).containsAll(purposes)) {
            throw new IllegalArgumentException("a beam is strengthened for shear, sagging or hogging");
        }
        if (purposes.contains(Purpose.HOGGING) && ends == Ends.FREE) {
            throw new IllegalArgumentException(
                    "for hogging it must be anchored to the columns or run past them (retrofit guideline 6.1)");
        }
        return Collections.unmodifiableSet(EnumSet.copyOf(purposes));
    }

    public double width() {
        return width;
    }

    public double depth() {
        return depth;
    }

    /** In kgf/cm². */
    public double fc() {
        return placed.concrete().fc();
    }

    /** Of its bottom bars. */
    public double yieldStrain() {
        return placed.section().bottom().get(0).fy() / Bar.MODULUS;
    }

    /** Its soffit or top, over a length, as a place for anchors. */
    public Joints.Host host(double length) {
        return new Joints.Host(length, width, depth, fc());
    }

    public void then(BiConsumer<Additions, Sheet> step) {
        steps.add(step);
    }

    /** Adds a weight, kgf. */
    public void weigh(double added) {
        weight += added;
    }

    public void enlarge(double eachSide, double below) {
        width += 2 * eachSide;
        depth += below;
    }

    /** Notes what a job is for, with what the guideline says of it, and draws it. */
    public void declare(Job job, Set<Purpose> purposes, Purpose.Means means, Ends ends) {
        for (Purpose purpose : purposes) {
            if (!strengthened.add(purpose)) {
                throw job.refuse(
                        "is for " + purpose.label() + ", for which the beam is already strengthened",
                        "Keep one of the two");
            }
            if (purpose.effect(Purpose.Member.BEAM, means).orElseThrow() == Purpose.Effect.NEEDS_CARE) {
                job.warn("table 4-1 asks for care in its details, for " + purpose.label());
            }
        }
        if (purposes.contains(Purpose.SAGGING) && ends == Ends.FREE) {
            job.warn("its ends are free, so the hinges at the columns gain no moment");
        }
        double top = job.floor() + job.height();
        job.show(
                Solid.Kind.CASING,
                Solid.Box.on(
                        job.layout.grid,
                        placed.edge(),
                        job.layout.betweenFaces(placed.storey(), placed.edge()),
                        width + 2,
                        top - depth - 1,
                        top));
    }

    double addedWeight() {
        return weight;
    }

    Additions additions(Section section, double span, Sheet sheet) {
        Additions additions = new Additions(section, span);
        steps.forEach(step -> step.accept(additions, sheet));
        return additions;
    }
}
