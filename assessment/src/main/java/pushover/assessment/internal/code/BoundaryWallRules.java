package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;

import pushover.assessment.check.Detail;
import pushover.hinges.BarSize;

/** A free-standing wall of hollow block (the masonry code, 6.11 and 6.12). */
final class BoundaryWallRules {
    private static final String CODE = BlockHouseRules.CODE;

    private final Checker c;

    BoundaryWallRules(Checker c) {
        this.c = c;
    }

    void check() {
        size();
        bars();
        c.is(CODE + "6.11.4.2", "supports of boundary wall", () -> c.word(Detail.SUPPORTS), "buttresses", "posts");
        if (c.has(Detail.SUPPORTS) && !c.word(Detail.SUPPORTS).equals("none")) {
            supports(c.word(Detail.SUPPORTS).equals("posts"));
        }
    }

    private void size() {
        c.atMost(
                CODE + "6.11.1, 6.11.6.3",
                "height of boundary wall",
                "cm",
                () -> max(100, 200 - c.number(Detail.RETAINING_WALL)),
                this::height);
        c.atLeast(CODE + "6.11.2", "thickness of block wall", "cm", () -> 14, () -> c.number(Detail.THICKNESS));
        c.atLeast(
                CODE + "6.11.3",
                "width of strip footing",
                "cm",
                () -> c.number(Detail.THICKNESS),
                () -> c.number(Detail.FOOTING_WIDTH));
        c.atLeast(CODE + "6.11.3", "depth of footing in the ground", "cm", () -> 40, () -> c.number(Detail.BURIED));
        c.atMost(CODE + "6.11.4.1", "length between movement joints", "cm", () -> 5000, () -> c.number(Detail.LENGTH));
    }

    private void bars() {
        c.atLeast(
                CODE + "6.12.1",
                "diameter of bars",
                "cm",
                BarSize.D10::diameter,
                () -> min(c.diameter(Detail.VERTICAL), c.diameter(Detail.HORIZONTAL)));
        c.atMost(CODE + "6.12.1", "spacing of horizontal bars", "cm", () -> 80, () -> c.spacing(Detail.HORIZONTAL));
        // Table 6-7.
        c.atMost(
                CODE + "6.12.1",
                "spacing of vertical bars",
                "cm",
                () -> height() > 160
                        ? 40
                        : height() <= 120
                                        || c.diameter(Detail.VERTICAL) >= BarSize.D13.diameter()
                                        || (!c.word(Detail.SUPPORTS).equals("none")
                                                && c.number(Detail.SUPPORT_SPACING) <= 340)
                                ? 80
                                : 40,
                () -> c.spacing(Detail.VERTICAL));
        c.is(CODE + "6.12.4", "laps of vertical bars", () -> c.word(Detail.VERTICAL_LAPS), "none");
        BlockWallRules.anchorage(
                c,
                CODE + "6.12.10",
                40,
                () -> max(c.diameter(Detail.VERTICAL), c.diameter(Detail.HORIZONTAL)),
                () -> c.diameter(Detail.HORIZONTAL));
    }

    private void supports(boolean posts) {
        c.when(
                CODE + "6.11.4.1",
                "spacing of supports",
                () -> height() > 160,
                () -> c.atMost(
                        CODE + "6.11.4.1",
                        "spacing of supports",
                        "cm",
                        () -> 340,
                        () -> c.number(Detail.SUPPORT_SPACING)));
        c.atMost(
                CODE + "6.11.4.2",
                "last support from the end",
                "cm",
                () -> 80,
                () -> c.number(Detail.SUPPORT_FROM_END));
        String clause = CODE + "6.11.5";
        c.atLeast(
                clause,
                "width of support",
                "cm",
                () -> posts ? 25 : c.number(Detail.THICKNESS),
                () -> c.size(Detail.SUPPORT_SIZE, 0));
        c.atLeast(
                clause,
                "depth of support, wall included",
                "cm",
                () -> posts ? 25 : c.number(Detail.THICKNESS) + 40,
                () -> c.size(Detail.SUPPORT_SIZE, 1));
        c.atLeast(
                clause,
                "height of support",
                "cm",
                () -> height() - (posts ? 0 : 45),
                () -> c.number(Detail.SUPPORT_HEIGHT));
        String bars = CODE + (posts ? "6.12.8" : "6.12.6");
        c.atLeast(
                bars,
                "bars in support",
                "",
                () -> posts ? 4 : 2,
                () -> c.bars(Detail.SUPPORT_BARS).size());
        c.atLeast(
                bars,
                "diameter of bars in support",
                "cm",
                () -> (height() > 180 ? (posts ? BarSize.D16 : BarSize.D13) : posts ? BarSize.D13 : BarSize.D10)
                        .diameter(),
                () -> Steel.thinnest(c.bars(Detail.SUPPORT_BARS)));
        // Clause 6.12.8 prints "30 cm or more"; its commentary has "or less".
        c.atMost(
                bars,
                "spacing of ties in support",
                "cm",
                () -> c.diameter(Detail.SUPPORT_TIES) < BarSize.D10.diameter() ? 0 : posts ? 30 : 80,
                () -> c.spacing(Detail.SUPPORT_TIES));
    }

    private double height() {
        return c.number(Detail.HEIGHT);
    }
}
