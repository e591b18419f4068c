package org.trialstream.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.contract.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.trialstream.contract.Sweep.Question;
import org.trialstream.plan.Plans;
import org.trialstream.simulator.Simulator;

/** Two blinded presets behind an identity provider. Each search is also made by an unblinded reader, who must find. */
class BlindingTest {
    private static final Pattern DOUBLE_BLIND = words("04136309|placebo|paclitaxel|gemcitabine");
    private static final Pattern OPEN_LABEL = words("nivolumab|ipilimumab|chemotherapy\"|>chemotherapy|,chemotherapy,");
    private static final List<String> OPEN_TOPICS = List.of("trial.results", "trial.subjects");

    private static IdentityProvider provider;
    private static AllInOne system;
    private static Study allocation;
    private static Study results;
    private static Sweep ofAllocation;
    private static Sweep ofResults;
    private static Visitor blinded;
    private static Visitor unblinded;

    @BeforeAll
    static void start() throws IOException {
        provider = new IdentityProvider();
        system = new AllInOne("blinding");
        system.environment.putAll(provider.environment());
        system.start();
        blinded = visitor("physician", "*:subjects", "*:feed");
        unblinded = visitor("statistician", "*:subjects", "*:unblinded");
        allocation = simulated("DOUBLE", "A9421018");
        results = simulated("OPEN", "CA209743");
        // Sites write the drug's name wherever there is free text.
        JsonNode dose = allocation.json("ingestion", "datasets/EX").get(0);
        var event = new HashMap<>(Map.of("AESEQ", "900", "AETOXGR", "3", "AESER", "Y", "AEBODSYS", "Injury"));
        event.putAll(Map.of(
                "USUBJID",
                dose.path("USUBJID").asText(),
                "AESTDTC",
                dose.path("EXSTDTC").asText()));
        event.putAll(Map.of("AETERM", "Overdose of pf-04136309", "AEDECOD", "Placebo reaction", "AENOTE", "Placebo"));
        allocation.write(
                "post",
                "changes",
                Study.request("told", Study.upsert("AE", event)).replace("entered", "Unblinded: on PF-04136309"));
        for (Study study : List.of(allocation, results)) {
            study.json("reporting", "status?minRevision=1&timeout=240&cut=" + Sweep.CUT);
        }
        ofAllocation = new Sweep(allocation);
        ofResults = new Sweep(results);
    }

    @AfterAll
    static void stop() {
        system.close();
        provider.close();
    }

    @Test
    void withAllocationHiddenNoAnswerNamesAnArmOrADrug() {
        List<Question> questions = ofAllocation.questions();
        Set<String> answered = search(blinded, questions, DOUBLE_BLIND);

        assertThat(kindsThatFind(unblinded, questions, DOUBLE_BLIND))
                .contains("results", "datasets/{name}", "changes", "lineage", "lineage of a cut")
                .contains("lineage/changes", "pages/overview", "pages/outputs/{id}", "pages/subject")
                .contains("exports csv", "exports xpt", "exports json")
                .contains("report html", "report rtf", "report xlsx", "report json")
                .contains(
                        "ingestion datasets/{domain}", "ingestion records", "ingestion history", "ingestion revisions")
                .filteredOn(kind -> !answered.contains(kind) && !kind.endsWith("unblinded-reads"))
                .as("what a blinded reader gets nothing of")
                .containsExactly("ingestion history");
        assertThat(answered).contains("outputs", "events", "status", "issues");
        assertThat(table(blinded, allocation, "ae-overview")).isNotEmpty().isEqualTo(totals(allocation, "ae-overview"));
        assertThat(blinded.get(address(allocation, "datasets/adsl"))
                        .json()
                        .get(0)
                        .fieldNames())
                .toIterable()
                .contains("USUBJID", "SAFFL")
                .doesNotContain("TRT01P", "TRT01A");
        assertThat(Stream.of(
                                "datasets/adex",
                                "datasets/adpc",
                                "results?output=exposure",
                                "results?output=pk-concentrations")
                        .map(path -> blinded.get(address(allocation, path)).status()))
                .containsOnly(403);
        assertThat(Stream.of("EX", "PC")
                        .map(domain -> blinded.get("/ingestion/v1/studies/DOUBLE/datasets/" + domain)
                                .status()))
                .containsOnly(403);
    }

    @Test
    void withAllocationHiddenNoOpenTopicNamesAnArmOrADrug() {
        for (String topic : OPEN_TOPICS) {
            List<Kafka.Message> open = system.kafka().read(topic, allocation.name);
            assertThat(open)
                    .extracting(Kafka.Message::key)
                    .anyMatch(key -> key.contains(Sweep.CUT + "/ad") || key.contains(Sweep.CUT + "/os"));
            assertThat(finding(open, DOUBLE_BLIND)).isEmpty();
            assertThat(finding(system.kafka().read(topic + ".unblinded", allocation.name), DOUBLE_BLIND))
                    .isNotEmpty();
        }
    }

    @Test
    void withResultsHiddenEfficacyIsPooledEverywhereAndSafetyIsByArm() {
        Set<String> efficacy = efficacy();
        List<Question> questions = ofResults.questions().stream()
                .filter(question -> efficacy.contains(question.output())
                        || question.address().matches("/(survival|tumor-response)/.*"))
                .toList();

        assertThat(search(blinded, questions, OPEN_LABEL)).contains("results", "report rtf", "lineage/changes");
        assertThat(kindsThatFind(unblinded, questions, OPEN_LABEL))
                .contains("results", "datasets/{name}", "lineage", "lineage/changes", "pages/outputs/{id}")
                .contains("exports csv", "report html", "report rtf", "report xlsx", "report json");
        for (String path : List.of("results", "results?cut=" + Sweep.CUT, "changes?since=" + Sweep.CUT)) {
            assertThat(blinded.get(address(results, path)).json())
                    .filteredOn(cell -> efficacy.contains(cell.path("output").asText()))
                    .extracting(cell -> cell.path("group").asText())
                    .as(path)
                    .containsOnly("Total");
        }
        assertThat(table(blinded, results, "os")).isNotEmpty().isEqualTo(totals(results, "os"));
        assertThat(table(blinded, results, "ae-overview")).isEqualTo(table(unblinded, results, "ae-overview"));
        assertThat(blinded.get(address(results, "results?output=os")).header("Trialstream-Blinded"))
                .isEqualTo("results-hidden");
    }

    @Test
    void withResultsHiddenNoAnswerHoldsAComparisonOrASubjectsOutcome() {
        Pattern outcomes = words("hazard[ -]ratio|log-rank|OVRLRESP|TUMIDENT|DTHDT|SURVSTAT|EVNTDESC");
        List<Question> questions = ofResults.questions().stream()
                .filter(question ->
                        question.output().isEmpty() || question.output().equals("adsl"))
                .toList();

        search(blinded, questions, outcomes);
        assertThat(kindsThatFind(
                        unblinded,
                        questions.stream()
                                .filter(asked -> !asked.kind().startsWith("report "))
                                .toList(),
                        outcomes))
                .contains("results", "datasets/{name}", "ingestion datasets/{domain}", "ingestion records");
    }

    @Test
    void withResultsHiddenTheOpenTopicsHaveEfficacyOnlyPooled() {
        Set<String> efficacy = efficacy();
        Predicate<Kafka.Message> ofEfficacy =
                message -> efficacy.contains(message.key().split("/")[2]);
        for (String topic : OPEN_TOPICS) {
            assertThat(finding(
                            system.kafka().read(topic + ".unblinded", results.name).stream()
                                    .filter(ofEfficacy)
                                    .toList(),
                            OPEN_LABEL))
                    .isNotEmpty();
        }
        List<Kafka.Message> tables = system.kafka().read("trial.results", results.name);
        assertThat(finding(tables, OPEN_LABEL)).contains("OPEN/live/ae-overview/");
        assertThat(finding(tables.stream().filter(ofEfficacy).toList(), OPEN_LABEL))
                .isEmpty();
        assertThat(tables).extracting(Kafka.Message::key).contains("OPEN/live/os/", "OPEN/interim-1/os/");
        assertThat(system.kafka().read("trial.subjects", results.name))
                .isNotEmpty()
                .noneMatch(ofEfficacy);
    }

    @Test
    void thePdfIsBlindedToo() throws Exception {
        String report = address(allocation, "report.pdf?listingRows=20");
        assertThat(pdf(blinded, report))
                .contains("Blinded: the arms are pooled")
                .doesNotContainPattern(DOUBLE_BLIND);
        assertThat(pdf(unblinded, report + "&output=os")).containsPattern(DOUBLE_BLIND);
        assertThat(pdf(blinded, address(results, "report.pdf?output=os"))).doesNotContain("Nivolumab");
        assertThat(pdf(unblinded, address(results, "report.pdf?output=os"))).contains("Nivolumab");
    }

    @Test
    void aReaderOfTablesIsToldOfNoSubjectEvenWhenUnblinded() {
        Pattern subjects = words("OPEN-\\d+-\\d+");
        List<Question> questions = ofResults.questions().stream()
                .filter(question -> !question.kind().matches("results|exports csv|report (rtf|json)")
                        || question.output().isEmpty() && question.kind().equals("results"))
                .toList();

        search(visitor("board", "OPEN:tables", "OPEN:unblinded"), questions, subjects);
        assertThat(finding(system.kafka().read("trial.results", results.name), subjects))
                .isEmpty();
        assertThat(unblinded.get(address(results, "datasets/adsl")).text()).containsPattern(subjects);
    }

    @Test
    void everyUnblindedReadIsLoggedAndNoOther() {
        Visitor looker = visitor("looker", "DOUBLE:subjects", "DOUBLE:unblinded");
        List<String> paths = List.of(
                address(allocation, "results"),
                address(allocation, "exports/adsl.xpt"),
                address(allocation, "pages/overview"),
                "/ingestion/v1/studies/DOUBLE/datasets/DM",
                "/ingestion/v1/studies/DOUBLE/history",
                "/survival/v1/studies/DOUBLE/lineage");
        String query = "?output=os&row=events&group=Placebo";
        for (String path : paths) {
            assertThat(looker.get(path + query).status()).isEqualTo(200);
            assertThat(looker.get(path + query + "&blinded=true").text()).doesNotContainPattern(DOUBLE_BLIND);
        }
        looker.get(address(allocation, "status"));

        assertThat(reads(visitor("auditor", "DOUBLE:unblinded", "DOUBLE:subjects"), "looker"))
                .map(read ->
                        read.path("path").asText() + "?" + read.path("query").asText())
                .containsExactlyInAnyOrderElementsOf(
                        paths.stream().map(path -> path + query).toList());
        Visitor planner = visitor("paula", "DOUBLE:planner");
        assertThat(reads(planner, "looker")).hasSameSizeAs(paths).noneMatch(read -> read.has("query"));
        assertThat(reads(visitor("chair", "DOUBLE:unblinded", "DOUBLE:tables"), "looker"))
                .hasSameSizeAs(paths)
                .noneMatch(read -> read.has("query"));
        assertThat(reads(planner, "physician")).isEmpty();
    }

    @Test
    void onlyTheUnblindedLoosenAPlanOrFilterItByArmAndACutFollowsTheBlindingUnchanged() {
        Study study = allocation.named("EDITED").withFourSubjects();
        study.cut("early", "2024-06-30");
        String cut = address(study, "results?timeout=240&cut=early");
        JsonNode frozen = blinded.get(cut).json();
        assertThat(frozen.findValuesAsText("group")).contains("A", "B");

        Study planner = study.as(provider.token("paula", "EDITED:planner"));
        planner.write("put", "plan", study.plan("blinding: allocation-hidden"));
        study.settle();
        assertThat(blinded.get(cut).json().findValuesAsText("group")).containsOnly("Total");
        assertThat(unblinded.get(cut).json()).isEqualTo(frozen);
        var latest = new HashMap<String, Kafka.Message>();
        system.kafka().read("trial.results", study.name).forEach(message -> latest.put(message.key(), message));
        assertThat(finding(List.copyOf(latest.values()), Pattern.compile("\"group\":\"[AB]\"")))
                .as("what stands in the topic once it is compacted")
                .isEmpty();

        long head = study.head();
        for (String edit : List.of(
                "",
                "blinding: results-hidden",
                "blinding: allocation-hidden\nparts: [{id: a, where: {ARM: A}}]",
                "blinding: allocation-hidden\nstrata: [DM.ACTARM]")) {
            assertThat(planner.send("put", "plan", study.plan(edit)).asString())
                    .contains("403", "needs the role unblinded");
        }
        assertThat(study.head()).isEqualTo(head);

        study.write("put", "plan", study.plan());
        assertThat(blinded.get(address(study, study.current("results"))).json().findValuesAsText("group"))
                .contains("A", "B");
        eventually(() -> assertThat(blinded.get(cut).json()).isEqualTo(frozen));
    }

    @Test
    void withoutAuthenticationAPresetLeavesTheOpenTopicsWholeUnlessThePlanAsks() {
        String yaml = "study: %s\nextends: CA209743\n";
        Study inherited = AllInOne.shared().study("INHERITED");
        Study stated = AllInOne.shared().study("STATED");
        assertThat(inherited.write("put", "plan", yaml.formatted("INHERITED")).toString())
                .contains("not in force");
        assertThat(stated.write("put", "plan", yaml.formatted("STATED") + "blindingApplies: always")
                        .toString())
                .contains(".unblinded");

        // As simulate writes it.
        Study copied = AllInOne.shared().study("COPIED");
        copied.write("put", "plan", Plans.presetText("CA209743").replace("study: CA209743", "study: COPIED"));

        for (Study study : List.of(inherited, copied, stated)) {
            assertThat(study.table("os")).anyMatch(cell -> cell.get("group").equals("Chemotherapy"));
        }
        Kafka kafka = AllInOne.shared().kafka();
        for (String whole : List.of("INHERITED", "COPIED")) {
            assertThat(finding(kafka.read("trial.results", whole), OPEN_LABEL)).contains(whole + "/live/os/");
            assertThat(kafka.read("trial.results.unblinded", whole)).isEmpty();
        }
        assertThat(finding(kafka.read("trial.results", "STATED"), OPEN_LABEL)).doesNotContain("STATED/live/os/");
        assertThat(finding(kafka.read("trial.results.unblinded", "STATED"), OPEN_LABEL))
                .contains("STATED/live/os/");
    }

    @Test
    void aPageSignsInWhereItWasAskedForAndShowsArmsOnlyOnRequest() {
        ChromeDriver browser = Browser.open();
        try {
            provider.signIn("board", Duration.ofHours(1), "DOUBLE:tables", "DOUBLE:unblinded");
            browser.get(system.url() + "/reporting/#/DOUBLE/output/os");
            eventually(() -> assertThat(browser.findElement(By.tagName("body")).getText())
                    .contains("board · Sign out", "Blinded: the arms are pooled", "Median"));
            assertThat(browser.getPageSource()).doesNotContainPattern(DOUBLE_BLIND);
            assertThat(reads(unblinded, "board")).isEmpty();

            browser.findElement(By.cssSelector("#blinding button")).click();
            eventually(() -> assertThat(browser.findElement(By.tagName("main")).getText())
                    .contains("Placebo"));
            assertThat(reads(unblinded, "board")).isNotEmpty();

            browser.findElement(By.linkText("Sign out")).click();
            eventually(() -> assertThat(browser.getPageSource()).containsPattern("Who are you|not signed in"));
        } finally {
            browser.quit();
        }
    }

    private static Study simulated(String name, String preset) {
        Study study =
                system.study(name).as(provider.token("owner", "*:planner", "*:feed", "*:subjects", "*:unblinded"));
        String yaml = "study: " + name + "\nextends: " + preset + "\n";
        study.write("put", "plan", yaml);
        study.change(Simulator.simulate(Plans.read("plan", yaml), 6, 3).stream()
                .map(Study::upsert)
                .toArray(String[]::new));
        study.cut(Sweep.CUT, "2022-08-31");
        return study;
    }

    /** Fails where an answer has the words. Returns the kinds of question that were answered. */
    private static Set<String> search(Visitor reader, List<Question> questions, Pattern words) {
        var answered = new TreeSet<String>();
        var found = new TreeSet<String>();
        for (Question question : questions) {
            String text = Sweep.read(reader, question);
            if (text.startsWith("200")) {
                answered.add(question.kind());
            }
            words.matcher(text)
                    .results()
                    .limit(3)
                    .forEach(hit -> found.add(question.address() + ": "
                            + text.substring(Math.max(0, hit.start() - 80), Math.min(text.length(), hit.end() + 40))));
        }
        assertThat(found).isEmpty();
        return answered;
    }

    private static Set<String> kindsThatFind(Visitor reader, List<Question> questions, Pattern words) {
        var kinds = new TreeSet<String>();
        for (Question question : questions) {
            if (!kinds.contains(question.kind())
                    && words.matcher(Sweep.read(reader, question)).find()) {
                kinds.add(question.kind());
            }
        }
        return kinds;
    }

    /** The keys of the records that have the words in their key, headers or value. */
    private static List<String> finding(List<Kafka.Message> messages, Pattern words) {
        return messages.stream()
                .filter(message -> words.matcher(message.key()
                                + message.headers()
                                + (message.value() == null ? "" : new String(message.value(), UTF_8)))
                        .find())
                .map(Kafka.Message::key)
                .toList();
    }

    private static Set<String> efficacy() {
        return ofResults.outputs.stream()
                .filter(output -> output.path("service").asText().matches("survival|tumor-response")
                        || output.path("id").asText().matches("death.*|end-of-.*|subsequent-.*|(lcss|eq-?5d).*"))
                .map(output -> output.path("id").asText())
                .collect(Collectors.toSet());
    }

    private static List<JsonNode> reads(Visitor reader, String actor) {
        return Route.all().stream()
                .filter(route -> route.path().endsWith("unblinded-reads"))
                .flatMap(route -> reader.get(route.path().replace("{study}", "DOUBLE"))
                        .json()
                        .valueStream())
                .filter(read -> read.path("actor").asText().equals(actor))
                .toList();
    }

    private static List<JsonNode> table(Visitor reader, Study study, String output) {
        return reader.get(address(study, "results?output=" + output))
                .json()
                .valueStream()
                .toList();
    }

    private static List<JsonNode> totals(Study study, String output) {
        return table(unblinded, study, output).stream()
                .filter(cell -> cell.path("group").asText().equals("Total")
                        && !DOUBLE_BLIND.matcher(cell.toString()).find())
                .toList();
    }

    private static String pdf(Visitor reader, String address) throws Exception {
        return Tools.textOfPdf(Files.write(
                Programs.folder("blinding").resolve("report.pdf"),
                reader.get(address).body()));
    }

    private static Visitor visitor(String name, String... roles) {
        return new Visitor(system.url(), provider.token(name, roles));
    }

    private static String address(Study study, String rest) {
        return "/reporting/v1/studies/" + study.name + "/" + rest;
    }

    private static Pattern words(String choices) {
        return Pattern.compile(choices, Pattern.CASE_INSENSITIVE);
    }
}
