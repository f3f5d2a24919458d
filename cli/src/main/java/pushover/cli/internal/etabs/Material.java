package pushover.cli.internal.etabs;

import static java.lang.Math.max;

/** An elastic material, in kgf and cm. Its mass is given as the weight that it stands for. */
record Material(double e, double g, double weight, double mass) {
    static Material read(Script script, String name, Statement by) {
        Entry item = script.defined("MATERIAL", name, by);
        double e = item.positive("E") * script.unit(1, -2);
        double weight = item.number("WEIGHTPERVOLUME", item.number("W", 0)) * script.unit(1, -3);
        double mass = item.has("M") ? item.number("M") * script.unit(1, -4) * Masses.GRAVITY : weight;
        return new Material(e, e / (2 * (1 + max(0, item.number("U", 0)))), weight, mass);
    }
}
