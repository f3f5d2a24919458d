package pushover.assessment.check;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One rule, for one member.
 *
 * @param section the name of the member's details, which like members share; or empty
 * @param needs the detail that is missing, if there is not enough data
 * @param advice what to do about a failure, or empty
 */
public record Finding(
        String member,
        String section,
        String clause,
        String rule,
        Bound bound,
        Value required,
        Value provided,
        Status status,
        Optional<Detail> needs,
        String advice) {
    /** In the order in which they are listed. */
    public enum Status {
        FAIL,
        NOT_ENOUGH_DATA,
        PASS
    }

    /** How what is provided must stand to what is required. */
    public enum Bound {
        AT_LEAST,
        AT_MOST,
        IS
    }

    /** A number in a unit of kgf and cm, or else a word; neither if it is not known. */
    public record Value(OptionalDouble number, String unit, String word) {
        public static Value of(String word) {
            return new Value(OptionalDouble.empty(), "", word);
        }
    }

    /** Above 1 where a rule on numbers fails; zero for any other. */
    public double use() {
        if (required.number().isEmpty()
                || provided.number().isEmpty()
                || required.number().equals(provided.number())) {
            return 0;
        }
        double ratio = provided.number().getAsDouble() / required.number().getAsDouble();
        return bound == Bound.AT_MOST ? ratio : 1 / ratio;
    }
}
