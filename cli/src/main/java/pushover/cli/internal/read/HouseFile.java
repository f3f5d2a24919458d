package pushover.cli.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pushover.assessment.Evaluation;
import pushover.assessment.check.Detailing;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Base;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.Modelling;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Site;
import pushover.assessment.house.Slab;
import pushover.hinges.HingeSet;

/** A house as read from its file, which can still say on which line any member was placed. */
public final class HouseFile {
    private static final int FORMAT = 1;

    private final Faults faults;
    private final Map<String, Integer> lines = new HashMap<>();
    private final int loadsLine;
    private final Sections sections;
    private final House house;
    private final Map<String, String> sectionOf = new HashMap<>();
    private final Supplier<RetrofitFile> retrofits;
    private final Supplier<Detailing> detailing;
    private final Function<Map<Unknown, Double>, HouseFile> again;

    /**
     * Reads a parsed file.
     *
     * @param hinges the flag that replaces the file's choice
     * @throws BadInput with every fault that can be found without an analysis
     */
    public HouseFile(Tree tree, Path file, Faults faults, Optional<HingeSet> hinges) {
        this.faults = faults;
        faults.allowRanges();
        again = shares -> new HouseFile(tree, file, faults.drawn(shares), hinges);
        Fields root = new Fields(
                tree,
                "the house",
                faults,
                "format",
                "name",
                "site",
                "concrete",
                "steel",
                "grid",
                "storeys",
                "base",
                "slab",
                "loads",
                "sections",
                "columns",
                "beams",
                "walls",
                "floors",
                "balconies",
                "analysis",
                "retrofits",
                "shopfront",
                "search",
                "details");
        root.requireFormat(FORMAT);
        loadsLine = root.line("loads");
        String name = root.has("name") ? root.text("name") : String.valueOf(file.getFileName());
        Site site = site(root.map("site", "sds", "sd1", "ss", "s1", "ground-class", "taipei-basin", "importance"));
        Materials materials = new Materials(root);
        Fields baseFields = baseFields(root);
        Base base = base(baseFields);
        Fields loads = root.map("loads", "dead", "live", "live-factor", "self-weight");
        Fields slabFields = root.map("slab", "thickness", "bars", "layers", "fy", "in-beams");
        int layers = Materials.whole(slabFields, "layers", slabFields.assumed("layers", Quantity.ratio(1, 2), 2), 1);
        Slab slab = new Slab(
                slabFields.number("thickness", Placements.SLAB),
                materials.spaced(slabFields, "bars", layers, slabFields.number("fy", Materials.FY, Double.NaN)),
                loads.number("dead", Placements.PRESSURE),
                loads.number("live", Placements.PRESSURE));
        Fields method = root.optionalMap(
                "analysis",
                "pattern",
                "axial",
                "eccentricity",
                "damping-factor",
                "p-delta",
                "hinges",
                "joint-shear",
                "infill-shear");
        Analysis analysis = analysis(method, loads, slabFields);
        if (!analysis.addSelfWeight() && slab.dead() < 2400e-6 * slab.thickness()) {
            loads.fault(
                    "dead",
                    "the dead load is said to include self-weight, yet is less than the slab alone weighs",
                    "Raise it, or say `self-weight: added`");
        }
        sections = new Sections(root, materials);
        Plan plan = Plan.read(root).orElseThrow(faults::all);
        Placements placements = new Placements(plan, sections, materials);
        placements.read(root, baseFields, slab);
        house = placements.house(name, site, base, analysis.with(modelling(method, hinges)));

        lines.putAll(plan.storeyLines);
        noteLines(placements);
        if (placements.frameSound()) {
            report(Evaluation.check(house));
        }
        faults.throwIfAny();
        retrofits = () -> new RetrofitFile(this, root, plan, materials);
        detailing = () -> DetailsFile.read(root, house, sections, materials, sectionOf);
    }

    public static HouseFile read(Path file) {
        return read(file, Optional.empty());
    }

    public static HouseFile read(Path file, Optional<HingeSet> hinges) {
        Faults faults = new Faults(file);
        return new HouseFile(Documents.parse(file, faults), file, faults, hinges);
    }

    /** The ranges in what has been read of the file. */
    public List<Unknown> unknowns() {
        return faults.unknowns();
    }

    /** The same file with each range at a share of the way from its low end to its high. */
    public HouseFile drawn(Map<Unknown, Double> shares) {
        return again.apply(shares);
    }

    public House house() {
        return house;
    }

    public Source source() {
        return faults.source();
    }

    /** The name under `sections` of a column's, beam's or wall's section; empty if it has none. */
    public String sectionName(Object section) {
        return sections.nameOf(section);
    }

    public Detailing detailing() {
        return detailing.get();
    }

    public RetrofitFile retrofits() {
        return retrofits.get();
    }

    /** The values that the file left to us. */
    public List<String> assumptions() {
        return faults.assumptions();
    }

    /** Runs an analysis of the house, and turns a refusal into faults at the file's lines. */
    public <T> T analyse(Function<House, T> analysis) {
        try {
            return analysis.apply(house);
        } catch (HouseException refusal) {
            report(refusal.problems());
            throw faults.all();
        }
    }

    /** Likewise after one of its retrofits, if one is named. */
    public <T> T analyse(@Nullable String retrofit, Function<House, T> analysis) {
        if (retrofit == null) {
            return analyse(analysis);
        }
        RetrofitFile file = retrofits();
        return file.analyse(file.alternative(retrofit), alternative -> analysis.apply(alternative.apply(house)));
    }

    private void noteLines(Placements placements) {
        BiConsumer<String, Object> note = (subject, member) -> {
            lines.put(subject, placements.lineOf.getOrDefault(member, loadsLine));
            sectionOf.put(subject, placements.sectionOf.getOrDefault(member, ""));
        };
        house.columns().forEach(column -> note.accept(house.nameOf(column), column));
        house.beams().forEach(beam -> note.accept(house.nameOf(beam), beam));
        for (PlacedWall wall : house.walls()) {
            note.accept(house.nameOf(wall), wall);
            for (int k = 0; k < wall.openings().size(); k++) {
                note.accept(house.nameOf(wall, k), wall.openings().get(k));
            }
        }
        house.floors().forEach(floor -> note.accept(house.nameOf(floor), floor));
        house.balconies().forEach(balcony -> note.accept(house.nameOf(balcony), balcony));
    }

    private void report(List<HouseException.Problem> problems) {
        report(problems, subject -> lines.getOrDefault(subject, loadsLine));
    }

    /** One entry places many members, so the same fault in several of them is one message. */
    void report(List<HouseException.Problem> problems, ToIntFunction<String> lineOf) {
        Map<List<Object>, List<HouseException.Problem>> grouped = new LinkedHashMap<>();
        for (HouseException.Problem problem : problems) {
            List<Object> key = List.of(
                    lineOf.applyAsInt(problem.subject()), problem.cause().replaceAll("\\d+ kgf", ""));
            grouped.computeIfAbsent(key, k -> new ArrayList<>()).add(problem);
        }
        for (List<HouseException.Problem> group : grouped.values()) {
            HouseException.Problem first = group.get(0);
            String others = group.size() > 1 ? " (and " + (group.size() - 1) + " more like it)" : "";
            faults.add(
                    lineOf.applyAsInt(first.subject()),
                    (first.subject() + " " + first.cause() + others).strip(),
                    first.remedy());
        }
    }

    private static Site site(Fields f) {
        double importance = f.assumed("importance", Quantity.ratio(1, 1.5), 1);
        boolean direct = f.has("sds") || f.has("sd1");
        boolean zone = f.has("ss") || f.has("s1") || f.has("ground-class");
        Quantity level = Quantity.ratio(0.1, 2.5);
        Supplier<Site> site = () -> new Site(1, 1, 1);
        if (Stream.of(direct, zone, f.has("taipei-basin"))
                        .filter(given -> given)
                        .count()
                != 1) {
            if (f.line() > 0) {
                f.faults.add(
                        f.line(),
                        "the site must be given in exactly one way",
                        "Give {sds, sd1}, or {ss, s1, ground-class}, or {taipei-basin: 1, 2 or 3}");
            }
        } else if (direct) {
            double sds = f.number("sds", level);
            double sd1 = f.number("sd1", level);
            site = () -> new Site(sds, sd1, importance);
        } else if (zone) {
            double ss = f.number("ss", level);
            double s1 = f.number("s1", level);
            int ground = Integer.parseInt(f.choice("ground-class", "1", "2", "3"));
            site = () -> Site.ofZone(ss, s1, ground, importance);
        } else {
            int basin = Integer.parseInt(f.choice("taipei-basin", "1", "2", "3"));
            site = () -> Site.ofTaipeiBasin(basin, importance);
        }
        return f.build("importance", "Use 1 for an ordinary house", site).orElse(new Site(1, 1, 1));
    }

    /** `base: fixed` is short for `base: {type: fixed}`. */
    private static Fields baseFields(Fields root) {
        Tree tree = root.optional("base");
        if (tree instanceof Tree.Text text) {
            tree = Tree.map(text.line(), "type", text.text());
        }
        return new Fields(tree, "base", root.faults, "type", "depth", "tie-beams", "footing", "subgrade", "weight");
    }

    private static Base base(Fields f) {
        Base.Kind kind = Base.Kind.valueOf(
                f.assumedChoice("type", "fixed", "pinned", "springs").toUpperCase(Locale.ROOT));
        boolean typeIsSound = f.sound();
        double depth = f.number("depth", Quantity.length(30, 600), 0);
        Optional<Base.Footing> footing;
        if (kind == Base.Kind.SPRINGS) {
            double[] size = Materials.pair(f, "footing", Quantity.length(40, 1000));
            footing = Optional.of(new Base.Footing(
                    size[0],
                    size[1],
                    f.number("subgrade", new Quantity(1, -3, "kgf/cm3", 0.1, 100, "kN/m3")),
                    f.assumed("weight", new Quantity(1, 0, "kgf", 0, 500_000, "tf"), 0)));
        } else {
            footing = Optional.empty();
            Stream.of("footing", "subgrade", "weight")
                    .filter(key -> f.has(key) && typeIsSound)
                    .forEach(key -> f.fault(
                            key, "`" + key + "` is for a base on springs", "Say `type: springs`, or leave it out"));
        }
        return f.build("type", "Check the base", () -> new Base(kind, depth, footing))
                .orElse(Base.FIXED);
    }

    private Modelling modelling(Fields f, Optional<HingeSet> flag) {
        boolean named = (flag.isEmpty() || f.has("hinges"))
                && f.assumedChoice("hinges", "ncree", "best-estimate").equals("best-estimate");
        HingeSet set = flag.orElse(named ? HingeSet.BEST_ESTIMATE : HingeSet.NCREE);
        Predicate<String> on =
                key -> (set == HingeSet.BEST_ESTIMATE || (key.equals("joint-shear") && sections.describeJoints())
                                ? f.assumedChoice(key, "true", "false")
                                : f.assumedChoice(key, "false", "true"))
                        .equals("true");
        boolean joints = on.test("joint-shear");
        sections.assume(joints);
        return new Modelling(set, joints, on.test("infill-shear"), Modelling.Scatter.NONE);
    }

    private static Analysis analysis(Fields f, Fields loads, Fields slab) {
        Analysis usual = Analysis.NCREE;
        return new Analysis(
                loads.assumed("live-factor", Quantity.ratio(0, 1), usual.liveFactor()),
                loads.assumedChoice("self-weight", "added", "included").equals("added"),
                Analysis.LoadShape.valueOf(f.assumedChoice("pattern", "height", "first-mode", "uniform")
                        .toUpperCase(Locale.ROOT)
                        .replace('-', '_')),
                f.assumedChoice("axial", "gravity", "varying").equals("varying"),
                f.assumed("eccentricity", Quantity.ratio(0, 0.2), usual.eccentricity()),
                f.assumed("damping-factor", Quantity.ratio(0, 1), usual.dampingFactor()),
                slab.assumedChoice("in-beams", "true", "false").equals("true"),
                f.assumedChoice("p-delta", "true", "false").equals("true"));
    }
}
