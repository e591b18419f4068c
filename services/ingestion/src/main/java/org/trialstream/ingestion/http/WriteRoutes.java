package org.trialstream.ingestion.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.blinding.PlanEdits;
import org.trialstream.events.Stamp;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.changes.ChangeReader;
import org.trialstream.ingestion.changes.ChangeRequest;
import org.trialstream.ingestion.log.EventStore;
import org.trialstream.ingestion.log.Receipt;
import org.trialstream.ingestion.log.TransferWriter;
import org.trialstream.ingestion.readers.DataFile;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.Encodings;
import org.trialstream.ingestion.readers.JsonErrors;
import org.trialstream.ingestion.readers.Limits;
import org.trialstream.ingestion.readers.Scratch;
import org.trialstream.ingestion.readers.Transfer;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.ingestion.records.Spool;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.runtime.access.Needs;
import org.trialstream.runtime.access.Role;
import org.trialstream.runtime.http.Parameters;
import org.trialstream.runtime.http.Problem;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.PartialDate;

/** Each accepted write is one revision: all of it or none, and durable before the answer. */
@Path("/ingestion/v1/studies/{study}")
@Produces(MediaType.APPLICATION_JSON)
public class WriteRoutes {
    private static final List<String> CUT_KEYS = List.of("name", "cutoff", "revision", "actor", "reason");

    private final EventStore store;
    private final RecordAccess access;

    WriteRoutes(EventStore store, RecordAccess access) {
        this.access = access;
        this.store = store;
    }

    @PUT
    @Path("plan")
    @Needs(Role.PLANNER)
    public Receipt plan(@RestPath String study, @Context UriInfo request, InputStream body) throws IOException {
        String yaml =
                Encodings.text("plan", bounded("plan", body, Limits.PLAN_BYTES), InputSettings.NONE.fallbackEncoding());
        Plan plan = Plans.accept("plan", yaml, Catalog::outputIds);
        if (!plan.study().equals(study)) {
            throw new InputException(
                    "plan", "study is " + plan.study() + ", but it was sent to " + Variables.quoted(study));
        } else if (plan.cut().isPresent()) {
            throw new InputException(
                    "plan", "the key 'cut' is for the command run; here, a cut is taken by a POST to cuts");
        }
        boolean unblinded = access.call().has(study, Role.UNBLINDED);
        Receipt stored = store.putPlan(study, yaml, author(request), before -> {
            if (!unblinded) {
                PlanEdits.obstacle(before, plan).ifPresent(why -> {
                    throw new Problem(
                            403, "The study is blinded, and this plan needs the role unblinded: " + why + ".");
                });
            }
        });
        return new Receipt(
                stored.revision(), stored.changed(), stored.domains(), null, access.planNotes(plan, stored.notes()));
    }

    @PUT
    @Path("datasets/{domain}")
    @Needs(Role.FEED)
    public Receipt dataset(@RestPath String study, @RestPath String domain, @Context UriInfo request, InputStream body)
            throws IOException {
        return receive(study, Optional.of(Domains.named(domain, "the address", 0)), request, body);
    }

    @POST
    @Path("transfers")
    @Needs(Role.FEED)
    public Receipt transfer(@RestPath String study, @Context UriInfo request, InputStream body) throws IOException {
        return receive(study, Optional.empty(), request, body);
    }

    @POST
    @Path("changes")
    @Needs(Role.FEED)
    public Receipt changes(@RestPath String study, InputStream body) throws IOException {
        byte[] json = bounded("changes", body, Limits.CHANGES_BYTES);
        ChangeRequest sent = new ChangeReader("changes", store.plan(study).input()).read(study, json);
        var changes = new ChangeRequest(sent.id(), vouched(sent.author()), sent.edits());
        return store.write(study, open -> open.change(changes));
    }

    @POST
    @Path("cuts")
    @Needs(Role.PLANNER)
    public Receipt cut(@RestPath String study, InputStream body) throws IOException {
        JsonNode cut = JsonErrors.tree("cut", Encodings.text("cut", bounded("cut", body, Limits.PLAN_BYTES), UTF_8));
        cut.fieldNames().forEachRemaining(key -> JsonErrors.requireKnown(key, CUT_KEYS, "cut", 0));
        String name = cut.path("name").asText("");
        if (!Plan.isStudyName(name) || name.equalsIgnoreCase(Stamp.LIVE)) {
            throw new InputException(
                    "cut", "name must be up to 64 letters, digits, dots, hyphens and underscores, and not 'live'");
        }
        LocalDate cutoff = PartialDate.parse(cut.path("cutoff").asText(""))
                .flatMap(PartialDate::complete)
                .orElseThrow(() -> new InputException("cut", "cutoff must be a date such as 2024-06-30"));
        Optional<Long> asOf = Parameters.whole(
                "revision", cut.hasNonNull("revision") ? cut.get("revision").asText() : null);
        Author author = vouched(
                Author.of(cut.path("actor").asText(""), cut.path("reason").asText("")));
        return store.write(study, open -> open.cut(name, cutoff, asOf, author));
    }

    /** The files are read and checked before the study is locked. */
    private Receipt receive(String study, Optional<String> domain, UriInfo request, InputStream body)
            throws IOException {
        var options = new TransferWriter.Options(
                Parameters.flag("dryRun", query(request, "dryRun")),
                Parameters.flag("confirm", query(request, "confirm")));
        Author author = author(request);
        try (var scratch = new Scratch();
                var spool = new Spool(scratch.newFile())) {
            DataFile file = scratch.receive(
                    domain.orElse(Objects.requireNonNullElse(query(request, "name"), Transfer.UNNAMED)), body);
            Plan plan = store.plan(study);
            Transfer.Contents contents = Transfer.read(List.of(file), domain, plan.input(), scratch, spool::add);
            if (contents.isEmpty()) {
                throw new InputException(file.name(), "it holds no dataset");
            }
            Receipt receipt = store.write(study, open -> open.transfer(contents, spool, author, options));
            // A preview shows stored records.
            return receipt.preview() == null || access.seesAll(study)
                    ? receipt
                    : new Receipt(receipt.revision(), receipt.changed(), receipt.domains(), null, receipt.notes());
        }
    }

    private static byte[] bounded(String name, InputStream body, int most) throws IOException {
        byte[] bytes = body.readNBytes(most + 1);
        if (bytes.length > most) {
            throw InputException.tooLarge(name, 0, "the body is over " + most / 1024 + " KiB");
        }
        return bytes;
    }

    private Author author(UriInfo request) {
        return vouched(Author.of(query(request, "actor"), query(request, "reason")));
    }

    private Author vouched(Author claimed) {
        String name = access.call().caller().name();
        return name == null ? claimed : claimed.sentBy(name);
    }

    private static @Nullable String query(UriInfo request, String name) {
        return request.getQueryParameters().getFirst(name);
    }
}
