package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pushover.cli.internal.etabs.MemberFile.Row;
import pushover.cli.internal.read.Quantity;
import pushover.hinges.Backbone;
import pushover.hinges.BrickWall;
import pushover.hinges.Masonry;
import pushover.hinges.Sheet;
import pushover.solver.Hinge;
import pushover.solver.Vector;

/** The brick walls of a member file as struts: those that are drawn in the model, and a sill at each short column. */
final class Struts {
    /** A wall that ends this near to a column's face or a point ends there, cm. */
    private static final double NEAR = 6;

    private static final String BLOCK = "BRICK WALL PROPERTIES";

    /**
     * A strut from a foot on one level to a head below another.
     *
     * @param drawn the line that it replaces, if any
     * @param rigidity EA, kgf
     */
    record Strut(
            Optional<Stick> drawn,
            Segment line,
            int footLevel,
            int headLevel,
            double thickness,
            double rigidity,
            Made made) {}

    final List<Strut> all = new ArrayList<>();
    private final EtabsModel model;
    private final MemberFile members;
    private final Vector along;
    private final Set<Row> used = new HashSet<>();

    /** {@code along} has the sense of the push. */
    Struts(EtabsModel model, MemberFile members, MemberHinges hinges, Vector along) {
        this.model = model;
        this.members = members;
        this.along = along;
        for (Stick stick : model.sticks.all.values()) {
            if (!stick.upright() && !stick.line.level()) {
                members.find(BLOCK, stick.profile.name())
                        .ifPresent(row -> add(row, Optional.of(stick), stick.line, stick.level, stick.level));
            }
        }
        hinges.shortColumns.forEach((column, row) -> {
            double sill = column.offsets[0] + row.number(6, "fromBtm", Quantity.length(0, 2000));
            boolean held = column.joints.keySet().stream().anyMatch(place -> abs(place - sill) < 2 * NEAR);
            if (!held && !sill(column, sill)) {
                hinges.warn(column.name(), "no sill of the member file fits beside it, so nothing holds it at fromBtm");
            }
        });
        members.rows(BLOCK).stream()
                .filter(row -> !used.contains(row))
                .forEach(row -> hinges.warn(
                        row.word(0),
                        "this brick wall stands nowhere; draw it in ETABS as a brace with a section of this name"));
    }

    /**
     * On the side that the column is pushed to: the narrowest that ends at a column or a marked point, else the widest.
     */
    private boolean sill(Stick column, double sill) {
        Vector foot = column.line.from();
        double face = column.profile.reach(Segment.dot(along, column.y), Segment.dot(along, column.z));
        Optional<Stick> next = model.sticks.all.values().stream()
                .filter(other ->
                        other.upright() && other.level == column.level && ahead(foot, other.line.from()) > face)
                .min(Comparator.comparingDouble(other -> ahead(foot, other.line.from())));
        double room = next.map(other -> ahead(foot, other.line.from())
                        - face
                        - other.profile.reach(Segment.dot(along, other.y), Segment.dot(along, other.z)))
                .orElse(0.0);
        List<Double> ends = new ArrayList<>(List.of(room));
        for (Statement point : model.script.all("REFERENCEPOINT")) {
            Entry one = new Entry(1).only(point);
            ends.add(ahead(
                            foot,
                            new Vector(one.number("X") * model.script.length, one.number("Y") * model.script.length, 0))
                    - face);
        }
        List<Row> fitting = members.rows(BLOCK).stream()
                .filter(row -> confinement(row) == BrickWall.Confinement.SILL
                        && abs(row.number(2, "height", MemberFile.SIZE) - sill + column.offsets[0]) < NEAR
                        && width(row) < room + NEAR)
                .sorted(Comparator.comparingDouble(Struts::width))
                .toList();
        if (fitting.isEmpty()) {
            return false;
        }
        Row row = fitting.stream()
                .filter(one -> ends.stream().anyMatch(end -> abs(end - width(one)) < NEAR))
                .findFirst()
                .orElse(fitting.get(fitting.size() - 1));
        Vector end = foot.plus(along.times(
                width(row) > room - NEAR ? ahead(foot, next.orElseThrow().line.from()) : face + width(row)));
        add(
                row,
                Optional.empty(),
                new Segment(end, column.line.at(sill / column.line.length())),
                column.end(0).level(),
                column.level);
        members.faults.assume("each column with a fromBtm bears on a sill on the side that it is pushed to");
        return true;
    }

    /** How far a point lies along the push, if it is in line; otherwise below zero. */
    private double ahead(Vector from, Vector point) {
        Vector gap = point.minus(from);
        return abs(gap.cross(along).z()) < 2 * NEAR ? Segment.dot(gap, along) : -1;
    }

    private static double width(Row row) {
        return row.number(1, "width", MemberFile.SIZE);
    }

    private static BrickWall.Confinement confinement(Row row) {
        return List.of(BrickWall.Confinement.SILL, BrickWall.Confinement.THREE_SIDES, BrickWall.Confinement.FOUR_SIDES)
                .get(row.count(8, "Confinement", 2, 4) - 2);
    }

    private void add(Row row, Optional<Stick> drawn, Segment line, int footLevel, int headLevel) {
        Quantity strength = Quantity.stress(25, 600, "MPa");
        int bond = row.count(7, "Bond", 1, 4);
        double thickness = row.number(3, "thick", Quantity.length(5, 80));
        BrickWall wall = new BrickWall(
                new Masonry(
                        row.number(4, "f_mc", strength),
                        row.number(5, "f_bc", strength),
                        bond == 1 ? Masonry.Bond.ENGLISH : Masonry.Bond.STRETCHER),
                width(row),
                row.number(2, "height", MemberFile.SIZE),
                thickness,
                confinement(row));
        Sheet sheet = Sheet.recording();
        if (row.number(6, "P", Quantity.FORCE) != 0) {
            sheet.warn("its axial load is not counted, which understates its strength");
        }
        if (bond != 1 && bond != 4 && wall.confinement() != BrickWall.Confinement.SILL) {
            sheet.warn("its bond is taken as stretcher bond");
        }
        double cosine = hypot(line.direction().x(), line.direction().y());
        BrickWall.Strut strut = wall.strut(cosine, sheet);
        Backbone backbone = new Backbone(Backbone.points(0, 0), strut.crushing());
        double shortens = -Math.signum(line.direction().z()) * Segment.dot(line.direction(), along);
        used.add(row);
        all.add(new Strut(
                drawn,
                line,
                footLevel,
                headLevel,
                thickness,
                strut.stiffness() * line.length(),
                new Made(
                        List.of(new UserHinges.Placed(
                                "brick strut " + row.word(0), Hinge.Action.N, backbone, line.length() / 2)),
                        max(0, shortens) * backbone.peak(-1),
                        0,
                        Optional.empty(),
                        "",
                        sheet)));
    }
}
