package pushover.cli.internal.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import pushover.assessment.Evaluation;
import pushover.assessment.house.House;
import pushover.assessment.house.Solid;
import pushover.cli.internal.etabs.Building;
import pushover.cli.internal.etabs.Teaspa;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.read.Source;
import pushover.cli.internal.text.Voice;

/**
 * What a report's subjects were made from.
 *
 * @param sources the files that were read
 * @param solids the blocks of a subject's house
 * @param sections their drawings
 * @param ownFrame false where another program laid out the frame
 */
public record Origin(
        List<Source> sources,
        List<String> assumptions,
        Function<House, List<Solid>> solids,
        BiFunction<House, Voice, List<Drawing>> sections,
        boolean ownFrame) {
    public static Origin of(HouseFile input, List<Source> sources, List<String> assumptions) {
        return new Origin(
                sources,
                assumptions,
                Evaluation::solids,
                (house, voice) -> SectionDrawings.of(house, input::sectionName, voice),
                true);
    }

    public static Origin of(Teaspa chain, Building building, List<String> assumptions) {
        return new Origin(
                chain.sources(),
                assumptions,
                house -> building.solids(),
                (house, voice) -> chain.sections().entrySet().stream()
                        .map(section -> SectionDrawings.ofLayers(section.getKey(), section.getValue(), voice))
                        .toList(),
                false);
    }
}
