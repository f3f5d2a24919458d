package pushover.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import picocli.CommandLine.Model.OptionSpec;
import pushover.cli.internal.report.Report;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Picture;

/** What the commands that write a report share. */
abstract class ReportCommand extends FileCommand {
    private final OptionSpec units = option(OptionSpec.builder("--units")
            .type(Voice.Units.class)
            .defaultValue("tf")
            .paramLabel("tf|si")
            .description("tf and cm, or kN and mm, in the terminal, pictures and report. Default: tf."));

    ReportCommand(String name, String input, String description, Languages languages) {
        super(name, input, description, languages);
    }

    @Override
    final Voice voice() {
        return new Voice(languages.terminal(), units.getValue());
    }

    /** For the report. */
    final Voice written() {
        return new Voice(languages.files(), units.getValue());
    }

    /** Writes a result, and last results.json, whose presence means that the rest is there. */
    final void write(
            Folder folder,
            List<Runnable> files,
            Function<Voice, List<Picture>> pictures,
            Report report,
            String results) {
        finish(folder, report.html(draw(folder, files, pictures)), results);
    }

    final void finish(Folder folder, String report, String results) {
        folder.write("report.html", report);
        folder.write("results.json", results);
        say(voice().say(
                        "The report is %a, with the other results beside it.",
                        folder.path().resolve("report.html")));
    }

    /** Writes files and pictures on all cores, and returns each picture's SVG by its name. */
    final Map<String, String> draw(Folder folder, List<Runnable> files, Function<Voice, List<Picture>> pictures) {
        Map<String, String> charts = new ConcurrentHashMap<>();
        List<Runnable> all = new ArrayList<>(files);
        if (Picture.available()) {
            Voice drawn = Picture.drawable(written());
            if (!drawn.equals(written())) {
                warn(voice().say("the charts are in English, because Java finds no Chinese font here."
                        + " Install one, such as Noto Sans CJK."));
            }
            pictures.apply(drawn).forEach(picture -> all.add(() -> charts.put(picture.name(), picture.write(folder))));
        } else {
            warn(voice().say("no pictures were drawn, because Java finds no font here. Install"
                    + " fontconfig and a font such as DejaVu Sans."));
        }
        all.parallelStream().forEach(Runnable::run);
        return charts;
    }
}
