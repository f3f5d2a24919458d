package pushover.assessment.retrofit;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.List;
import java.util.Optional;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.assessment.internal.WallBuild;
import pushover.hinges.Bar;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.hinges.SpacedBars;
import pushover.hinges.internal.WallUpgrade;

/**
 * A concrete wall dowelled into a bay, in place of any wall there (retrofit guideline B.2), with any of the three
 * upgrades that ABRI 2014 tested.
 *
 * @param openings from the face of the old column; empty to keep those of the wall that it replaces
 */
public record NewWall(WallSection.Reinforced section, Optional<List<Opening>> openings, Details details, Fixing dowels)
        implements Technique {
    /**
     * The upgrades.
     *
     * @param boundaryBars those of one boundary element; one stands at each side of each opening
     * @param boundaryTies their ties
     * @param crossTies between the two layers of the web, at this spacing each way
     * @param diagonals all the diagonal bars, half running each way
     */
    public record Details(
            List<Bar> boundaryBars,
            Optional<SpacedBars> boundaryTies,
            Optional<SpacedBars> crossTies,
            List<Bar> diagonals) {
        public static final Details NONE = new Details(List.of(), Optional.empty(), Optional.empty(), List.of());

        public Details {
            boundaryBars = List.copyOf(boundaryBars);
            diagonals = List.copyOf(diagonals);
            if (boundaryBars.isEmpty() == boundaryTies.isPresent() || diagonals.size() % 2 != 0) {
                throw new IllegalArgumentException(
                        "a boundary element needs both bars and ties, and diagonal bars come in pairs");
            }
        }

        /** Whether the confinement is as close as in the tests, within the 10 and 20 cm that the code allows. */
        boolean confined() {
            return boundaryTies
                            .filter(ties -> ties.spacing() <= WallUpgrade.BOUNDARY_TIES)
                            .isPresent()
                    && crossTies
                            .filter(ties -> ties.spacing() <= WallUpgrade.CROSS_TIES)
                            .isPresent();
        }
    }

    public NewWall {
        openings = openings.map(List::copyOf);
        if (details.crossTies().isPresent() && section.vertical().legs() < 2) {
            throw new IllegalArgumentException("cross-ties need two layers of bars");
        }
    }

    @Override
    public String name() {
        return openings.isPresent() ? "rc-wall" : "rebuild-wall";
    }

    @Override
    public boolean fits(Job job) {
        return job.framed() && (openings.isPresent() || job.wall().isPresent());
    }

    @Override
    public void carryOut(Job job) {
        job.requireWallBelow();
        Optional<PlacedWall> old = job.wall().map(WallBuild::placed);
        PlacedWall placed = openings.isPresent()
                ? new PlacedWall(job.storey(), job.edge(), section, openings.get())
                : old.orElseThrow().with(section);
        if (openings.filter(List::isEmpty).isPresent()
                && old.filter(wall -> !job.panel(wall).openings().isEmpty()).isPresent()) {
            job.warn("it closes the doors or windows of the wall that it replaces");
        }
        job.clearBay();
        WallBuild wall = job.build(placed, Optional.empty());
        Panel panel = job.panel(placed);
        double area = panel.length() * panel.height() - panel.openArea();
        job.takeoff().castWall(section, area);
        job.standOnGround(panel.length());
        wall.dowel(job, dowels, panel);

        int elements = details.boundaryBars().isEmpty()
                ? 0
                : max(2, 2 * panel.openings().size());
        job.takeoff().rebar(details.boundaryBars(), elements * panel.height());
        details.boundaryTies()
                .ifPresent(ties -> job.takeoff().rebar(ties, elements * 2 * section.thickness() * panel.height()));
        details.crossTies()
                .ifPresent(ties ->
                        job.takeoff().rebar(List.of(ties.bar()), area / pow(ties.spacing(), 2) * section.thickness()));
        job.takeoff().rebar(details.diagonals(), 1.3 * panel.height());
        job.takeoff()
                .count(
                        Item.THROUGH_BOLT,
                        2 * details.diagonals().size()
                                + 2 * elements * details.boundaryBars().size());
        double diagonals = details.diagonals().stream()
                        .mapToDouble(bar -> bar.size().area() * bar.fy())
                        .sum()
                / 2;
        wall.upgrade(details, new WallUpgrade(details.confined(), diagonals));
        if (!details.confined() && (diagonals > 0 || details.crossTies().isPresent())) {
            job.warn("it gains no ductility without both boundary elements tied within"
                    + " 10 cm and cross-ties within 20 cm");
        }
        if (details.confined() && diagonals > 0) {
            job.warn("its ductility rests on one test, of a wall that was cast with its frame");
        }
    }
}
