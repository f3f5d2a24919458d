package pushover.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.CodeCheck;
import pushover.assessment.check.Detailing;
import pushover.assessment.check.Edition;
import pushover.assessment.check.Finding;
import pushover.cli.internal.read.AnchorFile;
import pushover.cli.internal.read.Documents;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.read.Tree;
import pushover.cli.internal.report.Leaflet;
import pushover.cli.internal.write.CheckResults;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Summary;
import pushover.cli.internal.write.WorkingText;
import pushover.hinges.HingeSet;
import pushover.hinges.Sheet;

/** A house, or a group of anchors, against the codes. */
final class CheckCommand extends ReportCommand {
    private final OptionSpec edition = option(OptionSpec.builder("--edition")
            .type(Edition.class)
            .defaultValue("new")
            .paramLabel("old|new")
            .description("The edition of the concrete code. Default: new."));
    private final OptionSpec retrofit = retrofitOption();

    CheckCommand(Languages languages) {
        super(
                "check",
                "FILE",
                "Checks a house against the concrete and hollow-block codes, or a group of anchors.",
                languages);
    }

    @Override
    void execute() {
        Faults faults = new Faults(file());
        Tree tree = Documents.parse(file(), faults);
        Sheet sheet = Sheet.recording();
        CheckResults results;
        if (AnchorFile.isAnchors(tree)) {
            refuseWithout("a house file", edition, retrofit);
            AnchorFile input = AnchorFile.read(tree, file(), faults);
            results = new CheckResults(input.name(), "", input.anchors().check(sheet), faults.assumptions());
        } else {
            HouseFile input = new HouseFile(tree, file(), faults, Optional.of(HingeSet.NCREE));
            Edition chosen = edition.getValue();
            Detailing detailing = input.detailing();
            List<Finding> findings =
                    input.analyse(retrofit.getValue(), house -> CodeCheck.of(house, chosen, detailing));
            results = new CheckResults(
                    input.house().name() + (retrofit.getValue() == null ? "" : " / " + retrofit.getValue()),
                    chosen.name().toLowerCase(Locale.ROOT),
                    findings,
                    input.assumptions().stream()
                            .filter(text -> !text.startsWith("analysis:") && !text.endsWith(" none"))
                            .toList());
        }
        say(results.summary(voice()));
        Folder folder = folder();
        folder.write("checks.csv", results.csv());
        if (!sheet.lines().isEmpty()) {
            folder.write("working.txt", WorkingText.of(sheet.lines()));
        }
        finish(
                folder,
                new Leaflet(
                                written(),
                                Main.VERSION,
                                written().say("Code check"),
                                results.name(),
                                results.headline(written()),
                                Stream.concat(Stream.of(results.scope(written())), results.advice(written()).stream())
                                        .toList(),
                                Stream.of(Finding.Status.values())
                                        .map(status -> new Leaflet.Table(
                                                results.heading(status, written()), results.table(status, written())))
                                        .toList(),
                                Summary.assumptions(results.assumptions(), written()),
                                List.of(faults.source()))
                        .html(),
                results.json());
    }
}
