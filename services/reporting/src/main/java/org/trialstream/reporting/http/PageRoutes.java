package org.trialstream.reporting.http;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Cell;
import org.trialstream.events.Heading;
import org.trialstream.events.Json;
import org.trialstream.events.Result;
import org.trialstream.events.Service;
import org.trialstream.reporting.html.ExhibitHtml;
import org.trialstream.reporting.html.Html;
import org.trialstream.reporting.html.Overview;
import org.trialstream.reporting.layout.Grid;
import org.trialstream.reporting.layout.ListingGrid;
import org.trialstream.reporting.report.DataIssues;
import org.trialstream.reporting.report.Exhibit;
import org.trialstream.reporting.report.Numbering;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.reporting.store.Progress;
import org.trialstream.runtime.access.Needs;
import org.trialstream.runtime.access.Role;
import org.trialstream.runtime.http.Parameters;
import org.trialstream.runtime.http.Problem;

/** What the pages show, laid out here so that pages and reports agree. */
@Path("/reporting/v1/studies/{study}")
@Blocking
public class PageRoutes {
    private static final int LISTING_ROWS = 50;
    private static final int TABLE_LINES = 250;
    private static final int DRAWINGS = 6;

    public record Entry(
            String id, String number, String title, String kind, String area, Service service, boolean subjectLevel) {}

    /** @param total the lines, rows or drawings that match, of which so many from the offset are shown */
    public record Fragment(String html, int total, int pageSize, List<String> columns) {
        Fragment(String html) {
            this(html, 1, 1, List.of());
        }
    }

    private final Answers answers;

    PageRoutes(Answers answers) {
        this.answers = answers;
    }

    @GET
    @Path("outputs")
    @Needs(Role.TABLES)
    public CompletionStage<Response> outputs(@BeanParam Wanted wanted) {
        return answers.when(wanted, Progress::reflected, (view, progress) -> {
            List<StudyOutput> headings = StudyOutput.of(view.headings());
            var numbering = new Numbering(headings);
            return json(headings.stream()
                    .filter(output -> !output.isIssueList())
                    .map(output -> new Entry(
                            output.id(),
                            numbering.of(output.id()),
                            output.heading().title(),
                            Numbering.kind(output.heading().kind()),
                            Numbering.area(output.heading().service()),
                            output.heading().service(),
                            output.isSubjectLevel()))
                    .toList());
        });
    }

    @GET
    @Path("pages/overview")
    @Needs(Role.TABLES)
    public CompletionStage<Response> overview(@BeanParam Wanted wanted) {
        return answers.when(
                wanted,
                Progress::reflected,
                (view, progress) -> json(new Fragment(Overview.html(
                        progress.outputs(false), id -> StudyOutput.of(view.output(false, id)), view.openIssues()))));
    }

    @GET
    @Path("pages/outputs/{id}")
    @Needs(Role.TABLES)
    public CompletionStage<Response> output(
            @BeanParam Wanted wanted,
            @RestPath String id,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String filter,
            @RestQuery @Nullable String sort,
            @RestQuery @Nullable String descending,
            @RestQuery @Nullable String numbers,
            @RestQuery @Nullable String only) {
        long index = Math.min(1_000_000, Parameters.whole("page", page).orElse(0L));
        Optional<Long> column = Parameters.whole("sort", sort);
        boolean down = Parameters.flag("descending", descending);
        boolean tabulated = Parameters.flag("numbers", numbers);
        Predicate<String> matches = matching(Objects.requireNonNullElse(filter, ""));
        return answers.when(wanted, progress -> progress.reflected(id), (view, progress) -> {
            StudyOutput output = Answers.output(view, progress, id);
            if (output.heading().figure() != null && !tabulated) {
                Exhibit whole = Exhibit.of(output, "", Integer.MAX_VALUE);
                return fragment(
                        new Exhibit(
                                id,
                                "",
                                whole.heading(),
                                Optional.empty(),
                                page(whole.drawings(), index, DRAWINGS),
                                whole.footnotes()),
                        whole.drawings().size(),
                        DRAWINGS,
                        List.of());
            }
            return output.isSubjectLevel()
                    ? listing(output, matches, column, down, index)
                    : table(output, matches, only, index);
        });
    }

    /** The subject's data issues and derived rows. */
    @GET
    @Path("pages/subject")
    @Needs(Role.SUBJECTS)
    public CompletionStage<Response> subject(@BeanParam Wanted wanted, @RestQuery @Nullable String id) {
        if (id == null || id.isEmpty()) {
            throw Problem.badRequest("id must name a subject.");
        }
        return answers.when(wanted, progress -> progress.reflected(true), (view, progress) -> {
            List<StudyOutput> outputs = StudyOutput.of(Stream.concat(
                            view.headings().stream()
                                    .filter(result -> result.key().subjectLevel()),
                            view.subject(id).stream())
                    .toList());
            var html = new Html();
            Stream.concat(
                            DataIssues.merged(outputs).stream(),
                            outputs.stream().filter(output -> output.heading().kind() == Heading.Kind.DATASET))
                    .filter(output -> !output.rows().isEmpty())
                    .forEach(output -> {
                        html.add(
                                "<details id=\"%s\"%s><summary>%s (%s)</summary>",
                                "rows-" + output.id(),
                                output.id().equals(DataIssues.ID) ? " open" : "",
                                output.heading().title(),
                                output.rows().size());
                        new ExhibitHtml(html, false).table(ListingGrid.of(output.heading(), output.rows()));
                        html.add("</details>");
                    });
            return json(new Fragment(html.toString()));
        });
    }

    private static Response.ResponseBuilder listing(
            StudyOutput output, Predicate<String> matches, Optional<Long> column, boolean descending, long index) {
        var rows = new ArrayList<>(output.rows().stream()
                .filter(row -> matches.test(String.join(" ", row)))
                .toList());
        column.filter(at -> at < output.heading().columns().size())
                .map(at -> ListingGrid.order(output.heading(), at.intValue()))
                .ifPresent(order -> rows.sort(descending ? order.reversed() : order));
        return fragment(
                Exhibit.tabulated(
                        new StudyOutput(output.id(), output.heading(), List.of(), page(rows, index, LISTING_ROWS)),
                        "",
                        LISTING_ROWS),
                rows.size(),
                LISTING_ROWS,
                List.of());
    }

    /** A filter keeps whole sections, so that no number loses its heading. */
    private static Response.ResponseBuilder table(
            StudyOutput output, Predicate<String> matches, @Nullable String only, long index) {
        List<Result.TableSection> sections = output.sections().stream()
                .filter(section -> section.section().isEmpty()
                        || matches.test(
                                section.section() + " " + section.layout().title() + " "
                                        + section.layout().rowLabels().values()
                                        + section.cells().stream()
                                                .map(Cell::row)
                                                .distinct()
                                                .toList()))
                .toList();
        Exhibit whole = Exhibit.tabulated(new StudyOutput(output.id(), output.heading(), sections, List.of()), "", 0);
        Grid all = whole.grid().orElseThrow();
        List<String> columns = all.isNested() ? all.bands().get(0).columns() : List.of();
        Grid grid = only != null && columns.contains(only) ? all.only(columns.indexOf(only)) : all;
        List<Grid.Line> shown = page(grid.lines(), index, TABLE_LINES);
        int from = start(grid.lines(), index, TABLE_LINES);
        return fragment(
                new Exhibit(
                        output.id(),
                        "",
                        whole.heading(),
                        Optional.of(grid.withLines(Stream.concat(grid.headingsOver(from).stream(), shown.stream())
                                .toList())),
                        List.of(),
                        whole.footnotes()),
                grid.lines().size(),
                TABLE_LINES,
                columns);
    }

    private static Predicate<String> matching(String filter) {
        List<String> words = List.of(filter.toLowerCase(Locale.ROOT).strip().split("\\s+"));
        return text -> filter.isBlank() || words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    /** Past the end, that of the last page. */
    private static int start(List<?> all, long index, int size) {
        return (int) Math.min(index, Math.max(0, all.size() - 1) / size) * size;
    }

    private static <T> List<T> page(List<T> all, long index, int size) {
        int from = start(all, index, size);
        return all.subList(from, Math.min(all.size(), from + size));
    }

    private static Response.ResponseBuilder fragment(Exhibit exhibit, int total, int pageSize, List<String> columns) {
        var html = new Html();
        new ExhibitHtml(html, true).write(exhibit);
        return json(new Fragment(html.toString(), total, pageSize, columns));
    }

    private static Response.ResponseBuilder json(Object value) {
        return Response.ok(Json.write(value), MediaType.APPLICATION_JSON);
    }
}
