package pushover.assessment.house;

import java.util.List;
import java.util.stream.Stream;

/**
 * A house, member by member.
 *
 * @param works the retrofit; the lists of members are of the house before it
 */
public record House(
        String name,
        Site site,
        Grid grid,
        List<Storey> storeys,
        Base base,
        List<PlacedColumn> columns,
        List<PlacedBeam> beams,
        List<PlacedWall> walls,
        List<Slab.Floor> floors,
        List<Slab.Balcony> balconies,
        Analysis analysis,
        List<Work> works) {

    /** A storey, with its height from floor to floor in cm. They are listed from the ground up. */
    public record Storey(String name, double height) {}

    public House {
        storeys = List.copyOf(storeys);
        columns = List.copyOf(columns);
        beams = List.copyOf(beams);
        walls = List.copyOf(walls);
        floors = List.copyOf(floors);
        balconies = List.copyOf(balconies);
        works = List.copyOf(works);
        if (storeys.isEmpty()) {
            throw new IllegalArgumentException("a house needs a storey");
        }
    }

    /** A house with no retrofit. */
    public House(
            String name,
            Site site,
            Grid grid,
            List<Storey> storeys,
            Base base,
            List<PlacedColumn> columns,
            List<PlacedBeam> beams,
            List<PlacedWall> walls,
            List<Slab.Floor> floors,
            List<Slab.Balcony> balconies,
            Analysis analysis) {
        this(name, site, grid, storeys, base, columns, beams, walls, floors, balconies, analysis, List.of());
    }

    /** The same house after more work. */
    public House with(List<Work> more) {
        return new House(
                name,
                site,
                grid,
                storeys,
                base,
                columns,
                beams,
                walls,
                floors,
                balconies,
                analysis,
                Stream.concat(works.stream(), more.stream()).toList());
    }

    /** The same house, analysed in another way. */
    public House with(Analysis other) {
        return new House(name, site, grid, storeys, base, columns, beams, walls, floors, balconies, other, works);
    }

    /** The height above the ground floor of the floor on top of a storey, cm; zero for storey -1. */
    public double top(int storey) {
        double height = 0;
        for (int s = 0; s <= storey; s++) {
            height += storeys.get(s).height();
        }
        return height;
    }

    /** A storey's name; "ground" for storey -1. */
    public String storeyName(int storey) {
        return storey < 0 ? "ground" : storeys.get(storey).name();
    }

    /** As in "rc-jacket of 1F column B-2". */
    public String nameOf(Work work) {
        return work.method().name() + " of " + nameOf(work.spot());
    }

    /** As its member is named; a bay as in "1F bay A (1-2)". */
    public String nameOf(Spot spot) {
        String storey = storeyName(spot.storey());
        if (spot instanceof Spot.OfColumn column) {
            return storey + " column " + grid.name(column.at());
        }
        if (spot instanceof Spot.OfFloor floor) {
            return storey + " floor at " + grid.name(floor.cell());
        }
        return spot instanceof Spot.OfBeam beam
                ? storey + " beam " + grid.name(beam.edge())
                : storey + " bay " + grid.name(((Spot.OfBay) spot).edge());
    }

    /** As in "1F column B-2". */
    public String nameOf(PlacedColumn column) {
        return nameOf(new Spot.OfColumn(column.storey(), column.at()));
    }

    /** As in "1F beam B (1-2)", which is over 1F. */
    public String nameOf(PlacedBeam beam) {
        return nameOf(new Spot.OfBeam(beam.storey(), beam.edge()));
    }

    /** As in "1F wall A (1-2)". */
    public String nameOf(PlacedWall wall) {
        return storeyName(wall.storey()) + " wall " + grid.name(wall.edge());
    }

    /** As in "1F wall A (1-2) opening 2", by its place in the wall's list. */
    public String nameOf(PlacedWall wall, int opening) {
        return nameOf(wall) + " opening " + (opening + 1);
    }

    /** As in "2F floor at B-1", the cell whose least corner that is. */
    public String nameOf(Slab.Floor floor) {
        return nameOf(new Spot.OfFloor(floor.storey(), floor.cell()));
    }

    /** As in "2F balcony A (1-2)". */
    public String nameOf(Slab.Balcony balcony) {
        return storeyName(balcony.storey()) + " balcony " + grid.name(balcony.edge());
    }
}
