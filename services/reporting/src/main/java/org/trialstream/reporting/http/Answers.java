package org.trialstream.reporting.http;

import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.ToLongFunction;
import org.trialstream.events.Stamp;
import org.trialstream.plan.binding.Nearest;
import org.trialstream.reporting.report.DataIssues;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.reporting.store.Progress;
import org.trialstream.reporting.store.ProgressWatch;
import org.trialstream.reporting.store.ResultStore;
import org.trialstream.reporting.store.Sight;
import org.trialstream.reporting.store.View;
import org.trialstream.runtime.access.Authorization;
import org.trialstream.runtime.access.Call;
import org.trialstream.runtime.access.Calls;
import org.trialstream.runtime.access.Role;
import org.trialstream.runtime.http.Problem;
import org.trialstream.runtime.http.Rows;

/** Waits until results are as new as a request wants them, then answers from one moment of the store. */
@Singleton
public class Answers {
    // A study that was created a moment ago is worth this wait, so that it reads as empty rather than unknown.
    private static final Duration FIRST_RESULTS = Duration.ofSeconds(3);

    // How long a request may wait after its token has expired.
    private static final Duration GRACE = Duration.ofMinutes(1);

    @FunctionalInterface
    interface Reader {
        Response.ResponseBuilder read(View view, Progress progress);
    }

    private final ResultStore store;
    private final ProgressWatch watch;
    private final Calls calls;

    Answers(ResultStore store, ProgressWatch watch, Calls calls) {
        this.calls = calls;
        this.store = store;
        this.watch = watch;
    }

    /** @param reflected the revision that the answer would reflect */
    CompletionStage<Response> when(Wanted wanted, ToLongFunction<Progress> reflected, Reader reader) {
        Call call = calls.current();
        return reached(wanted, call, reflected)
                .thenApplyAsync(
                        done -> store.read(wanted.study, wanted.cut(), call, (view, progress) -> {
                            require(wanted, reflected, progress);
                            return reader.read(view, progress)
                                    .header(Rows.REVISION, reflected.applyAsLong(progress))
                                    .header(
                                            "Trialstream-Blinded",
                                            isPooled(view, progress)
                                                    ? progress.blinding().id()
                                                    : null)
                                    .header("Cache-Control", "no-store")
                                    .build();
                        }),
                        Infrastructure.getDefaultWorkerPool());
    }

    /** The status holds no result, so it is no unblinded read. */
    CompletionStage<Response> status(Wanted wanted) {
        Call call = calls.current();
        Sight sight = Sight.of(call, wanted.study);
        return reached(wanted, call, Progress::reflected)
                .thenApplyAsync(
                        done -> {
                            Progress progress = store.progress(wanted.study, wanted.cut(), sight);
                            require(wanted, Progress::reflected, progress);
                            return Response.ok(Status.of(wanted.study, wanted.cut(), progress))
                                    .header(Rows.REVISION, progress.reflected())
                                    .header("Cache-Control", "no-store")
                                    .build();
                        },
                        Infrastructure.getDefaultWorkerPool());
    }

    static Problem unknown(String study) {
        return Problem.notFound("There is no study '" + study + "'.");
    }

    static boolean isPooled(View view, Progress progress) {
        return progress.blinding().hides() && !view.sight().unblinded();
    }

    private CompletableFuture<Boolean> reached(Wanted wanted, Call call, ToLongFunction<Progress> reflected) {
        Duration asked = wanted.timeout();
        Duration timeout = call.caller()
                .timeLeft()
                .map(GRACE::plus)
                .filter(left -> left.compareTo(asked) < 0)
                .orElse(asked);
        return watch.until(
                wanted.study,
                wanted.cut(),
                Sight.of(call, wanted.study),
                progress -> isReached(wanted, reflected, progress),
                wanted.revision().isPresent() ? timeout : FIRST_RESULTS);
    }

    private static boolean isReached(Wanted wanted, ToLongFunction<Progress> reflected, Progress progress) {
        return (wanted.cut().equals(Stamp.LIVE) ? reflected.applyAsLong(progress) : progress.reflected())
                >= wanted.revision().orElse(1L);
    }

    private static void require(Wanted wanted, ToLongFunction<Progress> reflected, Progress progress) {
        Optional<Long> revision = wanted.revision();
        boolean live = wanted.cut().equals(Stamp.LIVE);
        if (progress.isUnknown() && (revision.isEmpty() || !live)) {
            throw unknown(wanted.study);
        } else if (revision.isPresent() && !isReached(wanted, reflected, progress)) {
            throw new Problem(
                    503,
                    live
                            ? "These results reflect revision " + reflected.applyAsLong(progress) + ", not yet "
                                    + revision.get() + "."
                            : "The cut '" + wanted.cut() + "' is not complete yet, or was never taken.");
        }
    }

    /** A table, a dataset or the list of data issues. */
    static StudyOutput output(View view, Progress progress, String id) {
        if (id.equals(DataIssues.ID)) {
            requireSubjects(view);
            return DataIssues.merged(StudyOutput.of(view.issues()))
                    .orElseThrow(() -> new Problem(503, "The data are not checked yet."));
        }
        boolean subjectLevel = progress.outputs(true).contains(id);
        requireOutput(view, progress, subjectLevel, id);
        return StudyOutput.of(view.output(subjectLevel, id)).stream()
                .findFirst()
                .orElseThrow(() -> new Problem(503, id + " is not derived yet."));
    }

    private static void requireSubjects(View view) {
        if (!view.sight().subjects()) {
            throw Authorization.lacking(view.study(), Role.SUBJECTS);
        }
    }

    static void requireOutput(View view, Progress progress, boolean subjectLevel, String id) {
        if (subjectLevel) {
            requireSubjects(view);
        }
        if (isPooled(view, progress)
                && !progress.outputs(true).contains(id)
                && !progress.outputs(false).contains(id)) {
            throw new Problem(403, "The study is blinded. If its plan has this output, it needs the role unblinded.");
        } else if (!progress.outputs(subjectLevel).contains(id)) {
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
