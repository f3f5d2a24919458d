package pushover.assessment.retrofit;

import java.util.List;
import java.util.Map;
import pushover.assessment.house.HouseException;

/**
 * The price of one unit of each item.
 *
 * @param placeholders true if they come from no quotation
 */
public record Prices(String currency, Map<Item, Double> each, boolean placeholders) {
    public Prices {
        each = Map.copyOf(each);
    }

    /**
     * The cost of some quantities.
     *
     * @throws HouseException if one of them has no price
     */
    public double cost(Map<Item, Double> quantities) {
        double cost = 0;
        for (Item item : Item.values()) {
            if (quantities.containsKey(item) && !each.containsKey(item)) {
                throw new HouseException(List.of(new HouseException.Problem(
                        "",
                        "the work needs `" + item.label() + "`, which has no price",
                        "Add it to the file of prices")));
            }
            cost += quantities.getOrDefault(item, 0.0) * each.getOrDefault(item, 0.0);
        }
        return cost;
    }
}
