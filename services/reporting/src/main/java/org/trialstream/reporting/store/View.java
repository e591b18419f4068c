package org.trialstream.reporting.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.trialstream.events.Json;
import org.trialstream.events.Result;
import org.trialstream.events.RevisionMarker;
import org.trialstream.events.SectionEvent;
import org.trialstream.runtime.database.Packing;
import org.trialstream.runtime.database.Sql;

/** The results of a study, live or in a cut, as one moment of the database shows them. */
public record View(Sql sql, String study, String cut) {
    private static final String OF_CUT = "select payload from result where study = ? and cut = ?";

    public Progress progress() {
        var tables = new ArrayList<RevisionMarker>();
        var datasets = new ArrayList<RevisionMarker>();
        sql.each(
                "select subject_level, payload from marker where study = ? and cut = ?",
                0,
                row -> (row.getBoolean(1) ? datasets : tables).add(Json.read(row.getBytes(2), RevisionMarker.class)),
                study,
                cut);
        return sql.first(
                        "select revision, gap from study where name = ?",
                        row -> new Progress(row.getLong(1), row.getBoolean(2), tables, datasets),
                        study)
                .orElse(new Progress(0, false, tables, datasets));
    }

    public List<Result> tables() {
        return unpack(packed(" and not subject_level"));
    }

    public List<Result> output(boolean subjectLevel, String output) {
        return unpack(packedOutput(subjectLevel, output));
    }

    /** Still deflated, since a dataset can be large. The heading's part comes first. */
    public List<byte[]> packedOutput(boolean subjectLevel, String output) {
        return packed(" and subject_level = ? and output = ?", subjectLevel, output);
    }

    /** Every output's section "". */
    public List<Result> headings() {
        return unpack(packed(" and digest = ?", Packing.digest("")));
    }

    public List<Result> subject(String subject) {
        return unpack(packed(" and digest = ? and subject_level", Packing.digest(subject)));
    }

    public List<Result> issues() {
        return unpack(packed(" and subject_level and output >= 'issues-' and output < 'issues.'"));
    }

    private List<byte[]> packed(String condition, Object... arguments) {
        return sql.list(
                OF_CUT + condition + " order by subject_level, output, section, part",
                row -> row.getBytes(1),
                Stream.concat(Stream.of(study, cut), Arrays.stream(arguments)).toArray());
    }

    private static List<Result> unpack(List<byte[]> packed) {
        return SectionEvent.join(packed.stream()
                .map(part -> Packing.unpack(part, SectionEvent.class))
                .toList());
    }
}
