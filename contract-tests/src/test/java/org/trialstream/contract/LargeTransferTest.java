package org.trialstream.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.trialstream.embedded.Home;

/** Takes minutes, so it has a command of its own: see docs/performance.md. */
@EnabledIfSystemProperty(
        named = "trialstream.records",
        matches = "\\d+",
        disabledReason = "run it with -Dtrialstream.records=7000000")
class LargeTransferTest {
    private static final int SUBJECTS = 14_000;

    @Test
    void ingestionTakesItInOneGibibyteOfHeap(@TempDir Path folder) throws Exception {
        int records = Integer.getInteger("trialstream.records");
        Path zip = write(folder.resolve("transfer.zip"), records);
        int port = Programs.port();
        try (Home home = Home.start(folder.resolve("home"), Programs.port())) {
            var arguments = new ArrayList<>(List.of(
                    "-XX:TieredStopAtLevel=4", "-Xmx1g", "-XX:+ExitOnOutOfMemoryError", "-Dquarkus.http.port=" + port));
            home.settings().forEach((key, value) -> arguments.add("-D" + key + "=" + value));
            arguments.addAll(List.of("-jar", Programs.jar("services/ingestion")));
            Process ingestion = Programs.java(Programs.WORK.resolve("large.log"), arguments);
            try {
                Programs.awaitReady(ingestion, port, Programs.WORK.resolve("large.log"));
                var study = new Study("LARGE", service -> port);
                study.write("put", "plan", study.plan());
                long start = System.nanoTime();
                JsonNode receipt = study.write("post", "transfers", Files.readAllBytes(zip));
                System.out.printf("%,d records were stored in %.0f s%n", records, (System.nanoTime() - start) / 1e9);

                assertThat(receipt.at("/domains/LB/added").asInt()).isEqualTo(records);
                assertThat(study.json("ingestion", "records?subject=S0")).hasSize((records + SUBJECTS - 1) / SUBJECTS);
                study.assertChainIsIntact();
                assertThat(ingestion.isAlive()).as("while it publishes").isTrue();
            } finally {
                Programs.stop(ingestion);
            }
        }
    }

    /** No two neighbouring rows are of one subject, which is the worst case for the spool's index. */
    private static Path write(Path file, int records) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file));
                var out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("lb.csv"));
            out.write("STUDYID,DOMAIN,USUBJID,LBSEQ,LBTESTCD,LBSTRESN,LBSTRESU,LBSTNRLO,LBSTNRHI,VISITNUM,LBDTC\n");
            var random = new Random(1);
            for (int i = 0; i < records; i++) {
                int sequence = i / SUBJECTS;
                out.write("LARGE,LB,S" + i % SUBJECTS + "," + (sequence + 1) + ",T" + sequence % 25 + ","
                        + random.nextInt(9999) / 10.0 + ",U/L,5,40," + sequence / 25 + ","
                        + LocalDate.of(2024, 1, 1).plusWeeks(sequence / 25) + "\n");
            }
        }
        return file;
    }
}
