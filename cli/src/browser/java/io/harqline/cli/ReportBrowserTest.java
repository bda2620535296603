package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import io.harqline.replay.Journal;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.simulator.Scenarios;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Uses the page in Chromium. In the example trace, subframe 117 answers 109 to 113 and the PDCCH of 110 is lost. */
class ReportBrowserTest {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        // With both programs named, Selenium looks for none and downloads none.
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        browser.manage().window().setSize(new Dimension(1400, 1200));
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(entry -> new File(entry, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    /** A script error and anything that the page's policy blocks both show here. */
    @AfterEach
    void theConsoleIsEmpty() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    private static String harqline(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8), false);
        int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        assertThat(status).as(err.toString(UTF_8)).isZero();
        return out.toString(UTF_8);
    }

    private void open(Object source, Object... options) {
        Path page = folder.resolve("page.html");
        harqline(
                "",
                Stream.concat(Stream.of("report", source, "-o", page), Stream.of(options))
                        .toArray());
        browser.get(page.toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static String text(String selector) {
        return find(selector).getText();
    }

    private static Object linked() {
        return browser.executeScript(
                "return [...document.querySelectorAll('.mark.linked')].map(m => m.dataset.tti + m.textContent).join(' ')");
    }

    @Test
    void opensAtTheMissedAssignmentAndLinksBothWays() {
        open("example");
        assertThat(text("#answer"))
                .contains("Uplink subframe 117", "PDCCH lost in subframe 110", "DAI check (7.3.2)", "TS 36.213 10.2");
        assertThat(linked()).isEqualTo("109A 110! 111A 113· 117–");

        find(".mark[data-track='0'][data-tti='108']").click();
        assertThat(text("#subject")).contains("Uplink subframe 112", "which answers 108");
        assertThat(linked()).isEqualTo("104A 105· 106· 108A 1121a");

        find("#scroller").sendKeys(Keys.ARROW_RIGHT);
        assertThat(text("#subject")).contains("Uplink subframe 117", "which answers 109");
        find("#scroller").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_LEFT);
        assertThat(text("#subject")).isEqualTo("Uplink subframe 112 (SFN 11, subframe 2)");
        assertThat(text("#mix")).contains("PUCCH 1a", "PUCCH 3", "PUSCH");
        assertThat(find("#power").isDisplayed()).isFalse();
        assertThat(text("#legend")).doesNotContain("SRS", "gap");
    }

    @Test
    void leadsFromTheOverviewToACommandThatShowsTheSubframe() throws IOException {
        Path trace = Files.writeString(
                folder.resolve("trace"), harqline("", "simulate", "tdd-f3", "--subframes", 1000, "--pdcch-miss", 0.05));
        open(trace, "--to", 20);
        find("#bler .u-over").click();
        assertThat(text("#subject")).contains("are outside the detail");

        find("#next-MISSED_ASSIGNMENT").click();
        String subframe = text("#subject").replaceAll("\\D", "");
        List<String> command = List.of(text(".command").split(" ", -1));
        assertThat(command).startsWith("harqline", "report", trace.toString(), "-o", "detail.html", "--from");

        open(trace, command.subList(5, command.size()).toArray());
        find("#search").sendKeys(subframe, Keys.ENTER);
        assertThat(text("#answer")).contains("Uplink subframe " + subframe, "an assignment was missed");
    }

    @Test
    void stepsThroughDifferencesAcrossAJumpAndKeepsMarkupAsText() throws IOException {
        Path trace = Files.createDirectory(folder.resolve("<!--<")).resolve("script><img src=x onerror=alert(1)>");
        Files.writeString(trace, """
                {"type":"config","tti":0,"duplex":"fdd","cells":[{"tm":2,"prb":50}],"n1PucchAn":30}
                {"type":"expect","tti":8,"channel":"pusch"}
                {"type":"pdcch","tti":1000000000,"cell":2,"nCce":0}
                {"type":"expect","tti":1000000004,"channel":"pusch"}
                """);
        open(trace);
        assertThat(text("#source")).isEqualTo(trace.toString());
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(text(".command")).isEqualTo("harqline explain '" + trace + "' --tti 8");
        assertThat(text("#causes")).contains("its cell is not configured", "1000000000");

        find("#next-DIFFERENCE").click();
        assertThat(text("#answer")).contains("Difference at 1000000004", "line 4 expects");
        assertThat(find("#next-DIFFERENCE").isEnabled()).isFalse();
        find("#previous-DIFFERENCE").click();
        assertThat(text("#subject")).startsWith("Uplink subframe 8 ");
    }

    @Test
    void showsCausesChainsAndEventsAndFiltersTheSubframes() throws IOException {
        open(Files.writeString(
                folder.resolve("trace"),
                Cli.json(
                        Cli.FDD,
                        "{'type':'pdcch','tti':10,'nCce':0,'process':3,'ndi':[1],'logLine':5}",
                        "{'type':'pdsch','tti':10,'tb':['nack']}",
                        "{'type':'ulGrant','tti':12}",
                        Cli.ack(18, "'nCce':0,'process':3,'ndi':[1],'logLine':9"),
                        "{'type':'expect','tti':22,'resource':13}")));

        assertThat(text("#by-cause")).contains("on another resource");
        assertThat(text("#answer")).contains("log line 9", "Retransmissions on cell 0, process 3");
        assertThat(find(".mark.chained").getDomAttribute("data-tti")).isEqualTo("10");
        assertThat(text(".mark[data-track='3'][data-tti='12']")).isEqualTo("G");
        find(".chain button").click();
        assertThat(text("#subject")).startsWith("Uplink subframe 14 ");

        assertThat(text("#shown")).startsWith("3 of ");
        find("#filter option[value=DIFFERENCE]").click();
        assertThat(text("#shown")).startsWith("1 of ");
        // The file is taken from the link, in place of a download.
        Object csv = browser.executeAsyncScript(
                "URL.createObjectURL = file => { file.text().then(arguments[0]); return '#'; }; HTMLAnchorElement.prototype.click = () => {}; document.getElementById('download').click();");
        assertThat(csv.toString().lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("\"22\",\"2.2\",\"PUCCH 1a resource 12 ack 1")
                .endsWith("\"log line 9\"");
    }

    @Test
    void plotsThePowerAndShowsGapsSrsAndTimeAlignment() throws IOException {
        open(Files.writeString(
                folder.resolve("trace"),
                Cli.json(
                        Cli.FDD.replace(
                                "12}",
                                "12,'measGap':{'gapPattern':0,'gapOffset':13},"
                                        + "'srs':{'subframeConfig':0,'configIndex':0,'ackNackSrsSimultaneousTransmission':true},"
                                        + "'powerControl':{'p0NominalPucch':-100,'p0UePucch':0}}"),
                        "{'type':'pathLoss','tti':0,'db':110,'pCmax':23}",
                        Cli.ack(2, "'nCce':0,'tpc':1"),
                        "{'type':'tpc','tti':3,'tpc':3}",
                        "{'type':'srs','tti':6}",
                        Cli.ack(7, "'nCce':0,'tpc':2"),
                        "{'type':'srs','tti':14}",
                        "{'type':'timeAlignment','tti':22,'running':false}",
                        "{'type':'timeAlignment','tti':25,'running':true}")));

        assertThat(text("#power-range")).isEqualTo("10.0 to 14.0 dBm, mean 12.0");
        assertThat(find("#power-run canvas").isDisplayed()).isTrue();
        assertThat(text("#answer"))
                .contains("Uplink subframe 6 ", "-100 + 110 + 0 + 0 + 0 + 0 = 10 dBm", "is shortened");
        assertThat(subframesOf("#canvas .gap")).isEqualTo("13 14 15 16 17 18");
        assertThat(subframesOf("#canvas .closed")).isEqualTo("13 14 15 16 17 18 19");
        assertThat(subframesOf("#canvas .unaligned")).isEqualTo("22 23 24");
        assertThat(subframesOf("#canvas .sounds")).isEqualTo("6");
        assertThat(subframesOf("#canvas .unsounded")).isEqualTo("14");
        assertThat(Stream.of(0, 3, 6, 22, 25).map(tti -> text(".mark[data-track='3'][data-tti='" + tti + "']")))
                .containsExactly("K\nM", "D", "Z", "↓", "↑");
        assertThat(text("#figures")).contains("7\nsubframes closed by a measurement gap", "1\nSRS dropped");

        find("#filter option[value=notAligned]").click();
        assertThat(text("#shown")).startsWith("3 of ");
        find("#power-detail .u-over").click();
        assertThat(text("#subject")).startsWith("Uplink subframe ").doesNotStartWith("Uplink subframe 6 ");
    }

    private static Object subframesOf(String selector) {
        return browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => +node.closest('[data-tti]').dataset.tti).sort((a, b) => a - b).join(' ')",
                selector);
    }

    @Test
    void showsLatenciesAndMisses() throws IOException {
        Path journal = folder.resolve("journal");
        long now = 1_000_000_000;
        try (HarqRuntime runtime = HarqRuntime.builder((ue, decision) -> {})
                .warmUp(false)
                .clock(() -> now)
                .recorder(Journal.builder(journal).offline(true).open())
                .start()) {
            UePublisher ue = runtime.addUe(0, 0, Scenarios.byName("fdd"));
            long tti = 0;
            for (long nanos : List.of(20_000L, 30_000L, 2_500_000L)) {
                ue.startBudget(tti, now - nanos);
                ue.complete(tti++);
            }
        }
        Path page = folder.resolve("page.html");
        assertThat(Cli.run("report", journal, "-o", page).status()).isZero();
        browser.get(page.toUri().toString());

        assertThat(text("#percentiles")).contains("p50 30 µs", "max 2.5 ms");
        assertThat(find("#curve canvas").isDisplayed()).isTrue();
        assertThat(text("#figures")).contains("forced close", "1\ndeadline misses");
    }

    @Test
    void saysThatAnEmptyInputIsEmpty() {
        open("-");
        assertThat(text("header")).contains("standard input", "No uplink subframe was decided.");
    }
}
