package org.trialstream.reporting.http;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.ToLongFunction;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.CellChange;
import org.trialstream.events.Heading;
import org.trialstream.events.Json;
import org.trialstream.events.RevisionMarker;
import org.trialstream.plan.Blinding;
import org.trialstream.reporting.export.DatasetJson;
import org.trialstream.reporting.export.ReportFormat;
import org.trialstream.reporting.export.TransportFile;
import org.trialstream.reporting.report.Numbering;
import org.trialstream.reporting.report.Report;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.reporting.store.Progress;
import org.trialstream.reporting.store.View;
import org.trialstream.runtime.access.Needs;
import org.trialstream.runtime.access.Role;
import org.trialstream.runtime.http.Parameters;
import org.trialstream.runtime.http.Problem;
import org.trialstream.runtime.http.Rows;

/** Documents and files to hand in. */
@Path("/reporting/v1/studies/{study}")
@Blocking
public class ExportRoutes {
    private final Answers answers;

    ExportRoutes(Answers answers) {
        this.answers = answers;
    }

    /** With {@code output}, that one alone and whole. */
    @GET
    @Path("report.{extension}")
    @Needs(Role.TABLES)
    public CompletionStage<Response> report(
            @BeanParam Wanted wanted,
            @RestPath String extension,
            @RestQuery @Nullable String output,
            @RestQuery @Nullable String listingRows) {
        ReportFormat format = Arrays.stream(ReportFormat.values())
                .filter(known -> known.extension().equals(extension))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("A report is html, pdf, rtf, xlsx or json."));
        int rows = (int) Math.min(
                1_000_000,
                Parameters.whole("listingRows", listingRows)
                        .orElse(output == null ? Report.LISTING_ROWS : Long.MAX_VALUE));
        ToLongFunction<Progress> reflected =
                progress -> output == null ? progress.reflected() : progress.reflected(output);
        return answers.when(wanted, reflected, (view, progress) -> {
            List<StudyOutput> headings = StudyOutput.of(view.headings());
            List<StudyOutput> outputs = output != null
                    ? List.of(Answers.output(view, progress, output))
                    : headings.stream()
                            .filter(heading -> heading.heading().kind() != Heading.Kind.DATASET)
                            .flatMap(heading ->
                                    StudyOutput.of(view.output(heading.isSubjectLevel(), heading.id())).stream())
                            .toList();
            String basis = basis(Status.of(wanted.study, wanted.cut(), progress), reflected.applyAsLong(progress))
                    + (Answers.isPooled(view, progress)
                            ? ". Blinded: "
                                    + (progress.blinding() == Blinding.RESULTS_HIDDEN ? "efficacy is" : "the arms are")
                                    + " pooled, and some outputs are left out"
                            : "");
            return file(
                    wanted,
                    (output == null ? "report" : output) + "." + extension,
                    format.mediaType(),
                    out -> format.write(Report.of(wanted.study, basis, outputs, new Numbering(headings), rows), out));
        });
    }

    @GET
    @Path("exports/{file}")
    @Needs(Role.TABLES)
    public CompletionStage<Response> dataset(
            @BeanParam Wanted wanted, @RestPath String file, @RestQuery @Nullable String version) {
        if (!file.matches(".+\\.(csv|xpt|json)") || (version != null && !version.matches("[58]"))) {
            throw Problem.badRequest(
                    "Ask for a dataset's name with .csv, .xpt or .json; the version of an .xpt is 5 or 8.");
        }
        String id = file.substring(0, file.lastIndexOf('.'));
        return answers.when(wanted, progress -> progress.reflected(id), (view, progress) -> {
            StudyOutput output = Answers.output(view, progress, id);
            if (file.endsWith(".csv")) {
                return file(wanted, file, Rows.CSV, output::writeCsv);
            } else if (!output.isSubjectLevel()) {
                throw Problem.notFound("'" + id + "' is a table, not a dataset.");
            }
            return file.endsWith(".xpt")
                    ? transport(wanted, file, new TransportFile(output), version)
                    : file(
                            wanted,
                            file,
                            MediaType.APPLICATION_JSON,
                            out -> DatasetJson.write(wanted.study, output, Instant.now(), out));
        });
    }

    /** The cells that differ from those of a cut. */
    @GET
    @Path("changes")
    @Needs(Role.TABLES)
    public CompletionStage<Response> changes(@BeanParam Wanted wanted, @RestQuery @Nullable String since) {
        return answers.when(wanted, progress -> progress.reflected(false), (view, progress) -> {
            View earlier = view.at(Objects.requireNonNullElse(since, ""));
            if (earlier.progress().reflected(false) == 0) {
                throw Problem.notFound("since must name a complete cut.");
            }
            return Response.ok(
                    Json.write(CellChange.between(earlier.tables(), view.tables())), MediaType.APPLICATION_JSON);
        });
    }

    private static Response.ResponseBuilder transport(
            Wanted wanted, String name, TransportFile file, @Nullable String asked) {
        boolean v8 = asked == null ? file.obstacle(TransportFile.Version.V5).isPresent() : asked.equals("8");
        TransportFile.Version version = v8 ? TransportFile.Version.V8 : TransportFile.Version.V5;
        file.obstacle(version).ifPresent(reason -> {
            throw Problem.badRequest(reason);
        });
        return file(wanted, name, MediaType.APPLICATION_OCTET_STREAM, out -> file.write(version, Instant.now(), out))
                .header("Trialstream-Transport-Version", v8 ? 8 : 5);
    }

    private static String basis(Status status, long reflected) {
        RevisionMarker.Frozen frozen = status.frozen();
        String data = frozen != null
                ? "Cut " + status.cut() + ": data up to " + frozen.cutoff() + ", as known at revision " + frozen.asOf()
                : "Live results at revision " + reflected
                        + (reflected < status.revision()
                                ? " or later; the data are at revision " + status.revision()
                                : "");
        return data + ". Trialstream " + status.software();
    }

    private static Response.ResponseBuilder file(Wanted wanted, String name, String type, StreamingOutput content) {
        return Response.ok(content, type)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\""
                                + (wanted.study + "-" + wanted.cut() + "-" + name).replaceAll("[^\\w.-]", "_") + "\"");
    }
}
