package org.trialstream.ingestion.edc;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.trialstream.ingestion.edc.EdcBatch.Action;
import org.trialstream.ingestion.edc.EdcBatch.Step;
import org.trialstream.ingestion.readers.Limits;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Values;

/** An EDC system's data as it sent them: for each subject, a row of its own and one for each item group. */
public final class EdcRows {
    /** The domain under which the rows are stored. They name no USUBJID, so no analysis reads them. */
    public static final String DOMAIN = "EDC";

    static final String SUBJECT_NAME = "@subject";
    private static final String PATH = "@path";

    private final Function<String, SortedMap<EdcPath, Values>> stored;
    private final SortedMap<String, SortedMap<EdcPath, Values>> subjects = new TreeMap<>();

    private final Set<String> replaced = new HashSet<>();

    /** @param stored gives a subject's rows as they stood before */
    public EdcRows(Function<String, SortedMap<EdcPath, Values>> stored) {
        this.stored = stored;
    }

    public static EdcRows of(List<EdcBatch> batches) {
        var rows = new EdcRows(subject -> new TreeMap<>());
        batches.forEach(rows::apply);
        return rows;
    }

    /** The subjects that were touched. */
    public SortedMap<String, SortedMap<EdcPath, Values>> subjects() {
        return subjects;
    }

    public SortedMap<EdcPath, Values> of(String subject) {
        return subjects.computeIfAbsent(subject, stored);
    }

    /** The snapshots of one transfer together replace all that is known of their subjects, and leave the others alone. */
    public void apply(EdcBatch batch) {
        if (batch.snapshot()) {
            batch.steps().stream()
                    .map(step -> step.path().subject())
                    .filter(replaced::add)
                    .forEach(subject -> of(subject).clear());
        }
        for (Step step : batch.steps()) {
            SortedMap<EdcPath, Values> rows = of(step.path().subject());
            if (step.action() != Action.CONTEXT && step.item().isEmpty()) {
                entity(batch.source(), step, rows);
            } else if (step.action() != Action.CONTEXT && (!step.value().isEmpty() || rows.containsKey(step.path()))) {
                item(batch.source(), step, rows);
            }
        }
    }

    private static void entity(String source, Step step, SortedMap<EdcPath, Values> rows) {
        int level = step.path().steps().size();
        if (step.action() == Action.REMOVE) {
            rows.keySet().removeIf(step.path()::holds);
        } else if (level == 1 || level == EdcPath.ROW) {
            boolean exists = rows.containsKey(step.path());
            if (exists ? step.action() == Action.INSERT : step.action() == Action.UPDATE) {
                throw new InputException(
                        source,
                        step.line(),
                        Variables.quoted(String.join(" ", step.path().steps()).replaceAll(" +", " "))
                                + (exists
                                        ? " is inserted, but it exists already"
                                        : " is updated, but it does not exist"));
            }
            row(step.path(), rows);
        }
    }

    private static void item(String source, Step step, SortedMap<EdcPath, Values> rows) {
        Values before = row(step.path(), rows);
        if (step.value().length() > Limits.CELL_CHARACTERS || step.item().length() > Limits.IDENTIFIER_CHARACTERS) {
            throw InputException.tooLarge(source, step.line(), Variables.quoted(step.item()) + " is too long");
        } else if (!before.get(variable(step.item())).equals(step.value())) {
            Values after = before.with(variable(step.item()), step.value());
            if (step.path().steps().size() > 1 && !step.audit().equals(EdcBatch.Audit.NONE)) {
                after = after.with("@user", step.audit().user())
                        .with("@time", step.audit().time())
                        .with("@reason", step.audit().reason());
            }
            if (after.toString().length() > Limits.RECORD_CHARACTERS) {
                throw InputException.tooLarge(
                        source, step.line(), "the item group is over " + Limits.RECORD_CHARACTERS + " characters long");
            }
            rows.put(step.path(), after);
        }
    }

    private static Values row(EdcPath path, SortedMap<EdcPath, Values> rows) {
        Function<EdcPath, Values> blank = at -> Values.of(Map.of(PATH, at.key()));
        rows.computeIfAbsent(path.first(1), blank);
        return rows.computeIfAbsent(path, blank);
    }

    /** Items are kept under a prefix of their own, so that one named USUBJID does not make the row a subject's record. */
    static String variable(String item) {
        return item.startsWith("@") ? item : ":" + item;
    }
}
