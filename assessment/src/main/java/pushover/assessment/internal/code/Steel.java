package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import pushover.hinges.Bar;
import pushover.hinges.Section;
import pushover.hinges.SpacedBars;
import pushover.hinges.internal.ConcreteCode;

/** What the rules ask of bars and sections, in kgf and cm. */
final class Steel {
    private Steel() {}

    static double area(List<Bar> bars) {
        return bars.stream().mapToDouble(bar -> bar.size().area()).sum();
    }

    static double force(List<Bar> bars) {
        return bars.stream().mapToDouble(bar -> bar.size().area() * bar.fy()).sum();
    }

    /** Zero if there are none; likewise {@link #thickest}. */
    static double thinnest(List<Bar> bars) {
        return bars.stream().mapToDouble(bar -> bar.size().diameter()).min().orElse(0);
    }

    static double thickest(List<Bar> bars) {
        return bars.stream().mapToDouble(bar -> bar.size().diameter()).max().orElse(0);
    }

    static double fy(List<Bar> bars) {
        return bars.stream().mapToDouble(Bar::fy).max().orElse(4200);
    }

    /** The spacing that keeps the bars from buckling. */
    static double againstBuckling(List<Bar> bars, boolean isNew) {
        return bars.stream()
                .mapToDouble(bar -> (isNew ? ConcreteCode.diameters(bar.fy()) : 6)
                        * bar.size().diameter())
                .min()
                .orElse(0);
    }

    /** s0, for bars that are held this far apart (18.4.5.3e). */
    static double s0(double hx) {
        return max(10, min(15, 10 + (35 - hx) / 3));
    }

    /** Mpr, with the bars at 1.25·fy. */
    static double probable(Section section, double load) {
        return new Section(
                        section.concrete(),
                        section.strips(),
                        section.layers().stream()
                                .map(bars -> new Section.Layer(bars.depth(), bars.area(), 1.25 * bars.fy()))
                                .toList())
                .nominal(load)
                .moment();
    }

    /**
     * Vn of a beam or column, with its ties' strength held to what the code allows.
     *
     * @param axial stress, positive in compression
     * @param concrete false where the concrete may not be counted
     * @param added by a casing
     */
    static double shearStrength(
            Checker c, Section section, double width, SpacedBars ties, double axial, boolean concrete, double added) {
        double fc = section.concrete().fc();
        double d = section.effectiveDepth();
        double hoops = ties.area() * min(ties.bar().fy(), c.isNew() ? 5600 : 4200) / ties.spacing();
        double tension = section.layers().stream()
                .filter(bars -> bars.depth() > 2 * section.depth() / 3)
                .mapToDouble(Section.Layer::area)
                .sum();
        double vc = !concrete
                ? 0
                : !c.isNew()
                        ? ConcreteCode.oldShearStress(fc, axial)
                        : hoops / width >= ConcreteCode.leastStirrupStress(fc)
                                ? ConcreteCode.shearStress(fc, axial)
                                : ConcreteCode.shearStress(
                                        fc, axial, tension / (width * d), ConcreteCode.sizeFactor(d));
        return vc * width * d + min(hoops * d + added, 2.12 * sqrt(fc) * width * d);
    }
}
