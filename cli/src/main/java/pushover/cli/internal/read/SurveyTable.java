package pushover.cli.internal.read;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row for each house, whose headings are the paths of values in a template: `sections.C1.size`. */
public final class SurveyTable {
    private static final List<String> IDS = List.of("id", "name", "編號");
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[]([^()\\[\\]]*)[)\\]])?");

    /** {@code unit} is that of a bare number in it, or empty. */
    private record Column(int place, String heading, List<String> path, String unit) {}

    private record Template(Path file, Tree tree, Source source) {}

    private final Path file;
    private final Faults faults;
    private final TableFile table;
    private final Map<Path, Template> templates = new LinkedHashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> kept = new ArrayList<>();
    private final TableFile.Row head;

    private SurveyTable(Path file) {
        this.file = file;
        faults = new Faults(file);
        table = TableFile.read(file, faults);
        head = table.rows().stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> IDS.contains(Quantity.plain(cell))))
                .findFirst()
                .orElseThrow(
                        () -> faults.fatal(1, "no row has the heading `id`", "Add a column that names each house"));
    }

    /** {@code keep} are the headings of columns that are only copied to the results. */
    public static District read(Path template, Path file, List<String> keep) {
        return new SurveyTable(file).district(template, keep);
    }

    private District district(Path usual, List<String> keep) {
        template(usual);
        Map<String, Integer> places = new LinkedHashMap<>(table.columns(head));
        int id = requireNonNull(places.remove(
                IDS.stream().filter(places::containsKey).findFirst().orElseThrow()));
        int own = Objects.requireNonNullElse(places.remove("template"), -1);
        for (String heading : keep) {
            Integer place = places.remove(Quantity.plain(heading));
            if (place == null) {
                throw faults.fatal(
                        head.line(),
                        "there is no column " + heading + " to keep",
                        Fields.suggest(heading, places.keySet()));
            }
            kept.add(place);
        }
        places.forEach((heading, place) -> {
            Matcher parts = HEADING.matcher(
                    Normalizer.normalize(head.cell(place), Normalizer.Form.NFKC).replaceAll("\\s+", " "));
            if (parts.matches()) {
                columns.add(new Column(
                        place,
                        head.cell(place),
                        Stream.of(parts.group(1).split("\\.", -1))
                                .map(String::strip)
                                .toList(),
                        Objects.requireNonNullElse(parts.group(2), "")));
            }
        });
        // A whole map is replaced before any value within it.
        columns.sort(Comparator.comparingInt(column -> column.path().size()));
        Map<String, District.Entry> entries = new LinkedHashMap<>();
        for (TableFile.Row row : table.rows()) {
            if (row.line() > head.line()) {
                Template template = template(row.cell(own).isEmpty() ? usual : beside(row, row.cell(own)));
                if (row.cell(id).isEmpty()) {
                    faults.add(row.line(), "this row has no `" + head.cell(id) + "`", "Add it, or take the row out");
                } else if (entries.put(row.cell(id), new Surveyed(row.cell(id), row, template)) != null) {
                    faults.add(row.line(), "the id " + row.cell(id) + " is used twice", "Rename one");
                }
            }
        }
        columns.forEach(this::requireKnown);
        if (entries.isEmpty()) {
            faults.add(head.line(), "there is no row under the headings", "Check that it is the right file");
        }
        faults.throwIfAny();
        List<Source> sources = new ArrayList<>(
                templates.values().stream().map(Template::source).toList());
        sources.add(new Source(faults.source().name(), faults.source().digest(), ""));
        if (entries.values().stream().anyMatch(entry -> !entry.blank().isEmpty())) {
            faults.assume("an empty cell keeps the template's value, as `fromTemplate` in houses.csv lists");
        }
        return new District(
                String.valueOf(file.getFileName()),
                List.copyOf(entries.values()),
                kept.stream().map(head::cell).toList(),
                faults.assumptions(),
                sources);
    }

    private Path beside(TableFile.Row row, String name) {
        try {
            return file.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw faults.fatal(row.line(), "there is no such file", "Check the path");
        }
    }

    /** A template must be a house by itself, or every row would repeat its faults. */
    private Template template(Path path) {
        return templates.computeIfAbsent(path, unused -> {
            Faults own = new Faults(path);
            Tree tree = Documents.parse(path, own);
            return new Template(path, tree, new HouseFile(tree, path, own, Optional.empty()).source());
        });
    }

    /**
     * A misspelt heading must not pass unseen, even where its cells are empty. One template that knows it is enough.
     */
    private void requireKnown(Column column) {
        List<Optional<BadInput.Fault>> refusals = templates.values().stream()
                .map(template -> {
                    Faults own = new Faults(template.file());
                    try {
                        new HouseFile(
                                replaced(template.tree(), column.path(), 0, new Tree.Text(0, "?"), own),
                                template.file(),
                                own,
                                Optional.empty());
                        return Optional.<BadInput.Fault>empty();
                    } catch (BadInput bad) {
                        return bad.faults().stream()
                                .filter(fault -> fault.cause().matches("(unknown key|the template has no) .*"))
                                .findFirst();
                    }
                })
                .toList();
        if (refusals.stream().allMatch(Optional::isPresent)) {
            BadInput.Fault first = refusals.get(0).orElseThrow();
            faults.add(
                    head.line(),
                    first.cause(),
                    first.remedy().startsWith("Did") || column.path().size() > 1
                            ? first.remedy()
                            : "If it is only a note, name it with --keep");
        }
    }

    /** An item of a list is picked by its name, or else by its number from 1. What is put in has line 0. */
    private static Tree replaced(Tree tree, List<String> path, int depth, Tree value, Faults faults) {
        if (depth == path.size()) {
            return value;
        }
        String step = path.get(depth);
        List<String> names = tree instanceof Tree.Pairs map
                ? map.pairs().stream().map(Tree.Pair::key).toList()
                : tree instanceof Tree.Items list
                        ? IntStream.range(0, list.items().size())
                                .mapToObj(k -> list.items().get(k).only("name") instanceof Tree.Pairs named
                                                && !named.pairs().isEmpty()
                                                && named.pairs().get(0).value() instanceof Tree.Text name
                                        ? name.text()
                                        : Integer.toString(k + 1))
                                .toList()
                        : List.of();
        int place = Optional.ofNullable(Fields.match(step, names))
                .map(names::indexOf)
                .orElse(-1);
        if (tree instanceof Tree.Items list && place >= 0) {
            List<Tree> items = new ArrayList<>(list.items());
            items.set(place, replaced(items.get(place), path, depth + 1, value, faults));
            return new Tree.Items(list.line(), items);
        }
        // A key that the template leaves out can be added, and so can a whole part such as `analysis`.
        if (tree instanceof Tree.Pairs map && (place >= 0 || depth == 0 || depth == path.size() - 1)) {
            List<Tree.Pair> pairs = new ArrayList<>(map.pairs());
            Tree.Pair old = place < 0 ? new Tree.Pair(0, step, Tree.map(0)) : pairs.remove(place);
            pairs.add(
                    place < 0 ? pairs.size() : place,
                    new Tree.Pair(
                            depth == path.size() - 1 ? 0 : old.line(),
                            old.key(),
                            replaced(old.value(), path, depth + 1, value, faults)));
            return new Tree.Pairs(map.line(), pairs);
        }
        throw faults.alone(
                0,
                "the template has no `" + String.join(".", path.subList(0, depth + 1)) + "`",
                names.isEmpty() ? "Add it" : Fields.suggest(step, names));
    }

    private static Tree unlined(Tree tree) {
        if (tree instanceof Tree.Pairs map) {
            return new Tree.Pairs(
                    0,
                    map.pairs().stream()
                            .map(pair -> new Tree.Pair(0, pair.key(), unlined(pair.value())))
                            .toList());
        }
        return tree instanceof Tree.Items list
                ? new Tree.Items(
                        0, list.items().stream().map(SurveyTable::unlined).toList())
                : new Tree.Text(0, ((Tree.Text) tree).text());
    }

    /** One row. */
    private final class Surveyed implements District.Entry {
        private final String id;
        private final TableFile.Row row;
        private final Template template;

        Surveyed(String id, TableFile.Row row, Template template) {
            this.id = id;
            this.row = row;
            this.template = template;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String digest() {
            return List.of(
                            file,
                            template.file(),
                            template.source().digest(),
                            table.convention(),
                            columns,
                            row.line(),
                            row.cells().stream()
                                    .map(cell -> cell.length() + ":" + cell)
                                    .toList())
                    .toString();
        }

        @Override
        public Path file() {
            return template.file();
        }

        @Override
        public Tree tree(Faults own) {
            if (IntStream.range(0, row.cells().size())
                    .anyMatch(k -> head.cell(k).isEmpty() && !row.cell(k).isEmpty())) {
                throw own.alone(0, "a cell is under no heading", "Add the heading; or quote a cell that has a comma");
            }
            Tree tree = replaced(template.tree(), List.of("name"), 0, new Tree.Text(0, id), own);
            for (Column column : columns) {
                if (!row.cell(column.place()).isEmpty()) {
                    tree = replaced(tree, column.path(), 0, value(column, own), own);
                }
            }
            return tree;
        }

        @Override
        public List<String> kept() {
            return kept.stream().map(row::cell).toList();
        }

        @Override
        public List<String> blank() {
            return columns.stream()
                    .filter(column -> row.cell(column.place()).isEmpty())
                    .map(column -> String.join(".", column.path()))
                    .toList();
        }

        @Override
        public BadInput.Fault placed(BadInput.Fault fault) {
            boolean inTemplate = fault.where().startsWith(template.file() + ":");
            return new BadInput.Fault(
                    file + ":" + row.line() + (inTemplate ? " (" + fault.where() + ")" : ""),
                    fault.cause(),
                    fault.remedy());
        }

        private Tree value(Column column, Faults own) {
            String cell = table.plain(row, column.place(), own);
            if (cell.startsWith("{") || cell.startsWith("[")) {
                return unlined(YamlTree.of(cell, own));
            }
            // Some programs write every count as 2.0.
            String plain = cell.replaceFirst("^(\\d++)\\.0++$", "$1");
            return new Tree.Text(0, plain.matches("(?s).*\\d") ? (plain + " " + column.unit()).strip() : plain);
        }
    }
}
