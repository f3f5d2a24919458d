package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pushover.assessment.Evaluation;
import pushover.cli.internal.read.HouseFile;

class BatchCommandTest {
    private static final Path SURVEY = Run.ROOT.resolve("examples/survey.csv");

    @TempDir
    Path folder;

    private Run batch(String out, Path survey, Object... flags) {
        return Run.of(
                folder.resolve(out),
                Stream.concat(Stream.of("batch", Run.example("old-row"), "--survey", survey), Stream.of(flags))
                        .toArray());
    }

    private Run batch(String table) throws IOException {
        return batch("out", Files.writeString(folder.resolve("survey.csv"), table));
    }

    private static String table(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readString(run.folder().resolve("houses.csv")).replace("\uFEFF", "");
    }

    private static List<String> column(Run run, String name) throws IOException {
        return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(table(run))).stream()
                .map(row -> row.get(name))
                .toList();
    }

    private static String ap(Path house) {
        return Double.toString(Evaluation.of(HouseFile.read(house).house())
                .verdict()
                .governing()
                .ap());
    }

    @Test
    void aRowIsTheTemplateEditedByHandAndTheWeakestComesFirst() throws IOException {
        Run run = batch("out", SURVEY, "--keep", "address");
        assertThat(column(run, "id")).containsExactly("002", "001", "004", "003", "005");
        assertThat(column(run, "ratio").stream().map(Double::valueOf).toList()).isSorted();
        assertThat(column(run, "ap").get(0))
                .isEqualTo(ap(Run.edited(
                        folder,
                        "old-row",
                        "fc: 160",
                        "fc: 140",
                        "height: 400",
                        "height: 4.2 m",
                        "30x45, bars: 8-#6, ties: D10@25",
                        "30x40, bars: 8-#5, ties: D10@30")));
        assertThat(column(run, "fromTemplate")).containsExactly("", "", "sections.C1.ties", "", "");
        assertThat(Files.readString(run.folder().resolve("report.html"))).contains("中正路 18-22 號");

        assertThat(batch("out", SURVEY, "--keep", "address", "--extract", "002").status())
                .isZero();
        assertThat(ap(run.folder().resolve("house.json")))
                .isEqualTo(column(run, "ap").get(0));
    }

    @Test
    void shardsMergeToTheSameTable() throws IOException {
        String whole = table(batch("whole", SURVEY, "--keep", "address"));
        IntStream.rangeClosed(1, 3)
                .parallel()
                .forEach(k -> assertThat(batch("split", SURVEY, "--keep", "address", "--shard", k + "/3")
                                .status())
                        .isZero());
        assertThat(folder.resolve("split/houses.csv")).doesNotExist();
        Run merged = batch("split", SURVEY, "--keep", "address");
        assertThat(merged.err()).contains("5 of 5 houses were done before").doesNotContain("analysed");
        assertThat(table(merged)).isEqualTo(whole);
        assertThat(batch("split", SURVEY, "--keep", "address", "--shard", "4/3").err())
                .contains("outside 1 to 3");
    }

    @Test
    void itResumesFromALineThatWasCutShortAndNeverFromOtherInput() throws IOException {
        String survey = "id,concrete.fc\na,140\nb,175\nc,210\n";
        String whole = table(batch(survey));
        Path part = folder.resolve("out/parts/1-of-1.txt");
        String lines = Files.readString(part);
        Files.writeString(part, lines.substring(0, lines.length() - 9));
        Run resumed = batch(survey);
        assertThat(resumed.err()).contains("2 of 3 houses were done before", "analysed 1 of 1");
        assertThat(table(resumed)).isEqualTo(whole);
        assertThat(batch(survey).err()).contains("3 of 3");
        assertThat(batch(survey.replace("175", "180")).err()).contains("2 of 3");
        assertThat(batch("out", folder.resolve("survey.csv"), "--hinges", "best-estimate")
                        .err())
                .doesNotContain("before");
    }

    @Test
    void aBadHouseIsListedAtItsRowAndTheRestGoOn() throws IOException {
        Run run = batch("id,concrete.fc,loads.dead\na,21,\nb,210,\nc,,4900 kgf/m2\nd,4,200,3\n");
        assertThat(column(run, "status")).containsExactly("fail", "not-analysed", "not-analysed", "not-analysed");
        assertThat(column(run, "error").get(1)).contains("survey.csv:2: `fc` is 21", "Did you mean 21 MPa?");
        assertThat(column(run, "error").get(2))
                .containsPattern("survey.csv:4 \\(.*old-row.yaml:\\d+\\).*fails under gravity");
        assertThat(column(run, "error").get(3)).contains("under no heading");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,concrete.fcc/a,|:1: unknown key `fcc` in concrete. Did you mean `fc`?",
                "id,owner/a,Lin|name it with --keep",
                "id,storeys.9F.height/a,300|the template has no `storeys.9F`",
                "id,sections.C7.size/a,30x30|the template has no `sections.C7`",
                "id,concrete.fc/a,140/a,210|:3: the id a is used twice",
                "concrete.fc,site.sds/140,0.8|no row has the heading `id`"
            })
    void aFaultOfTheWholeTableStopsItAtOnce(String table, String message) throws IOException {
        Run run = batch(table.replace('/', '\n'));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void spreadsheetsGiveTheSameTable() throws IOException {
        String plain = table(batch("id,site.sds,steel.fy\n010,0.75,4200\n"));
        assertThat(table(batch("Survey;;\n\n ID ;Site.SDS;steel.fy\r\n\r\n010;0,75;4200,0\n;;\n")))
                .isEqualTo(plain);
        assertThat(table(batch("id,site.sds,steel.fy\n010,０.７５,\"4,200\"\n"))).isEqualTo(plain);
        Path file = folder.resolve("survey.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("houses");
            List<String> headings = List.of("id", "site.sds", "steel.fy");
            IntStream.range(0, 3).forEach(k -> sheet.value(1, k, headings.get(k)));
            sheet.value(2, 0, "010");
            sheet.value(2, 1, 0.75);
            sheet.value(2, 2, 4200);
        }
        assertThat(table(batch("out", file))).isEqualTo(plain);
    }

    @Test
    void aRowMayHaveItsOwnTemplateOrAWholeMap() throws IOException {
        Path bare = Files.copy(Run.example("taichung-bare"), folder.resolve("bare.yaml"));
        assertThat(column(batch("id,template,analysis\na,bare.yaml,\nb,,{pattern: uniform}\n"), "ap"))
                .containsExactly(
                        ap(Run.edited(folder, "old-row", "format: 1", "format: 1\nanalysis: {pattern: uniform}")),
                        ap(bare));
    }

    @Test
    void aFolderIsReadWithThoseBelowItButNotItsResults() throws IOException {
        Path street = Files.createDirectories(folder.resolve("main street"));
        Files.copy(Run.example("taichung-bare"), folder.resolve("a.yaml"));
        Files.copy(Run.example("old-row"), street.resolve("b.YML"));
        Files.writeString(street.resolve("c.yaml"), "format: [");
        for (int k = 0; k < 2; k++) {
            assertThat(column(Run.of(folder.resolve("out"), "batch", folder), "id"))
                    .containsExactly("main street/b.YML", "a.yaml", "main street/c.yaml");
        }
    }
}
