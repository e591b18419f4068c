package org.trialstream.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.trialstream.cli.Failure;
import org.trialstream.events.Json;
import org.trialstream.events.Software;
import org.trialstream.runtime.database.Sql;

/**
 * A zip of every table in PostgreSQL's COPY format, and a list of the migrations that had been applied. Restoring runs
 * just those migrations, so a later release takes the data on from there as it would at an upgrade.
 */
final class Backup implements AutoCloseable {
    private static final int FORMAT = 1;
    private static final String MANIFEST = "trialstream-backup.json";
    private static final String HISTORY = "flyway_schema_history";
    // As Flyway makes it.
    private static final String CREATE_HISTORY = """
        create table flyway_schema_history (
          installed_rank integer constraint flyway_schema_history_pk primary key, version varchar(50),
          description varchar(200) not null, type varchar(20) not null, script varchar(1000) not null, checksum integer,
          installed_by varchar(100) not null, installed_on timestamp not null default now(),
          execution_time integer not null, success boolean not null)""";

    private final Path file;
    private final ZipFile zip;
    private final JsonNode manifest;

    private Backup(Path file, ZipFile zip, JsonNode manifest) {
        this.file = file;
        this.zip = zip;
        this.manifest = manifest;
    }

    /** The file appears only once it is whole, and only its owner can read it. Returns what it holds. */
    static String write(Sql sql, Path file) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "trialstream-", ".part");
        // Ctrl-C runs no finally.
        draft.toFile().deleteOnExit();
        try (var stream = new FileOutputStream(draft.toFile());
                var out = new ZipOutputStream(new BufferedOutputStream(stream))) {
            out.setLevel(Deflater.BEST_SPEED);
            ObjectNode manifest = Json.MAPPER
                    .createObjectNode()
                    .put("format", FORMAT)
                    .put("software", Software.VERSION)
                    .put("taken", Instant.now().toString());
            for (String schema : Schemas.ALL) {
                List<String> tables = Schemas.tables(sql, schema);
                if (!tables.contains(HISTORY)) {
                    throw Failure.usage("This database has no schema " + schema
                            + ". Each service makes its own at its first start.");
                }
                ObjectNode listed = manifest.withObject("/schemas/" + schema);
                sql.each(
                        "select script from " + schema + "." + HISTORY + " where type = 'SQL' order by installed_rank",
                        0,
                        row -> listed.withArray("migrations")
                                .add(row.getString(1).replaceAll(".*/", "")));
                for (String table : tables) {
                    out.putNextEntry(new ZipEntry(schema + "/" + table));
                    listed.withObject("/rows")
                            .put(table, sql.copyOut("copy " + schema + ".\"" + table + "\" to stdout", out));
                }
            }
            out.putNextEntry(new ZipEntry(MANIFEST));
            out.write(Json.write(manifest));
            out.finish();
            out.flush();
            stream.getFD().sync();
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return contents(manifest);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Reads all of it once, so that a damaged file is refused before anything is made. */
    static Backup open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Failure.usage(file + ": there is no such file.");
        }
        try {
            var zip = new ZipFile(file.toFile());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (var bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    bytes.transferTo(OutputStream.nullOutputStream());
                    if (bytes.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName() + " is damaged");
                    }
                }
            }
            JsonNode manifest = Json.MAPPER.readTree(entry(zip, MANIFEST));
            if (manifest.path("format").asInt() != FORMAT) {
                throw tooNew(file, manifest);
            }
            return new Backup(file, zip, manifest);
        } catch (IOException e) {
            throw Failure.usage(file + " is not a whole backup of Trialstream: " + e.getMessage());
        }
    }

    /** Returns what it held. */
    String restore(Sql sql) throws IOException {
        for (String schema : Schemas.ALL) {
            if (!Schemas.tables(sql, schema).isEmpty()) {
                throw Failure.usage("The schema " + schema
                        + " has tables. Restore into an empty database, before any service starts.");
            }
            sql.update("reset role");
            Optional<String> owner = sql.first(
                    "select nspowner::regrole::text from pg_namespace where nspname = ?",
                    row -> row.getString(1),
                    schema);
            // Where each service has a role of its own, the tables must be that role's.
            sql.update(owner.map(role -> "set local role " + role).orElse("create schema " + schema));
            sql.update("set local search_path = " + schema);
            sql.update(CREATE_HISTORY);
            JsonNode listed = manifest.path("schemas").path(schema);
            for (JsonNode script : listed.path("migrations")) {
                sql.script(migration(schema, script.asText()));
            }
            for (String table : Schemas.tables(sql, schema)) {
                try (InputStream rows = entry(zip, schema + "/" + table)) {
                    if (sql.copyIn("copy \"" + table + "\" from stdin", rows)
                            != listed.path("rows").path(table).asLong(-1)) {
                        throw Failure.usage(file + ": rows of " + schema + "." + table + " are missing.");
                    }
                }
            }
            advanceSequences(sql, schema);
        }
        sql.update("reset role");
        return contents(manifest);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static void advanceSequences(Sql sql, String schema) {
        sql.list("""
        select format('select setval(%L, max(%I)) from %I', counter, column_name, table_name)
        from information_schema.columns, pg_get_serial_sequence(format('%I.%I', table_schema, table_name), column_name) counter
        where table_schema = ? and table_schema = current_schema and counter is not null""", row -> row.getString(1), schema).forEach(sql::script);
    }

    private String migration(String schema, String script) throws IOException {
        for (String folder : schema.equals("ingestion") ? List.of(schema) : List.of(schema, "projection")) {
            try (InputStream text = script.matches("V\\w+\\.sql")
                    ? Backup.class.getClassLoader().getResourceAsStream("db/" + folder + "/" + script)
                    : null) {
                if (text != null) {
                    return new String(text.readAllBytes(), UTF_8);
                }
            }
        }
        throw tooNew(file, manifest);
    }

    private static InputStream entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw Failure.usage(zip.getName() + " is not a whole backup of Trialstream: it lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    private static Failure tooNew(Path file, JsonNode manifest) {
        return Failure.usage(file + " was written by Trialstream "
                + manifest.path("software").asText() + ". Restore it with that release or a later one.");
    }

    private static String contents(JsonNode manifest) {
        JsonNode rows = manifest.at("/schemas/ingestion/rows");
        return "the data of %s (studies: %d, revisions: %d, cuts: %d)"
                .formatted(
                        manifest.path("taken").asText(),
                        rows.path("study").asLong(),
                        rows.path("log_entry").asLong(),
                        rows.path("cut").asLong());
    }
}
