package pushover.cli.internal.etabs;

import java.util.List;
import java.util.Optional;
import pushover.hinges.Section;
import pushover.hinges.Sheet;

/**
 * The hinges that were made for one member, with their working.
 *
 * @param hinges named as an engineer would
 * @param strength the storey shear that it can carry, kgf
 * @param load its axial load, kgf, positive in compression
 * @param section that of a column or beam, with its name in the member file
 */
record Made(
        List<UserHinges.Placed> hinges,
        double strength,
        double load,
        Optional<Section> section,
        String sectionName,
        Sheet sheet) {}
