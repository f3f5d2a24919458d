package pushover.assessment.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pushover.assessment.ReadyModel;
import pushover.assessment.retrofit.Bill;
import pushover.solver.Frame;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/** A ready model, as the evaluation needs it. */
public final class ReadyFrame extends Skeleton {
    private final ReadyModel model;

    public ReadyFrame(ReadyModel model) {
        super(model.outline());
        this.model = model;
        model.floors().forEach(floor -> {
            floors.add(floor.mass());
            masters.add(floor.node());
        });
        Map<String, Member> members =
                model.frame().members().stream().collect(Collectors.toMap(Member::id, member -> member));
        Map<String, Vector> nodes =
                model.frame().nodes().stream().collect(Collectors.toMap(Frame.Node::id, Frame.Node::at));
        for (ReadyModel.Component one : model.components()) {
            List<Part.Piece> pieces = one.pieces().stream()
                    .map(piece -> new Part.Piece(requireNonNull(members.get(piece.member())), piece.hingeNames()))
                    .toList();
            pieces.forEach(piece -> subjectOf.put(piece.member().id(), one.name()));
            Part.Kind kind = switch (one.kind()) {
                case COLUMN -> Part.Kind.COLUMN;
                case BEAM -> Part.Kind.BEAM;
                case RC_WALL -> Part.Kind.WALL;
                case BRICK_WALL -> Part.Kind.BRICK;
                default -> Part.Kind.STEEL;
            };
            add(new Part(
                    one.name(),
                    kind,
                    one.storey(),
                    pieces,
                    Part.bothWays(model.axis(), one.strength()),
                    List.of(),
                    one.sheet()));
            if (one.storey() >= 0 && !pieces.isEmpty() && (kind == Part.Kind.COLUMN || kind == Part.Kind.WALL)) {
                Member foot = pieces.get(0).member();
                posts.add(new Post(
                        one.name(),
                        one.storey(),
                        requireNonNull(nodes.get(foot.i())),
                        one.load(),
                        state -> -state.force(foot.id(), Hinge.Action.N, 0),
                        one.section()
                                .map(section -> Map.of(model.axis(), section))
                                .orElse(Map.of())));
            }
        }
        warnings.addAll(model.warnings());
        warnings.addAll(ModelWarnings.of(parts));
    }

    @Override
    public Frame frame() {
        return model.frame();
    }

    @Override
    public Bill bill() {
        return new Bill(Map.of(), List.of());
    }

    @Override
    public Optional<ReadyModel.Floor> ground() {
        return model.ground();
    }

    @Override
    public double shape(int floor) {
        return model.floors().get(floor).shape();
    }
}
