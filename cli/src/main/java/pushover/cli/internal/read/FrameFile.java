package pushover.cli.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pushover.hinges.Backbone;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.FrameException;
import pushover.solver.Freedom;
import pushover.solver.Hinge;
import pushover.solver.Load;
import pushover.solver.Member;
import pushover.solver.Push;
import pushover.solver.Vector;

/** A ready frame and its push, as docs/frame-file.md describes them. */
public final class FrameFile {
    /** The names of the loads, in the order of {@link Dof}. */
    public static final List<String> LOADS = List.of("fx", "fy", "fz", "mx", "my", "mz");

    private static final List<String> DOFS =
            Arrays.stream(Dof.values()).map(Dof::label).toList();
    private static final Quantity NOT_NEGATIVE = Quantity.ratio(0, 1e30);
    private static final String MEND = "See docs/frame-file.md";

    private final Faults faults;
    private final Map<String, Integer> nodeLines = new LinkedHashMap<>();
    private final Map<String, Integer> memberLines = new LinkedHashMap<>();
    private final Map<String, Optional<Backbone>> backbones = new LinkedHashMap<>();
    private final List<String> monitorNames = new ArrayList<>();
    private final String name;
    private final Frame frame;
    private final Push push;

    /**
     * Reads a parsed file.
     *
     * @throws BadInput with every fault that can be found without an analysis
     */
    public FrameFile(Tree tree, Path file, Faults faults) {
        this.faults = faults;
        Fields root = new Fields(
                tree,
                "the model",
                faults,
                "format",
                "name",
                "description",
                "units",
                "plane",
                "pDelta",
                "nodes",
                "supports",
                "backbones",
                "members",
                "diaphragms",
                "links",
                "masses",
                "gravity",
                "lateral",
                "control",
                "monitors");
        root.number("format", Quantity.ratio(1, 1), 1);
        name = root.has("name") ? root.text("name") : String.valueOf(file.getFileName());
        Stream.of("nodes", "supports", "members", "lateral").forEach(root::required);
        for (String list : List.of("nodes", "members")) {
            Ceilings.requireOfModel(root.items(list).size(), Ceilings.MEMBERS, list, root.line(list), faults);
        }
        frame = readFrame(root);
        push = readPush(root);
        faults.throwIfAny();
    }

    public static FrameFile read(Path file) {
        Faults faults = new Faults(file);
        return new FrameFile(Documents.parse(file, faults), file, faults);
    }

    /** Whether a document is a frame and not a house. */
    public static boolean isFrame(Tree tree) {
        return tree.has("nodes");
    }

    public String name() {
        return name;
    }

    public Frame frame() {
        return frame;
    }

    public Push push() {
        return push;
    }

    public List<String> monitorNames() {
        return List.copyOf(monitorNames);
    }

    /** The solver's refusal, at the line of the node or member that it names. */
    public BadInput explain(FrameException refusal) {
        int line = memberLines.getOrDefault(refusal.subject(), nodeLines.getOrDefault(refusal.subject(), 1));
        return faults.fatal(
                line,
                String.valueOf(refusal.getMessage()),
                switch (refusal.kind()) {
                    case INVALID -> MEND;
                    case UNSTABLE -> "Add a support or a member that holds it";
                    case FAILS_UNDER_GRAVITY -> "Check the gravity loads, the strengths and their units";
                });
    }

    private Frame readFrame(Fields root) {
        List<Frame.Node> nodes = list(
                root,
                "nodes",
                "a node",
                f -> new Frame.Node(
                        define(f, nodeLines),
                        new Vector(
                                f.number("x", Quantity.ANY, 0),
                                f.number("y", Quantity.ANY, 0),
                                f.number("z", Quantity.ANY, 0))),
                "id",
                "x",
                "y",
                "z");
        List<Frame.Support> supports = list(
                root,
                "supports",
                "a support",
                f -> new Frame.Support(node(f, "node"), dofs(f, "fixed")),
                "node",
                "fixed");
        readBackbones(root.optionalMap("backbones"));
        List<Member> members = readMembers(root);
        List<Frame.Diaphragm> diaphragms = list(
                root,
                "diaphragms",
                "a diaphragm",
                f -> new Frame.Diaphragm(
                        node(f, "master"),
                        f.items("nodes").stream()
                                .map(item -> known(f, "nodes", item, nodeLines, "node"))
                                .toList()),
                "master",
                "nodes");
        List<Frame.Link> links = list(
                root,
                "links",
                "a link",
                f -> new Frame.Link(node(f, "master"), node(f, "slave"), dofs(f, "dofs")),
                "master",
                "slave",
                "dofs");
        Fields gravity = root.optionalMap("gravity", "nodal", "uniform");
        List<Frame.SpanLoad> spanLoads = list(
                gravity,
                "uniform",
                "a uniform load",
                f -> new Frame.SpanLoad(
                        known(f, "member", f.required("member"), memberLines, "member"),
                        f.number("wy", Quantity.ANY, 0),
                        f.number("wz", Quantity.ANY, 0)),
                "member",
                "wy",
                "wz");
        return new Frame(
                nodes,
                supports,
                members,
                diaphragms,
                links,
                loads(root, "masses", DOFS, NOT_NEGATIVE),
                loads(gravity, "nodal", LOADS, Quantity.ANY),
                spanLoads,
                root.has("plane") && root.choice("plane", "xz").equals("xz"),
                flag(root, "pDelta"));
    }

    private List<Member> readMembers(Fields root) {
        List<Member> members = new ArrayList<>();
        root.each(
                "members",
                "a member",
                f -> member(f).ifPresent(members::add),
                "id",
                "i",
                "j",
                "E",
                "G",
                "A",
                "Iy",
                "Iz",
                "J",
                "Avy",
                "Avz",
                "yAxis",
                "rigidEnds",
                "hinges",
                "infill",
                "releases");
        return members;
    }

    private Push readPush(Fields root) {
        List<Load> lateral = loads(root, "lateral", LOADS, Quantity.ANY);
        List<Freedom> monitors = list(
                root,
                "monitors",
                "a monitor",
                f -> {
                    monitorNames.add(f.text("name"));
                    return freedom(f);
                },
                "name",
                "node",
                "dof");
        Fields control = root.map("control", "node", "dof", "target", "stopShare");
        Freedom driven = freedom(control);
        double target = control.number("target", Quantity.ANY);
        OptionalDouble stopShare = control.has("stopShare")
                ? OptionalDouble.of(control.number("stopShare", Quantity.ratio(0, 0.99)))
                : OptionalDouble.empty();
        return control.build("target", MEND, () -> new Push(lateral, driven, target, monitors, stopShare))
                .orElseThrow(faults::all);
    }

    private void readBackbones(Fields all) {
        for (String key : all.keys()) {
            Fields f = new Fields(all.optional(key), "backbone " + key, faults, "positive", "negative");
            List<Backbone.Point> positive = pairs(f, "positive", Backbone.Point::new);
            List<Backbone.Point> negative = pairs(f, "negative", Backbone.Point::new);
            backbones.put(
                    key,
                    f.build(
                            "positive",
                            "Give each side as [deformation, force] magnitudes, from [0, yield]",
                            () -> new Backbone(positive, negative)));
        }
    }

    private Optional<Member> member(Fields f) {
        String id = define(f, memberLines);
        String i = node(f, "i");
        String j = node(f, "j");
        double[] p = Stream.of("E", "G", "A", "Iy", "Iz", "J")
                .mapToDouble(key -> f.number(key, NOT_NEGATIVE))
                .toArray();
        double avy = f.number("Avy", NOT_NEGATIVE, 0);
        double avz = f.number("Avz", NOT_NEGATIVE, 0);
        double[] y = numbers(f, "yAxis", f.required("yAxis"), 3);
        double[] rigid = numbers(f, "rigidEnds", f.optional("rigidEnds"), 2);
        List<Hinge> hinges = new ArrayList<>();
        f.each("hinges", "a hinge", h -> hinge(h).ifPresent(hinges::add), "at", "dof", "backbone", "interaction");
        boolean infill = flag(f, "infill");
        Map<String, Member.Release> known = Arrays.stream(Member.Release.values())
                .collect(Collectors.toMap(Member.Release::label, release -> release, (a, b) -> a, TreeMap::new));
        Set<Member.Release> releases = new HashSet<>();
        for (Tree item : f.items("releases")) {
            String text = f.text("releases", item);
            String name = Fields.match(text, known.keySet());
            if (name == null) {
                f.fault("releases", "`releases` cannot be \"" + text + "\"", Fields.suggest("", known.keySet()));
            } else {
                releases.add(known.get(name));
            }
        }
        return f.build(
                "id",
                MEND,
                () -> new Member(
                        id,
                        i,
                        j,
                        new Member.Properties(p[0], p[1], p[2], p[3], p[4], p[5], avy, avz),
                        new Vector(y[0], y[1], y[2]),
                        rigid[0],
                        rigid[1],
                        hinges,
                        infill,
                        releases));
    }

    private Optional<Hinge> hinge(Fields f) {
        double position = switch (Quantity.plain(f.text("at"))) {
            case "i", "" -> 0;
            case "j" -> 1;
            case "mid" -> 0.5;
            default -> f.number("at", Quantity.ratio(0, 1));
        };
        Hinge.Action action = Hinge.Action.valueOf(
                f.choice("dof", "N", "Vy", "Vz", "My", "Mz").toUpperCase(Locale.ROOT));
        String backbone = known(f, "backbone", f.required("backbone"), backbones, "backbone");
        List<Hinge.Gain> gains = f.has("interaction") ? pairs(f, "interaction", Hinge.Gain::new) : List.of();
        return backbones
                .getOrDefault(backbone, Optional.empty())
                .flatMap(found -> f.build("at", MEND, () -> new Hinge(action, position, found, gains)));
    }

    private List<Load> loads(Fields parent, String key, List<String> names, Quantity quantity) {
        List<Load> loads = new ArrayList<>();
        parent.each(
                key,
                "an entry of " + key,
                f -> {
                    String node = node(f, "node");
                    for (int k = 0; k < names.size(); k++) {
                        double value = f.number(names.get(k), quantity, 0);
                        if (value != 0) {
                            loads.add(new Load(node, dof(DOFS.get(k)), value));
                        }
                    }
                },
                Stream.concat(Stream.of("node"), names.stream()).toArray(String[]::new));
        return loads;
    }

    private Freedom freedom(Fields f) {
        return new Freedom(node(f, "node"), dof(f.choice("dof", DOFS.toArray(String[]::new))));
    }

    private List<Dof> dofs(Fields f, String key) {
        f.required(key);
        List<Dof> dofs = new ArrayList<>();
        for (Tree item : f.items(key)) {
            String name = Quantity.plain(f.text(key, item));
            if (!DOFS.contains(name)) {
                faults.add(item.line(), "`" + key + "` names no freedom", Fields.suggest("", DOFS));
            } else {
                dofs.add(dof(name));
            }
        }
        return dofs;
    }

    private String define(Fields f, Map<String, Integer> lines) {
        String id = f.text("id");
        if (lines.putIfAbsent(id, f.line()) != null && !id.isEmpty()) {
            f.fault("id", "the id " + id + " is used twice", "Rename one");
        }
        return id;
    }

    private String node(Fields f, String key) {
        return known(f, key, f.required(key), nodeLines, "node");
    }

    private String known(Fields f, String key, @Nullable Tree tree, Map<String, ?> defined, String kind) {
        String id = tree == null ? "" : f.text(key, tree);
        if (tree != null && !id.isEmpty() && !defined.containsKey(id)) {
            faults.add(
                    tree.line(),
                    "there is no " + kind + " " + id,
                    "Define it under `" + kind + "s`, or correct the name");
        }
        return id;
    }

    private static Dof dof(String name) {
        return Dof.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static boolean flag(Fields f, String key) {
        return f.has(key) && f.choice(key, "false", "true").equals("true");
    }

    private static <T> List<T> list(
            Fields parent, String key, String name, Function<Fields, T> reader, String... keys) {
        List<T> list = new ArrayList<>();
        parent.each(key, name, f -> list.add(reader.apply(f)), keys);
        return list;
    }

    private static <T> List<T> pairs(Fields f, String key, BiFunction<Double, Double, T> maker) {
        f.required(key);
        return f.items(key).stream()
                .map(item -> numbers(f, key, item, 2))
                .map(pair -> maker.apply(pair[0], pair[1]))
                .toList();
    }

    /** Zeros if absent. */
    private static double[] numbers(Fields f, String key, @Nullable Tree tree, int count) {
        if (tree instanceof Tree.Items list && list.items().size() == count) {
            return list.items().stream()
                    .mapToDouble(item -> f.number(key, item, Quantity.ANY))
                    .toArray();
        }
        if (tree != null) {
            f.faults.add(tree.line(), "`" + key + "` needs a list of " + count + " numbers here", MEND);
        }
        return new double[count];
    }
}
