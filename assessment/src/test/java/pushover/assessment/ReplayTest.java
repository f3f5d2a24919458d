package pushover.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Site;
import pushover.solver.Dof;
import pushover.solver.Elastic;
import pushover.solver.FrameState;
import pushover.solver.Load;
import pushover.solver.Vector;

/** What the report draws from an evaluation. */
class ReplayTest {
    @Test
    void everyStepIsAStateOnTheCurve() {
        Evaluation evaluation = Evaluation.of(Houses.box(400, 320).build());
        Case result = evaluation.verdict(List.of(Direction.MINUS_X)).governing();
        Replay replay = evaluation.replay(result);
        assertThat(replay.steps().get(replay.performance()).displacement())
                .isEqualTo(result.performance().point().displacement());
        double start = replay.steps().get(0).state().displacement("2F floor", Dof.UX);
        for (Replay.Step step : replay.steps()) {
            assertThat(start - step.state().displacement("2F floor", Dof.UX))
                    .isCloseTo(step.displacement(), within(1e-9));
        }
        for (Replay.Track track : replay.hinges()) {
            int yields = track.events()
                    .getOrDefault(HingeEvent.Kind.YIELDS, replay.steps().size());
            assertThat(replay.steps().subList(0, yields))
                    .allMatch(step -> step.state().plastic(track.piece().id(), track.index()) == 0);
        }
        assertThat(replay.hinges()).anyMatch(track -> track.events().containsKey(HingeEvent.Kind.YIELDS));
    }

    @Test
    void aLoadAtTheCentreOfStiffnessDoesNotTurnTheFloor() {
        Houses house = Houses.box(400);
        house.walls.add(new PlacedWall(0, Grid.Edge.of(Axis.X, 1, 0), Houses.RC, List.of()));
        Evaluation evaluation = Evaluation.of(house.build());
        Vector centre = evaluation.stiffnessCentres().get(0);
        FloorMass floor = evaluation.verdict(List.of(Direction.PLUS_X)).floors().get(0);
        // By symmetry it is at mid-width, and the wall draws it towards y = 500.
        assertThat(centre.x()).isCloseTo(200, within(1e-6));
        assertThat(centre.y()).isBetween(400.0, 500.0);
        FrameState state = new Elastic(evaluation.frame())
                .under(List.of(
                        new Load("1F floor", Dof.UX, 1e4),
                        new Load("1F floor", Dof.RZ, -1e4 * (centre.y() - floor.y()))));
        assertThat(state.displacement("1F floor", Dof.RZ)).isCloseTo(0, within(1e-14));
    }

    /** By hand from the code's spectrum: T0 = 0.5 s at 5%; at 20%, Bs = 1.6 and B1 = 1.5. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.05, 1",
        "0.05, 0.05, 1.75",
        "0.3, 0.05, 2.5",
        "1, 0.05, 1.25",
        "0.3, 0.2, 1.5625",
        "1, 0.2, 0.833333"
    })
    void theDemandFollowsTheCodesSpectrum(double period, double damping, double expected) {
        CapacitySpectrum spectrum = new CapacitySpectrum(List.of(1.0), List.of(1.0), new Site(0.8, 0.4, 1), 0.33);
        assertThat(spectrum.amplification(period, damping)).isCloseTo(expected, within(1e-6));
    }
}
