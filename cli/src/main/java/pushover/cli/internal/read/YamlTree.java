package pushover.cli.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a tree from YAML's events, with aliases and merge keys, and counts as it goes so as to stop in time. */
final class YamlTree {
    /** {@code size} counts its values. */
    private record Anchored(Tree tree, int size) {}

    private final Iterator<Event> events;
    private final Faults faults;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private YamlTree(Iterator<Event> events, Faults faults) {
        this.events = events;
        this.faults = faults;
    }

    static Tree of(String text, Faults faults) {
        Ceilings.require(text.codePointCount(0, text.length()), Ceilings.CHARACTERS, "characters", 0, faults);
        try {
            // A buffer that holds it all, for a small one is copied again and again along one long value.
            LoadSettings settings = LoadSettings.builder()
                    .setBufferSize(text.length() + 1)
                    .setCodePointLimit(Integer.MAX_VALUE)
                    .build();
            return new YamlTree(
                            new Parse(settings)
                                    .parseString(LooseYaml.mended(text, faults))
                                    .iterator(),
                            faults)
                    .document();
        } catch (MarkedYamlEngineException e) {
            String since = e.getContextMark()
                    .map(mark -> " (in what begins on line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            throw faults.fatal(
                    line(e.getProblemMark()),
                    "this is not valid YAML: " + e.getProblem() + since,
                    "Check the brackets and commas, and indent with spaces");
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw faults.fatal(1, "this is not valid YAML: " + e.getMessage(), "Save it as plain text");
        }
    }

    private Tree document() {
        List<Tree> documents = new ArrayList<>();
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent
                    && !(event instanceof ScalarEvent scalar
                            && scalar.getValue().isEmpty())) {
                if (!documents.isEmpty()) {
                    throw faults.fatal(
                            line(event.getStartMark()),
                            "more follows the end of the document",
                            "Keep one document in a file");
                }
                documents.add(tree(event, 0));
            }
        }
        return documents.stream()
                .findFirst()
                .orElseThrow(() -> faults.fatal(1, "the file is empty", "Start from one of the examples"));
    }

    private Tree tree(Event event, int depth) {
        int line = line(event.getStartMark());
        int before = values;
        Ceilings.require(depth, Ceilings.DEPTH, "levels of nesting", line, faults);
        Ceilings.require(++values, Ceilings.VALUES, "values", line, faults);
        if (event instanceof AliasEvent alias) {
            Anchored found = anchors.get(alias.getAlias().getValue());
            if (found == null) {
                throw faults.fatal(
                        line,
                        "no anchor &" + alias.getAlias().getValue() + " ends before this alias",
                        "Check the name");
            }
            values += found.size();
            Ceilings.require(values, Ceilings.VALUES, "values once the aliases are written out", line, faults);
            return found.tree();
        }
        Tree tree = event instanceof ScalarEvent scalar
                ? new Tree.Text(line, scalar.getValue().strip())
                : event instanceof SequenceStartEvent ? items(line, depth) : pairs(line, depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(tree, values - before)));
        return tree;
    }

    private Tree items(int line, int depth) {
        List<Tree> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            items.add(tree(event, depth + 1));
        }
        return new Tree.Items(line, items);
    }

    private Tree pairs(int line, int depth) {
        List<Tree.Pair> pairs = new ArrayList<>();
        List<Tree> merged = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            String key = tree(event, depth + 1) instanceof Tree.Text text ? text.text() : "?";
            Tree value = tree(events.next(), depth + 1);
            List<Tree> maps = value instanceof Tree.Items list ? list.items() : List.of(value);
            if (key.equals("<<") && maps.stream().allMatch(Tree.Pairs.class::isInstance)) {
                merged.addAll(maps);
            } else {
                pairs.add(new Tree.Pair(line(event.getStartMark()), key, value));
            }
        }
        for (Tree map : merged) {
            // Its own keys win, and then those of the earlier maps.
            Set<String> taken =
                    pairs.stream().map(pair -> Quantity.plain(pair.key())).collect(Collectors.toSet());
            values += taken.size();
            Ceilings.require(values, Ceilings.VALUES, "values once the aliases are written out", line, faults);
            ((Tree.Pairs) map)
                    .pairs().stream()
                            .filter(pair -> !taken.contains(Quantity.plain(pair.key())))
                            .forEach(pairs::add);
        }
        return new Tree.Pairs(line, pairs);
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }
}
