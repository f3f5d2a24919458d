package pushover.assessment.retrofit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the work on a house takes, and how its new parts are fixed to the old. */
public record Bill(Map<Item, Double> quantities, List<Connection> connections) {
    public Bill {
        quantities = Collections.unmodifiableMap(new TreeMap<>(quantities));
        connections = List.copyOf(connections);
    }
}
