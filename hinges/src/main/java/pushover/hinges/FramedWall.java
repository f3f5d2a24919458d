package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import pushover.hinges.internal.Sources;

/**
 * The shear strength of a wall together with its boundary columns: Hwang and Lee's strut, as deep as the cracked
 * section's compression zone and widened by the column in it; or sliding at the base.
 */
final class FramedWall {
    private static final String SOURCE = "Hwang and Lee 2002";

    private final RcWall wall;
    private final RcWall.End near;
    private final RcWall.End far;
    private final Sheet sheet;

    FramedWall(RcWall wall, RcWall.End near, RcWall.End far, Sheet sheet) {
        this.wall = wall;
        this.near = near;
        this.far = far;
        this.sheet = sheet;
    }

    /** The solid wall with its columns, under a push in one sense. */
    StrutAndTie strut(int sense) {
        double t = wall.thickness();
        double length =
                sheet.put("l", near.depth() + wall.panel().length() + far.depth(), "cm", "lw + hc1 + hc2", SOURCE);
        double n = sheet.put("N, all", load(), "kgf", "N + P1 + P2", SOURCE);
        Section.State yielded = firstYield(sense);
        RcWall.End pulled = sense > 0 ? near : far;
        RcWall.End pressed = sense > 0 ? far : near;
        double bars = length - (pulled.barArea() > 0 ? pulled.depth() / 2 : 0);
        double fy = pulled.barArea() > 0 ? pulled.fy() : wall.vertical().bar().fy();
        double aw = sheet.put(
                "aw",
                max(0.1 * length, min(0.7 * length, bars - fy / Bar.MODULUS / yielded.curvature())),
                "cm",
                "kd, first bar yields",
                Sources.SECTION);
        // A column beyond a door is no part of the strut, and a flange spreads it by its own depth at most.
        List<Panel.Span> base = base();
        boolean reached = sense > 0
                ? base.get(base.size() - 1).to() >= wall.panel().length()
                : base.get(0).from() <= 0;
        double overhang =
                !reached ? 0 : min(aw, pressed.depth()) * max(0, min(pressed.width() - t, 2 * pressed.depth()));
        double area = sheet.put("Astr", aw * t + overhang, "cm2", "aw tw + min(aw, hc) min(bc - tw, 2 hc)", SOURCE);
        return StrutAndTie.of(wall, new StrutAndTie.Strut(length, aw, area, n), wall.height(), sheet);
    }

    Section.State firstYield(int sense) {
        return (sense > 0 ? whole().flipped() : whole()).firstYield(load());
    }

    /** Shear friction of every bar that crosses the base, kgf. */
    double sliding(double friction) {
        double solid = base().stream().mapToDouble(Panel.Span::length).sum();
        double bars = wall.vertical().yieldPerLength() * solid
                + near.barArea() * near.fy()
                + far.barArea() * far.fy()
                + wall.boundaryElements().size()
                        * wall.boundaryBars().stream()
                                .mapToDouble(bar -> bar.size().area() * bar.fy())
                                .sum();
        return sheet.put(
                "Vslide",
                sheet.given("mu", friction, "") * (bars + load()),
                "kgf",
                "mu (Avf fy + N, all)",
                "ACI 318, recalled");
    }

    private List<Panel.Span> base() {
        return wall.panel().solidBeside(opening -> opening.sill() <= WallHinges.KERB);
    }

    private double load() {
        return max(0, wall.axialLoad() + near.axialLoad() + far.axialLoad());
    }

    private Section whole() {
        Section web = wall.section(opening -> false, List.of());
        double start = near.depth();
        List<Section.Strip> strips =
                new ArrayList<>(List.of(new Section.Strip(start, start + web.depth(), wall.thickness())));
        List<Section.Layer> layers = new ArrayList<>();
        web.layers().forEach(bars -> layers.add(new Section.Layer(start + bars.depth(), bars.area(), bars.fy())));
        BiConsumer<RcWall.End, Double> add = (end, from) -> {
            if (end.depth() > 0) {
                strips.add(new Section.Strip(from, from + end.depth(), end.width()));
            }
            if (end.barArea() > 0) {
                layers.add(new Section.Layer(from + end.depth() / 2, end.barArea(), end.fy()));
            }
        };
        add.accept(near, 0.0);
        add.accept(far, start + web.depth());
        return new Section(wall.concrete(), strips, layers);
    }
}
