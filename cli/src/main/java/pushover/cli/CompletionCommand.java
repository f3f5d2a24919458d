package pushover.cli;

import picocli.AutoComplete;

/** The script by which a shell completes commands and flags. */
final class CompletionCommand extends Command {
    CompletionCommand(Languages languages) {
        super(
                "completion",
                "Prints a script for bash or zsh. Source it, and Tab completes commands and flags.",
                languages);
    }

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .println(AutoComplete.bash("pushover", spec.root().commandLine()));
    }
}
