package org.trialstream.reporting.http;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.trialstream.events.Stamp;
import org.trialstream.reporting.store.Progress;
import org.trialstream.reporting.store.ProgressWatch;
import org.trialstream.reporting.store.ResultStore;
import org.trialstream.reporting.store.Sight;
import org.trialstream.runtime.access.Call;
import org.trialstream.runtime.access.Calls;
import org.trialstream.runtime.access.Needs;

/** Which studies and cuts there are, and how current their results are. */
@Path("/reporting/v1/studies")
@Produces(MediaType.APPLICATION_JSON)
public class StatusRoutes {
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    private final ResultStore store;
    private final ProgressWatch watch;
    private final Answers answers;
    private final Calls calls;

    StatusRoutes(ResultStore store, ProgressWatch watch, Answers answers, Calls calls) {
        this.calls = calls;
        this.answers = answers;
        this.store = store;
        this.watch = watch;
    }

    @GET
    @Needs(ofNoStudy = true)
    public List<Status> studies() {
        Call call = calls.current();
        return store.studies().stream()
                .filter(study -> !call.caller().roles(study).isEmpty())
                .map(study -> status(study, Stamp.LIVE, call))
                .toList();
    }

    @GET
    @Path("{study}/status")
    @Blocking
    @Needs
    public CompletionStage<Response> status(@BeanParam Wanted wanted) {
        if (wanted.minRevision != null) {
            return answers.status(wanted);
        }
        Progress progress = store.progress(wanted.study, wanted.cut(), Sight.of(calls.current(), wanted.study));
        if (progress.isUnknown()) {
            throw Answers.unknown(wanted.study);
        }
        return CompletableFuture.completedStage(
                Response.ok(Status.of(wanted.study, wanted.cut(), progress)).build());
    }

    @GET
    @Path("{study}/cuts")
    @Needs
    public List<Status> cuts(@RestPath String study) {
        return store.cuts(study).stream()
                .map(cut -> status(study, cut, calls.current()))
                .toList();
    }

    /** The status whenever it moves, and every few seconds besides, so that a page can tell a dead connection. */
    @GET
    @Path("{study}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Needs
    public Multi<Status> events(@BeanParam Wanted wanted) {
        String study = wanted.study;
        String cut = wanted.cut();
        Call call = calls.current();
        Multi<Status> moves = Multi.createFrom()
                .emitter(
                        stream -> stream.onTermination(watch.watch(
                                study,
                                cut,
                                Sight.of(call, study),
                                progress -> stream.emit(Status.of(study, cut, progress)))),
                        BackPressureStrategy.LATEST);
        Multi<Status> beats = Multi.createFrom()
                .ticks()
                .every(HEARTBEAT)
                .onOverflow()
                .drop()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(tick -> status(study, cut, call));
        Multi<Status> all =
                Multi.createBy().merging().withRequests(1).streams(moves.skip().repetitions(), beats);
        // It ends just after the token does, so that whoever comes back is checked, and a session refreshed.
        return call.caller()
                .timeLeft()
                .map(left -> all.select().first(left.plusSeconds(1)))
                .orElse(all);
    }

    private Status status(String study, String cut, Call call) {
        return Status.of(study, cut, store.progress(study, cut, Sight.of(call, study)));
    }
}
