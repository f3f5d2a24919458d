package pushover.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Method;
import pushover.assessment.house.Spot;
import pushover.assessment.house.WallSection;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.Alternative;
import pushover.assessment.retrofit.Bill;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.Item;
import pushover.assessment.retrofit.NewWall;
import pushover.assessment.retrofit.Plate;
import pushover.assessment.retrofit.Prices;
import pushover.assessment.retrofit.RcJacket;
import pushover.hinges.Anchor;
import pushover.hinges.AnchorGroup;
import pushover.hinges.Backbone;
import pushover.hinges.Bar;
import pushover.hinges.BarSize;
import pushover.hinges.CarbonSheet;
import pushover.hinges.Concrete;
import pushover.hinges.Opening;
import pushover.hinges.SpacedBars;
import pushover.hinges.SteelShape;

/** Methods at the sizes that the tests use, and a way to read one member of a house after its work. */
final class Retrofits {
    static final Concrete NEW = Concrete.of(280);
    static final Plate PLATE = new Plate(0.6, 2500);
    static final CarbonSheet PLY = new CarbonSheet(1, 0.0167, 2.35e6, 0.015);
    static final Fixing M16 = Fixing.of(Anchor.rods().get(3));
    static final Fixing D13 = Fixing.of(Anchor.dowel(bars(1, BarSize.D13).get(0)));
    static final Fixing THROUGH = new Fixing(Anchor.rods().get(5), OptionalDouble.empty(), 1, AnchorGroup.Rule.THROUGH);
    static final WallSection.Reinforced WALL = new WallSection.Reinforced(
            15, Houses.CONCRETE, Houses.spaced(BarSize.D10, 20, 2), Houses.spaced(BarSize.D10, 20, 2));
    static final SteelShape BOX = new SteelShape(SteelShape.Kind.BOX, 10, 10, 0.6, 0.6, 2500);
    static final SteelShape H = new SteelShape(SteelShape.Kind.H, 30, 15, 0.65, 0.9, 2500);
    static final RcJacket JACKET = new RcJacket(15, bars(4, BarSize.D25), hoops(BarSize.D13, 10), NEW, 4);

    static final Grid.Edge FRONT = Grid.Edge.of(Axis.X, 0, 0);
    static final Spot COLUMN = new Spot.OfColumn(0, new Grid.Point(0, 0));
    static final Spot BEAM = new Spot.OfBeam(0, FRONT);
    static final Spot BAY = new Spot.OfBay(0, FRONT);

    private Retrofits() {}

    static List<Bar> bars(int count, BarSize size) {
        return Collections.nCopies(count, new Bar(size, 4200));
    }

    static SpacedBars hoops(BarSize size, double spacing) {
        return new SpacedBars(new Bar(size, 4200), spacing, 2);
    }

    static NewWall wall(Fixing dowels, Opening... openings) {
        return new NewWall(WALL, Optional.of(List.of(openings)), NewWall.Details.NONE, dowels);
    }

    /** One storey of 320 on one bay of 400 by 500, whose beams have no flange. */
    static Houses box() {
        Houses box = Houses.box(320);
        box.analysis = new Analysis(0.5, true, Analysis.LoadShape.HEIGHT, false, 0, 0.33, false, false);
        return box;
    }

    /** The method at every spot of some storeys that can take it. */
    static List<Work> everywhere(House house, Method method, int... storeys) {
        return Alternative.where(
                house,
                method,
                spots(house).stream()
                        .filter(spot -> Arrays.stream(storeys).anyMatch(s -> s == spot.storey()))
                        .toList());
    }

    static List<Spot> spots(House house) {
        List<Spot> spots = new ArrayList<>();
        house.columns().forEach(column -> spots.add(new Spot.OfColumn(column.storey(), column.at())));
        house.beams().forEach(beam -> spots.add(new Spot.OfBeam(beam.storey(), beam.edge())));
        house.beams().forEach(beam -> spots.add(new Spot.OfBay(beam.storey(), beam.edge())));
        house.floors().forEach(floor -> spots.add(new Spot.OfFloor(floor.storey(), floor.cell())));
        return spots;
    }

    static Prices prices() {
        Map<Item, Double> each = new EnumMap<>(Item.class);
        Arrays.stream(Item.values()).forEach(item -> each.put(item, item.unit().equals("kg") ? 50.0 : 2000));
        return new Prices("TWD", each, false);
    }

    /** A house pushed in +x. */
    record Built(Verdict verdict, Bill bill) {
        static Built of(Houses house, Work... works) {
            Evaluation evaluation = Evaluation.withWorking(house.build().with(List.of(works)));
            return new Built(evaluation.verdict(List.of(Direction.PLUS_X)), evaluation.bill());
        }

        static Built of(Method method, Spot spot) {
            return of(box(), new Work(method, spot));
        }

        Verdict.Working member(String name) {
            return verdict.working().stream()
                    .filter(member -> member.member().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        Backbone hinge(String member, String hinge) {
            return requireNonNull(
                    member(member).hinges().get(hinge),
                    () -> member(member).hinges().keySet().toString());
        }

        double addedWeight() {
            return verdict.weight() - of(box()).verdict().weight();
        }
    }
}
