package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;

/** The report in Chromium. Expected figures are those of results.json, which the page gets by another road. */
class ReportTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>&amp;{1}%s";

    @TempDir
    static Path folder;

    private static Run row;
    private Browser browser;

    @BeforeAll
    static void analyse() {
        row = Run.of(folder.resolve("row"), "run", Run.example("old-row"));
    }

    @BeforeEach
    void start() {
        browser = new Browser();
    }

    @AfterEach
    void stop() {
        if (browser != null) {
            try (Browser open = browser) {
                assertThat(open.console()).isEmpty();
            }
        }
    }

    private double[] reading() {
        return Pattern.compile("(\\S+) (cm|tf)")
                .matcher(browser.find("#reading").getText())
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .toArray();
    }

    @Test
    void theFirstScreenGivesTheVerdictAndNothingIsFetched() throws IOException {
        browser.open(row, 1200);
        assertThat(browser.requests()).singleElement().asString().endsWith("report.html");
        assertThat(browser.find(".sentence").getText())
                .contains("not strong enough", String.format(Locale.ROOT, "%.3f g", row.ap()[0]), "0.320 g");
        assertThat(browser.all(".gauges tr.fail")).hasSize(2);
        assertThat(browser.all(".verdict path.failing")).hasSize(1);
        assertThat(browser.find("text.alarm.end").getText()).isEqualTo("1F");
        WebElement verdict = browser.find(".verdict");
        assertThat(verdict.getRect().getY() + verdict.getRect().getHeight()).isLessThan(800);
        assertThat(browser.all(".chart svg")).hasSize(5);
    }

    @Test
    void theSliderMovesTheFrameAlongTheCurve() throws IOException {
        browser.open(row, 1200);
        JsonNode push = row.results().get("cases").get(0);
        assertThat(reading()[0]).isCloseTo(push.at("/performance/displacement").asDouble(), withinPercentage(0.5));
        assertThat(reading()[1]).isCloseTo(push.at("/performance/shear").asDouble() / 1000, withinPercentage(0.5));
        assertThat(browser.all("#elevation .failed")).isNotEmpty();
        String swayed = browser.find("#elevation .member").getAttribute("d");

        browser.find("#step").sendKeys(Keys.HOME);
        assertThat(reading()).containsExactly(0, 0);
        assertThat(browser.all("#elevation .failed, #elevation .yielded")).isEmpty();
        assertThat(browser.find("#elevation .member").getAttribute("d")).isNotEqualTo(swayed);

        browser.find("#step").sendKeys(Keys.END);
        JsonNode last = push.get("curve").get(push.get("curve").size() - 1);
        assertThat(reading()[0]).isCloseTo(last.get(0).asDouble(), withinPercentage(0.5));
    }

    @Test
    void aClickShowsWhereAHingeStandsOnItsBackbone() {
        browser.open(row, 1200);
        WebElement mark = browser.find("#elevation .yielded:not(.chosen)");
        String name = mark.getAttribute("textContent");
        assertThat(browser.find("#hinge").getText()).doesNotContain(name);
        mark.click();
        assertThat(browser.find("#hinge").getText()).contains(name, "rad");
        assertThat(browser.script("""
                const dot = document.querySelector("#backbone .now").getBBox();
                const trace = document.querySelector("#backbone .trace");
                return trace.isPointInStroke(new DOMPoint(dot.x + dot.width / 2, dot.y + dot.height / 2));
                """)).isEqualTo(true);
    }

    @ParameterizedTest
    @CsvSource({"run, arcade-house, en", "run, taichung-walls, zh-TW", "compare, retrofits, zh-TW"})
    void everyPushAndLineDrawsOnAPhone(String command, String example, String language) throws IOException {
        Run run = Run.of(folder.resolve(example), command, Run.example(example), "--lang", language, "--units", "si");
        browser.open(run, 375);
        assertThat(Files.size(run.folder().resolve("report.html"))).isLessThan(2_000_000);
        Files.write(
                Run.ROOT.resolve("cli/target/phone-" + example + ".png"),
                browser.driver.getScreenshotAs(OutputType.BYTES));
        assertThat(browser.script("""
                for (const block of document.querySelectorAll("details")) block.open = true;
                const [push, line] = ["push", "line"].map((id) => document.getElementById(id));
                let broken = 0;
                for (let p = 0; p < push.length; p++) {
                  push.selectedIndex = p;
                  push.dispatchEvent(new Event("change"));
                  for (let k = 0; k < line.length; k++) {
                    line.selectedIndex = k;
                    line.dispatchEvent(new Event("change"));
                    broken += /NaN|undefined/.test(document.getElementById("collapse").innerHTML);
                  }
                }
                return [broken, document.documentElement.scrollWidth > innerWidth];
                """)).isEqualTo(List.of(0L, false));
        assertThat(browser.find("#reading").getText()).contains("mm", "kN");
    }

    @Test
    void itPrintsOnA4() {
        browser.open(row, 1200);
        Map<String, Object> pdf =
                browser.driver.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true));
        String text = new String(Base64.getDecoder().decode((String) pdf.get("data")), StandardCharsets.ISO_8859_1);
        // 210 by 297 mm, in points. The closed blocks of the calculation sheet make most of the pages.
        assertThat(Pattern.compile("/MediaBox \\[0 0 59[45]\\S* 84[12]")
                        .matcher(text)
                        .results()
                        .count())
                .isGreaterThan(30);
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        String storey = "=1+1<b>";
        Path house = Run.edited(
                folder,
                "taichung-bare",
                "name: Taichung street house, bare frame",
                "name: '" + HOSTILE + "'\nretrofits:\n  '=" + HOSTILE + "': [{method: cfrp-wrap, plies: 2}]",
                "name: 1F",
                "name: '" + storey + "'");
        Run run = Run.of(folder.resolve("hostile"), "compare", house, "--lang", "zh-TW");
        browser.open(run, 1200);
        assertThat(browser.driver.getTitle()).isEqualTo(HOSTILE);
        assertThat(browser.find("#alternative-1 summary").getText()).isEqualTo("=" + HOSTILE);
        assertThat(browser.find("#elevation").getAttribute("textContent")).contains(storey);
        assertThat(browser.find("#chart-compare").getAttribute("textContent")).contains(HOSTILE);
        assertThat(browser.all("img, svg b")).isEmpty();
        assertThat(browser.all("script")).hasSize(2);
        assertThat(Files.readString(run.folder().resolve("alternatives.csv")))
                .contains("'=" + HOSTILE)
                .doesNotContain("\n=", ",=");
    }
}
