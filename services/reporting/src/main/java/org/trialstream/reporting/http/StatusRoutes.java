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
import org.trialstream.runtime.http.Problem;

/** Which studies and cuts there are, and how current their results are. */
@Path("/reporting/v1/studies")
@Produces(MediaType.APPLICATION_JSON)
public class StatusRoutes {
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    private final ResultStore store;
    private final ProgressWatch watch;
    private final Answers answers;

    StatusRoutes(ResultStore store, ProgressWatch watch, Answers answers) {
        this.answers = answers;
        this.store = store;
        this.watch = watch;
    }

    @GET
    public List<Status> studies() {
        return store.studies().stream().map(study -> status(study, Stamp.LIVE)).toList();
    }

    @GET
    @Path("{study}/status")
    @Blocking
    public CompletionStage<Response> status(@BeanParam Wanted wanted) {
        if (wanted.minRevision != null) {
            return answers.when(
                    wanted,
                    Progress::reflected,
                    (view, progress) -> Response.ok(Status.of(wanted.study, wanted.cut(), progress)));
        }
        Progress progress = store.progress(wanted.study, wanted.cut());
        if (progress.isUnknown()) {
            throw Problem.notFound("There is no study '" + wanted.study + "'.");
        }
        return CompletableFuture.completedStage(
                Response.ok(Status.of(wanted.study, wanted.cut(), progress)).build());
    }

    @GET
    @Path("{study}/cuts")
    public List<Status> cuts(@RestPath String study) {
        return store.cuts(study).stream().map(cut -> status(study, cut)).toList();
    }

    /** The status whenever it moves, and every few seconds besides, so that a page can tell a dead connection. */
    @GET
    @Path("{study}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    public Multi<Status> events(@BeanParam Wanted wanted) {
        String study = wanted.study;
        String cut = wanted.cut();
        Multi<Status> moves = Multi.createFrom()
                .emitter(
                        stream -> stream.onTermination(
                                watch.watch(study, cut, progress -> stream.emit(Status.of(study, cut, progress)))),
                        BackPressureStrategy.LATEST);
        Multi<Status> beats = Multi.createFrom()
                .ticks()
                .every(HEARTBEAT)
                .onOverflow()
                .drop()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(tick -> status(study, cut));
        return Multi.createBy().merging().withRequests(1).streams(moves.skip().repetitions(), beats);
    }

    private Status status(String study, String cut) {
        return Status.of(study, cut, store.progress(study, cut));
    }
}
