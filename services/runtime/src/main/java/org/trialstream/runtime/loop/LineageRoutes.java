package org.trialstream.runtime.loop;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.CellChange;
import org.trialstream.events.Lineage;
import org.trialstream.events.Result;
import org.trialstream.events.Stamp;
import org.trialstream.runtime.http.Parameters;
import org.trialstream.runtime.http.Problem;

/** Answers where a number came from. Each service mounts this under {@code /<service>/v1/studies/{study}/lineage}. */
public abstract class LineageRoutes {
    /** @param revision whose records the facts name */
    public record Behind(long revision, List<Lineage.Traced> facts) {}

    private final ServiceLoop loop;

    protected LineageRoutes(ServiceLoop loop) {
        this.loop = loop;
    }

    /** For a dataset, the section is the subject, and the facts are that subject's rows in order. */
    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public Behind behind(
            @RestPath String study,
            @RestQuery @DefaultValue(Stamp.LIVE) String cut,
            @RestQuery @Nullable String output,
            @RestQuery @Nullable String section,
            @RestQuery @Nullable String row,
            @RestQuery @Nullable String column,
            @RestQuery @Nullable String group,
            @RestQuery @Nullable String statistic) {
        return loop.lineage(study, cut, text(output), text(section))
                .flatMap(at -> at.lineage()
                        .behind(text(row), text(column), text(group), text(statistic))
                        .map(facts -> new Behind(at.revision(), facts)))
                .orElseThrow(() -> Problem.notFound("This service has no such cell in study " + study + "."));
    }

    /** The cells of this service's tables that differ between two revisions. */
    @GET
    @jakarta.ws.rs.Path("changes")
    @Produces(MediaType.APPLICATION_JSON)
    public List<CellChange> changes(
            @RestPath String study, @RestQuery @Nullable String since, @RestQuery @Nullable String revision) {
        return CellChange.between(tables(study, "since", since), tables(study, "revision", revision));
    }

    private List<Result> tables(String study, String parameter, @Nullable String text) {
        long revision =
                Parameters.whole(parameter, text).orElseThrow(() -> Problem.badRequest(parameter + " is missing."));
        return loop.tablesAt(study, revision)
                .orElseThrow(() -> Problem.notFound(
                        "This service does not hold revision " + revision + " of study " + study + "."));
    }

    private static String text(@Nullable String parameter) {
        return parameter == null ? "" : parameter;
    }
}
