package org.trialstream.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trialstream.contract.Visitor.Answer;
import org.trialstream.embedded.Folders;

/** The all-in-one with an identity provider. */
class AccessTest {
    private static final List<String> ROLES = List.of("feed", "planner", "tables", "subjects", "unblinded");
    private static final String INGESTION = "/ingestion/v1/studies/GUARDED";
    private static final String REPORTING = "/reporting/v1/studies/GUARDED";
    private static final Duration HOUR = Duration.ofHours(1);

    private static IdentityProvider provider;
    private static AllInOne system;
    private static Study study;

    @BeforeAll
    static void start() throws IOException {
        provider = new IdentityProvider();
        system = new AllInOne("access");
        Files.setPosixFilePermissions(system.home, PosixFilePermissions.fromString("rwxr-xr-x"));
        system.environment.putAll(provider.environment());
        // An operator may turn this on, and it has every address.
        system.environment.put("QUARKUS_HTTP_ACCESS_LOG_ENABLED", "true");
        system.start();
        study = system.study("GUARDED").as(provider.token("owner", "*:planner", "*:feed", "*:subjects"));
        study.withFourSubjects().change(Study.event("S1", 1, "Rash", 1));
        study.settle();
    }

    @AfterAll
    static void stop() {
        system.close();
        provider.close();
    }

    @Test
    void everyRouteRefusesAStrangerAndSoDoesAnyOtherAddress() {
        Visitor stranger = new Visitor(system.url(), null);
        List<Route> others = Stream.of(
                        "/reporting/v2/unknown",
                        "/reporting/api/../v1/studies",
                        "/reporting/v1/studies/GUARDED/report.json",
                        "//reporting/v1/studies",
                        "/q/health/../../reporting/v1/studies")
                .map(path -> new Route("get", path, List.of()))
                .toList();

        assertThat(Route.all()).hasSizeGreaterThan(40);
        assertThat(Stream.concat(Route.all().stream(), others.stream())).allSatisfy(route -> {
            Answer answer = ask(stranger, route);
            assertThat(answer.status()).as("%s", route).isEqualTo(401);
            assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer");
            assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
        });
        assertThat(List.of("/q/health/ready", "/reporting/", "/reporting/main.js", "/reporting/api/openapi.yaml"))
                .allMatch(path -> stranger.get(path).status() == 200);
    }

    @Test
    void eachRoleOpensItsOwnRoutesAndOnlyInItsOwnStudy() {
        Visitor elsewhere = visitor(
                "neighbour",
                ROLES.stream()
                        .flatMap(role -> Stream.of("GUARDED-2:" + role, "guarded:" + role, role))
                        .toArray(String[]::new));
        var soft = new SoftAssertions();
        for (Route route : Route.all()) {
            if (route.roles().isEmpty()) {
                soft.assertThat(ask(elsewhere, route).text()).as("%s", route).doesNotContain("\"GUARDED\"");
                continue;
            }
            soft.assertThat(ask(elsewhere, route).status()).as("%s", route).isEqualTo(403);
            for (String role : ROLES) {
                // A write with no body gets as far as its 400.
                int status =
                        !route.roles().contains(role) ? 403 : route.method().equals("get") ? 200 : 400;
                soft.assertThat(ask(visitor(role, "GUARDED:" + role), route).status())
                        .as("%s for %s", route, role)
                        .isEqualTo(status);
            }
        }
        soft.assertAll();
        assertThat(visitor("one", "GUARDED:feed")
                        .get("/reporting/v1/studies")
                        .json()
                        .findValuesAsText("study"))
                .containsExactly("GUARDED");
    }

    @Test
    void aTokenCountsOnlyIfTheProviderSignedItForUsAndItHasNotExpired() {
        String[] parts = provider.token("reader", "*:tables").split("\\.");
        String unsigned = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes());
        try (var other = new IdentityProvider()) {
            assertThat(List.of(
                            altered(claims -> claims.put("aud", "another-application")),
                            altered(claims -> claims.put("iss", other.url())),
                            altered(claims -> claims.remove("exp")),
                            altered(claims -> claims.keySet().removeAll(List.of("sub", "preferred_username"))),
                            provider.sign(provider.claims("reader", List.of("*:tables"), HOUR.negated())),
                            other.sign(provider.claims("reader", List.of("*:tables"), HOUR)),
                            unsigned + "." + parts[1] + ".",
                            "not-a-token"))
                    .map(token -> new Visitor(system.url(), token)
                            .get(REPORTING + "/status")
                            .status())
                    .containsOnly(401);
        }
        Answer good = new Visitor(system.url(), altered(claims -> {})).get(REPORTING + "/results?output=bor");
        assertThat(good.status()).isEqualTo(200);
        assertThat(good.headers().allValues("Cache-Control")).containsExactly("no-store");
    }

    @Test
    void anEventStreamEndsWithItsToken() {
        var brief = new Visitor(
                system.url(), provider.sign(provider.claims("brief", List.of("*:tables"), Duration.ofSeconds(4))));
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            try (InputStream events =
                    brief.open("get", REPORTING + "/events", "").body()) {
                assertThat(events).asString(UTF_8).startsWith("data:");
            }
        });
    }

    @Test
    void theAuditTrailsActorIsTheTokens() {
        Study mine = study.named("AUDITED");
        mine.as(provider.token("paula", "AUDITED:planner")).write("put", "plan?actor=somebody", mine.plan());
        Study fed = mine.as(provider.token("edc", "AUDITED:feed"));
        fed.write("put", "datasets/DM?actor=somebody", "USUBJID,ARM\nS1,A\n");
        fed.write("post", "transfers?actor=somebody", Study.zip(Map.of("dm.csv", "USUBJID,ARM\nS1,B\n")));
        fed.change(Study.event("S1", 1, "Rash", 1));
        mine.as(provider.token("paula", "AUDITED:planner"))
                .write("post", "cuts", "{\"name\": \"one\", \"cutoff\": \"2024-06-30\", \"actor\": \"somebody\"}");

        assertThat(mine.json("ingestion", "revisions").findValuesAsText("actor"))
                .containsExactly("paula", "edc", "edc", "edc", "paula");
        JsonNode event = mine.json("ingestion", "history?domain=AE").get(0);
        assertThat(event.path("actor").asText()).isEqualTo("edc");
        assertThat(event.path("reason").asText()).isEqualTo("entered [sent as site-101]");
    }

    @Test
    void neitherAFeedNorAPlannerIsShownStoredRecords() {
        String preview = INGESTION + "/datasets/AE?dryRun=true";
        String file = "USUBJID,AESEQ,AEDECOD\nS2,1,Cough\n";
        assertThat(visitor("edc", "GUARDED:feed")
                        .send("put", preview, file)
                        .json()
                        .toString())
                .contains("removed")
                .doesNotContain("Rash");
        assertThat(visitor("manager", "GUARDED:feed", "GUARDED:subjects")
                        .send("put", preview, file)
                        .text())
                .contains("Rash");

        Study mapped = study.named("MAPPED");
        mapped.write("put", "plan", mapped.plan());
        mapped.write("post", "transfers?name=forms.xml", """
                <ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" FileType="Snapshot" FileOID="1" ODMVersion="1.3.2">
                <ClinicalData StudyOID="M" MetaDataVersionOID="1"><SubjectData SubjectKey="S1">
                <StudyEventData StudyEventOID="V1"><FormData FormOID="AE"><ItemGroupData ItemGroupOID="AE">
                <ItemData ItemOID="AESTDTC" Value="17/03/24"/>
                </ItemGroupData></FormData></StudyEventData></SubjectData></ClinicalData></ODM>""");
        assertThat(mapped.write("put", "plan", mapped.plan("title: One")).toString())
                .contains("17/03/24");
        assertThat(mapped.as(provider.token("paula", "MAPPED:planner"))
                        .write("put", "plan", mapped.plan("title: Two"))
                        .toString())
                .contains("your roles do not show")
                .doesNotContain("17/03/24");
    }

    @Test
    void aBrowserSignsInKeepsItsSessionFreshAndSignsOut() {
        Visitor browser = Visitor.withCookies(system.url());
        provider.signIn("dora", Duration.ofSeconds(6), "GUARDED:planner");
        assertThat(browser.get("/reporting/login").from()).hasPath("/reporting/");
        assertThat(browser.get("/reporting/v1/caller").text())
                .isEqualTo("{\"name\":\"dora\",\"roles\":[\"GUARDED:planner\"]}");
        assertThat(browser.send("put", INGESTION + "/plan", study.plan()).text())
                .as("what a page from elsewhere could make the browser send")
                .contains("403", "X-Requested-With");
        assertThat(browser.send("put", INGESTION + "/plan", study.plan(), "X-Requested-With", "test")
                        .status())
                .isEqualTo(200);

        provider.signIn("dora", HOUR, "GUARDED:tables");
        await("the token's refresh")
                .atMost(Duration.ofMinutes(1))
                .until(() ->
                        browser.get("/reporting/v1/caller").json().toString().contains("GUARDED:tables"));
        assertThat(browser.get(INGESTION + "/plan").status()).isEqualTo(403);

        assertThat(browser.get("/reporting/logout").from()).hasPath("/reporting/");
        assertThat(browser.get("/reporting/v1/caller").status()).isEqualTo(401);
        assertThat(browser.get("/reporting/login").text()).contains("Who are you?");
    }

    @Test
    void aSessionThatTheProviderHasEndedIsRefusedAndCanSignInAgain() {
        Visitor browser = Visitor.withCookies(system.url());
        provider.signIn("lena", Duration.ofSeconds(5), "GUARDED:tables");
        assertThat(browser.get("/reporting/login").from()).hasPath("/reporting/");
        provider.signOut();

        await().atMost(Duration.ofMinutes(1))
                .until(() -> browser.get(REPORTING + "/status").status() == 401);
        provider.signIn("lena", HOUR, "GUARDED:tables");
        browser.get("/reporting/login");
        assertThat(browser.get(REPORTING + "/status").status()).isEqualTo(200);
    }

    @Test
    void theCommandsSendTheTokenOfTheEnvironment() throws Exception {
        Object[] verify = {"verify", "--study", "GUARDED", "--url", system.url()};
        Programs.Ended without = Programs.operate(Map.of("TRIALSTREAM_TOKEN", ""), verify);

        assertThat(without.status()).isEqualTo(2);
        assertThat(without.output()).contains("Put one in TRIALSTREAM_TOKEN");
        assertThat(Programs.operate(Map.of("TRIALSTREAM_TOKEN", provider.token("edc", "GUARDED:feed")), verify)
                        .status())
                .isZero();
    }

    @Test
    void logsAndMetricsHoldNoSubjectData() throws Exception {
        String subject = "SUBJECT-7391";
        String term = "Zygomycosis";
        String date = "17/03/24";
        Study told = study.named("DISCREET").withFourSubjects();
        told.change(Study.event(subject, 1, term, 9), Study.upsert("DM", Map.of("USUBJID", subject, "AGE", term)));
        String broken = Study.request(
                "x", Study.upsert("AE", Map.of("USUBJID", subject, "AESEQ", "2", "AETERM", term, "AESTDTC", date)));
        assertThat(told.send("post", "changes", broken).asString()).contains("400", date);
        system.kafka().send(List.of(Kafka.Message.of("trial.feed", "DISCREET", broken, Map.of())));
        assertThat(told.json("reporting", told.current("issues")).toString()).contains(subject);
        told.json("ingestion", "records?subject=" + subject);
        told.json("reporting", "pages/subject?id=" + subject);
        told.get("safety", "lineage?output=ae-soc-pt&row=" + term);
        Path log = system.home.resolve("trialstream.log");
        await().atMost(Programs.PATIENCE)
                .untilAsserted(() -> assertThat(log).content().contains("DISCREET/lineage", "trial.feed.dead-letter"));

        String metrics = new Visitor(system.url(), null).get("/q/metrics").text();
        assertThat(metrics).contains("DISCREET");
        assertThat(metrics + Files.readString(log) + Files.readString(system.console()))
                .doesNotContain(subject, term, date, "eyJ");
    }

    @Test
    void theHomeFolderAndTheDatabasesPasswordArePrivate() throws IOException {
        for (String folder : List.of("", "postgres", "kafka")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(system.home.resolve(folder))))
                    .isEqualTo("rwx------");
        }
        assertThat(system.home.resolve("postgres/password")).content().hasSizeGreaterThan(30);
    }

    @Test
    void withoutAuthenticationOnlyAKnownLoopbackAddressIsListenedOn() throws Exception {
        var open = new AllInOne("unguarded");
        // A spelling of loopback that the guard does not know, so nothing is exposed should it fail.
        var command = new ArrayList<>(List.of("-Dquarkus.http.host=127.1"));
        command.addAll(open.command(open.port, open.kafkaPort));
        Programs.Ended ended = Programs.finish(command);
        Folders.remove(open.home);

        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.output()).contains("listens only on loopback", "TRIALSTREAM_OIDC_URL");
    }

    private static Visitor visitor(String name, String... roles) {
        return new Visitor(system.url(), provider.token(name, roles));
    }

    private static String altered(Consumer<Map<String, Object>> change) {
        Map<String, Object> claims = provider.claims("reader", List.of("*:tables"), HOUR);
        change.accept(claims);
        return provider.sign(claims);
    }

    private static Answer ask(Visitor visitor, Route route) {
        String query = switch (route.rest()) {
            case "records" -> "?subject=S1";
            case "pages/subject" -> "?id=S1";
            case "changes" -> "?since=live";
            case "report.{extension}" -> "?output=bor";
            case "lineage/changes" -> "?since=1&revision=1";
            case "lineage" -> "?" + aCellOf(route.service());
            default -> "";
        };
        String path = route.path()
                .replace("{study}", "GUARDED")
                .replace("{domain}", "AE")
                .replace("{name}", "adsl")
                .replace("{extension}", "html")
                .replace("{file}", "bor.csv")
                .replace("{id}", "bor");
        return visitor.send(route.method(), path + query, "");
    }

    private static String aCellOf(String service) {
        return switch (service) {
            case "reporting" -> "output=analysis-sets&row=treated&group=Total";
            case "safety" -> "output=ae-overview&row=any&group=Total";
            case "survival" -> "output=os&row=subjects&group=Total";
            case "tumor-response" -> "output=bor&row=NE&group=Total";
            default -> "output=adex&section=S1";
        };
    }
}
