package pushover.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pushover.assessment.check.Detail;
import pushover.assessment.check.Detailing;
import pushover.assessment.check.Details;
import pushover.assessment.check.Edition;
import pushover.assessment.check.Finding;
import pushover.assessment.house.House;
import pushover.assessment.internal.code.BlockHouseRules;
import pushover.hinges.BarSize;

/** What must hold for any house with any details. */
class CodeCheckTest {
    private static final int HOUSES = Integer.getInteger("houses", 200) / 2;

    /** Table R6.9 of the masonry code: three storeys of 19 cm block, with 22 cm of wall to each m². */
    @ParameterizedTest
    @CsvSource({"0, 0.721, 2.588", "1, 0.574, 2.060", "2, 0.307, 1.101"})
    void tableR69(int storey, double shear, double stress) {
        double found = BlockHouseRules.storeyShear(List.of(1.301, 1.280, 0.997), List.of(3.6, 6.65, 9.8), storey);
        assertThat(found).isCloseTo(shear, within(0.001));
        assertThat(BlockHouseRules.shearStress(1000 * found, 22 * 19)).isCloseTo(stress, within(0.003));
    }

    /** So no rule is passed for want of data. */
    @Test
    void learningMoreNeverFailsARuleThatHadPassed() {
        Set<String> broken = new ConcurrentSkipListSet<>();
        Map<Finding.Status, Set<String>> seen = new ConcurrentHashMap<>();
        LongStream.range(0, HOUSES).parallel().forEach(seed -> {
            House plain = seed % 2 == 0 ? RandomHouses.old(seed) : RandomHouses.of(seed);
            House house = seed % 4 == 1 ? plain.with(RandomRetrofitsTest.works(plain, seed)) : plain;
            Edition edition = seed % 3 == 0 ? Edition.OLD : Edition.NEW;
            List<Finding> all = CodeCheck.of(house, edition, detailing(house, seed, 1));
            List<Finding> some = CodeCheck.of(house, edition, detailing(house, seed, seed % 5 / 5.0));
            assertThat(all)
                    .noneMatch(one -> one.status() == Finding.Status.NOT_ENOUGH_DATA)
                    .isSortedAccordingTo(Comparator.comparing(Finding::status));
            assertThat(all)
                    .noneMatch(one -> Double.isNaN(one.required().number().orElse(0)
                            + one.provided().number().orElse(0)));
            Set<List<String>> doubted = some.stream()
                    .filter(one -> one.status() != Finding.Status.PASS)
                    .map(CodeCheckTest::key)
                    .collect(Collectors.toSet());
            Set<List<String>> passed = some.stream()
                    .map(CodeCheckTest::key)
                    .filter(key -> !doubted.contains(key))
                    .collect(Collectors.toSet());
            all.stream()
                    .filter(one -> one.status() == Finding.Status.FAIL && passed.contains(key(one)))
                    .forEach(one -> broken.add(one.rule()));
            all.forEach(one -> seen.computeIfAbsent(one.status(), status -> new ConcurrentSkipListSet<>())
                    .add(one.rule()));
        });
        assertThat(broken).isEmpty();
        // The sweep means something only if it meets many rules both ways.
        assertThat(seen.get(Finding.Status.FAIL).stream().filter(seen.get(Finding.Status.PASS)::contains))
                .hasSizeGreaterThan(80);
    }

    private static List<String> key(Finding one) {
        return List.of(one.member(), one.clause(), one.rule());
    }

    /** The same values for a seed, of which about a share is kept. */
    private static Detailing detailing(House house, long seed, double share) {
        Random random = new Random(seed * 104_729);
        Function<String, Details> draw = owners -> {
            Map<Detail, Object> values = new EnumMap<>(Detail.class);
            for (Detail detail : Stream.of(owners.split(" ", -1))
                    .flatMap(owner -> Detail.of(owner).stream())
                    .distinct()
                    .toList()) {
                Object value = value(detail, random);
                if (random.nextDouble() < share) {
                    values.put(detail, value);
                }
            }
            return new Details(owners, values);
        };
        Details member = draw.apply("column beam rc-wall block-wall");
        Map<String, Details> members = Stream.of(
                        house.columns().stream().map(house::nameOf),
                        house.beams().stream().map(house::nameOf),
                        house.walls().stream().map(house::nameOf),
                        house.works().stream().map(work -> work.method().name()))
                .flatMap(names -> names)
                .distinct()
                .collect(Collectors.toMap(name -> name, name -> member));
        return new Detailing(
                draw.apply("house"),
                members,
                Map.of(house.nameOf(house.columns().get(0)), draw.apply("footing")),
                List.of(draw.apply("pile")),
                List.of(draw.apply("collector")),
                List.of(draw.apply("boundary-wall")));
    }

    private static Object value(Detail detail, Random random) {
        double spread = Math.exp(random.nextDouble(-1, 1));
        return switch (detail.kind()) {
            case RATIO -> 0.25 * spread;
            case FACTOR -> 4 * spread;
            case COUNT -> (double) random.nextInt(2, 6);
            case LENGTH ->
                spread
                        * switch (detail) {
                            case COVER, FIRST_HOOP -> 4;
                            case LENGTH, BAR_LENGTH -> 2000;
                            case HEIGHT, SUPPORT_HEIGHT, SUPPORT_SPACING, END_ZONE -> 160;
                            default -> 45;
                        };
            case FORCE -> 50_000 * spread * spread;
            case STRESS -> 280.0;
            case SIZE -> random.nextBoolean() ? List.of(30 * spread, 50 * spread) : List.of(150 * spread, 150 * spread);
            case BARS -> Houses.bars(random.nextInt(9), BarSize.values()[random.nextInt(1, 7)]);
            case SPACED ->
                random.nextInt(8) == 0
                        ? "none"
                        : Houses.spaced(BarSize.values()[random.nextInt(4)], 10 * spread * spread, 2);
            case WORD -> detail.words().get(random.nextInt(detail.words().size()));
        };
    }
}
