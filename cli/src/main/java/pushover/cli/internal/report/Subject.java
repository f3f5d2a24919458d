package pushover.cli.internal.report;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.Case;
import pushover.assessment.Direction;
import pushover.assessment.HingeEvent;
import pushover.assessment.Verdict;
import pushover.assessment.house.Axis;
import pushover.assessment.house.House;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.Bill;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Charts;
import pushover.cli.internal.write.CrossChecks;
import pushover.cli.internal.write.Summary;

/**
 * One house as the report tells of it: as it stands, or after a retrofit.
 *
 * @param name of the retrofit, or of the house as it stands; empty in the report of a plain run
 * @param concerns what the retrofit makes worse
 */
public record Subject(
        String name, Verdict verdict, Bill bill, List<String> concerns, String yaml, List<Solid> solids, Voice voice) {
    /** The bar of the demand is this share of its track, %. */
    public static final int DEMAND_AT = 60;

    /**
     * One direction on the first screen.
     *
     * @param bar its length, % of the track
     * @param caution what its Ap counts on, or empty
     */
    public record Gauge(String direction, String ap, String ratio, boolean passes, long bar, String caution) {}

    /** The verdict, in a sentence for the owner. */
    public String sentence() {
        Case worst = verdict.governing();
        String ap = Summary.acceleration(worst.ap(), worst);
        String demand = Summary.acceleration(worst.demand(), worst);
        if (!verdict.passes()) {
            return voice.say(
                    "The house is not strong enough: it withstands ground shaking of %s g, and the code asks"
                            + " for %s g here.",
                    ap, demand);
        }
        return verdict.cases().size() == Direction.values().length
                ? voice.say(
                        "The house is strong enough by this method: it withstands ground shaking of %s g, and"
                                + " the code asks for %s g here.",
                        ap, demand)
                : voice.say(
                        "In the directions that were pushed, the house withstands ground shaking of %s g, and"
                                + " the code asks for %s g here. The others were not checked.",
                        ap, demand);
    }

    /** Where it gives way. */
    public String weakness() {
        Case worst = verdict.governing();
        String way = way(worst.direction());
        return switch (worst.mechanism().kind()) {
            case STOREY ->
                voice.say(
                        "It is weakest %s. There the damage gathers in one storey, %s: a soft-storey mechanism.",
                        way, worst.mechanism().storeys().get(0));
            case PARTIAL ->
                voice.say(
                        "It is weakest %s. There the damage gathers in storeys %a.",
                        way, voice.list(worst.mechanism().storeys()));
            case GLOBAL -> voice.say("It is weakest %s. There the damage spreads over all its storeys.", way);
            case NONE -> voice.say("It is weakest %s, where it reaches its limit before a mechanism forms.", way);
        };
    }

    public List<Gauge> gauges() {
        return verdict.cases().stream()
                .map(result -> new Gauge(
                        result.direction().label()
                                + (verdict.house().columns().isEmpty() ? "" : " " + way(result.direction())),
                        Summary.acceleration(result.ap(), result),
                        Summary.ratio(result, voice),
                        result.passes(),
                        min(100, (long) Math.floor(DEMAND_AT * result.ap() / result.demand())),
                        Summary.countsOnFoundations(result)
                                ? voice.say("only if the foundations hold the house down")
                                : ""))
                .toList();
    }

    /** A retrofit's side effects first. */
    public List<String> warnings() {
        return Stream.concat(
                        concerns.stream(), Summary.warnings(verdict).stream().map(voice::finding))
                .toList();
    }

    public Drawing portrait() {
        return new HouseDrawings(verdict.house(), solids, voice).portrait(verdict.governing());
    }

    public List<Drawing> workedPlans() {
        return new HouseDrawings(verdict.house(), solids, voice).workedPlans();
    }

    public List<Drawing> elevations() {
        return new HouseDrawings(verdict.house(), solids, voice).elevations();
    }

    public List<CrossChecks> crossChecks() {
        return verdict.cases().stream().map(CrossChecks::of).toList();
    }

    /** The worse push along each axis. */
    public List<Case> worstCases() {
        return Charts.worstAlongEachAxis(verdict);
    }

    /** The first events of each kind in a push. */
    public List<List<String>> events(Case result) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                voice.say("First events"),
                voice.say("Roof displacement (%s)", voice.lengthUnit()),
                voice.say("Base shear (%s)", voice.forceUnit()))));
        Map<HingeEvent.Kind, Integer> seen = new EnumMap<>(HingeEvent.Kind.class);
        for (HingeEvent event : result.events()) {
            if (!event.opensStrut() && seen.merge(event.kind(), 1, Integer::sum) <= 2) {
                rows.add(List.of(
                        Summary.event(event, voice),
                        voice.say("%.2f", voice.length(event.displacement())),
                        voice.say("%.1f", voice.force(event.shear()))));
            }
        }
        return rows;
    }

    /** Each method, and where it is used. */
    public List<List<String>> works() {
        House house = verdict.house();
        List<List<String>> rows = new ArrayList<>(List.of(List.of(voice.say("Work"), voice.say("Where"))));
        house.works().stream()
                .collect(Collectors.groupingBy(
                        Work::method,
                        LinkedHashMap::new,
                        Collectors.mapping(work -> voice.message(house.nameOf(work.spot())), Collectors.toList())))
                .forEach((method, places) -> rows.add(List.of(voice.message(method.name()), voice.list(places))));
        return rows;
    }

    public Calculation ap(Case result) {
        return Calculation.ofAp(
                (name + " " + voice.say("Ap, pushed %s", result.direction().label())).strip(), result, voice);
    }

    public List<Calculation> members() {
        return Calculation.ofMembers(verdict, voice);
    }

    private String way(Direction direction) {
        if (verdict.house().columns().isEmpty()) {
            return voice.say("along %s", direction.axis().label());
        }
        return direction.axis() == Axis.X ? voice.say("along the street") : voice.say("from front to back");
    }
}
