package pushover.cli.internal.write;

import java.util.List;
import java.util.Locale;
import pushover.assessment.CapacitySpectrum;
import pushover.assessment.Case;
import pushover.assessment.Curve;
import pushover.assessment.FloorMass;
import pushover.assessment.HingeEvent;
import pushover.assessment.Performance;
import pushover.assessment.Verdict;
import pushover.assessment.house.Site;
import pushover.assessment.retrofit.Bill;
import pushover.cli.internal.etabs.EtabsModel;
import pushover.solver.Response;

/** results.json. Its fields are a promise to other programs: add to them, and never change or remove one. */
public final class ResultsJson {
    static final int FORMAT = 1;

    private ResultsJson() {}

    public static Json of(Verdict verdict, Bill bill, List<String> assumptions) {
        Site site = verdict.house().site();
        Json loads = new Json();
        verdict.columnLoads().forEach(loads::put);
        return new Json()
                .put("format", FORMAT)
                .put("name", verdict.house().name())
                .put("hinges", verdict.house().analysis().modelling().hinges().label())
                .put("weight", verdict.weight())
                .put("governing", verdict.governing().direction().label())
                .put("passes", verdict.passes())
                .put(
                        "site",
                        new Json().put("sds", site.sds()).put("sd1", site.sd1()).put("importance", site.importance()))
                .put("warnings", Summary.warnings(verdict))
                .put("assumptions", assumptions)
                .put("floors", verdict.floors().stream().map(ResultsJson::floor).toList())
                .put("columnLoads", loads)
                .put("anchors", ComparisonJson.anchors(bill))
                .put("cases", verdict.cases().stream().map(ResultsJson::oneCase).toList());
    }

    /** Of a frame that was not pushed. */
    public static Json of(List<Double> periods) {
        return new Json()
                .put("format", FORMAT)
                .put("periods", periods)
                .put("stop", "not pushed")
                .put("curve", List.of());
    }

    public static Json of(Response response, List<Double> periods, double seconds) {
        return of(periods)
                .put("stop", response.reason())
                .put("residual", response.residual())
                .put("energy", energy(response.energy()))
                .put("solveSeconds", seconds)
                .put("peakShear", response.peakShear())
                .put(
                        "curve",
                        response.curve().stream()
                                .map(point -> List.of(point.displacement(), point.shear()))
                                .toList());
    }

    /** With what only an ETABS model has. */
    public static Json with(Json results, EtabsModel model) {
        return results.put("hingeCount", model.hingeCount())
                .put(
                        "unsupported",
                        model.omissions().stream()
                                .map(one -> new Json()
                                        .put("name", one.name())
                                        .put("effect", one.effect())
                                        .put("lines", one.lines()))
                                .toList());
    }

    /** A name such as storey-drift for STOREY_DRIFT. */
    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Json floor(FloorMass floor) {
        return new Json()
                .put("storey", floor.storey())
                .put("level", floor.level())
                .put("area", floor.area())
                .put("weight", floor.weight())
                .put("centre", List.of(floor.x(), floor.y()));
    }

    static Json oneCase(Case result) {
        return new Json()
                .put("direction", result.direction().label())
                .put("period", result.period())
                .put("peakShear", result.peakShear())
                .put("ap", result.ap())
                .put("demand", result.demand())
                .put("passes", result.passes())
                .put(
                        "mechanism",
                        new Json()
                                .put("kind", word(result.mechanism().kind()))
                                .put("storeys", result.mechanism().storeys()))
                .put("stop", result.stop())
                .put("residual", result.residual())
                .put("energy", energy(result.energy()))
                .put("eccentricity", result.eccentricity())
                .put("ductility", result.ductility())
                .put("torsion", result.torsion())
                .put("pf1", result.conversion().participation())
                .put("alpha1", result.conversion().massRatio())
                .put("performance", performance(result.performance()))
                .put("crossChecks", CrossChecks.of(result).json())
                .put("warnings", result.warnings())
                .put(
                        "storeys",
                        result.storeys().stream()
                                .map(Tables::storeyColumns)
                                .map(Json::of)
                                .toList())
                .put("events", result.events().stream().map(ResultsJson::event).toList())
                .put(
                        "curve",
                        result.curve().points().stream().map(ResultsJson::pair).toList());
    }

    static Json performance(Performance performance) {
        CapacitySpectrum.Point point = performance.point();
        return new Json()
                .put("limit", word(performance.limit()))
                .put("detail", performance.detail())
                .put("displacement", point.displacement())
                .put("shear", point.shear())
                .put("sd", point.sd())
                .put("sa", point.sa())
                .put("period", point.period())
                .put("damping", point.damping())
                .put("demandMetAt", performance.demandMetAt())
                .put("bilinearCorner", performance.corner().map(ResultsJson::pair))
                .put("bilinearRule", performance.corner().isPresent() ? "equal area, flat top" : "still elastic");
    }

    private static Json event(HingeEvent event) {
        return new Json()
                .put("member", event.member())
                .put("hinge", event.hinge())
                .put("event", word(event.kind()))
                .put("displacement", event.displacement())
                .put("shear", event.shear());
    }

    private static Json energy(Response.Energy energy) {
        return new Json()
                .put("work", energy.work())
                .put("stored", energy.stored())
                .put("dissipated", energy.dissipated())
                .put("released", energy.released())
                .put("error", energy.error());
    }

    private static List<Double> pair(Curve.Point point) {
        return List.of(point.displacement(), point.value());
    }
}
