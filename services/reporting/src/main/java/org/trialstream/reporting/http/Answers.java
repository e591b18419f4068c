package org.trialstream.reporting.http;

import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.trialstream.events.Stamp;
import org.trialstream.plan.binding.Nearest;
import org.trialstream.reporting.report.DataIssues;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.reporting.store.Progress;
import org.trialstream.reporting.store.ProgressWatch;
import org.trialstream.reporting.store.ResultStore;
import org.trialstream.reporting.store.View;
import org.trialstream.runtime.http.Problem;
import org.trialstream.runtime.http.Rows;

/** Waits until results are as new as a request wants them, then answers from one moment of the store. */
@Singleton
public class Answers {
    // A study that was created a moment ago is worth this wait, so that it reads as empty rather than unknown.
    private static final Duration FIRST_RESULTS = Duration.ofSeconds(3);

    @FunctionalInterface
    interface Reader {
        Response.ResponseBuilder read(View view, Progress progress);
    }

    private final ResultStore store;
    private final ProgressWatch watch;

    Answers(ResultStore store, ProgressWatch watch) {
        this.store = store;
        this.watch = watch;
    }

    /** @param reflected the revision that the answer would reflect */
    CompletionStage<Response> when(Wanted wanted, ToLongFunction<Progress> reflected, Reader reader) {
        Optional<Long> revision = wanted.revision();
        Duration timeout = wanted.timeout();
        boolean live = wanted.cut().equals(Stamp.LIVE);
        Predicate<Progress> reached =
                progress -> (live ? reflected.applyAsLong(progress) : progress.reflected()) >= revision.orElse(1L);
        return watch.until(wanted.study, wanted.cut(), reached, revision.isPresent() ? timeout : FIRST_RESULTS)
                .thenApplyAsync(
                        done -> store.read(wanted.study, wanted.cut(), view -> {
                            Progress progress = view.progress();
                            if (progress.isUnknown() && (revision.isEmpty() || !live)) {
                                throw Problem.notFound("There is no study '" + wanted.study + "'.");
                            } else if (revision.isPresent() && !reached.test(progress)) {
                                throw new Problem(
                                        503,
                                        live
                                                ? "These results reflect revision " + reflected.applyAsLong(progress)
                                                        + ", not yet " + revision.get() + "."
                                                : "The cut '" + wanted.cut()
                                                        + "' is not complete yet, or was never taken.");
                            }
                            return reader.read(view, progress)
                                    .header(Rows.REVISION, reflected.applyAsLong(progress))
                                    .header("Cache-Control", "no-store")
                                    .build();
                        }),
                        Infrastructure.getDefaultWorkerPool());
    }

    /** A table, a dataset or the list of data issues. */
    static StudyOutput output(View view, Progress progress, String id) {
        if (id.equals(DataIssues.ID)) {
            return DataIssues.merged(StudyOutput.of(view.issues()))
                    .orElseThrow(() -> new Problem(503, "The data are not checked yet."));
        }
        boolean subjectLevel = progress.outputs(true).contains(id);
        requireOutput(progress, subjectLevel, id);
        return StudyOutput.of(view.output(subjectLevel, id)).stream()
                .findFirst()
                .orElseThrow(() -> new Problem(503, id + " is not derived yet."));
    }

    static void requireOutput(Progress progress, boolean subjectLevel, String id) {
        if (!progress.outputs(subjectLevel).contains(id)) {
            throw Problem.notFound(
                    progress.outputs(!subjectLevel).contains(id)
                            ? "'" + id + "' is a "
                                    + (subjectLevel ? "table; ask for results?output=" : "dataset; ask for datasets/")
                                    + id + "."
                            : "The plan has no output '" + id + "'. "
                                    + Nearest.hint(id, progress.outputs(subjectLevel))
                                            .replaceFirst(" ?Known: .*", ""));
        }
    }
}
