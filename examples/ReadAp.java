import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import pushover.assessment.Case;
import pushover.assessment.Evaluation;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Base;
import pushover.assessment.house.BeamSection;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.Site;
import pushover.assessment.house.Slab;
import pushover.hinges.Bar;
import pushover.hinges.BarSize;
import pushover.hinges.Concrete;
import pushover.hinges.SpacedBars;

/** Builds a frame of one bay and two storeys, in kgf and cm, and reads its Ap: java -cp pushover.jar ReadAp.java. */
public final class ReadAp {
    private ReadAp() {}

    public static void main(String[] args) {
        Concrete concrete = Concrete.of(210);
        SpacedBars ties = new SpacedBars(new Bar(BarSize.D10, 2800), 20, 2);
        Bar bar = new Bar(BarSize.D19, 2800);
        ColumnSection column = new ColumnSection(40, 40, Collections.nCopies(8, bar), 3, ties, ties, false, 4);
        BeamSection beam = new BeamSection(30, 60, Collections.nCopies(4, bar), Collections.nCopies(3, bar), ties, 4);
        Slab slab = new Slab(12, ties, 0.015, 0.02);

        List<PlacedColumn> columns = new ArrayList<>();
        List<PlacedBeam> beams = new ArrayList<>();
        List<Slab.Floor> floors = new ArrayList<>();
        for (int storey = 0; storey < 2; storey++) {
            for (int line = 0; line < 2; line++) {
                columns.add(new PlacedColumn(storey, new Grid.Point(line, 0), column, concrete, false));
                columns.add(new PlacedColumn(storey, new Grid.Point(line, 1), column, concrete, false));
                beams.add(new PlacedBeam(storey, Grid.Edge.of(Axis.X, line, 0), beam, concrete, 0));
                beams.add(new PlacedBeam(storey, Grid.Edge.of(Axis.Y, line, 0), beam, concrete, 0));
            }
            floors.add(new Slab.Floor(storey, new Grid.Point(0, 0), slab));
        }
        Grid grid = new Grid(
                List.of(new Grid.Line("1", 0), new Grid.Line("2", 450)),
                List.of(new Grid.Line("A", 0), new Grid.Line("B", 600)));
        House house = new House(
                "One bay",
                new Site(0.8, 0.45, 1),
                grid,
                List.of(new House.Storey("1F", 380), new House.Storey("2F", 320)),
                Base.FIXED,
                columns,
                beams,
                List.of(),
                floors,
                List.of(),
                Analysis.NCREE);

        Case worst = Evaluation.of(house).verdict().governing();
        System.out.printf(
                Locale.ROOT,
                "Ap = %.3f g, pushed %s%n",
                worst.ap(),
                worst.direction().label());
    }
}
