package pushover.cli.internal.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pushover.assessment.retrofit.Item;
import pushover.assessment.retrofit.Prices;

/** A file of unit prices. */
public final class PriceFile {
    private static final String BUILT_IN = "prices.yaml";

    private PriceFile() {}

    /** The placeholders of examples/prices.yaml. */
    public static Prices builtIn() {
        Faults faults = new Faults(Path.of(BUILT_IN));
        return read(Documents.resource(BUILT_IN, faults), faults);
    }

    /** A user's file, which is added to those that were read. */
    public static Prices read(Path file, List<Source> sources) {
        Faults faults = new Faults(file);
        Prices prices = read(Documents.parse(file, faults), faults);
        sources.add(faults.source());
        return prices;
    }

    private static Prices read(Tree tree, Faults faults) {
        Fields root = new Fields(tree, "the prices", faults, "format", "currency", "placeholders", "prices");
        root.requireFormat(1);
        String currency = root.text("currency");
        boolean placeholders = root.has("placeholders")
                && root.choice("placeholders", "false", "true").equals("true");
        Fields prices =
                root.map("prices", Arrays.stream(Item.values()).map(Item::label).toArray(String[]::new));
        Map<Item, Double> each = new EnumMap<>(Item.class);
        for (Item item : Item.values()) {
            prices.optionalNumber(item.label(), Quantity.ratio(0, 1e9)).ifPresent(price -> each.put(item, price));
        }
        faults.throwIfAny();
        return new Prices(currency, each, placeholders);
    }
}
