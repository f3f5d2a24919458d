package pushover.cli.internal.report;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.Evaluation;
import pushover.assessment.house.Axis;
import pushover.assessment.house.BeamSection;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.Solid;
import pushover.assessment.house.WallSection;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.AddedColumn;
import pushover.assessment.retrofit.NewWall;
import pushover.assessment.retrofit.ThickenedWall;
import pushover.assessment.retrofit.WingWalls;
import pushover.cli.internal.text.Voice;
import pushover.hinges.Bar;
import pushover.hinges.Concrete;
import pushover.hinges.Masonry;
import pushover.hinges.Section;
import pushover.hinges.SpacedBars;

/** Each section with its bars where the analysis has them, and with what a retrofit puts round it. */
final class SectionDrawings {
    private static final int NAMED = 2;
    private static final double WALL_LENGTH = 70;

    private final House house;
    private final Voice voice;
    private final Function<Object, String> names;
    private final Map<String, List<Solid>> added;
    private final Map<Drawing, List<String>> members = new LinkedHashMap<>();

    private SectionDrawings(House house, Function<Object, String> names, Voice voice) {
        this.house = house;
        this.names = names;
        this.voice = voice;
        added = Evaluation.solids(house).stream()
                .filter(solid -> !solid.method().isEmpty())
                .collect(Collectors.groupingBy(Solid::member));
    }

    /** {@code names} gives a section's name in the file, or nothing. */
    static List<Drawing> of(House house, Function<Object, String> names, Voice voice) {
        SectionDrawings sections = new SectionDrawings(house, names, voice);
        house.columns().forEach(column -> sections.put(sections.column(column), house.nameOf(column)));
        house.beams().forEach(beam -> sections.put(sections.beam(beam), house.nameOf(beam)));
        house.walls().forEach(wall -> sections.put(sections.wall(wall.section()), house.nameOf(wall)));
        for (Work work : house.works()) {
            String name = house.nameOf(work);
            if (work.method() instanceof NewWall wall) {
                sections.put(sections.wall(wall.section()), name);
            } else if (work.method() instanceof ThickenedWall wall) {
                sections.put(sections.wall(wall.skin()), name);
            } else if (work.method() instanceof WingWalls wings) {
                sections.put(sections.wall(wings.section()), name);
            } else if (work.method() instanceof AddedColumn column) {
                sections.put(sections.column(column.section(), column.concrete(), List.of(), 0, 0), name);
            }
        }
        return sections.members.entrySet().stream()
                .map(entry ->
                        entry.getKey().captioned(entry.getKey().caption() + "\n" + sections.some(entry.getValue())))
                .toList();
    }

    private void put(Drawing drawing, String member) {
        members.computeIfAbsent(drawing, key -> new ArrayList<>()).add(member);
    }

    private String some(List<String> all) {
        return all.size() > NAMED
                ? voice.say("%m and %d more", all.get(0), all.size() - 1)
                : voice.list(all.stream().map(voice::message).toList());
    }

    private Drawing column(PlacedColumn column) {
        return column(
                column.section(),
                column.concrete(),
                added.getOrDefault(house.nameOf(column), List.of()),
                house.grid().at(column.at(), Axis.X),
                house.grid().at(column.at(), Axis.Y));
    }

    private Drawing column(ColumnSection section, Concrete concrete, List<Solid> round, double atX, double atY) {
        double x = section.sizeX() / 2;
        double y = section.sizeY() / 2;
        double reach = round.stream()
                .mapToDouble(solid -> max(
                        max(solid.box().x1() - atX, atX - solid.box().x0()),
                        max(solid.box().y1() - atY, atY - solid.box().y0())))
                .max()
                .orElse(0);
        Canvas canvas = canvas(2 * max(reach, max(x, y)));
        for (Solid solid : round.stream()
                .sorted(Comparator.<Solid>comparingLong(
                                solid -> Math.round(10 * (solid.box().x0() - atX)))
                        .thenComparingDouble(solid -> solid.box().y0()))
                .toList()) {
            Solid.Box box = solid.box();
            if (solid.kind() == Solid.Kind.BAR) {
                canvas.circle(
                        "bar",
                        (box.x0() + box.x1()) / 2 - atX,
                        (box.y0() + box.y1()) / 2 - atY,
                        (box.x1() - box.x0()) / 2);
            } else {
                canvas.rectangle("new", box.x0() - atX, box.y0() - atY, box.x1() - atX, box.y1() - atY);
            }
        }
        double inset = section.cover()
                + section.tiesX().bar().size().diameter()
                + section.bars().get(0).size().diameter() / 2;
        if (section.details().round()) {
            canvas.circle("cut", 0, 0, x);
            canvas.circle("tie", 0, 0, x - section.cover());
            for (int k = 0; k < section.bars().size(); k++) {
                double angle = 2 * Math.PI * k / section.bars().size();
                canvas.circle(
                        "bar",
                        (x - inset) * Math.cos(angle),
                        (x - inset) * Math.sin(angle),
                        section.bars().get(k).size().diameter() / 2);
            }
        } else {
            outline(canvas, x, y, section.cover(), section.tiesX());
        }
        int lastX = section.barsAlong(Axis.X) - 1;
        int lastY = section.barsAlong(Axis.Y) - 1;
        Iterator<Bar> others = section.bars().listIterator(4);
        Iterator<Bar> corners = section.bars().iterator();
        for (int i = 0; i <= lastX && !section.details().round(); i++) {
            for (int j = 0; j <= lastY; j += i % lastX == 0 ? 1 : lastY) {
                Bar bar = (i % lastX == 0 && j % lastY == 0 ? corners : others).next();
                canvas.circle(
                        "bar",
                        (x - inset) * (2.0 * i / lastX - 1),
                        (y - inset) * (2.0 * j / lastY - 1),
                        bar.size().diameter() / 2);
            }
        }
        return canvas.done(title(
                        section,
                        section.details().round()
                                ? voice.say("round column %s", size(2 * x))
                                : voice.say("column %s (x) by %s (y)", size(2 * x), size(2 * y)),
                        round)
                + "\n"
                + voice.say(
                        "%s; ties %s, %dx%d legs, %d° hooks",
                        bars(section.bars()),
                        spaced(section.tiesX()),
                        section.tiesX().legs(),
                        section.tiesY().legs(),
                        section.seismicHooks() ? 135 : 90)
                + "\n" + strengths(concrete, section.bars().stream(), section.tiesX()));
    }

    private Drawing beam(PlacedBeam beam) {
        BeamSection section = beam.section();
        double x = section.width() / 2;
        double y = section.depth() / 2;
        Canvas canvas = canvas(2 * max(x, y));
        List<Solid> round = added.getOrDefault(house.nameOf(beam), List.of());
        Axis across = beam.edge().axis().other();
        for (Solid solid : round) {
            double half = (solid.box().to(across) - solid.box().from(across)) / 2;
            canvas.rectangle("new", -half, y - (solid.box().z1() - solid.box().z0()), half, y);
        }
        outline(canvas, x, y, section.cover(), section.stirrups());
        List<Section.Layer> left = new ArrayList<>(section.layers());
        while (!left.isEmpty()) {
            // Rows are 2.5 cm clear of each other, and bars of one row differ by less.
            double depth = left.get(0).depth();
            List<Section.Layer> row = left.stream()
                    .filter(layer -> abs(layer.depth() - depth) < 2)
                    .toList();
            left.removeAll(row);
            double spread = x
                    - section.cover()
                    - section.stirrups().bar().size().diameter()
                    - sqrt(row.get(0).area() / Math.PI);
            for (int k = 0; k < row.size(); k++) {
                int place = k % 2 == 0 ? k / 2 : row.size() - 1 - k / 2;
                canvas.circle(
                        "bar",
                        row.size() == 1 ? 0 : spread * (2.0 * place / (row.size() - 1) - 1),
                        y - row.get(k).depth(),
                        sqrt(row.get(k).area() / Math.PI));
            }
        }
        return canvas.done(title(section, voice.say("beam %s by %s", size(2 * x), size(2 * y)), round)
                + "\n"
                + voice.say(
                        "top %s, bottom %s; stirrups %s",
                        bars(section.top()), bars(section.bottom()), spaced(section.stirrups()))
                + "\n"
                + strengths(
                        beam.concrete(),
                        Stream.concat(section.top().stream(), section.bottom().stream()),
                        section.stirrups()));
    }

    private Drawing wall(WallSection section) {
        double y = section.thickness() / 2;
        Canvas canvas = canvas(WALL_LENGTH);
        if (section instanceof WallSection.Brick brick) {
            Masonry masonry = brick.masonry();
            canvas.rectangle("brick", -WALL_LENGTH / 2, -y, WALL_LENGTH / 2, y);
            return canvas.done(title(
                            section,
                            brick.confined()
                                    ? voice.say("confined brick wall %s", size(2 * y))
                                    : voice.say("brick wall %s", size(2 * y)),
                            List.of())
                    + "\n"
                    + voice.say(
                            "mortar %s, brick %s",
                            voice.showStress(masonry.mortar()), voice.showStress(masonry.brick())));
        }
        WallSection.Reinforced wall =
                section instanceof WallSection.Block block ? block.asReinforced() : (WallSection.Reinforced) section;
        canvas.rectangle(
                section instanceof WallSection.Block ? "brick" : "cut", -WALL_LENGTH / 2, -y, WALL_LENGTH / 2, y);
        double radius = wall.vertical().bar().size().diameter() / 2;
        for (double level : wall.vertical().legs() == 1 ? List.of(0.0) : List.of(3 - y, y - 3)) {
            canvas.line(
                    "tie",
                    -WALL_LENGTH / 2,
                    level + Math.copySign(radius, level),
                    WALL_LENGTH / 2,
                    level + Math.copySign(radius, level));
            for (int k = 0; 4 + k * wall.vertical().spacing() < WALL_LENGTH; k++) {
                canvas.circle("bar", 4 + k * wall.vertical().spacing() - WALL_LENGTH / 2, level, radius);
            }
        }
        return canvas.done(title(
                        section,
                        section instanceof WallSection.Block block
                                ? voice.say("grade %s hollow block %s", block.grade(), size(2 * y))
                                : voice.say("RC wall %s", size(2 * y)),
                        List.of())
                + "\n"
                + voice.say(
                        "vertical %s, horizontal %s; layers: %d",
                        spaced(wall.vertical()),
                        spaced(wall.horizontal()),
                        wall.vertical().legs())
                + "\n" + strengths(wall.concrete(), Stream.of(wall.vertical().bar()), wall.horizontal()));
    }

    /** All of one scale, unless the section is larger than usual. */
    private static Canvas canvas(double size) {
        double half = max(WALL_LENGTH, size) / 2;
        Canvas canvas = new Canvas(2 * half, 2 * half);
        canvas.line("hidden", -half, -half, half, half);
        return canvas;
    }

    private static void outline(Canvas canvas, double x, double y, double cover, SpacedBars ties) {
        double inset = cover + ties.bar().size().diameter() / 2;
        canvas.rectangle("cut", -x, -y, x, y);
        canvas.rectangle("tie", inset - x, inset - y, x - inset, y - inset);
    }

    private String title(Object section, String what, List<Solid> round) {
        String methods = round.stream()
                .map(solid -> " + " + voice.message(solid.method()))
                .distinct()
                .collect(Collectors.joining());
        return (names.apply(section) + " " + what + " " + voice.lengthUnit() + methods).strip();
    }

    private String strengths(Concrete concrete, Stream<Bar> bars, SpacedBars ties) {
        return voice.say(
                "f'c %s; fy %a; fyt %s",
                voice.showStress(concrete.fc()),
                bars.map(bar -> voice.showStress(bar.fy())).distinct().collect(Collectors.joining(", ")),
                voice.showStress(ties.bar().fy()));
    }

    private static String bars(List<Bar> bars) {
        return bars.stream()
                .collect(Collectors.groupingBy(Bar::size, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(size -> size.getValue() + "-" + size.getKey())
                .collect(Collectors.joining("+"));
    }

    private String spaced(SpacedBars bars) {
        return bars.bar().size() + "@" + size(bars.spacing());
    }

    private String size(double cm) {
        return Canvas.number(voice.length(cm));
    }

    /** A section that is known only by its layers of bars, which are spread evenly across it. */
    static Drawing ofLayers(String name, Section section, Voice voice) {
        Canvas canvas = canvas(max(section.depth(), section.strips().get(0).width()));
        double top = section.depth() / 2;
        section.strips()
                .forEach(strip -> canvas.rectangle(
                        "cut", -strip.width() / 2, top - strip.to(), strip.width() / 2, top - strip.from()));
        double web = section.strips().get(section.strips().size() - 1).width();
        section.layers().stream()
                .collect(Collectors.groupingBy(Section.Layer::depth, TreeMap::new, Collectors.toList()))
                .forEach((depth, bars) -> {
                    // The small bars within a flange are its slab's.
                    boolean slab =
                            depth < section.strips().get(0).to() && bars.get(0).area() < 1.3;
                    double spread = (slab ? section.strips().get(0).width() : web) / 2 - 5;
                    for (int k = 0; k < bars.size(); k++) {
                        canvas.circle(
                                "bar",
                                bars.size() == 1 ? 0 : spread * (2.0 * k / (bars.size() - 1) - 1),
                                top - depth,
                                sqrt(bars.get(k).area() / Math.PI));
                    }
                });
        return canvas.done(name + " " + Canvas.number(voice.length(web)) + "×"
                + Canvas.number(voice.length(section.depth())) + " " + voice.lengthUnit() + "\nf'c "
                + voice.showStress(section.concrete().fc()));
    }
}
