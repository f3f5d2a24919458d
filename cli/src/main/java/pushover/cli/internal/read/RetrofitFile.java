package pushover.cli.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pushover.assessment.Comparison;
import pushover.assessment.Evaluation;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.Alternative;

/** The part of a house file that is about retrofits. It is read only by the commands that use it. */
public final class RetrofitFile {
    private final HouseFile file;
    private final Fields root;
    private final Plan plan;
    private final RetrofitEntries entries;
    private final IdentityHashMap<Alternative, RetrofitEntries.Read> read = new IdentityHashMap<>();

    RetrofitFile(HouseFile file, Fields root, Plan plan, Materials materials) {
        this.file = file;
        this.root = root;
        this.plan = plan;
        entries = new RetrofitEntries(file.house(), plan, materials, root.faults);
    }

    /**
     * Every alternative, in the order of the file.
     *
     * @throws BadInput with every fault that can be found without an analysis, or if there are none
     */
    public List<Alternative> alternatives() {
        Fields all = named();
        return checked(all, all.keys());
    }

    /** The alternative of this name. */
    public Alternative alternative(String name) {
        Fields all = named();
        String found = Fields.match(name, all.keys());
        if (found == null) {
            throw root.faults.fatal(
                    root.line("retrofits"), "there is no alternative " + name, Fields.suggest(name, all.keys()));
        }
        return checked(all, List.of(found)).get(0);
    }

    /** Alternatives from YAML that we wrote ourselves, read as if it had been pasted under `retrofits`. */
    public List<Alternative> pasted(String yaml) {
        Fields all = new Fields(YamlTree.of(yaml, root.faults), "retrofits", root.faults);
        return checked(all, all.keys());
    }

    /** Analyses an alternative, and turns a refusal into faults at the lines of its entries. */
    public <T> T analyse(Alternative alternative, Function<Alternative, T> analysis) {
        try {
            return analysis.apply(alternative);
        } catch (HouseException refusal) {
            report(alternative, refusal.problems());
            throw root.faults.all();
        }
    }

    /** The number of the y line on which the shopfront stands. */
    public int shopfront() {
        List<String> names = plan.grid.y().stream().map(Grid.Line::name).toList();
        if (!root.has("shopfront")) {
            int likely = Comparison.likelyShopfront(file.house());
            root.assume("shopfront", names.get(likely));
            return likely;
        }
        int line = names.indexOf(root.choice("shopfront", names.toArray(String[]::new)));
        root.faults.throwIfAny();
        return line;
    }

    /** What the file says of a search, with the flags that replace it; a flag that was not given is empty. */
    public SearchPlan search(List<String> methods, List<String> clear, Optional<String> aim) {
        return new SearchPlan(
                file.house(), root, plan, entries, shopfront(), new SearchPlan.Flags(methods, clear, aim));
    }

    private Fields named() {
        Fields all = root.optionalMap("retrofits");
        if (all.keys().isEmpty()) {
            throw root.faults.fatal(
                    root.line("retrofits"),
                    "the house has no alternatives under `retrofits`",
                    "Add one, or let `pushover search` find some");
        }
        return all;
    }

    private List<Alternative> checked(Fields all, Collection<String> names) {
        List<Alternative> alternatives = new ArrayList<>();
        for (String name : names) {
            int before = root.faults.count();
            RetrofitEntries.Read one = entries.alternative(all, name);
            read.put(one.alternative(), one);
            alternatives.add(one.alternative());
            if (root.faults.count() == before) {
                report(one.alternative(), Evaluation.check(one.alternative().apply(file.house())));
            }
        }
        root.faults.throwIfAny();
        return alternatives;
    }

    private void report(Alternative alternative, List<HouseException.Problem> problems) {
        RetrofitEntries.Read one = requireNonNull(read.get(alternative));
        House house = file.house();
        Map<String, Integer> lines = new LinkedHashMap<>();
        for (Work work : alternative.works()) {
            int line = one.lines().getOrDefault(work, one.line());
            lines.put(house.nameOf(work), line);
            lines.put(house.nameOf(work.spot()), line);
            if (work.spot() instanceof Spot.OfBay bay) {
                lines.put(
                        house.storeyName(bay.storey()) + " wall " + house.grid().name(bay.edge()), line);
            }
        }
        file.report(problems, subject -> lines.getOrDefault(subject.replaceFirst(" opening \\d+$", ""), one.line()));
    }
}
