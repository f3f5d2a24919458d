package pushover.assessment.house;

import java.util.List;
import pushover.hinges.Bar;
import pushover.hinges.BlockWall;
import pushover.hinges.Concrete;
import pushover.hinges.Masonry;
import pushover.hinges.SpacedBars;

/** What a wall is made of. */
public interface WallSection {

    /** In cm. */
    double thickness();

    /** A reinforced concrete wall. The legs of each mesh are its layers. */
    record Reinforced(double thickness, Concrete concrete, SpacedBars horizontal, SpacedBars vertical)
            implements WallSection {}

    /**
     * Unreinforced brick.
     *
     * @param confined true if the frame was cast against the standing wall, which so carries load; false for infill
     */
    record Brick(double thickness, Masonry masonry, boolean confined) implements WallSection {
        /** Infill. */
        public Brick(double thickness, Masonry masonry) {
            this(thickness, masonry, false);
        }
    }

    /**
     * Reinforced hollow block.
     *
     * @param edgeBars at each side of each opening, or at each end of a solid wall
     */
    record Block(
            double thickness, BlockWall.Grade grade, SpacedBars horizontal, SpacedBars vertical, List<Bar> edgeBars)
            implements WallSection {
        public Block {
            edgeBars = List.copyOf(edgeBars);
        }

        /** As a solid of its masonry's strength. */
        public Reinforced asReinforced() {
            return new Reinforced(thickness, grade.masonry(), horizontal, vertical);
        }
    }
}
