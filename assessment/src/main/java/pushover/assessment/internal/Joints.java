package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import pushover.assessment.retrofit.Connection;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.Item;
import pushover.hinges.Anchor;
import pushover.hinges.AnchorGroup;
import pushover.hinges.Bar;
import pushover.hinges.Sheet;

/** Sizes and judges the anchors of one piece of work, by chapter 9 of the retrofit guideline, and bills them. */
public final class Joints {
    /** The slip at which anchors that break their concrete let go, cm. */
    public static final double SLIP = 0.1;

    /** The spacings that are tried, cm. Table 9-1 gives 40 as usual from M20 up, and 30 below. */
    private static final double[] SPACINGS = {40, 30, 25, 20, 15, 12.5, 10, 7.5, 5};

    /** Concrete left beyond the end of a hole, cm (table 9-1). */
    public static final double BEHIND = 5;

    private static final double FAR = Double.POSITIVE_INFINITY;

    /**
     * The face of a member, along whose middle a row of anchors runs. The member goes on beyond the row's ends.
     *
     * @param length of the row, cm
     * @param width between the face's edges, cm
     * @param depth of the member behind the face, cm
     * @param fc kgf/cm²
     */
    public record Host(double length, double width, double depth, double fc) {}

    /** The forces on a row, kgf: tension, and shear either along it or across it. */
    public record Demand(double tension, double along, double across) {
        public static Demand along(double shear) {
            return new Demand(0, shear, 0);
        }
    }

    /** What a row carries: a share of the demand, and, with no shear on it, a tension in kgf. */
    public record Held(double share, double tension) {
        Held orWeaker(Held other) {
            return new Held(min(share, other.share), min(tension, other.tension));
        }
    }

    /** The share of the demand that some anchors carry at their nominal strength, and how they then fail. */
    private record Trial(Connection.Row row, double carried, AnchorGroup.Mode mode, double tension) {}

    private final Job job;

    Joints(Job job) {
        this.job = job;
    }

    /**
     * Fixes one row.
     *
     * @param rows how many times that length is anchored alike, for the count
     */
    public Held row(String joint, Fixing fixing, Host host, Demand demand, double rows, Sheet sheet) {
        Anchor anchor = fitted(fixing, host);
        double closest = fixing.rule() == AnchorGroup.Rule.THROUGH ? 4 * anchor.diameter() : anchor.depth() / 2;
        List<Trial> trials = spacings(anchor, closest).stream()
                .map(apart -> trial(anchor, fixing, host, demand, apart, rows, Sheet.silent()))
                .toList();
        // Where none carries it all, closer anchors soon stop helping: their cones overlap.
        double best = trials.stream().mapToDouble(Trial::carried).max().orElseThrow();
        double spacing = fixing.spacing()
                .orElseGet(() -> widest(trials, 1 / fixing.factor())
                        .or(() -> widest(trials, (0.95 - 1e-9) * best))
                        .orElseThrow()
                        .spacing());
        sheet.note("Anchors " + joint + ": " + anchor.name() + ".");
        sheet.given("anchor spacing", spacing, "cm");
        Trial chosen = trial(anchor, fixing, host, demand, spacing, rows, sheet);
        Fixing through = new Fixing(anchor, OptionalDouble.empty(), fixing.factor(), AnchorGroup.Rule.THROUGH);
        Optional<Connection.Row> bolted = spacings(anchor, 4 * anchor.diameter()).stream()
                .map(apart -> trial(anchor, through, host, demand, apart, rows, Sheet.silent()))
                .filter(trial -> trial.carried() >= 1 / fixing.factor())
                .map(Trial::row)
                .findFirst();
        return new Held(
                record(joint, fixing, anchor, demand, chosen, trials, bolted, sheet),
                fixing.factor() * chosen.tension());
    }

    /**
     * Sets a member's own bars into a host, over the host's length and a spread across it in cm. Returns the share of
     * their yield that they reach when all pull.
     */
    public double bars(String joint, Fixing fixing, List<Bar> bars, Host host, double spread, int ends, Sheet sheet) {
        Anchor anchor = fitted(fixing, host);
        double force =
                bars.stream().mapToDouble(bar -> bar.size().area() * bar.fy()).sum();
        double within = max(1, min(spread, host.width() - 2 * BEHIND));
        double edge = max(1, (host.width() - within) / 2);
        AnchorGroup corners = new AnchorGroup(
                anchor,
                host.fc(),
                new AnchorGroup.Line(2, max(1, host.length()), FAR, FAR),
                new AnchorGroup.Line(2, within, edge, edge),
                host.depth(),
                fixing.rule());
        sheet.note("Anchors " + joint + ": " + anchor.name() + ".");
        sheet.given("hef", anchor.depth(), "cm");
        double bond =
                sheet.put("Npn", bars.size() * anchor.pullOut(), "kgf", "n 100 pi d0 hef", "retrofit guideline 9-4");
        double cones = corners.cones(0, 0, sheet);
        Connection.Row row = new Connection.Row(ends * bars.size(), 0);
        Trial trial = fixing.rule() == AnchorGroup.Rule.THROUGH || force <= min(bond, cones)
                ? new Trial(row, 1, AnchorGroup.Mode.STEEL, force)
                : new Trial(
                        row,
                        min(bond, cones) / force,
                        bond < cones ? AnchorGroup.Mode.PULL_OUT : AnchorGroup.Mode.BREAKOUT,
                        min(bond, cones));
        return record(
                joint,
                fixing,
                anchor,
                new Demand(force, 0, 0),
                trial,
                List.of(trial),
                Optional.of(row).filter(unused -> fixing.factor() == 1),
                sheet);
    }

    private double record(
            String joint,
            Fixing fixing,
            Anchor anchor,
            Demand demand,
            Trial chosen,
            List<Trial> trials,
            Optional<Connection.Row> bolted,
            Sheet sheet) {
        double carried = sheet.put(
                "share carried",
                fixing.factor() * chosen.carried(),
                "",
                "phi/max(N/Nn, V/Vn, (N/Nn + V/Vn)/1.2)",
                "retrofit guideline 9-16");
        job.layout.fabric.connections.add(new Connection(
                job.name(),
                joint,
                anchor,
                demand.tension(),
                demand.along() + demand.across(),
                chosen.row(),
                carried,
                chosen.mode(),
                widest(trials, 1 / fixing.factor()),
                widest(trials, 1 / Fixing.DESIGN_FACTOR),
                bolted));
        boolean through = fixing.rule() == AnchorGroup.Rule.THROUGH;
        job.takeoff()
                .count(through ? Item.THROUGH_BOLT : Item.ANCHOR, chosen.row().count());
        if (carried < 1 - 1e-9) {
            job.warn("its anchors cannot carry its full strength, and limit it");
        }
        if (through) {
            job.warn("its anchors are taken to run through the old members, so the concrete round them is not checked");
        }
        return carried;
    }

    /** From the usual one down to the closest allowed, cm. */
    private static List<Double> spacings(Anchor anchor, double closest) {
        double usual = anchor.diameter() >= 2 ? 40 : 30;
        return Arrays.stream(SPACINGS)
                .filter(apart -> apart == usual || (apart < usual && apart >= closest))
                .boxed()
                .toList();
    }

    private static Optional<Connection.Row> widest(List<Trial> trials, double carried) {
        return trials.stream()
                .filter(trial -> trial.carried() >= carried)
                .map(Trial::row)
                .findFirst();
    }

    /** No deeper than its host allows. */
    private Anchor fitted(Fixing fixing, Host host) {
        Anchor anchor = fixing.anchor();
        if (fixing.rule() == AnchorGroup.Rule.THROUGH || anchor.depth() <= host.depth() - BEHIND) {
            return anchor;
        }
        job.warn("the old member is too thin for the depth of the anchors, which are shortened to fit");
        return anchor.setAt(max(1, host.depth() - BEHIND));
    }

    private static Trial trial(
            Anchor anchor, Fixing fixing, Host host, Demand demand, double spacing, double rows, Sheet sheet) {
        int count = (int) max(1, Math.floor(host.length() / spacing + 1e-9));
        AnchorGroup.Line row = new AnchorGroup.Line(count, spacing, FAR, FAR);
        AnchorGroup.Line face = AnchorGroup.Line.single(host.width() / 2, host.width() / 2);
        AnchorGroup group = demand.across() > 0
                ? new AnchorGroup(anchor, host.fc(), face, row, host.depth(), fixing.rule())
                : new AnchorGroup(anchor, host.fc(), row, face, host.depth(), fixing.rule());
        sheet.given("n", count, "");
        sheet.given("d0", anchor.diameter(), "cm");
        sheet.given("hef", anchor.depth(), "cm");
        sheet.given("f'c", host.fc(), "kgf/cm2");
        double tension = 0;
        double shear = 0;
        AnchorGroup.Mode mode = AnchorGroup.Mode.STEEL;
        if (demand.tension() > 0) {
            sheet.given("N", demand.tension(), "kgf");
            AnchorGroup.Strength strength = group.tension(0, 0, sheet);
            tension = demand.tension() / strength.force();
            mode = strength.mode();
        }
        if (demand.along() + demand.across() > 0) {
            sheet.given("V", demand.along() + demand.across(), "kgf");
            AnchorGroup.Strength strength = group.shear(0, sheet);
            shear = (demand.along() + demand.across()) / strength.force();
            mode = shear > tension ? strength.mode() : mode;
        }
        return new Trial(
                new Connection.Row((int) Math.round(rows * count), spacing),
                1 / AnchorGroup.utilisation(tension, shear),
                mode,
                group.tension(0, 0, Sheet.silent()).force());
    }
}
