package pushover.cli.internal.read;

import java.util.List;
import java.util.stream.Collectors;
import pushover.cli.internal.text.Voice;

/** Input that cannot be used, with one message for each fault. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int SHOWN = 100;

    /** {@code where} is a file, with its line if it has one, or a flag. */
    public record Fault(String where, String cause, String remedy) {}

    private final transient List<Fault> faults;

    public BadInput(List<Fault> faults) {
        super(text(faults, Voice.PLAIN));
        this.faults = List.copyOf(faults);
    }

    public BadInput(String where, String cause, String remedy) {
        this(List.of(new Fault(where, cause, remedy)));
    }

    public List<Fault> faults() {
        return faults;
    }

    public String text(Voice voice) {
        return text(faults, voice);
    }

    private static String text(List<Fault> faults, Voice voice) {
        String shown = faults.stream()
                .limit(SHOWN)
                .map(f -> f.remedy().endsWith("?")
                        ? voice.say("%a: %m. %m", f.where(), f.cause(), f.remedy())
                        : voice.say("%a: %m. %m.", f.where(), f.cause(), f.remedy()))
                .collect(Collectors.joining("\n"));
        return faults.size() > SHOWN ? shown + "\n" + voice.say("There are %d more.", faults.size() - SHOWN) : shown;
    }
}
