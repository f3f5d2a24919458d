package pushover.assessment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Base;
import pushover.assessment.house.BeamSection;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Modelling;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Slab;
import pushover.assessment.house.WallSection;
import pushover.hinges.BarSize;
import pushover.hinges.BlockWall;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.Masonry;
import pushover.hinges.Opening;
import pushover.hinges.SpacedBars;

/** Makes plausible houses from a seed: 1 to 8 storeys, 1 to 8 bays each way, and every kind of wall and base. */
final class RandomHouses {
    private final SplittableRandom random;
    private final Houses house;
    private final Concrete concrete;
    private final int count;

    private RandomHouses(long seed) {
        random = new SplittableRandom(seed);
        count = size();
        // Equal bays make identical members, which yield together.
        boolean regular = chance(0.5);
        double[] heights = IntStream.range(0, count)
                .mapToDouble(s -> s == 0 ? pick(320, 360, 400, 450) : 320)
                .toArray();
        house = new Houses(bays(regular), bays(regular), heights);
        concrete = Concrete.of(count > 4 ? pick(210, 280) : pick(140, 175, 210, 280));
    }

    static House of(long seed) {
        RandomHouses maker = new RandomHouses(seed);
        maker.frame();
        maker.walls();
        maker.conditions();
        return maker.house.build();
    }

    /** The same house with laps, round columns, confined brick and hollow block here and there, in either set. */
    static House old(long seed) {
        RandomHouses maker = new RandomHouses(seed);
        maker.frame();
        maker.walls();
        maker.conditions();
        Houses house = maker.house;
        double lap = maker.pick(25, 40, 80, Double.POSITIVE_INFINITY);
        boolean tied = maker.chance(0.3);
        house.columns.replaceAll(placed -> {
            ColumnSection c = placed.section();
            boolean round =
                    c.sizeX() == c.sizeY() && c.sizeX() >= 40 && placed.at().y() == 0;
            return new PlacedColumn(
                    placed.storey(),
                    placed.at(),
                    new ColumnSection(
                            c.sizeX(),
                            c.sizeY(),
                            c.bars(),
                            3,
                            c.tiesX(),
                            c.tiesY(),
                            c.seismicHooks(),
                            4,
                            new ColumnSection.Details(round, lap, tied)),
                    placed.concrete(),
                    false);
        });
        int masonry = maker.random.nextInt(4);
        SpacedBars bars = Houses.spaced(BarSize.D10, 40, 1);
        house.walls.replaceAll(wall -> !(wall.section() instanceof WallSection.Brick brick) || masonry > 1
                ? wall
                : wall.with(
                        masonry == 0
                                ? new WallSection.Brick(brick.thickness(), brick.masonry(), true)
                                : new WallSection.Block(
                                        19, BlockWall.Grade.C, bars, bars, Houses.bars(1, BarSize.D16))));
        house.analysis = house.analysis.with(new Modelling(
                maker.chance(0.7) ? HingeSet.BEST_ESTIMATE : HingeSet.NCREE, true, true, Modelling.Scatter.NONE));
        return house.build();
    }

    /** 1 to 8, with small numbers the more common, as they are in streets. */
    private int size() {
        return chance(0.2) ? random.nextInt(1, 9) : random.nextInt(1, 5);
    }

    private double[] bays(boolean regular) {
        double usual = pick(350, 400, 450, 500);
        return IntStream.range(0, size())
                .mapToDouble(k -> regular ? usual : pick(300, 350, 400, 450, 520))
                .toArray();
    }

    private void frame() {
        List<ColumnSection> sections = chance(0.6) ? List.of(column()) : List.of(column(), column());
        house.columns.replaceAll(
                c -> new PlacedColumn(c.storey(), c.at(), sections.get(c.at().y() % sections.size()), concrete, false));
        BeamSection alongX = beam();
        BeamSection alongY = chance(0.6) ? alongX : beam();
        house.beams.replaceAll(
                b -> new PlacedBeam(b.storey(), b.edge(), b.edge().axis() == Axis.X ? alongX : alongY, concrete, 0));
        int rear = house.grid.y().size() - 1;
        if (count > 1 && rear > 1 && chance(0.2)) {
            house.columns.removeIf(c -> c.storey() == count - 1 && c.at().y() == rear);
            house.beams.removeIf(b -> b.storey() == count - 1 && b.edge().end().y() == rear);
            house.floors.removeIf(f -> f.storey() == count - 1 && f.cell().y() == rear - 1);
        }
        if (chance(0.15)) {
            house.beams.stream()
                    .filter(b -> b.edge().axis() == Axis.X && b.edge().line() == 0)
                    .forEach(b -> house.balconies.add(new Slab.Balcony(b.storey(), b.edge(), -120, Houses.SLAB)));
        }
    }

    private ColumnSection column() {
        // Wide ties with 90-degree hooks make brittle columns.
        SpacedBars ties = Houses.spaced(BarSize.D10, pick(10, 15, 25, 30), 2);
        double extra = count > 4 ? 20 : 0;
        return new ColumnSection(
                extra + pick(30, 35, 40, 50),
                extra + pick(30, 40, 50, 60),
                Houses.bars(8, chance(0.5) ? BarSize.D19 : BarSize.D25),
                3,
                ties,
                ties,
                chance(0.4),
                4);
    }

    private BeamSection beam() {
        return new BeamSection(
                30,
                pick(50, 55, 60, 70),
                Houses.bars(random.nextInt(3, 6), BarSize.D22),
                Houses.bars(random.nextInt(2, 4), BarSize.D22),
                Houses.spaced(BarSize.D10, pick(10, 15, 25), 2),
                4);
    }

    /** Each grid line has one kind of wall, which some of its panels then lack or change. */
    private void walls() {
        double density = pick(0, 0.3, 0.6, 1);
        double irregular = pick(0, 0, 0.3);
        boolean openGround = chance(0.6);
        Map<List<Object>, Long> kinds = new HashMap<>();
        for (PlacedBeam beam : house.beams) {
            Grid.Edge edge = beam.edge();
            long usual = kinds.computeIfAbsent(
                    List.of(edge.axis(), edge.line()), key -> chance(density) ? random.nextLong(1, 1L << 40) : 0);
            long kind = chance(irregular) ? random.nextLong(3) * random.nextLong(1L << 40) : usual;
            boolean shop = openGround
                    && beam.storey() == 0
                    && edge.axis() == Axis.X
                    && edge.line() < house.grid.y().size() - 1;
            if (kind != 0 && !shop) {
                house.walls.add(wall(new SplittableRandom(kind), beam.storey(), edge));
            }
        }
    }

    private PlacedWall wall(SplittableRandom kind, int storey, Grid.Edge edge) {
        SpacedBars mesh = Houses.spaced(BarSize.D10, 15 + 5 * kind.nextInt(3), 1 + kind.nextInt(2));
        WallSection section = kind.nextBoolean()
                ? new WallSection.Reinforced(12 + 3 * kind.nextInt(3), concrete, mesh, mesh)
                : new WallSection.Brick(
                        12 * kind.nextInt(1, 3), new Masonry(50 * kind.nextInt(1, 4), 150, Masonry.Bond.ENGLISH));
        // The least clear length that any of the columns leaves.
        double room = house.grid.length(edge) - 80;
        return switch (kind.nextInt(7)) {
            case 0, 1 -> new PlacedWall(storey, edge, section, List.of());
            case 2 -> Houses.part(storey, edge, section, 0, 0, 60 + 25 * kind.nextInt(5));
            case 3 -> Houses.part(storey, edge, section, 50 * kind.nextInt(2), 60 + 40 * kind.nextInt(3), 0);
            case 4 ->
                new PlacedWall(
                        storey, edge, section, List.of(new Opening(40, 90, room * kind.nextDouble(0.3, 0.8), 120)));
            case 5 -> new PlacedWall(storey, edge, section, List.of(new Opening(0, 0, 90, 220)));
            default ->
                new PlacedWall(
                        storey,
                        edge,
                        section,
                        List.of(
                                new Opening(0, 0, 90, 230),
                                new Opening(120, 100, (room - 120) * kind.nextDouble(0.5, 1), 130)));
        };
    }

    private void conditions() {
        if (chance(0.35)) {
            Base.Kind kind = Base.Kind.values()[random.nextInt(3)];
            house.base = new Base(
                    kind,
                    pick(0, 150),
                    kind == Base.Kind.SPRINGS ? Optional.of(new Base.Footing(180, 180, 4, 5000)) : Optional.empty());
            for (PlacedBeam beam :
                    chance(0.7) || kind != Base.Kind.FIXED ? List.copyOf(house.beams) : List.<PlacedBeam>of()) {
                if (beam.storey() == 0) {
                    house.beams.add(new PlacedBeam(-1, beam.edge(), Houses.BEAM, concrete, 0));
                }
            }
        }
        house.analysis = new Analysis(
                0.5,
                true,
                Analysis.LoadShape.values()[chance(0.7) ? 0 : random.nextInt(3)],
                chance(0.2),
                chance(0.1) ? 0.05 : 0,
                0.33,
                chance(0.8),
                true);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
