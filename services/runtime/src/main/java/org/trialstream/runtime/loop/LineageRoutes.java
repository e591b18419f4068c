package org.trialstream.runtime.loop;

import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trialstream.blinding.Veil;
import org.trialstream.events.CellChange;
import org.trialstream.events.Lineage;
import org.trialstream.events.Stamp;
import org.trialstream.plan.Plan;
import org.trialstream.runtime.access.Call;
import org.trialstream.runtime.access.Calls;
import org.trialstream.runtime.access.Needs;
import org.trialstream.runtime.access.Role;
import org.trialstream.runtime.access.UnblindedReads;
import org.trialstream.runtime.http.Parameters;
import org.trialstream.runtime.http.Problem;
import org.trialstream.runtime.results.LineageAt;

/** Answers where a number came from. Each service mounts this under {@code /<service>/v1/studies/{study}/lineage}. */
public abstract class LineageRoutes {
    /** @param revision whose records the facts name */
    public record Behind(long revision, List<Lineage.Traced> facts) {}

    private final ServiceLoop loop;

    @Inject
    Calls calls;

    protected LineageRoutes(ServiceLoop loop) {
        this.loop = loop;
    }

    /** For a dataset, the section is the subject, and the facts are that subject's rows in order. */
    @GET
    @Needs(Role.SUBJECTS)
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
        Optional<LineageAt> found = loop.lineage(study, cut, text(output), text(section));
        // Asked after the facts, so that a plan that blinds them cannot be missed.
        Veil veil =
                blindingPlan(study).map(today -> loop.veil(study, cut, today)).orElse(Veil.NONE);
        if (!veil.traces(text(output), text(section), text(row), text(column), text(group))) {
            throw new Problem(
                    403, "The study is blinded, and the subjects behind this number need the role unblinded.");
        }
        return found.flatMap(at -> at.lineage()
                        .behind(text(row), text(column), text(group), text(statistic))
                        .map(facts -> new Behind(at.revision(), veil.cover(text(output), facts))))
                .orElseThrow(() -> Problem.notFound("This service has no such cell in study " + study + "."));
    }

    /** The cells of this service's tables that differ between two revisions. */
    @GET
    @Path("changes")
    @Needs(Role.TABLES)
    @Produces(MediaType.APPLICATION_JSON)
    public List<CellChange> changes(
            @RestPath String study, @RestQuery @Nullable String since, @RestQuery @Nullable String revision) {
        ServiceLoop.Tables before = tables(study, "since", since);
        ServiceLoop.Tables after = tables(study, "revision", revision);
        Optional<Plan> today = blindingPlan(study);
        return CellChange.between(before.under(today), after.under(today));
    }

    @GET
    @Path("unblinded-reads")
    @Needs({Role.PLANNER, Role.UNBLINDED})
    @Produces(MediaType.APPLICATION_JSON)
    public List<UnblindedReads.Read> unblindedReads(
            @RestPath String study, @RestQuery @Nullable String before, @RestQuery @Nullable String limit) {
        return loop.unblindedReads().list(study, calls.current(), before, limit);
    }

    /** Today's plan, where its blinding applies to the caller. One who sees through it is logged. */
    private Optional<Plan> blindingPlan(String study) {
        Call call = calls.current();
        boolean unblinded = call.has(study, Role.UNBLINDED);
        if (unblinded && call.caller().name() == null) {
            return Optional.empty();
        }
        Optional<Plan> blinded =
                loop.plan(study).filter(plan -> plan.blindingLevels().ofStudy().hides());
        if (unblinded && blinded.isPresent()) {
            loop.unblindedReads().add(study, call);
        }
        return unblinded ? Optional.empty() : blinded;
    }

    private ServiceLoop.Tables tables(String study, String parameter, @Nullable String text) {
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
