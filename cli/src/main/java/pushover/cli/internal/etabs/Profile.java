package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pushover.solver.Member;

/**
 * A frame section with its modifiers, in kgf and cm. ETABS's axes 2 and 3 are our y and z.
 *
 * @param depth along y; {@code width} along z
 * @param weight per length; likewise {@code mass}, as a weight
 */
record Profile(String name, double depth, double width, Member.Properties properties, double weight, double mass) {
    /** A plate of a shape, with the y and z of its centre. */
    private record Plate(double depth, double width, double y, double z) {}

    /** Of a line's assignment, whose modifiers multiply those of its section. */
    static Profile read(Script script, Entry assign) {
        Entry section = script.defined("FRAMESECTION", assign.text("SECTION"), assign.first())
                .use();
        double[] p = shape(section, script.length);
        Material material = Material.read(
                script,
                assign.has("MATERIALOVERWRITE") ? assign.text("MATERIALOVERWRITE") : section.text("MATERIAL"),
                section.first());
        ToDoubleBiFunction<String, String> by =
                (own, line) -> max(0, section.number(own + "MOD", 1)) * max(0, assign.number("PROPMOD" + line, 1));
        return new Profile(
                section.name(),
                section.number("D", 0) * script.length,
                section.number("B", section.number("D", 0)) * script.length,
                new Member.Properties(
                        material.e(),
                        material.g(),
                        p[0] * max(1e-9, by.applyAsDouble("A", "A")),
                        p[1] * by.applyAsDouble("I2", "I22"),
                        p[2] * by.applyAsDouble("I3", "I33"),
                        p[3] * by.applyAsDouble("J", "T"),
                        p[4] * by.applyAsDouble("A2", "A2"),
                        p[5] * by.applyAsDouble("A3", "A3")),
                p[0] * material.weight() * by.applyAsDouble("W", "W"),
                p[0] * material.mass() * by.applyAsDouble("M", "M"));
    }

    /** Saint-Venant's constant of a rectangle, cm⁴. */
    static double torsion(double a, double b) {
        double ratio = min(a, b) / max(a, b);
        return max(a, b) * pow(min(a, b), 3) * (1.0 / 3 - 0.21 * ratio * (1 - pow(ratio, 4) / 12));
    }

    /** From its axis to its face, in a direction with these components along y and z, cm. */
    double reach(double alongY, double alongZ) {
        return min(depth / 2 / max(1e-9, abs(alongY)), width / 2 / max(1e-9, abs(alongZ)));
    }

    /** A, Iy, Iz, J, Avy and Avz. */
    private static double[] shape(Entry section, double cm) {
        String shape = section.choice("SHAPE").replaceFirst("^(CONCRETE|STEEL) ", "");
        ToDoubleFunction<String> size = key -> section.positive(key) * cm;
        if (shape.equals("GENERAL")) {
            double[] p = Stream.of("AREA", "I22", "I33", "TORSION", "AS2", "AS3")
                    .mapToDouble(key -> max(0, section.number(key, 0)) * pow(cm, key.startsWith("A") ? 2 : 4))
                    .toArray();
            p[0] = section.positive("AREA") * cm * cm;
            return p;
        }
        if (List.of("CIRCLE", "ROD", "PIPE").contains(shape)) {
            double d = size.applyAsDouble("D");
            double hole = shape.equals("PIPE") ? max(0, d - 2 * size.applyAsDouble("T")) : 0;
            double area = Math.PI * (d * d - hole * hole) / 4;
            double inertia = area * (d * d + hole * hole) / 16;
            double shear = (hole > 0 ? 0.5 : 0.9) * area;
            return new double[] {area, inertia, inertia, 2 * inertia, shear, shear};
        }
        if (List.of("RECTANGULAR", "PLATE").contains(shape)) {
            Plate whole = new Plate(size.applyAsDouble("D"), size.applyAsDouble("B"), 0, 0);
            return plates(List.of(whole), whole.depth * whole.width * 5 / 6, whole.depth * whole.width * 5 / 6);
        }
        if (List.of("I/WIDE FLANGE", "BOX/TUBE", "TUBE", "BOX", "TEE", "L", "ANGLE", "CHANNEL")
                .contains(shape)) {
            return built(
                    shape,
                    size.applyAsDouble("D"),
                    size.applyAsDouble("B"),
                    size.applyAsDouble("TF"),
                    size.applyAsDouble("TW"));
        }
        throw section.first()
                .fault(
                        "the file gives no properties for the shape \"" + section.text("SHAPE") + "\"",
                        "In ETABS, define the section by its sizes, or as a General section");
    }

    /** Flanges and webs, bent about the member's own axes. */
    private static double[] built(String shape, double d, double b, double tf, double tw) {
        boolean box = shape.contains("BOX") || shape.equals("TUBE");
        int flanges = List.of("TEE", "L", "ANGLE").contains(shape) ? 1 : 2;
        double web = max(1e-6, d - flanges * tf);
        double aside = shape.equals("TEE") || shape.startsWith("I/") ? 0 : (b - tw) / 2;
        List<Plate> plates =
                new ArrayList<>(List.of(new Plate(tf, b, tf / 2, 0), new Plate(web, tw, tf + web / 2, aside)));
        if (flanges == 2) {
            plates.add(new Plate(tf, b, d - tf / 2, 0));
        }
        if (box) {
            plates.add(new Plate(web, tw, d / 2, -aside));
        }
        double[] p = plates(plates, (box ? 2 : 1) * d * tw, (box ? 1 : 5.0 / 6) * flanges * b * tf);
        p[3] = box ? 2 * pow((d - tf) * (b - tw), 2) / max(1e-6, (d - tf) / tw + (b - tw) / tf) : p[3];
        return p;
    }

    private static double[] plates(List<Plate> plates, double shearY, double shearZ) {
        ToDoubleFunction<ToDoubleFunction<Plate>> sum = term -> plates.stream()
                .mapToDouble(p -> p.depth * p.width * term.applyAsDouble(p))
                .sum();
        double area = sum.applyAsDouble(p -> 1);
        double y = sum.applyAsDouble(Plate::y) / area;
        double z = sum.applyAsDouble(Plate::z) / area;
        return new double[] {
            area,
            sum.applyAsDouble(p -> p.width * p.width / 12 + pow(p.z - z, 2)),
            sum.applyAsDouble(p -> p.depth * p.depth / 12 + pow(p.y - y, 2)),
            plates.stream().mapToDouble(p -> torsion(p.depth, p.width)).sum(),
            shearY,
            shearZ
        };
    }
}
