package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pushover.assessment.Direction;
import pushover.assessment.Evaluation;
import pushover.assessment.Verdict;
import pushover.assessment.house.House;
import pushover.assessment.house.Modelling;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.text.Catalogue;
import pushover.cli.internal.text.Terminal;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Picture;
import pushover.cli.internal.write.Summary;

/** Chinese and SI. */
class LanguageTest {
    private static final String LITERAL = "\"(?:\\\\.|[^\"\\\\\\n])*+\"";
    private static final Pattern TOKEN =
            Pattern.compile("(?s)" + LITERAL + "|'(?:\\\\.|[^'\\\\])'|/\\*.*?\\*/|//[^\\n]*");
    private static final Pattern HOLE = Pattern.compile("%[-+,\\d.]*[sampdfeg]");

    /** Words that no formula or key has, and few sentences lack. */
    private static final Pattern ENGLISH = Pattern.compile(
            "(?<![\\w-])(the|is|are|of|to|and|its|it|has|no|not|with|column|beam|wall|flexure|shear)(?![\\w-])");

    /** What these write is for other programs, and stays in English. */
    private static final Pattern FOR_PROGRAMS = Pattern.compile(".*(Json|Tables|OpenSees\\w+|WorkingText)\\.java");

    @TempDir
    Path folder;

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(Run.ROOT)) {
            return files.filter(file -> file.toString().replace('\\', '/').matches(".*/src/main/.*\\.(java|jte)"))
                    .toList();
        }
    }

    private static String joined(Path file) throws IOException {
        return Files.readString(file).replaceAll("\"\\s+\\+\\s+\"", "");
    }

    private static String unquoted(String literal) {
        return literal.substring(1, literal.length() - 1).replace("\\\"", "\"");
    }

    @Test
    void everySentenceInTheCodeIsInTheCatalogue() throws IOException {
        String keys = String.join("\n", Catalogue.entries().keySet()).replace("%%", "%");
        List<String> forProgrammers = Files.readAllLines(Run.ROOT.resolve("cli/src/test/resources/english-only.txt"));
        Set<String> missing = new TreeSet<>();
        for (Path file : sources()) {
            String code = joined(file);
            Pattern.compile("say\\(\\s*(" + LITERAL + ")")
                    .matcher(code)
                    .results()
                    .map(found -> unquoted(found.group(1)))
                    .filter(key -> HOLE.matcher(key).replaceAll("").matches(".*[a-z]{3}.*")
                            && !Catalogue.entries().containsKey(key)
                            && !forProgrammers.contains(key))
                    .forEach(missing::add);
            if (file.toString().endsWith(".java")
                    && !FOR_PROGRAMS.matcher(file.toString()).matches()) {
                TOKEN.matcher(code)
                        .results()
                        .map(found -> found.group())
                        .filter(token -> token.startsWith("\""))
                        .map(LanguageTest::unquoted)
                        .filter(text -> text.contains(" ")
                                && ENGLISH.matcher(text).find()
                                && ENGLISH.matcher(Catalogue.translate(text)).find())
                        .flatMap(text -> HOLE.splitAsStream(text.replace("%%", "%"))
                                .flatMap(part -> Arrays.stream(part.split(": "))))
                        .map(String::strip)
                        .filter(part ->
                                !keys.contains(part) && forProgrammers.stream().noneMatch(line -> line.contains(part)))
                        .forEach(missing::add);
            }
        }
        assertThat(missing).isEmpty();
    }

    @Test
    void everyTranslationFillsItsHolesAndFitsAWindowsConsole() {
        Catalogue.entries().forEach((english, chinese) -> {
            long holes = HOLE.matcher(english.replace("%%", "")).results().count();
            List<Long> used = Pattern.compile("\\{(\\d+)}")
                    .matcher(chinese)
                    .results()
                    .map(found -> Long.valueOf(found.group(1)))
                    .toList();
            // The parser's index of an argument tells a user nothing.
            assertThat(Set.copyOf(used))
                    .as(english)
                    .hasSize((int) holes - (english.contains(" index %d") ? 1 : 0))
                    .allMatch(hole -> hole >= 1 && hole <= holes);
            assertThat(Charset.forName("MS950").newEncoder().canEncode(chinese))
                    .as(chinese)
                    .isTrue();
        });
    }

    @Test
    void noEnglishIsLeftInAReportOfEveryMethod() throws IOException {
        HouseFile input = HouseFile.read(Run.ROOT.resolve("cli/src/test/resources/format-1/retrofits.yaml"));
        List<House> houses = new ArrayList<>(Stream.of("taichung-walls", "arcade-house", "surveyed-house")
                .map(name -> HouseFile.read(Run.example(name)).house())
                .toList());
        input.retrofits().alternatives().forEach(alternative -> houses.add(alternative.apply(input.house())));
        houses.add(houses.get(0).with(houses.get(0).analysis().with(Modelling.BEST_ESTIMATE)));
        Set<String> texts = new TreeSet<>();
        for (House house : houses) {
            Verdict verdict = Evaluation.withWorking(house).verdict(List.of(Direction.PLUS_X));
            texts.addAll(Summary.warnings(verdict));
            texts.add(verdict.governing().performance().detail());
            for (Verdict.Working member : verdict.working()) {
                texts.add(member.member());
                texts.addAll(member.notes());
                texts.addAll(member.hinges().keySet());
                member.lines().forEach(line -> texts.addAll(List.of(line.symbol(), line.formula(), line.source())));
            }
        }
        assertThat(texts).hasSizeGreaterThan(500);
        assertThat(texts.stream()
                        .map(Catalogue::translate)
                        .filter(text -> ENGLISH.matcher(text).find()))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pushover.cli.HouseFileTest#slips")
    void faultsAreInChinese(String from, String to, String place, String remedy) throws IOException {
        Run run =
                Run.of(folder.resolve("out"), "run", Run.edited(folder, "taichung-walls", from, to), "--lang", "zh-TW");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("house.yaml:" + place.substring(0, place.indexOf(':')) + "：");
        assertThat(run.err().replaceAll("`[^`]*`", ""))
                .doesNotContainPattern("[A-Za-z]+ [a-z]+ [a-z]+")
                .doesNotContainPattern(ENGLISH);
    }

    @Test
    void helpAndMisuseAreInChinese() {
        assertThat(Run.of(folder, "run", "--help", "--lang", "zh-TW").out())
                .contains("用法：", "破壞機制")
                .doesNotContain("Default");
        assertThat(Run.of(folder, "run", "a", "--lang=zh-TW", "--direction", "z")
                        .err())
                .contains("'z' 不是");
        assertThat(Run.of(folder, "run", "a", "--lang", "fr").status()).isEqualTo(2);
    }

    @Test
    void languageAndUnitsChangeWhatIsShownAndNoFigureInAFile() throws IOException {
        Run plain = Run.of(folder.resolve("en"), "run", Run.example("taichung-walls"), "--direction", "+x");
        Run other = Run.of(
                folder.resolve("zh"),
                "run",
                Run.example("taichung-walls"),
                "--direction",
                "+x",
                "--lang",
                "zh-TW",
                "--units",
                "si");
        assertThat(other.results()).isEqualTo(plain.results());
        // By hand: 176 tf x 9.80665.
        assertThat(plain.out()).contains("176.0 tf");
        assertThat(other.out()).contains("1726.0 kN", "性能點", "基底剪力").doesNotContain(" tf");
        assertThat(other.err()).contains("kN").doesNotContain(" tf");
        Needs.require(!Picture.drawable("容量曲線", "").isEmpty(), "a Chinese font");
        assertThat(Files.readString(other.folder().resolve("capacity.svg"))).contains("容量曲線", "kN");
    }

    @Test
    void theLocaleChoosesTheLanguage() {
        assertThat(Voice.Language.ofLocale(Map.of("LANG", "zh_TW.UTF-8"), Locale.US))
                .isEqualTo(Voice.Language.ZH_TW);
        assertThat(Voice.Language.ofLocale(Map.of("LANG", "zh_TW.UTF-8", "LC_ALL", "C"), Locale.TAIWAN))
                .isEqualTo(Voice.Language.EN);
        assertThat(Voice.Language.ofLocale(Map.of(), Locale.TAIWAN)).isEqualTo(Voice.Language.ZH_TW);
    }

    @ParameterizedTest
    @CsvSource({
        "ms950, true, x-windows-950, true",
        "cp437, true, IBM437, false",
        "ms932, true, windows-31j, false",
        "ANSI_X3.4-1968, false, UTF-8, true",
        "cp65001, true, UTF-8, true"
    })
    void aConsoleGetsItsOwnCodePage(String encoding, boolean windows, String written, boolean chinese) {
        Terminal terminal = Terminal.of(encoding, windows);
        assertThat(terminal.charset().name()).isEqualTo(written);
        assertThat(terminal.showsChinese()).isEqualTo(chinese);
    }

    @Test
    void aConsoleWithoutChineseGetsEnglishAndTheReportChinese() throws IOException {
        StringWriter text = new StringWriter();
        PrintWriter both = new PrintWriter(text, true);
        Main.run(
                new String[] {
                    "run",
                    Run.example("taichung-bare").toString(),
                    "--lang",
                    "zh-TW",
                    "--direction",
                    "+x",
                    "--out",
                    folder.toString()
                },
                both,
                both,
                false);
        assertThat(text.toString()).contains("chcp 65001", "PASSES").matches("\\p{ASCII}*");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("計算書");
    }
}
