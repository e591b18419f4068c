package org.trialstream.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A result on Kafka: a table's section with {@code cells}, or one subject's {@code rows} of a dataset. A large one
 * comes in several parts, of which the first has the heading and the layout.
 */
public record SectionEvent(
        String study,
        String cut,
        String output,
        String section,
        long revision,
        long generation,
        Service service,
        Lane lane,
        int part,
        int parts,
        @Nullable Heading heading,
        @Nullable Layout layout,
        @Nullable List<Cell> cells,
        @Nullable List<String> columns,
        @Nullable List<List<String>> rows) {
    public static final String TYPE = "trialstream.section.v1";
    private static final int PART_BYTES = 512 * 1024;

    /** The JSON of each part. */
    public static List<byte[]> encode(Stamp stamp, Result result) {
        int items = result instanceof Result.TableSection table
                ? table.cells().size()
                : ((Result.SubjectRows) result).rows().size();
        int parts = 1;
        while (true) {
            var encoded = new ArrayList<byte[]>();
            for (int part = 0; part < parts; part++) {
                encoded.add(Json.write(slice(stamp, result, part, parts)));
            }
            int largest = encoded.stream().mapToInt(json -> json.length).max().orElseThrow();
            if (largest <= PART_BYTES || parts >= items) {
                return encoded;
            }
            parts = Math.min(items, parts * (largest / PART_BYTES + 1));
        }
    }

    /** Joins the parts of each result. They must come in order. */
    public static List<Result> join(List<SectionEvent> events) {
        var results = new ArrayList<Result>();
        for (int at = 0; at < events.size(); at += events.get(at).parts()) {
            SectionEvent first = events.get(at);
            List<SectionEvent> parts = events.subList(at, at + first.parts());
            results.add(
                    first.columns() == null
                            ? new Result.TableSection(
                                    first.output(),
                                    first.section(),
                                    first.heading(),
                                    Objects.requireNonNull(first.layout()),
                                    parts.stream()
                                            .flatMap(part -> Objects.requireNonNull(part.cells()).stream())
                                            .toList())
                            : new Result.SubjectRows(
                                    first.output(),
                                    first.section(),
                                    first.heading(),
                                    first.columns(),
                                    parts.stream()
                                            .flatMap(part -> Objects.requireNonNull(part.rows()).stream())
                                            .toList()));
        }
        return results;
    }

    private static SectionEvent slice(Stamp stamp, Result result, int part, int parts) {
        Result.TableSection table = result instanceof Result.TableSection section ? section : null;
        Result.SubjectRows dataset = result instanceof Result.SubjectRows rows ? rows : null;
        return new SectionEvent(
                stamp.study(),
                stamp.cut(),
                result.output(),
                result.section(),
                stamp.revision(),
                stamp.generation(),
                stamp.service(),
                stamp.lane(),
                part,
                parts,
                part == 0 ? result.heading() : null,
                part == 0 && table != null ? table.layout() : null,
                table == null ? null : share(table.cells(), part, parts),
                dataset == null ? null : dataset.columns(),
                dataset == null ? null : share(dataset.rows(), part, parts));
    }

    private static <T> List<T> share(List<T> items, int part, int parts) {
        return items.subList(
                (int) ((long) items.size() * part / parts), (int) ((long) items.size() * (part + 1) / parts));
    }
}
