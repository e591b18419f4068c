package org.trialstream.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** PostgreSQL as a child process, on loopback, with fsync on and a password that only the folder's owner can read. */
public final class Postgres implements AutoCloseable {
    public static final String USER = "postgres";

    private final EmbeddedPostgres server;
    private final String password;

    private Postgres(EmbeddedPostgres server, String password) {
        this.server = server;
        this.password = password;
    }

    /** @param folder private to the user, and used by no other process */
    public static Postgres start(Path folder, int port) throws Exception {
        return start(folder, port, false);
    }

    /** @param stopsOnSignal not under services, which must stop before their database */
    static Postgres start(Path folder, int port, boolean stopsOnSignal) throws Exception {
        Path data = Files.createDirectories(folder).toRealPath().resolve("data");
        stopOrphan(data);
        Path secret = folder.resolve("password");
        if (!Files.exists(secret) || Files.size(secret) == 0) {
            Files.writeString(
                    secret,
                    UUID.randomUUID().toString(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.SYNC,
                    StandardOpenOption.WRITE);
        }
        String password = Files.readString(secret);
        EmbeddedPostgres server = EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setPort(port)
                .setRegisterShutdownHook(stopsOnSignal)
                .setOverrideWorkingDirectory(folder.resolve("programs").toFile())
                .setPGStartupWait(Duration.ofMinutes(5))
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                // The library turns these off.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("max_wal_size", "2GB")
                .setServerConfig("autovacuum_naptime", "10s")
                .start();
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("alter role " + USER + " password '" + password.replace("'", "''") + "'");
            Files.writeString(data.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
            statement.execute("select pg_reload_conf()");
        } catch (SQLException | IOException e) {
            server.close();
            throw e;
        }
        return new Postgres(server, password);
    }

    /** To the server that runs on a folder, whichever process started it. */
    public static Connection connect(Path folder) throws IOException, SQLException {
        String port =
                Files.readAllLines(folder.resolve("data/postmaster.pid")).get(3).strip();
        return DriverManager.getConnection(
                url(Integer.parseInt(port)), USER, Files.readString(folder.resolve("password")));
    }

    public String url() {
        return url(server.getPort());
    }

    private static String url(int port) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    public String password() {
        return password;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    /** A killed JVM leaves its PostgreSQL running. */
    private static void stopOrphan(Path data) throws Exception {
        Path pidFile = data.resolve("postmaster.pid");
        String pid = Files.exists(pidFile)
                ? Files.readString(pidFile).lines().findFirst().orElse("").strip()
                : "";
        Optional<ProcessHandle> orphan = pid.matches("\\d+")
                ? ProcessHandle.of(Long.parseLong(pid))
                        .filter(process ->
                                process.info().commandLine().orElse("").contains(data.toString()))
                : Optional.empty();
        if (orphan.isPresent()) {
            orphan.get().destroy();
            // It removes the file last. Its exit may never be seen, where nothing reaps orphans.
            for (int i = 0; i < 600 && Files.exists(pidFile) && orphan.get().isAlive(); i++) {
                Thread.sleep(100);
            }
        }
        Files.deleteIfExists(orphan.isEmpty() ? pidFile : data.resolve("postmaster.opts"));
    }
}
