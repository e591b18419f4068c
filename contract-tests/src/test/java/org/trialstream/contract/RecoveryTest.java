package org.trialstream.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialstream.testkit.SharedFiles;
import org.tukaani.xz.XZInputStream;

/** The kept homes, and the recovery commands on a home. SeparateServicesTest and DeploymentTest run them on a database. */
class RecoveryTest {
    private static final Path HOMES = SharedFiles.project().resolve("contract-tests/src/test/homes");

    static List<String> formats() throws IOException {
        try (Stream<Path> all = Files.list(HOMES)) {
            return all.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    static List<String> formatsWithABackup() throws IOException {
        return formats().stream().filter(format -> Files.exists(backup(format))).toList();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aKeptHomeOpensWholeAndTakesWrites(String format) throws Exception {
        var system = new AllInOne(format);
        unpack(format, system.home);
        try (AllInOne started = system.start()) {
            assertWhole(started, format, "Cough");
        }
    }

    @ParameterizedTest
    @MethodSource("formatsWithABackup")
    void aKeptBackupIsRestoredRebuiltBackedUpAndRestoredAgain(String format) throws Exception {
        Path again = Programs.folder("backups").resolve(format + ".zip");
        var first = new AllInOne("restored");
        assertThat(succeed("restore", "--from", backup(format), "--home", first.home))
                .contains("studies: 1, revisions: 6, cuts: 1");
        try (AllInOne system = first.start()) {
            assertWhole(system, format, "Cough");
            assertThat(succeed("backup", "--out", again, "--home", system.home)).contains("revisions: 7");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(again)))
                    .isEqualTo("rw-------");
            assertThat(refuse("rebuild", "--kafka", "--home", system.home)).contains("is in use");

            system.stop();
            assertThat(refuse("restore", "--from", again, "--home", system.home))
                    .contains("Restore into a new home");
            succeed("rebuild", "--service", "safety", "--home", system.home);
            succeed("rebuild", "--kafka", "--home", system.home);
            assertThat(system.home.resolve("kafka")).doesNotExist();
            assertWhole(system.start(), format, "Cough", "Later 7");
        }

        var second = new AllInOne("restored-again");
        succeed("restore", "--from", again, "--home", second.home);
        try (AllInOne system = second.start()) {
            assertWhole(system, format, "Cough", "Later 7");
        }
    }

    @Test
    void aDamagedBackupOrAMissingHomeIsRefusedAndNothingIsMade() throws Exception {
        Path folder = Programs.folder("refused");
        byte[] whole = Files.readAllBytes(backup(formatsWithABackup().get(0)));
        Path cutShort = Files.write(folder.resolve("short.zip"), Arrays.copyOf(whole, whole.length / 2));
        whole[whole.length / 2] ^= 1;
        Path flipped = Files.write(folder.resolve("flipped.zip"), whole);
        Path home = folder.resolve("home");

        for (Path file : List.of(cutShort, flipped)) {
            assertThat(refuse("restore", "--from", file, "--home", home)).contains("is not a whole backup");
        }
        assertThat(refuse("backup", "--out", flipped, "--home", home)).contains("exists already");
        assertThat(refuse("rebuild", "--kafka", "--home", home)).contains("is not a home");
        assertThat(home).doesNotExist();
    }

    /** The README of the homes tells the study. This adds one event, as the next revision. */
    private static void assertWhole(AllInOne system, String format, String... terms) throws Exception {
        Study study = system.study("KEPT");
        long head = 5 + terms.length;
        assertThat(study.head()).isEqualTo(head);
        study.assertChainIsIntact();
        assertThat(study.csv("ingestion", "datasets/AE?revision=3"))
                .map(row -> row.get("AEDECOD"))
                .containsExactly("Rash");
        assertThat(study.terms()).containsExactly(terms);

        assertThat(study.change(Study.event("S4", (int) head, "Later " + (head + 1), 4)))
                .isEqualTo(head + 1);
        assertThat(study.value("ae-overview", "|any||B|n")).isEqualTo("2");
        Programs.succeed("compare", "--study", study.name, "--url", system.url());

        try (var kept =
                new GZIPInputStream(Files.newInputStream(HOMES.resolve(format).resolve("interim.csv.gz")))) {
            assertThat(study.csv("reporting", "results?cut=interim&timeout=240"))
                    .isEqualTo(SharedFiles.parseCsv(new String(kept.readAllBytes(), UTF_8)));
        }
        assertThat(study.csv("reporting", "datasets/adae?cut=interim&timeout=240"))
                .map(row -> row.get("AEDECOD"))
                .containsExactly("Rash");
        assertThat(study.json("safety", "lineage?cut=interim&output=ae-overview&row=any&group=Total&statistic=n")
                        .toString())
                .contains("\"S1\"")
                .doesNotContain("Cough");
        await().atMost(Programs.PATIENCE).untilAsserted(() -> {
            assertThat(system.kafka().revisions(study.name)).hasSize((int) head + 1);
            assertThat(system.kafka().read("trial.results", "KEPT/interim/_revision").stream()
                            .map(Kafka.Message::key)
                            .distinct())
                    .hasSize(10);
        });
    }

    private static Path backup(String format) {
        return HOMES.resolve(format).resolve("backup.zip");
    }

    private static void unpack(String format, Path home) throws IOException {
        try (var tar = new TarArchiveInputStream(
                new XZInputStream(Files.newInputStream(HOMES.resolve(format).resolve("home.tar.xz"))))) {
            new Expander().expand(tar, home);
        }
        // PostgreSQL refuses a folder that others can read.
        Files.setPosixFilePermissions(home.resolve("postgres/data"), PosixFilePermissions.fromString("rwx------"));
    }

    private static String succeed(Object... command) throws Exception {
        return Programs.operate(Map.of(), command).succeeded();
    }

    private static String refuse(Object... command) throws Exception {
        Programs.Ended ended = Programs.operate(Map.of(), command);
        assertThat(ended.status()).as(ended.output()).isPositive();
        return ended.output();
    }
}
