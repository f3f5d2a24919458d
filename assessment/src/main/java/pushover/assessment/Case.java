package pushover.assessment;

import java.util.List;
import pushover.hinges.Sheet;
import pushover.solver.Response;

/**
 * The result of pushing one way. Displacements and forces are magnitudes along the push.
 *
 * @param eccentricity the accidental eccentricity that governed, as a signed share of the plan's width
 * @param period of the mode with the most mass along the push, s
 * @param curve base shear in kgf against the roof's displacement in cm
 * @param spectrum the curve as a capacity spectrum, with points added along its straight stretches
 * @param stop why the push ended
 * @param residual the largest out-of-balance force over the peak shear
 * @param working the calculation of Ap, if it was asked for
 */
public record Case(
        Direction direction,
        double eccentricity,
        double period,
        double demand,
        Curve curve,
        CapacitySpectrum conversion,
        List<CapacitySpectrum.Point> spectrum,
        Performance performance,
        Mechanism mechanism,
        List<StoreyResult> storeys,
        List<HingeEvent> events,
        String stop,
        double residual,
        Response.Energy energy,
        List<String> warnings,
        List<Sheet.Line> working) {

    public Case {
        spectrum = List.copyOf(spectrum);
        storeys = List.copyOf(storeys);
        events = List.copyOf(events);
        warnings = List.copyOf(warnings);
        working = List.copyOf(working);
    }

    /** The ground acceleration that the house withstands, g. */
    public double ap() {
        return performance.point().ap();
    }

    public boolean passes() {
        return ap() >= demand;
    }

    /** The displacement at the performance point over that at the bilinear curve's corner; 1 while still elastic. */
    public double ductility() {
        return performance
                .corner()
                .map(corner -> performance.point().displacement() / corner.displacement())
                .orElse(1.0);
    }

    /** The largest torsion ratio of any storey. */
    public double torsion() {
        return storeys.stream()
                .mapToDouble(storey -> storey.regularity().torsionRatio())
                .max()
                .orElseThrow();
    }

    /** In kgf. */
    public double peakShear() {
        return curve.at(curve.peak()).value();
    }
}
