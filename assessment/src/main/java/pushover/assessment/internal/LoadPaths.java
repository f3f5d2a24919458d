package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Slab;
import pushover.assessment.house.WallSection;
import pushover.hinges.Opening;
import pushover.hinges.Panel;

/** Checks, before any analysis, that every member fits its place and has something to stand on. */
public final class LoadPaths {
    private static final double FIT = 1e-6;

    private final Layout layout;
    private final House house;
    private final List<HouseException.Problem> problems = new ArrayList<>();

    private LoadPaths(Layout layout) {
        this.layout = layout;
        house = layout.house;
    }

    /** Everything that is wrong; empty for a sound house. */
    public static List<HouseException.Problem> problems(House house) {
        List<HouseException.Problem> before = problems(new Layout(house, List.of()));
        try {
            return before.isEmpty() && !house.works().isEmpty() ? problems(new Layout(house)) : before;
        } catch (HouseException refusal) {
            return refusal.problems();
        }
    }

    private static List<HouseException.Problem> problems(Layout layout) {
        House house = layout.house;
        LoadPaths check = new LoadPaths(layout);
        layout.columns().forEach(check::column);
        for (int storey = 0; storey < house.storeys().size(); storey++) {
            check.storey(storey);
        }
        house.beams().forEach(check::beam);
        layout.walls().forEach(check::wall);
        house.floors().forEach(check::floor);
        house.balconies().forEach(check::balcony);
        return check.problems;
    }

    /** The beams on top of a storey, in groups that are joined to each other. */
    static List<List<PlacedBeam>> connectedBeams(Layout layout, int storey) {
        List<List<PlacedBeam>> groups = new ArrayList<>();
        Set<Grid.Edge> seen = new HashSet<>();
        for (PlacedBeam seed : layout.house.beams()) {
            if (seed.storey() == storey && seen.add(seed.edge())) {
                List<PlacedBeam> group = new ArrayList<>(List.of(seed));
                for (int k = 0; k < group.size(); k++) {
                    for (Grid.Point end : List.of(
                            group.get(k).edge().start(), group.get(k).edge().end())) {
                        for (Axis axis : Axis.values()) {
                            layout.beamsAt(storey, end, axis).stream()
                                    .filter(beam -> seen.add(beam.edge()))
                                    .forEach(group::add);
                        }
                    }
                }
                groups.add(group);
            }
        }
        return groups;
    }

    private void column(PlacedColumn column) {
        int storey = column.storey();
        String name = house.nameOf(column);
        if (storey > 0 && layout.column(storey - 1, column.at()) == null) {
            if (!layout.hasBeams(storey - 1, column.at())) {
                add(
                        name,
                        "stands on nothing: there is no column or beam below it",
                        "Add a column below it, or remove it");
            } else if (!column.planted()) {
                add(
                        name,
                        "stands on nothing but beams: there is no column below it",
                        "Add a column below it, remove it, or say `on: beam` if beams do carry it");
            }
        }
        double depth =
                max(layout.jointDepth(storey, column.at(), Axis.X), layout.jointDepth(storey, column.at(), Axis.Y));
        if (house.storeys().get(storey).height() - depth < 3 * Layout.SLIVER) {
            add(name, "has no clear height under its beams", "Check the storey's height and the beams' depth");
        }
    }

    private void storey(int storey) {
        String name = house.storeyName(storey);
        if (house.columns().stream().noneMatch(column -> column.storey() == storey)) {
            add(name, "has no columns", "Give it an entry under `columns`");
            return;
        }
        if (house.floors().stream().noneMatch(floor -> floor.storey() == storey)) {
            add(name, "has no floor on top of it", "Give beams on two opposite sides of at least one bay");
        }
        for (List<PlacedBeam> group : connectedBeams(layout, storey)) {
            if (group.stream()
                    .allMatch(beam -> layout.column(storey, beam.edge().start()) == null
                            && layout.column(storey, beam.edge().end()) == null)) {
                add(
                        house.nameOf(group.get(0)),
                        "rests on nothing: no column carries it or the beams that it joins",
                        "Add a column under it, or remove it with `section: none`");
            }
        }
    }

    private void beam(PlacedBeam beam) {
        if (layout.clearSpan(beam.storey(), beam.edge()) <= Layout.SLIVER) {
            add(house.nameOf(beam), "has no clear span between its columns", "Check the grid and the columns' size");
        }
        for (int side = -1; side <= 1; side += 2) {
            Slab slab = layout.floor(beam.storey(), beam.edge().cell(side));
            if (slab != null && slab.thickness() > beam.section().depth()) {
                add(house.nameOf(beam), "is shallower than its slab", "Give the beam's size as width x overall depth");
                return;
            }
        }
    }

    private void wall(PlacedWall wall) {
        String name = house.nameOf(wall);
        Panel clear = layout.existing.clear(wall);
        double end = wall.offset() + wall.width().orElse(clear.length() - wall.offset());
        double top = wall.height().orElse(clear.height());
        if (wall.storey() > 0 && layout.beam(wall.storey() - 1, wall.edge()) == null) {
            add(name, "stands on nothing: there is no beam below it", "Add a beam under it, or remove it");
        }
        boolean sill = wall.section() instanceof WallSection.Brick && top < clear.height() - Layout.SLIVER;
        if (!sill && layout.beam(wall.storey(), wall.edge()) == null) {
            add(name, "has no beam above it", "Add a beam over it, or remove it");
        }
        if (end > clear.length() + FIT || end <= wall.offset() || top > clear.height() + FIT) {
            add(
                    name,
                    "does not fit its bay, which is " + size(clear.length(), clear.height()) + " clear",
                    "Reduce `offset`, `width` or `height`, or leave them out to fill the bay");
            return;
        }
        for (int k = 0; k < wall.openings().size(); k++) {
            Opening opening = wall.openings().get(k);
            if (opening.at() < wall.offset() - FIT || opening.end() > end + FIT || opening.head() > top + FIT) {
                add(
                        house.nameOf(wall, k),
                        "lies outside its wall: it reaches " + size(opening.end(), opening.head()) + ", and the wall "
                                + size(end, top),
                        "Move or shrink the opening; `at` is from the first column's face and `sill` from the floor");
            }
            for (int m = 0; m < k; m++) {
                Opening other = wall.openings().get(m);
                if (min(opening.end(), other.end()) > max(opening.at(), other.at()) + FIT
                        && min(opening.head(), other.head()) > max(opening.sill(), other.sill()) + FIT) {
                    add(house.nameOf(wall, k), "overlaps opening " + (m + 1), "Move one, or make them one opening");
                }
            }
        }
    }

    private void floor(Slab.Floor floor) {
        if (Arrays.stream(Axis.values()).noneMatch(axis -> Weights.spans(layout, floor, axis))) {
            add(
                    house.nameOf(floor),
                    "rests on nothing: it has no beams on two opposite sides",
                    "Add the beams, or give it under `balconies` if it is a cantilever");
        }
    }

    private void balcony(Slab.Balcony balcony) {
        if (layout.beam(balcony.storey(), balcony.edge()) == null) {
            add(
                    house.nameOf(balcony),
                    "hangs from nothing: there is no beam along it",
                    "Narrow it to where there is a beam");
        }
    }

    private static String size(double along, double up) {
        return String.format(Locale.ROOT, "%.1f cm along and %.1f cm up", along, up);
    }

    private void add(String subject, String cause, String remedy) {
        problems.add(new HouseException.Problem(subject, cause, remedy));
    }
}
