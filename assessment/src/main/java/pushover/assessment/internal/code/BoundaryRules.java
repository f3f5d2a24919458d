package pushover.assessment.internal.code;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.check.Detail;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.internal.Survey;
import pushover.hinges.Bar;
import pushover.hinges.Column;
import pushover.hinges.Panel;
import pushover.hinges.Section;
import pushover.hinges.SpacedBars;
import pushover.hinges.internal.CodeTables;
import pushover.hinges.internal.ConcreteCode;
import pushover.solver.FrameState;

/** The ends of a structural wall (18.7.2.4 and 18.7.6; the old 15.8.6). A column there is its boundary element. */
final class BoundaryRules {
    /** One end's element: its length along the wall and its width, cm. */
    private record Element(
            DoubleSupplier length,
            double width,
            double cover,
            Supplier<List<Bar>> bars,
            Supplier<Optional<SpacedBars>> ties,
            DoubleSupplier hx) {}

    private final WallRules w;
    private final Checker c;
    private final Forces forces;
    private final Section whole;
    private final List<Element> elements = new ArrayList<>();
    private final double fc;

    BoundaryRules(WallRules w) {
        this.w = w;
        c = w.c;
        forces = w.inspection.forces();
        fc = w.section.concrete().fc();
        whole = section();
        Axis axis = w.axis();
        for (Survey.Post post : w.ends) {
            Column across = post.along(axis.other());
            elements.add(new Element(
                    () -> post.size(axis),
                    post.size(axis.other()),
                    across.cover(),
                    post::bars,
                    () -> Optional.of(across.ties()),
                    post::hx));
        }
        if (w.ends.size() < 2) {
            elements.add(new Element(
                    () -> c.number(Detail.BOUNDARY_LENGTH),
                    w.section.thickness(),
                    2,
                    () -> c.bars(Detail.BOUNDARY_BARS),
                    () -> c.spaced(Detail.BOUNDARY_TIES),
                    () -> max(w.section.thickness(), c.number(Detail.BOUNDARY_LENGTH)) - 4));
        }
    }

    void check() {
        double neutral = Stream.of(whole, whole.flipped())
                .mapToDouble(bent ->
                        0.003 / max(1e-9, bent.nominal(forces.most(this::load)).curvature()))
                .max()
                .orElseThrow();
        double extent = max(min(w.length, neutral) - 0.1 * w.length, min(w.length, neutral) / 2);
        boolean special = byStress(extent);
        if (w.inspection.standsOnGround(w.wall) && (w.slender() || !c.isNew())) {
            special |= byDisplacement(neutral, extent);
        }
        for (Element element : elements) {
            if (special) {
                special(element, neutral);
            } else {
                ordinary(element);
            }
        }
        if (special || w.vu >= 0.265 * w.root * w.area) {
            c.is(
                    special ? c.clause("15.8.6.4", "18.7.6.4") : c.clause("15.8.6.5", "18.7.6.5"),
                    "ends of horizontal bars",
                    () -> c.word(Detail.BAR_ENDS),
                    "hooked");
        }
        if (c.isNew() && w.slender()) {
            endBars();
        }
    }

    /** Mu at the foot, of the panel and the couple in its columns. */
    double moment() {
        return forces.largest(state -> {
            List<Survey.Post> ends = w.ends;
            double couple = ends.size() == 2
                    ? abs(ends.get(0).load(state) - ends.get(1).load(state))
                            * w.inspection.house().grid().length(w.wall.placed().edge())
                            / 2
                    : 0;
            return w.wall.moment(state) + couple;
        });
    }

    /** Mn or Mpr, the greatest over the senses and the axial loads. */
    double strength(boolean probable) {
        return Stream.of(whole, whole.flipped())
                .flatMapToDouble(bent -> loads().map(p ->
                        probable ? Steel.probable(bent, p) : bent.nominal(p).moment()))
                .max()
                .orElseThrow();
    }

    /** φMn, the least over them, with φ by the strain in the last bar (21.2.2). */
    double designStrength() {
        return Stream.of(whole, whole.flipped())
                .flatMapToDouble(bent -> loads().map(p -> {
                    Section.State state = bent.nominal(p);
                    double yields = w.section.vertical().bar().fy() / Bar.MODULUS;
                    return (0.65
                                    + 0.25
                                            * CodeTables.share(
                                                    state.curvature() * bent.depth() - 0.003, yields, yields + 0.003))
                            * state.moment();
                }))
                .min()
                .orElseThrow();
    }

    private DoubleStream loads() {
        return DoubleStream.of(forces.least(this::load), forces.most(this::load));
    }

    private double load(FrameState state) {
        return w.wall.load(state)
                + w.ends.stream().mapToDouble(post -> post.load(state)).sum();
    }

    private boolean byStress(double extent) {
        double centroid = whole.strips().stream()
                        .mapToDouble(s -> s.width() * (s.to() * s.to() - s.from() * s.from()) / 2)
                        .sum()
                / whole.area();
        double inertia = whole.strips().stream()
                .mapToDouble(s -> s.width() * (pow(s.to() - centroid, 3) - pow(s.from() - centroid, 3)) / 3)
                .sum();
        double stress =
                forces.most(this::load) / whole.area() + moment() * max(centroid, whole.depth() - centroid) / inertia;
        String clause = c.clause("15.8.6.3", "18.7.6.3");
        if (stress <= 0.2 * fc) {
            w.shaken.atMost(clause, "stress that needs no boundary element", "kgf/cm2", () -> 0.2 * fc, () -> stress);
            return false;
        }
        elements.forEach(element -> w.shaken.atLeast(
                clause, "length of boundary element, by stress", "cm", () -> extent, element.length()));
        return true;
    }

    private boolean byDisplacement(double neutral, double extent) {
        Checker general = w.inspection.general();
        Checker known = general.has(Detail.DISPLACEMENT_FACTOR) ? w.shaken : w.shaken.until(Detail.DISPLACEMENT_FACTOR);
        double found = general.has(Detail.DISPLACEMENT_FACTOR)
                ? general.number(Detail.DISPLACEMENT_FACTOR) * w.inspection.topDisplacement(w.wall) / w.height
                : 0;
        double drift = c.isNew() ? 1.5 * max(0.005, found) : max(0.007, found);
        String clause = c.clause("15.8.6.2", "18.7.6.2");
        if (neutral < w.length / (600 * drift)) {
            known.atMost(
                    clause,
                    "neutral axis that needs no boundary element",
                    "cm",
                    () -> w.length / (600 * drift),
                    () -> neutral);
            return false;
        }
        for (Element element : elements) {
            known.atLeast(clause, "length of boundary element, by displacement", "cm", () -> extent, element.length());
            double b = element.width();
            if (c.isNew() && b < sqrt(0.025 * neutral * w.length)) {
                known.atLeast(
                        clause,
                        "drift capacity of a thin wall",
                        "",
                        () -> drift,
                        () -> max(
                                0.015,
                                (4 - w.length * neutral / (50 * b * b) - w.designShear(this) / (2.12 * w.root * w.area))
                                        / 100));
            }
        }
        return true;
    }

    private void special(Element e, double neutral) {
        String clause = c.clause("15.8.6.4", "18.7.6.4");
        c.atMost(
                clause,
                "spacing of ties in boundary element",
                "cm",
                () -> min(
                        min(e.width(), e.length().getAsDouble()) / (c.isNew() ? 3 : 4),
                        min(Steel.againstBuckling(e.bars().get(), c.isNew()), Steel.s0(e.hx().getAsDouble()))),
                () -> spacing(e));
        DoubleSupplier core = () -> max(1, e.length().getAsDouble() - 2 * e.cover());
        c.atLeast(
                clause,
                "area of ties in boundary element",
                "",
                () -> ConcreteCode.confinement(
                        fc,
                        e.ties().get().map(ties -> ties.bar().fy()).orElse(4200.0),
                        c.isNew()
                                ? core.getAsDouble()
                                        * (e.width() - 2 * e.cover())
                                        / (max(1, e.length().getAsDouble()) * e.width())
                                : 1),
                () -> e.ties().get().map(ties -> ties.area() / ties.spacing()).orElse(0.0) / core.getAsDouble());
        c.atMost(
                clause,
                "distance between legs in boundary element",
                "cm",
                () -> c.isNew() ? min(35, 2 * e.width() / 3) : 35,
                e.hx());
        if (c.isNew()) {
            c.atLeast(
                    clause,
                    "width of boundary element",
                    "cm",
                    () -> max(w.wall.panel().height() / 16, w.slender() && neutral / w.length >= 0.375 ? 30 : 0),
                    e::width);
            c.atMost(clause, "spacing of cross-ties in web", "cm", () -> 30, () -> c.spacing(Detail.CROSS_TIES));
        }
    }

    private void ordinary(Element e) {
        String clause = c.clause("15.8.6.5", "18.7.6.5");
        c.when(
                clause,
                "spacing of ties at the wall's end",
                () -> !e.bars().get().isEmpty()
                        && Steel.force(e.bars().get()) / (e.length().getAsDouble() * e.width()) > 28,
                () -> c.atMost(
                        clause,
                        "spacing of ties at the wall's end",
                        "cm",
                        () -> {
                            List<Bar> bars = e.bars().get();
                            double near = ConcreteCode.diameters(Steel.fy(bars));
                            return !c.isNew()
                                    ? 20
                                    : w.inspection.standsOnGround(w.wall)
                                            ? min(15, near * Steel.thinnest(bars))
                                            : min(
                                                    near == 6 ? 20 : near == 5 ? 15 : 17,
                                                    (2 * near - 4) * Steel.thinnest(bars));
                        },
                        () -> spacing(e)));
    }

    private void endBars() {
        double zone = 0.15 * w.length;
        double least = Stream.of(whole, whole.flipped())
                .mapToDouble(bent -> bent.layers().stream()
                        .filter(bars -> bars.depth() <= zone)
                        .mapToDouble(Section.Layer::area)
                        .sum())
                .min()
                .orElseThrow();
        c.atLeast(
                "18.7.2.4",
                "bar ratio at the wall's ends",
                "",
                () -> 1.6 * w.root / w.section.vertical().bar().fy(),
                () -> w.withEndBars(least / (zone * w.section.thickness())));
    }

    private static double spacing(Element e) {
        return e.ties().get().map(SpacedBars::spacing).orElse(Double.POSITIVE_INFINITY);
    }

    /** Through the foot; of piers, the longest. An end with no column has whatever bars are given for it. */
    private Section section() {
        List<Section.Strip> strips = new ArrayList<>();
        List<Section.Layer> layers = new ArrayList<>();
        Grid.Point first = w.wall.placed().edge().start();
        double start = w.ends.stream()
                .filter(post -> post.at().orElseThrow().equals(first))
                .mapToDouble(post -> post.size(w.axis()))
                .sum();
        List<Panel.Span> solid = w.wall.asPiers()
                ? List.of(new Panel.Span(0, w.length))
                : w.wall.panel().solidBeside(opening -> opening.sill() <= 10);
        SpacedBars web = w.section.vertical();
        for (Panel.Span span : solid) {
            strips.add(new Section.Strip(start + span.from(), start + span.to(), w.section.thickness()));
            IntStream.range(0, 20)
                    .forEach(k -> layers.add(new Section.Layer(
                            start + span.from() + (k + 0.5) * span.length() / 20,
                            web.area() / web.spacing() * span.length() / 20,
                            web.bar().fy())));
        }
        for (Survey.Post post : w.ends) {
            double from = post.at().orElseThrow().equals(first)
                    ? 0
                    : start + w.wall.panel().length();
            Section own = post.along(w.axis()).section();
            own.strips()
                    .forEach(strip ->
                            strips.add(new Section.Strip(from + strip.from(), from + strip.to(), strip.width())));
            own.layers().forEach(bars -> layers.add(new Section.Layer(from + bars.depth(), bars.area(), bars.fy())));
        }
        if (w.ends.isEmpty() && c.has(Detail.BOUNDARY_BARS)) {
            double inset = w.section.thickness() / 2;
            c.bars(Detail.BOUNDARY_BARS)
                    .forEach(bar -> List.of(inset, w.length - inset)
                            .forEach(at ->
                                    layers.add(new Section.Layer(at, bar.size().area(), bar.fy()))));
        }
        return new Section(w.section.concrete(), strips, layers);
    }
}
