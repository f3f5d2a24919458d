package pushover.hinges;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/**
 * An H or a box, as plain plates with no fillets, in cm. It bends about the axis that its depth resists.
 *
 * @param web the thickness of the web, or of each of a box's two; {@code flange} likewise
 * @param fy kgf/cm²
 */
public record SteelShape(Kind kind, double depth, double width, double web, double flange, double fy) {
    /** The form of the section. */
    public enum Kind {
        H,
        BOX
    }

    public SteelShape {
        if (!(web > 0 && flange > 0 && fy > 0 && depth > 2 * flange && width > 2 * web)) {
            throw new IllegalArgumentException("the plates do not fit within the depth and width");
        }
    }

    /** In cm². */
    public double area() {
        return 2 * width * flange + shearArea() * (1 - 2 * flange / depth);
    }

    /** The webs over the full depth, cm². */
    public double shearArea() {
        return webs() * depth;
    }

    /** In cm⁴. */
    public double inertia() {
        return (width * pow(depth, 3) - (width - webs()) * pow(inner(), 3)) / 12;
    }

    /** Z, cm³. */
    public double plasticModulus() {
        return (width * depth * depth - (width - webs()) * inner() * inner()) / 4;
    }

    /** The lesser radius of gyration, cm. */
    public double leastRadius() {
        double weak = kind == Kind.H
                ? (2 * flange * pow(width, 3) + inner() * pow(web, 3)) / 12
                : (depth * pow(width, 3) - inner() * pow(width - 2 * web, 3)) / 12;
        return sqrt(min(weak, inertia()) / area());
    }

    private double webs() {
        return kind == Kind.H ? web : 2 * web;
    }

    private double inner() {
        return depth - 2 * flange;
    }
}
