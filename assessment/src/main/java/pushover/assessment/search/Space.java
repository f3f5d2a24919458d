package pushover.assessment.search;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;
import pushover.assessment.internal.Solids;
import pushover.assessment.retrofit.Alternative;
import pushover.assessment.retrofit.Prices;

/**
 * The designs that a search may try. A slot is one place in plan: a column, a beam or a bay, in all storeys. A design
 * takes one choice or none at each.
 */
final class Space {
    /** One measure over a range of storeys. */
    record Kind(int measure, int from, int to) {}

    /** A kind at one slot, and what it costs before its anchors are known. */
    record Choice(Kind kind, List<Work> works, double leastCost) {}

    /** {@code along} is empty for a column, which helps in both directions. */
    record Slot(Class<?> type, Grid.Point at, Optional<Axis> along) {
        static Slot of(Spot spot) {
            if (spot instanceof Spot.OfColumn column) {
                return new Slot(spot.getClass(), column.at(), Optional.empty());
            }
            if (spot instanceof Spot.OfFloor floor) {
                return new Slot(spot.getClass(), floor.cell(), Optional.empty());
            }
            Grid.Edge edge = spot instanceof Spot.OfBeam beam ? beam.edge() : ((Spot.OfBay) spot).edge();
            return new Slot(spot.getClass(), edge.start(), Optional.of(edge.axis()));
        }
    }

    /** The place of each slot's choice in its list, or -1 for none. */
    record Design(List<Integer> picks) {
        Design with(int slot, int pick) {
            List<Integer> changed = new ArrayList<>(picks);
            changed.set(slot, pick);
            return new Design(changed);
        }

        List<Integer> used() {
            return IntStream.range(0, picks.size())
                    .filter(slot -> picks.get(slot) >= 0)
                    .boxed()
                    .toList();
        }
    }

    final List<Slot> slots = new ArrayList<>();
    final List<List<Choice>> choices = new ArrayList<>();

    /** Sets of slots that an engineer would treat alike: one, a mirrored pair, a line, or all of a type. */
    final List<List<Integer>> groups;

    Space(House house, Prices prices, List<Measure> measures, List<Solid.Box> clear) {
        Map<Slot, List<Map.Entry<Kind, List<Work>>>> offered = new LinkedHashMap<>();
        for (int m = 0; m < measures.size(); m++) {
            Map<Slot, List<Work>> stacks = new LinkedHashMap<>();
            Alternative.where(house, measures.get(m).method(), measures.get(m).spots()).stream()
                    .sorted(Comparator.comparingInt(work -> work.spot().storey()))
                    .forEach(work -> stacks.computeIfAbsent(Slot.of(work.spot()), key -> new ArrayList<>())
                            .add(work));
            for (Map.Entry<Slot, List<Work>> stack : stacks.entrySet()) {
                for (List<Work> works : ranges(stack.getValue())) {
                    Kind kind = new Kind(
                            m,
                            works.get(0).spot().storey(),
                            works.get(works.size() - 1).spot().storey());
                    offered.computeIfAbsent(stack.getKey(), key -> new ArrayList<>())
                            .add(Map.entry(kind, works));
                }
            }
        }
        offered.forEach((slot, kinds) -> {
            List<Choice> possible = kinds.parallelStream()
                    .flatMap(kind -> Solids.sketch(house.with(kind.getValue()))
                            .filter(sketch -> sketch.added().stream()
                                    .noneMatch(solid -> clear.stream().anyMatch(solid.box()::overlaps)))
                            .map(sketch -> new Choice(kind.getKey(), kind.getValue(), prices.cost(sketch.quantities())))
                            .stream())
                    .toList();
            if (!possible.isEmpty()) {
                slots.add(slot);
                choices.add(possible);
            }
        });
        groups = groups(house.grid());
    }

    /** The number of designs. */
    double size() {
        return choices.stream().mapToDouble(list -> list.size() + 1).reduce(1, (a, b) -> a * b);
    }

    Design nothing() {
        return new Design(Collections.nCopies(slots.size(), -1));
    }

    List<Design> all() {
        List<Design> designs = List.of(nothing());
        for (int slot = 0; slot < slots.size(); slot++) {
            int at = slot;
            designs = designs.stream()
                    .flatMap(design ->
                            IntStream.range(-1, choices.get(at).size()).mapToObj(pick -> design.with(at, pick)))
                    .toList();
        }
        return designs;
    }

    Choice choice(Design design, int slot) {
        return choices.get(slot).get(design.picks().get(slot));
    }

    List<Work> works(Design design) {
        return design.used().stream()
                .flatMap(slot -> choice(design, slot).works().stream())
                .toList();
    }

    double leastCost(Design design) {
        return design.used().stream()
                .mapToDouble(slot -> choice(design, slot).leastCost())
                .sum();
    }

    /** The design with a kind at each of some slots that can take it. */
    Design put(Design design, List<Integer> where, Kind kind) {
        List<Integer> picks = new ArrayList<>(design.picks());
        for (int slot : where) {
            for (int pick = 0; pick < choices.get(slot).size(); pick++) {
                picks.set(slot, choices.get(slot).get(pick).kind().equals(kind) ? pick : picks.get(slot));
            }
        }
        return new Design(picks);
    }

    /** The kinds that any of some slots can take. */
    List<Kind> kinds(List<Integer> where) {
        return where.stream()
                .flatMap(slot -> choices.get(slot).stream())
                .map(Choice::kind)
                .distinct()
                .toList();
    }

    /** From the lowest storey up to each, and each alone. */
    private static List<List<Work>> ranges(List<Work> stack) {
        List<List<Work>> ranges = new ArrayList<>();
        for (int k = 0; k < stack.size(); k++) {
            ranges.add(stack.subList(0, k + 1));
            if (k > 0) {
                ranges.add(stack.subList(k, k + 1));
            }
        }
        return ranges;
    }

    private List<List<Integer>> groups(Grid grid) {
        Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
        for (int k = 0; k < slots.size(); k++) {
            Slot slot = slots.get(k);
            List<List<Object>> keys = new ArrayList<>(List.of(List.of(slot), List.of(slot.type(), slot.along())));
            for (Axis axis : Axis.values()) {
                int line = slot.at().index(axis.other());
                int place = slot.at().index(axis);
                int mirror = grid.lines(axis).size() - (slot.along().equals(Optional.of(axis)) ? 2 : 1) - place;
                keys.add(List.of(slot.type(), slot.along(), axis, line, min(place, mirror)));
                if (slot.along().orElse(axis) == axis) {
                    keys.add(List.of(slot.type(), slot.along(), axis, line));
                }
            }
            for (List<Object> key : keys) {
                groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(k);
            }
        }
        return groups.values().stream().distinct().toList();
    }
}
