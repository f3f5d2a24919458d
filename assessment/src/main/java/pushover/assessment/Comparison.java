package pushover.assessment;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.retrofit.Alternative;
import pushover.assessment.retrofit.Bill;
import pushover.assessment.retrofit.Prices;

/** Sets alternatives beside a house as it stands. */
public final class Comparison {
    /** The name of the house as it stands. */
    public static final String EXISTING = "existing";

    private final House house;
    private final Prices prices;
    private final int shopfront;
    private final Room room;
    private final Verdict verdict;
    private final SideEffects sideEffects;

    /**
     * Analyses the house as it stands.
     *
     * @param shopfront the number of its y line; what stands on it, or between it and the first line, narrows it
     * @throws HouseException if the house cannot stand
     */
    public Comparison(House house, Prices prices, int shopfront) {
        this.house = house;
        this.prices = prices;
        this.shopfront = Objects.checkIndex(shopfront, house.grid().y().size());
        room = new Room(house);
        Evaluation evaluation = Evaluation.withWorking(house);
        verdict = evaluation.verdict();
        sideEffects = new SideEffects(evaluation, verdict);
    }

    /** The likely shopfront: the y line at which the ground storey's side walls begin, or else its columns. */
    public static int likelyShopfront(House house) {
        OptionalInt walls = house.walls().stream()
                .filter(wall -> wall.storey() == 0 && wall.edge().axis() == Axis.Y)
                .mapToInt(wall -> wall.edge().bay())
                .min();
        int columns = house.columns().stream()
                .filter(column -> column.storey() == 0)
                .mapToInt(column -> column.at().y())
                .min()
                .orElse(0);
        return walls.orElse(columns) <= columns + 1 ? walls.orElse(columns) : columns;
    }

    public Outcome existing() {
        return new Outcome(EXISTING, verdict, new Bill(Map.of(), List.of()), 0, 0, 0, 0, List.of());
    }

    /**
     * Analyses an alternative in all directions.
     *
     * @throws HouseException if its work cannot be done, or has no price
     */
    public Outcome of(Alternative alternative) {
        House after = alternative.apply(house);
        Evaluation evaluation = Evaluation.withWorking(after);
        Verdict result = evaluation.verdict();
        Room left = new Room(after);
        return new Outcome(
                alternative.name(),
                result,
                evaluation.bill(),
                prices.cost(evaluation.bill().quantities()),
                result.weight() - verdict.weight(),
                left.taken() - room.taken(),
                IntStream.rangeClosed(0, shopfront)
                        .mapToDouble(line -> left.blocked(line) - room.blocked(line))
                        .max()
                        .orElseThrow(),
                new SideEffects(evaluation, result).since(sideEffects));
    }
}
