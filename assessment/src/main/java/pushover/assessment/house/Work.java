package pushover.assessment.house;

/** One method of retrofit at one place. */
public record Work(Method method, Spot spot) {}
