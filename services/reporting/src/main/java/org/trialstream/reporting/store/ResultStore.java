package org.trialstream.reporting.store;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import org.trialstream.events.Stamp;
import org.trialstream.runtime.database.Database;

/** Reporting's schema, which its replicas share. */
@Singleton
public class ResultStore {
    private final Database database;

    ResultStore(@DataSource("reporting") AgroalDataSource schema) {
        database = new Database(schema);
    }

    Database database() {
        return database;
    }

    public <T> T read(String study, String cut, Function<View, T> reader) {
        return database.snapshot(sql -> reader.apply(new View(sql, study, cut)));
    }

    public Progress progress(String study, String cut) {
        return database.read(sql -> new View(sql, study, cut).progress());
    }

    public List<String> studies() {
        return database.read(
                sql -> sql.list("select name from study where revision > 0 order by name", row -> row.getString(1)));
    }

    /** The latest first. */
    public List<String> cuts(String study) {
        return database.read(sql -> sql.list(
                "select cut from marker where study = ? and cut <> ? group by cut order by max(revision) desc",
                row -> row.getString(1),
                study,
                Stamp.LIVE));
    }
}
