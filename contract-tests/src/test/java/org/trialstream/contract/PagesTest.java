package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.contract.Browser.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

class PagesTest {
    private static ChromeDriver browser;

    @BeforeAll
    static void open() {
        browser = Browser.open();
    }

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void inTheDemoACellMovesAndLeadsToItsSourceRecord() throws Exception {
        int port = Programs.port();
        Path log = Programs.WORK.resolve("demo.log");
        Process demo = Programs.java(
                log,
                List.of("-jar", Programs.jar("infra/standalone"), "demo", "--port", "" + port, "--subjects", "30"));
        try {
            Programs.awaitReady(demo, port, log);
            eventually(() -> browser.get(Pattern.compile("http://\\S+")
                    .matcher(Files.readString(log))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group()));
            eventually(() -> assertThat(browser.findElements(By.className("changed")))
                    .as("the simulated trial moves the overview")
                    .isNotEmpty());

            var study = new Study("B1641003", service -> port);
            String term = "<img src=x onerror=alert(1)>";
            Map<String, String> dose = study.csv("ingestion", "datasets/EX").get(0);
            IntFunction<String> event = grade -> Study.upsert(
                    "AE",
                    Map.of(
                            "USUBJID",
                            dose.get("USUBJID"),
                            "AESEQ",
                            900,
                            "AEBODSYS",
                            "<b>Odd</b>",
                            "AEDECOD",
                            term,
                            "AETOXGR",
                            grade,
                            "AESTDTC",
                            dose.get("EXSTDTC")));
            study.change(event.apply(1));
            browser.findElement(By.cssSelector("#menu input")).sendKeys("ae-soc-pt");
            eventually(() -> browser.findElement(By.cssSelector("#menu a[href$='/ae-soc-pt']"))
                    .click());
            By cell = By.xpath("//button[contains(@data-cell, 'onerror=alert(1)>\",\"4\",\"Total\"')]");
            eventually(() -> assertThat(browser.findElement(cell).getDomProperty("textContent"))
                    .isEqualTo("0"));

            study.change(event.apply(4));
            eventually(() -> assertThat(browser.findElement(cell).getDomProperty("textContent"))
                    .startsWith("1 ("));
            eventually(() -> browser.findElement(cell).sendKeys(Keys.ENTER));
            eventually(
                    () -> browser.findElement(By.cssSelector("#trace summary")).click());
            eventually(
                    () -> browser.findElements(By.cssSelector(".fact details:not([open]) summary")).stream()
                            .filter(summary -> summary.getText().equals("AE 900"))
                            .forEach(WebElement::click),
                    () -> assertThat(browser.findElement(By.id("trace")).getText())
                            .contains(dose.get("USUBJID"), "Rule ", term, "site-101", "AETOXGR: 1 → 4"));
            assertThat(browser.findElements(By.cssSelector("img, main b"))).isEmpty();

            browser.findElement(By.partialLinkText("Open the page of")).click();
            eventually(() -> assertThat(
                            browser.findElement(By.cssSelector("main svg")).getText())
                    .contains("Doses", "Events"));
        } finally {
            Programs.stop(demo);
        }
        eventually(
                () -> assertThat(browser.findElement(By.id("status")).getText()).startsWith("Connection lost"));
    }

    @Test
    void aNewUserCreatesAStudyDropsInFilesAndReadsWhatWasWrong(@TempDir Path folder) throws IOException {
        browser.get(AllInOne.shared().url());
        eventually(() -> browser.findElement(By.name("study")).sendKeys("BY-HAND"));
        browser.findElement(By.name("arms")).sendKeys("Low, High", Keys.ENTER);
        Path good = Files.writeString(folder.resolve("dm.csv"), "USUBJID;ARM;ACTARM\nS1;Low;Low\nS2;High;High\n");
        Path bad = Files.writeString(folder.resolve("ae.csv"), "USUBJID,AESEQ,AESTDTC\nS1,1,03/04/2024\n");
        eventually(() -> browser.findElement(By.cssSelector("input[type=file]")).sendKeys(good + "\n" + bad));

        eventually(() -> assertThat(browser.findElement(By.tagName("main")).getText())
                .contains("Not taken", "ae.csv, line 2", "input.dateOrder"));
        Files.writeString(bad, "USUBJID,AESEQ,AESTDTC\nS1,1,2024-04-03\n");
        browser.findElement(By.cssSelector("input[type=file]")).sendKeys(good + "\n" + bad);
        eventually(() -> assertThat(browser.findElement(By.tagName("main")).getText())
                .contains("revision 2", "DM 2 records added"));
        browser.findElement(By.linkText("Overview")).click();
        eventually(() -> assertThat(
                        browser.findElement(By.xpath("//button[contains(@data-cell, '\"enrolled\",\"\",\"Total\"')]"))
                                .getText())
                .isEqualTo("2"));
        browser.findElement(By.linkText("What changed")).click();
        eventually(
                () -> browser.findElement(By.cssSelector("input[type=number]")).sendKeys("1", Keys.ENTER));
        eventually(() -> assertThat(browser.findElement(By.tagName("main")).getText())
                .contains("Analysis sets", "3 changes to records"));
    }

    @Test
    void theOverviewShowsEveryArmAndTheTotalOnATablet() {
        Study study = AllInOne.shared().study("MANY-ARMS").withFourSubjects();
        study.write(
                "put",
                "plan",
                study.plan()
                        .replace(
                                "[A, B]",
                                "[A, B, Cohort -1, Cohort 1, Cohort 2, Cohort 3, Cohort 4, Cohort 5, Cohort 6, Cohort 7, Cohort 8, Cohort 9, Cohort 10]"));
        study.table("bor");
        browser.manage().window().setSize(new Dimension(800, 1000));
        try {
            browser.get(AllInOne.shared().url() + "/reporting/#/MANY-ARMS");
            eventually(() -> assertThat(browser.findElement(By.cssSelector(".card[data-output=bor]"))
                            .getText())
                    .contains("Cohort 10", "Total"));
            assertThat(
                            browser.executeScript(
                                    "return [...document.querySelectorAll('.cards .scroll')].filter(box => box.scrollWidth > box.clientWidth + 1).length"))
                    .isEqualTo(0L);
        } finally {
            browser.manage().window().setSize(new Dimension(1400, 1000));
        }
    }
}
