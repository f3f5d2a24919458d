package pushover.cli.internal.read;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pushover.assessment.check.LoadedAnchors;
import pushover.assessment.retrofit.Fixing;
import pushover.hinges.AnchorGroup;
import pushover.hinges.Sheet;

/** A file with one group of anchors and its loads. */
public record AnchorFile(String name, LoadedAnchors anchors) {
    private static final Quantity LOAD = new Quantity(1, 0, "kgf", 0, 1e7, "tf");

    public static boolean isAnchors(Tree tree) {
        return tree.has("anchors");
    }

    public static AnchorFile read(Tree tree, Path file, Faults faults) {
        Fields root = new Fields(
                tree,
                "the anchor group",
                faults,
                "format",
                "name",
                "anchors",
                "concrete",
                "pattern",
                "spacing",
                "edges",
                "loads");
        root.requireFormat(1);
        if (root.optional("anchors") instanceof Tree.Pairs map && !map.has("size")) {
            root.fault("anchors", "anchors has no `size`", "Add it");
        }
        Supplier<Fixing> fixing = Fixings.readDesigned(root);
        Fields concrete = root.map("concrete", "fc", "thickness");
        double fc = concrete.number("fc", Materials.FC);
        double thickness = concrete.number("thickness", Quantity.length(5, 1000));
        double[] counts = Materials.pair(root, "pattern", Quantity.ratio(1, 100));
        int along = Materials.whole(root, "pattern", counts[0], 1);
        int across = Materials.whole(root, "pattern", counts[1], 1);
        double[] spacing =
                along * across > 1 ? Materials.pair(root, "spacing", Quantity.length(2, 500)) : new double[2];
        Fields edges = root.map("edges", "ahead", "behind", "left", "right");
        double[] edge = Stream.of("behind", "ahead", "left", "right")
                .mapToDouble(key -> edges.optional(key) instanceof Tree.Text text
                                && Quantity.plain(text.text()).equals("none")
                        ? Double.POSITIVE_INFINITY
                        : edges.number(key, Quantity.length(2, 10_000)))
                .toArray();
        Fields loads = root.map("loads", "tension", "shear", "off-along", "off-across");
        double[] load = {
            loads.number("tension", LOAD),
            loads.number("shear", LOAD),
            loads.assumed("off-along", Quantity.length(0, 250), 0),
            loads.assumed("off-across", Quantity.length(0, 250), 0)
        };
        String name = root.has("name") ? root.text("name") : String.valueOf(file.getFileName());
        Optional<LoadedAnchors> anchors = root.build("loads", "Check the value", () -> {
            Fixing one = fixing.get();
            LoadedAnchors loaded = new LoadedAnchors(
                    new AnchorGroup(
                            one.anchor(),
                            fc,
                            new AnchorGroup.Line(along, spacing[0], edge[0], edge[1]),
                            new AnchorGroup.Line(across, spacing[1], edge[2], edge[3]),
                            thickness,
                            one.rule()),
                    load[0],
                    load[1],
                    load[2],
                    load[3],
                    one.factor());
            loaded.check(Sheet.silent());
            return loaded;
        });
        faults.throwIfAny();
        return new AnchorFile(name, anchors.orElseThrow());
    }
}
