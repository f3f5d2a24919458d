package pushover.cli.internal.lab;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.Curve;
import pushover.cli.internal.text.Voice;
import pushover.hinges.Backbone;
import pushover.hinges.Bar;
import pushover.hinges.BarSize;
import pushover.hinges.Bay;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.Panel;
import pushover.hinges.RcWall;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.hinges.SpacedBars;

/** The ACI 445B database, in mm, MPa and N. Each wall is a cantilever, pushed in its stronger sense. */
final class WallTests implements Specimens {
    /** The share of the length that an end has where the table gives none. */
    private static final double END = 0.1;

    /** The share of the axial load that is given to the web. The strut has all of it, however it is shared. */
    private static final double WEB = 0.5;

    /** Laboratories roughen the joint at the base, or cast through it. */
    private static final double FRICTION = 1.0;

    @Override
    public String mark() {
        return "web_thickness_mm";
    }

    @Override
    public String unit() {
        return "N";
    }

    @Override
    public Pattern inputs() {
        return Pattern.compile(
                "shape|(length|web_thickness|end_.*|load_height)_mm|ag_mm2|p_n|f[cy]_.*|vertical_bars.*|rho_.*");
    }

    @Override
    public Prediction predict(LabRow row, HingeSet set) {
        Section whole = section(row);
        double end = whole.strips().get(0).to();
        double height = row.positive("load_height_mm") / 10;
        double load = row.number("P_N") * KN / 1000;
        double t = whole.strips().get(1).width();
        double fy = whole.layers().get(whole.layers().size() / 2).fy();
        double[] across = row.numbers("fy_horizontal_MPa");
        // The table has no ties for the ends, so the NCREE set takes the whole length as its panel.
        RcWall wall = new RcWall(
                whole.concrete(),
                t,
                mesh(row.number("rho_web_horizontal") * t, across.length > 0 && across[0] > 0 ? across[0] * MPA : fy),
                mesh(row.number("rho_web_vertical") * t, fy),
                new Panel(whole.depth() - (set == HingeSet.NCREE ? 0 : 2 * end), height, List.of()),
                new Bay(0, 0, 0, 0, false),
                load * (set == HingeSet.NCREE ? 1 : WEB),
                List.of());
        RcWall.Hinges hinges = set == HingeSet.NCREE
                ? wall.hinges(Sheet.silent())
                : wall.hinges(end(whole, 0, load), end(whole.flipped(), 2, load), FRICTION, Sheet.silent());
        return Stream.of(1, -1)
                .map(sense -> {
                    double mn =
                            (sense > 0 ? whole.flipped() : whole).nominal(load).moment();
                    Backbone shear = Backbone.symmetric(hinges.shear().side(sense));
                    Backbone moment = Backbone.symmetric(hinges.foot().side(sense))
                            .scaled(mn / hinges.foot().peak(sense), 1);
                    Curve curve = Rig.cantilever(
                            whole.concrete().ec() * wall.elastic().inertia(), height, moment, shear, 0);
                    return new Prediction(
                            min(mn / height, shear.peak(1)) * Voice.NEWTONS,
                            Rig.drift(curve, height),
                            mn / height < shear.peak(1) ? "flexure" : "shear");
                })
                .max(Comparator.comparingDouble(Prediction::strength))
                .orElseThrow();
    }

    @Override
    public Observed measure(LabRow row) {
        String leftOut = row.optional("load_points").orElse(1) != 1
                        || row.optional("top_moment_kNm").orElse(0) != 0
                ? "several load points, or a top moment"
                : row.number("load_height_mm") > 2 * row.number("length_mm")
                        ? "loaded higher than two lengths"
                        : row.number("web_thickness_mm") < 40
                                ? "web under 40 mm"
                                : row.text("vertical_bars_depth_mm_area_mm2").isEmpty() ? "bars not listed" : "";
        return new Observed(row.optional("Vmax_N"), OptionalDouble.empty(), leftOut);
    }

    private static SpacedBars mesh(double perLength, double fy) {
        Bar bar = new Bar(BarSize.D10, fy);
        return new SpacedBars(bar, 10, 1, max(1e-4, 10 * perLength) / bar.size().area());
    }

    /** The end at depth zero, which is the section's strip of this number. */
    private static RcWall.End end(Section section, int strip, double load) {
        Section.Strip own = section.strips().get(strip);
        List<Section.Layer> bars = section.layers().stream()
                .filter(layer -> layer.depth() <= own.to() + 1e-6)
                .toList();
        double area = bars.stream().mapToDouble(Section.Layer::area).sum();
        return new RcWall.End(
                own.to(),
                own.width(),
                area,
                bars.stream().mapToDouble(layer -> layer.area() * layer.fy()).sum() / max(1e-9, area),
                (1 - WEB) / 2 * load,
                0);
    }

    /** A web between two like ends, which hold any area that the web does not. */
    private static Section section(LabRow row) {
        double length = row.positive("length_mm") / 10;
        double t = row.positive("web_thickness_mm") / 10;
        double given = row.optional("end_length_mm").orElse(0) / 10;
        double end = given > 0 && given < 0.45 * length ? given : END * length;
        double width = end == given && row.word("shape").equals("flanged_or_barbell")
                ? max(t, row.positive("end_width_mm") / 10)
                : t + max(0, row.optional("Ag_mm2").orElse(0) / 100 - t * length) / (2 * end);
        double[] listed = row.numbers("vertical_bars_depth_mm_area_mm2");
        double[] fy = row.numbers("fy_vertical_MPa");
        if (fy.length == 0 || listed.length % 2 != 0) {
            throw new LabRow.Lacking(
                    "lacks " + (fy.length == 0 ? "fy_vertical_MPa" : "vertical_bars_depth_mm_area_mm2"));
        }
        List<double[]> bars = new ArrayList<>();
        IntStream.range(0, listed.length / 2)
                .forEach(k -> bars.add(new double[] {listed[2 * k] / 10, listed[2 * k + 1] / 100}));
        if (bars.isEmpty()) {
            double web = row.number("rho_web_vertical");
            double atEnd = row.optional("rho_boundary_vertical").orElse(web) * end * width;
            double pitch = (length - 2 * end) / 8;
            bars.add(new double[] {end / 2, atEnd});
            IntStream.range(0, 8).forEach(k -> bars.add(new double[] {end + (k + 0.5) * pitch, web * t * pitch}));
            bars.add(new double[] {length - end / 2, atEnd});
        }
        // One strength for each layer, or else the ends' first and the web's last.
        List<Section.Layer> layers = IntStream.range(0, bars.size())
                .mapToObj(k -> {
                    double at = bars.get(k)[0];
                    return new Section.Layer(
                            at,
                            bars.get(k)[1],
                            MPA * fy[fy.length == bars.size() ? k : min(at, length - at) <= end ? 0 : fy.length - 1]);
                })
                .toList();
        return new Section(
                Concrete.of(row.positive("fc_MPa") * MPA),
                List.of(
                        new Section.Strip(0, end, width),
                        new Section.Strip(end, length - end, t),
                        new Section.Strip(length - end, length, width)),
                layers);
    }
}
