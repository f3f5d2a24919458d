package pushover.assessment.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways from one design to another. */
final class Moves {
    private final Space space;

    /** Its sequence is fixed by its specification, so every run on every machine draws the same. */
    private final Random random = new Random(1);

    Moves(Space space) {
        this.space = space;
    }

    <T> T any(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }

    /** Each measure on each group, where and as high as the design is weak; in an order that spreads them evenly. */
    List<Space.Design> additions(Trial trial) {
        List<Space.Design> designs = new ArrayList<>();
        for (List<Integer> group : helping(trial)) {
            reaching(group, trial).forEach(kind -> designs.add(space.put(trial.design(), group, kind)));
        }
        Collections.shuffle(designs, random);
        return designs;
    }

    /** Every design that differs by taking one piece or one kind away, by changing it, or by moving one piece. */
    List<Space.Design> neighbours(Space.Design design) {
        List<Space.Design> near = new ArrayList<>();
        List<List<Integer>> parts = parts(design);
        parts.forEach(part -> near.add(without(design, part)));
        parts.forEach(part -> space.kinds(part).forEach(kind -> near.add(space.put(design, part, kind))));
        for (int slot : design.used()) {
            Space.Kind kind = space.choice(design, slot).kind();
            IntStream.range(0, space.slots.size())
                    .filter(to -> design.picks().get(to) < 0)
                    .forEach(to -> near.add(space.put(design.with(slot, -1), List.of(to), kind)));
        }
        return near;
    }

    /** One random step from a design; {@code other} may lend it a part. */
    Space.Design step(Trial trial, Trial other) {
        Space.Design design = trial.design();
        if (design.used().isEmpty()) {
            return add(design, trial);
        }
        List<Integer> part = any(parts(design));
        Space.Kind kind = space.choice(design, part.get(0)).kind();
        return switch (random.nextInt(10)) {
            case 0 -> without(design, part);
            case 1 -> space.put(design, part, any(space.kinds(part)));
            case 2 ->
                space.put(
                        design,
                        part,
                        new Space.Kind(kind.measure(), kind.from(), kind.to() + (random.nextBoolean() ? 1 : -1)));
            case 3 -> space.put(design, alike(part.get(0)), kind);
            case 4 -> space.put(without(design, part), alike(part.get(0)), kind);
            case 5 -> add(without(design, part), trial);
            case 6 -> lend(random.nextBoolean() ? design : without(design, part), other.design());
            case 7 -> space.put(without(design, List.of(any(design.used()))), part, any(space.kinds(part)));
            default -> add(design, trial);
        };
    }

    private Space.Design add(Space.Design design, Trial guide) {
        List<List<Integer>> groups = helping(guide);
        List<Integer> group = any(groups.isEmpty() ? space.groups : groups);
        List<Space.Kind> kinds = reaching(group, guide);
        return space.put(design, group, any(kinds.isEmpty() || random.nextInt(5) == 0 ? space.kinds(group) : kinds));
    }

    private Space.Design lend(Space.Design design, Space.Design other) {
        Space.Design mixed = design;
        for (int slot : other.used().isEmpty() ? List.<Integer>of() : any(parts(other))) {
            mixed = mixed.with(slot, other.picks().get(slot));
        }
        return mixed;
    }

    /** A random group of slots of the same type and direction as one. */
    private List<Integer> alike(int slot) {
        Space.Slot like = space.slots.get(slot);
        return any(space.groups.stream()
                .filter(group -> {
                    Space.Slot first = space.slots.get(group.get(0));
                    return first.type().equals(like.type()) && first.along().equals(like.along());
                })
                .toList());
    }

    private List<List<Integer>> helping(Trial trial) {
        return space.groups.stream()
                .filter(group -> space.slots.get(group.get(0)).along().orElse(trial.axis()) == trial.axis())
                .toList();
    }

    private List<Space.Kind> reaching(List<Integer> group, Trial trial) {
        return space.kinds(group).stream()
                .filter(kind -> trial.storeys().contains(kind.to())
                        && kind.from() <= trial.storeys().get(0))
                .toList();
    }

    /** Each slot in use, and each set of them that has one kind. */
    private List<List<Integer>> parts(Space.Design design) {
        Map<Space.Kind, List<Integer>> byKind = new LinkedHashMap<>();
        design.used()
                .forEach(slot -> byKind.computeIfAbsent(
                                space.choice(design, slot).kind(), key -> new ArrayList<>())
                        .add(slot));
        return Stream.concat(byKind.values().stream(), design.used().stream().map(List::of))
                .distinct()
                .toList();
    }

    private static Space.Design without(Space.Design design, List<Integer> slots) {
        List<Integer> picks = new ArrayList<>(design.picks());
        slots.forEach(slot -> picks.set(slot, -1));
        return new Space.Design(picks);
    }
}
