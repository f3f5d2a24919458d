package pushover.cli.internal.batch;

import java.util.List;
import java.util.Optional;
import pushover.assessment.Case;
import pushover.assessment.Direction;
import pushover.assessment.Evaluation;
import pushover.assessment.Mechanism;
import pushover.assessment.Verdict;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.District;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Summary;
import pushover.hinges.HingeSet;

/**
 * What a batch keeps of one house: its worst push, or else why it could not be analysed.
 *
 * @param ap g; likewise {@code demand}
 * @param storeys those of the mechanism
 * @param weight kgf
 */
public record Screening(
        double ap,
        double demand,
        Direction direction,
        Mechanism.Kind mechanism,
        List<String> storeys,
        double weight,
        int warnings,
        List<String> assumptions,
        List<BadInput.Fault> faults) {
    private static final int FAULTS_KEPT = 3;

    /** Never throws, so that one house cannot stop the rest. */
    public static Screening of(District.Entry entry, Optional<HingeSet> hinges) {
        try {
            HouseFile input = entry.read(hinges);
            Verdict verdict = input.analyse(house -> Evaluation.of(house).verdict());
            Case worst = verdict.governing();
            return new Screening(
                    worst.ap(),
                    worst.demand(),
                    worst.direction(),
                    worst.mechanism().kind(),
                    worst.mechanism().storeys(),
                    verdict.weight(),
                    Summary.warnings(verdict).size(),
                    input.assumptions().stream()
                            .map(text ->
                                    text.startsWith("the middle of each range") ? "the middle of each range" : text)
                            .distinct()
                            .toList(),
                    List.of());
        } catch (BadInput bad) {
            return refused(
                    bad.faults().stream().limit(FAULTS_KEPT).map(entry::placed).toList());
        } catch (RuntimeException e) {
            return refused(
                    List.of(new BadInput.Fault(entry.id(), "this is a fault in pushover: " + e, "Please report it")));
        }
    }

    public boolean analysed() {
        return faults.isEmpty();
    }

    public double ratio() {
        return ap / demand;
    }

    /** Empty if it was analysed. */
    public String why(Voice voice) {
        return analysed() ? "" : new BadInput(faults).text(voice).replace('\n', ' ');
    }

    private static Screening refused(List<BadInput.Fault> faults) {
        return new Screening(0, 1, Direction.PLUS_X, Mechanism.Kind.NONE, List.of(), 0, 0, List.of(), faults);
    }
}
