package pushover.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Evaluation;
import pushover.assessment.retrofit.Alternative;
import pushover.assessment.retrofit.Prices;
import pushover.assessment.search.Aim;
import pushover.assessment.search.Search;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.read.RetrofitFile;
import pushover.cli.internal.read.SearchPlan;
import pushover.cli.internal.write.Compared;
import pushover.cli.internal.write.ComparisonCharts;
import pushover.cli.internal.write.ComparisonJson;
import pushover.cli.internal.write.ComparisonSummary;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Found;

/** The cheapest retrofits that meet an aim. */
final class SearchCommand extends RetrofitCommand {
    private static final int MOST = 1_000_000;

    private final OptionSpec methods = words(
            "--methods",
            "METHOD",
            "The methods allowed, at their built-in sizes. Default: the file's, or all for columns and bays.");
    private final OptionSpec clear = words(
            "--keep-clear",
            "WHAT",
            "shopfront, arcade, grid lines of the ground storey, or none. Default: the file's, or shopfront,arcade.");
    private final OptionSpec aim = option(OptionSpec.builder("--aim")
            .type(String.class)
            .paramLabel("pass|weak-storey")
            .description("Pass the demand, or only remove the weak storey. Default: the file's, or pass."));
    private final OptionSpec budget = option(OptionSpec.builder("--budget")
            .type(int.class)
            .defaultValue("1500")
            .paramLabel("N")
            .description("The most designs to analyse. Default: 1500."));

    SearchCommand(Languages languages) {
        super("search", "Finds the cheapest retrofits that meet an aim, and the front of cost against Ap.", languages);
    }

    @Override
    void execute() {
        int most = count(budget, 2, MOST);
        Optional<String> named = Optional.ofNullable(aim.getValue());
        if (!List.of("pass", "weak-storey").contains(named.orElse("pass"))) {
            throw new BadInput(
                    "--aim", "`aim` cannot be \"" + named.orElseThrow() + "\"", "Use one of: pass, weak-storey");
        }
        HouseFile input = house();
        RetrofitFile retrofits = input.retrofits();
        SearchPlan plan = retrofits.search(given(methods), given(clear), named);
        Prices prices = prices();
        Aim goal = plan.aim(input.analyse(house -> Evaluation.of(house).verdict()));
        Search.Result result = input.analyse(house -> Search.run(
                house,
                prices,
                plan.measures(),
                plan.clear(),
                goal,
                most,
                progress(most, done -> voice().say("analysed %d of at most %d designs", done, most))));

        // Each point is read back from its own YAML and analysed again, so what is pasted gives what is printed.
        Map<String, List<String>> entries = new LinkedHashMap<>();
        result.front().stream()
                .skip(1)
                .forEach(point -> entries.put("option " + (entries.size() + 1), plan.entries(point.works())));
        List<Alternative> alternatives = entries.isEmpty() ? List.of() : retrofits.pasted(Found.yaml(entries, ""));
        Compared all = compare(input, retrofits, alternatives, prices);
        Found found = new Found(
                new Compared(
                        all.outcomes(),
                        prices,
                        all.assumptions().stream()
                                .map(text -> text.replaceFirst(" in option \\d+: ", " in search: "))
                                .distinct()
                                .toList()),
                entries,
                goal,
                result);

        say(ComparisonSummary.of(found, voice()));
        ComparisonSummary.warnings(List.of(found.advised()), voice()).forEach(this::warn);
        Folder folder = folder();
        List<Runnable> files = files(found.compared(), folder);
        files.add(() -> folder.write(
                "front.yaml", entries.isEmpty() ? "retrofits: {}\n" : "retrofits:\n" + Found.yaml(entries, "  ")));
        write(
                folder,
                files,
                drawn -> ComparisonCharts.of(found, drawn),
                report(input, found.compared(), Optional.of(found)),
                ComparisonJson.of(found));
    }
}
