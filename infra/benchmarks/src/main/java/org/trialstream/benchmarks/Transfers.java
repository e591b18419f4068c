package org.trialstream.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.postgresql.PGConnection;
import org.trialstream.cli.PlanFile;

/** A transfer until every output is current, against PostgreSQL's COPY and against one a tenth its size. */
record Transfers(Bench bench) {
    private record Cost(int records, double millis, long megabytes) {}

    void measure(PlanFile plan, int records) throws Exception {
        try (var system = new Served(bench, "4g")) {
            Trial small = Trial.ofRecords(bench, plan, records / 10);
            system.load("WARM-1", small);
            system.load("WARM-2", small);
            Cost smaller = cost(system, "SMALLER", small);
            Trial large = Trial.ofRecords(bench, plan, records);
            Cost larger = cost(system, "LARGER", large);
            String transfer = Findings.format("A transfer of %,d records", larger.records());
            String against = Findings.format("%,d records", smaller.records());
            bench.findings()
                    .atMost(
                            transfer + ", until every output is current",
                            larger.millis(),
                            "COPY",
                            copy(system, large),
                            10);
            bench.findings().atMost(transfer + ", time", larger.millis(), against, smaller.millis(), 12);
            bench.findings()
                    .ratio(
                            transfer + ", heap that it keeps",
                            larger.megabytes() + " MB",
                            against + ": " + smaller.megabytes() + " MB",
                            larger.megabytes() / (double) smaller.megabytes(),
                            12);
        }
    }

    private static Cost cost(Served system, String name, Trial trial) throws IOException {
        trial.zip();
        long before = system.heapMegabytes();
        long start = System.nanoTime();
        system.load(name, trial);
        return new Cost(trial.records().size(), Bench.millisSince(start), system.heapMegabytes() - before);
    }

    /** Each file into a table of text columns with no index, in one transaction. */
    private static double copy(Served system, Trial trial) throws IOException, SQLException {
        try (Connection database = system.database();
                Statement statement = database.createStatement()) {
            database.setAutoCommit(false);
            long start = System.nanoTime();
            int tables = 0;
            for (Path file : trial.files()) {
                try (BufferedReader lines = Files.newBufferedReader(file);
                        InputStream rows = Files.newInputStream(file)) {
                    String table = "copied_" + tables++;
                    statement.execute("create table " + table + " (\""
                            + lines.readLine().replace(",", "\" text, \"") + "\" text)");
                    database.unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn("copy " + table + " from stdin (format csv, header)", rows);
                }
            }
            database.commit();
            return Bench.millisSince(start);
        }
    }
}
