package org.trialstream.reporting.store;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.trialstream.runtime.database.DatabaseException;
import org.trialstream.runtime.work.Lifecycle;

/** Tells waiting requests and event streams when a study's results move, whichever replica stored them. */
@Singleton
public class ProgressWatch {
    private record Watched(String study, String cut, Sight sight) {}

    private final ResultStore store;
    private final Lifecycle lifecycle;
    private final Map<Watched, List<Consumer<Progress>>> watchers = new ConcurrentHashMap<>();

    ProgressWatch(ResultStore store, Lifecycle lifecycle) {
        this.store = store;
        this.lifecycle = lifecycle;
    }

    void start(@Observes StartupEvent start) {
        lifecycle.repeat("reporting-listener", Duration.ofMillis(500), this::listen);
    }

    /** Returns what ends the watch. The watcher must not block. */
    public Runnable watch(String study, String cut, Sight sight, Consumer<Progress> watcher) {
        var watched = new Watched(study, cut, sight);
        watchers.merge(
                watched,
                List.of(watcher),
                (others, one) -> Stream.concat(others.stream(), one.stream()).toList());
        return () -> watchers.computeIfPresent(watched, (same, all) -> {
            List<Consumer<Progress>> rest =
                    all.stream().filter(other -> !other.equals(watcher)).toList();
            return rest.isEmpty() ? null : rest;
        });
    }

    /** Completes with false where the time runs out. It holds no thread meanwhile. */
    public CompletableFuture<Boolean> until(
            String study, String cut, Sight sight, Predicate<Progress> reached, Duration timeout) {
        var done = new CompletableFuture<Boolean>();
        Consumer<Progress> check = progress -> {
            if (reached.test(progress)) {
                done.complete(true);
            }
        };
        Runnable stop = watch(study, cut, sight, check);
        try {
            check.accept(store.progress(study, cut, sight));
        } catch (RuntimeException e) {
            done.completeExceptionally(e);
        }
        return done.completeOnTimeout(false, timeout.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((result, failure) -> stop.run());
    }

    private void listen() {
        try (Connection connection = store.database().source().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + ResultWriter.CHANNEL);
            // Whatever moved while nobody listened.
            tell(study -> true);
            while (!lifecycle.stopping()) {
                PGNotification[] notifications =
                        connection.unwrap(PGConnection.class).getNotifications(500);
                if (notifications != null && notifications.length > 0) {
                    tell(Arrays.stream(notifications)
                            .map(PGNotification::getParameter)
                            .collect(Collectors.toSet())::contains);
                }
            }
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    private void tell(Predicate<String> moved) {
        watchers.forEach((watched, all) -> {
            if (moved.test(watched.study())) {
                Progress progress = store.progress(watched.study(), watched.cut(), watched.sight());
                all.forEach(watcher -> watcher.accept(progress));
            }
        });
    }
}
