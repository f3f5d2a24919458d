package pushover.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.house.Analysis;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.Quantity;

/** The flags for what a house file would say, and a curve or an ETABS model does not. */
final class TeaspaOptions {
    final OptionSpec members;
    final OptionSpec importance;
    final OptionSpec damping;
    private final List<String> assumed = new ArrayList<>();

    TeaspaOptions(FileCommand command) {
        members = command.membersOption();
        importance = command.option(OptionSpec.builder("--importance")
                .type(Double.class)
                .paramLabel("I")
                .description("1, 1.25 or 1.5, which sets the performance point. Default: 1."));
        damping = command.option(OptionSpec.builder("--damping-factor")
                .type(Double.class)
                .paramLabel("K")
                .description("The share of the hysteretic damping that counts. Default: 0.33."));
    }

    double importance() {
        double value = value(importance, 1);
        if (value != 1 && value != 1.25 && value != 1.5) {
            throw new BadInput(
                    importance.longestName(), "`importance` cannot be \"" + value + "\"", "Use one of: 1, 1.25, 1.5");
        }
        return value;
    }

    double dampingFactor() {
        double value = value(damping, Analysis.NCREE.dampingFactor());
        if (!(value >= 0 && value <= 1)) {
            throw new BadInput(
                    damping.longestName(), "`damping-factor` is " + value + ", outside 0 to 1", "Check the value");
        }
        return value;
    }

    /** Those of the flags that have been read, and then others. */
    List<String> assumptions(List<String> others) {
        return Stream.concat(assumed.stream(), others.stream()).distinct().toList();
    }

    private double value(OptionSpec option, double otherwise) {
        Double given = option.getValue();
        if (given == null) {
            assumed.add(option.longestName() + ": " + Quantity.show(otherwise));
        }
        return given == null ? otherwise : given;
    }
}
