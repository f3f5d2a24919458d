package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import pushover.assessment.Direction;
import pushover.assessment.house.BeamSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.Slab;
import pushover.hinges.Backbone;
import pushover.hinges.Beam;
import pushover.hinges.Panel;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.hinges.SpacedBars;
import pushover.solver.Dof;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/** Turns one bay of a beam line into rigid stretches, where walls or joints hold it, and beams with hinges between. */
final class BeamParts {
    private static final Vector UP = new Vector(0, 0, 1);
    /** From a slab's face to the centre of its bars, cm. */
    private static final double SLAB_INSET = 2.5;

    private record Stop(double along, String node, Panel.Span body) {}

    private final Draft draft;
    private final Layout layout;
    private final int storey;
    private final Grid.Edge edge;
    private final double length;
    private final double load;

    BeamParts(Draft draft, int storey, Grid.Edge edge) {
        this.draft = draft;
        this.storey = storey;
        this.edge = edge;
        layout = draft.layout;
        length = layout.grid.length(edge);
        load = draft.weights.onBeam(storey, edge);
    }

    /** Adds the bay, and returns the wall nodes that nothing joins to a column: at the ground, with no tie beam. */
    List<String> add(Restraints restraints) {
        List<Stop> stops = stops(restraints);
        PlacedBeam beam = layout.beam(storey, edge);
        boolean whole = stops.get(0).body().to() >= length;
        Dof inPlane = Layout.about(edge.axis().other());
        List<String> loose = new ArrayList<>();
        int pieces = (int) stops.stream().map(Stop::body).distinct().count() - 1;
        int piece = 0;
        for (int k = 1; k < stops.size(); k++) {
            Stop from = stops.get(k - 1);
            Stop to = stops.get(k);
            boolean rigid = from.body().equals(to.body());
            if (rigid && whole && k == stops.size() - 1) {
                // A wall is rigid in its own plane only: it does not tie the two joints in twist.
                draft.link(from.node(), to.node(), Dof.UZ, inPlane);
            } else if (rigid) {
                draft.link(from.node(), to.node(), Dof.UZ, Dof.RX, Dof.RY);
            } else if (beam != null) {
                addBeam(beam, layout.house.nameOf(beam) + (pieces > 1 ? " #" + ++piece : ""), from, to);
            } else if (to.body().to() < length) {
                loose.add(to.node());
            }
            if (rigid || beam == null) {
                draft.weigh(from.node(), load * (to.along() - from.along()) / 2);
                draft.weigh(to.node(), load * (to.along() - from.along()) / 2);
            }
        }
        return loose;
    }

    /** The nodes along the bay, each with the rigid stretch that it lies in. */
    private List<Stop> stops(Restraints restraints) {
        List<Panel.Span> spans = new ArrayList<>(restraints.rigid(storey, edge));
        Panel.Span free = layout.betweenFaces(storey, edge);
        spans.add(new Panel.Span(0, free.from()));
        spans.add(new Panel.Span(free.to(), length));
        spans.sort(Comparator.comparingDouble(Panel.Span::from));
        List<Panel.Span> bodies = new ArrayList<>();
        for (Panel.Span span : spans) {
            int last = bodies.size() - 1;
            if (last >= 0 && span.from() <= bodies.get(last).to() + Layout.SLIVER) {
                bodies.set(
                        last,
                        new Panel.Span(
                                bodies.get(last).from(),
                                max(span.to(), bodies.get(last).to())));
            } else {
                bodies.add(span);
            }
        }
        List<Stop> stops = new ArrayList<>();
        stops.add(new Stop(0, draft.joint(storey, edge.start()), bodies.get(0)));
        for (double along : new TreeSet<>(restraints.centres(storey, edge))) {
            String node = draft.onEdge(storey, edge, along);
            if (!node.equals(stops.get(stops.size() - 1).node())) {
                stops.add(new Stop(
                        along,
                        node,
                        bodies.stream()
                                .filter(body -> body.to() >= along)
                                .findFirst()
                                .orElseThrow()));
            }
        }
        stops.add(new Stop(length, draft.joint(storey, edge.end()), bodies.get(bodies.size() - 1)));
        return stops;
    }

    private BeamBuild build() {
        return requireNonNull(layout.beamBuild(storey, edge));
    }

    private void addBeam(PlacedBeam beam, String id, Stop from, Stop to) {
        Member.Properties properties = Stiffness.rectangle(beam.concrete(), build().depth(), build().width());
        Member member = new Member(
                id,
                from.node(),
                to.node(),
                properties,
                UP,
                from.body().to() - from.along(),
                to.along() - to.body().from(),
                List.of(),
                false);
        draft.weighAlong(id, load);
        draft.pending.add(new Draft.Pending(
                layout.house.nameOf(beam),
                List.of(member),
                (gravity, sheet) -> finish(beam, member, from.body(), to.body(), sheet)));
    }

    private Part finish(PlacedBeam beam, Member member, Panel.Span before, Panel.Span after, Sheet sheet) {
        double span = after.from() - before.to();
        BeamBuild.Additions added = build().additions(section(beam), span, sheet);
        double thinnest = Stream.concat(beam.section().top().stream(), beam.section().bottom().stream())
                .mapToDouble(bar -> bar.size().diameter())
                .min()
                .orElseThrow();
        Function<Beam.Strengthening, Beam.Hinges> model = strengthening -> new Beam(
                        added.section(),
                        beam.section().width(),
                        beam.section().stirrups(),
                        span,
                        strengthening,
                        thinnest)
                .hinges(layout.modelling().hinges(), sheet);
        Beam.Hinges hinges = model.apply(added.strengthening(true));
        Backbone inSpan = hinges.moment();
        if (!added.strengthening(false).equals(added.strengthening(true))) {
            sheet.note("The first block of lines is for the ends, the second for the span.");
            inSpan = model.apply(added.strengthening(false)).moment();
        }
        double sagging = hinges.moment().peak(1);
        double hogging = hinges.moment().peak(-1);
        String start = layout.grid.lines(edge.axis()).get(edge.bay()).name();
        String end = layout.grid.lines(edge.axis()).get(edge.bay() + 1).name();
        Map<String, Hinge> named = new LinkedHashMap<>();
        named.put("flexure at " + start, new Hinge(Hinge.Action.MZ, 0, hinges.moment()));
        named.put("flexure at " + end, new Hinge(Hinge.Action.MZ, 1, hinges.moment()));

        // With one end at its hogging strength, the sagging moment peaks at its own strength this far from that end.
        sheet.given("w", load, "kgf/cm");
        double reach = load > 0 ? sqrt(2 * (inSpan.peak(1) + hogging) / load) / span : 1;
        if (reach > 0.55 && reach < 0.98) {
            sheet.put("span hinge at", reach * span, "cm", "sqrt(2 (Mn+ + Mn-)/w) from either end", "statics");
            named.put("flexure in span near " + start, new Hinge(Hinge.Action.MZ, 1 - reach, inSpan));
            named.put("flexure in span near " + end, new Hinge(Hinge.Action.MZ, reach, inSpan));
        }
        if (load * span * span / 8 > inSpan.peak(1)) {
            named.put("flexure at midspan", new Hinge(Hinge.Action.MZ, 0.5, inSpan));
        }
        // Gravity adds to the shear at the ends, so the hinges sit at the critical sections, d from each face.
        double critical = 0.8 * beam.section().depth() / span;
        if (critical < 0.45 && load > 0) {
            named.put("shear at " + start, new Hinge(Hinge.Action.VY, critical, hinges.shear()));
            named.put("shear at " + end, new Hinge(Hinge.Action.VY, 1 - critical, hinges.shear()));
        } else {
            named.put("shear", new Hinge(Hinge.Action.VY, 0.5, hinges.shear()));
        }

        List<Part.AtJoint> flexure = new ArrayList<>();
        for (Direction direction : Direction.along(edge.axis())) {
            if (before.from() == 0) {
                flexure.add(new Part.AtJoint(
                        storey, edge.start(), direction, direction.sense() > 0 ? sagging : hogging, true));
            }
            if (after.to() >= length) {
                flexure.add(new Part.AtJoint(
                        storey, edge.end(), direction, direction.sense() > 0 ? hogging : sagging, false));
            }
        }
        draft.survey
                .spans()
                .add(new Survey.Span(
                        member.id(),
                        beam,
                        added.section(),
                        added.strengthening(true),
                        span,
                        flexure.stream().map(Part.AtJoint::at).distinct().toList()));
        Part.Piece piece = Part.Piece.of(member, named);
        return new Part(member.id(), Part.Kind.BEAM, storey, List.of(piece), Map.of(), flexure, sheet);
    }

    /** The beam with the concrete and bars of the slab within its effective flange. */
    private Section section(PlacedBeam beam) {
        BeamSection web = beam.section();
        List<Slab> slabs = new ArrayList<>();
        List<Double> spacings = new ArrayList<>();
        for (int side = -1; side <= 1 && layout.house.analysis().slabInBeams(); side += 2) {
            Slab slab = layout.floor(storey, edge.cell(side));
            if (slab != null) {
                slabs.add(slab);
                spacings.add(layout.grid.length(new Grid.Edge(edge.axis().other(), edge.cell(side))));
            }
        }
        List<Section.Layer> layers = web.layers();
        double t = slabs.stream().mapToDouble(Slab::thickness).min().orElse(0);
        double flange = Beam.flangeWidth(length, web.width(), t, spacings);
        if (flange == web.width()) {
            return Section.rectangle(beam.concrete(), web.width(), web.depth(), layers);
        }
        for (Slab slab : slabs) {
            SpacedBars mesh = slab.bars();
            double area = mesh.bar().size().area() * (flange - web.width()) / slabs.size() / mesh.spacing();
            for (double depth : mesh.legs() == 1
                    ? List.of(slab.thickness() / 2)
                    : List.of(SLAB_INSET, slab.thickness() - SLAB_INSET)) {
                layers.add(new Section.Layer(depth, area, mesh.bar().fy()));
            }
        }
        return new Section(
                beam.concrete(),
                List.of(new Section.Strip(0, t, flange), new Section.Strip(t, web.depth(), web.width())),
                layers);
    }
}
