package org.trialstream.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** A folder with a broker and a database running on it. Only one process can use it at a time. */
public final class Home implements AutoCloseable {
    /** Something that the user can mend. */
    public static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        public Unavailable(String message) {
            super(message);
        }
    }

    private final FileChannel lock;
    private final Postgres postgres;
    private final Broker broker;

    private Home(FileChannel lock, Postgres postgres, Broker broker) {
        this.lock = lock;
        this.postgres = postgres;
        this.broker = broker;
    }

    public static Home start(Path folder, int kafkaPort) throws Exception {
        FileChannel lock = lock(folder);
        if (!Ports.isFree(kafkaPort)) {
            lock.close();
            throw new Unavailable("Port " + kafkaPort + " is in use. Choose another with --kafka-port.");
        }
        var database = new FutureTask<>(() -> Postgres.start(privateFolder(folder.resolve("postgres")), Ports.free()));
        new Thread(database, "postgres-start").start();
        Broker broker;
        try {
            broker = Broker.start(privateFolder(folder.resolve("kafka")), kafkaPort);
        } catch (Exception e) {
            database.get().close();
            throw e;
        }
        try {
            return new Home(lock, database.get(), broker);
        } catch (ExecutionException e) {
            broker.close();
            throw e;
        }
    }

    /** The database of a home, with no broker and no services. */
    public record Stopped(FileChannel lock, Postgres postgres) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            try (lock) {
                postgres.close();
            }
        }
    }

    public static Stopped openStopped(Path folder) throws Exception {
        FileChannel lock = lock(folder);
        try {
            return new Stopped(lock, Postgres.start(privateFolder(folder.resolve("postgres")), Ports.free(), true));
        } catch (Exception e) {
            lock.close();
            throw e;
        }
    }

    public static boolean isInUse(Path folder) throws IOException {
        try {
            lock(folder).close();
            return false;
        } catch (Unavailable e) {
            return true;
        }
    }

    public static boolean hasDatabase(Path folder) {
        return Files.exists(folder.resolve("postgres/data/PG_VERSION"));
    }

    /** To the database of a home that is being served. */
    public static Connection connect(Path folder) throws IOException, SQLException {
        return Postgres.connect(folder.resolve("postgres"));
    }

    /** What a service needs to be told. */
    public Map<String, String> settings() {
        return Map.of(
                "kafka.bootstrap.servers", broker.address(),
                "trialstream.db.url", postgres.url(),
                "trialstream.db.user", Postgres.USER,
                "trialstream.db.password", postgres.password());
    }

    @Override
    public void close() throws IOException {
        try (lock;
                postgres) {
            broker.close();
        }
    }

    private static FileChannel lock(Path folder) throws Unavailable {
        try {
            // One that holds the user's other files keeps its permissions; ours are in private folders within it.
            if (!Files.isDirectory(folder) || isOwnAndEmpty(folder)) {
                privateFolder(folder);
            }
            FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new Unavailable(folder + " is in use by another Trialstream. Stop it, or choose another --home.");
            }
            return lock;
        } catch (IOException e) {
            throw new Unavailable(
                    folder + " cannot be used as a home folder (" + e.getClass().getSimpleName() + ").");
        }
    }

    private static boolean isOwnAndEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty()
                    && Files.getOwner(folder).getName().equals(System.getProperty("user.name"));
        }
    }

    private static Path privateFolder(Path folder) throws IOException {
        return Files.setPosixFilePermissions(
                Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
    }
}
