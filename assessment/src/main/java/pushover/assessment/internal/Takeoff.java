package pushover.assessment.internal;

import java.util.List;
import java.util.Map;
import pushover.assessment.house.WallSection;
import pushover.assessment.retrofit.Item;
import pushover.hinges.Bar;
import pushover.hinges.SpacedBars;

/** Turns the sizes of a retrofit, in cm, into the quantities of its bill. */
public final class Takeoff {
    /** Unit weight of steel, kgf/cm³. */
    private static final double STEEL = 7850e-6;

    /** On the length of bars, for laps and hooks. */
    private static final double LAPS = 1.2;

    private final Map<Item, Double> quantities;

    /** Adds to these quantities. */
    Takeoff(Map<Item, Double> quantities) {
        this.quantities = quantities;
    }

    /** Bills a wall of an area in cm², and returns its weight in kgf. */
    public double castWall(WallSection.Reinforced section, double area) {
        area(Item.FORMWORK, 2 * area);
        area(Item.SURFACE, area);
        rebar(section.horizontal(), area);
        rebar(section.vertical(), area);
        return concrete(area * section.thickness());
    }

    /** Bills a volume in cm³, and returns its weight in kgf. */
    public double concrete(double volume) {
        count(Item.CONCRETE, volume / 1e6);
        return Weights.CONCRETE * volume;
    }

    /** Bills a volume in cm³, and returns its weight in kgf. */
    public double steel(double volume) {
        count(Item.STEEL, STEEL * volume);
        return STEEL * volume;
    }

    /** Bills bars of one length. */
    public void rebar(List<Bar> bars, double length) {
        bars.forEach(bar -> count(Item.REBAR, LAPS * STEEL * bar.size().area() * length));
    }

    /** Bills spaced bars over an area in cm²: the length of a leg times the length over which they repeat. */
    public void rebar(SpacedBars bars, double area) {
        count(Item.REBAR, LAPS * STEEL * bars.area() / bars.spacing() * area);
    }

    /** Bills a volume in cm³. */
    public void demolish(double volume) {
        count(Item.DEMOLITION, volume / 1e6);
    }

    /** Bills an area in cm². */
    public void area(Item item, double area) {
        count(item, area / 1e4);
    }

    /** Bills an amount in the item's own unit. */
    public void count(Item item, double amount) {
        if (amount > 0) {
            quantities.merge(item, amount, Double::sum);
        }
    }
}
