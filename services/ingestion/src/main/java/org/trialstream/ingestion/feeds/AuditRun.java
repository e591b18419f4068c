package org.trialstream.ingestion.feeds;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.edc.EdcBatch;
import org.trialstream.sdtm.InputException;

/** Neighbouring audit entries of one user and reason, which become one revision under that user's name. */
record AuditRun(Author author, List<EdcBatch.Step> steps, long lastId) {
    /** In order of SourceID, and without the entries before the start. */
    static List<AuditRun> from(long start, EdcBatch page) {
        var entries = new TreeMap<Long, List<EdcBatch.Step>>();
        var leading = new ArrayList<EdcBatch.Step>();
        for (EdcBatch.Step step : page.steps()) {
            // The elements around the one that changed have no audit record of their own.
            leading.add(lenient(step));
            if (step.audit().sourceId().matches("\\d{1,18}")) {
                entries.computeIfAbsent(Long.valueOf(step.audit().sourceId()), any -> new ArrayList<>())
                        .addAll(leading);
                leading.clear();
            }
        }
        if (leading.stream()
                .anyMatch(step ->
                        step.action() != EdcBatch.Action.CONTEXT && !step.item().startsWith("@"))) {
            throw new InputException(
                    page.source(),
                    leading.get(0).line(),
                    "an entry has no SourceID, so there would be no point to resume from");
        }
        var runs = new ArrayList<AuditRun>();
        entries.tailMap(start).forEach((id, steps) -> {
            EdcBatch.Audit audit = steps.get(steps.size() - 1).audit();
            Author author = Author.of(audit.user(), audit.reason());
            boolean continues =
                    !runs.isEmpty() && runs.get(runs.size() - 1).author().equals(author);
            List<EdcBatch.Step> run = continues ? runs.remove(runs.size() - 1).steps() : new ArrayList<>();
            run.addAll(steps);
            runs.add(new AuditRun(author, run, id));
        });
        return runs;
    }

    /** An audit trail tells what happened, so it cannot be refused for contradicting what we hold. */
    private static EdcBatch.Step lenient(EdcBatch.Step step) {
        boolean strict = step.action() == EdcBatch.Action.INSERT || step.action() == EdcBatch.Action.UPDATE;
        return strict
                ? new EdcBatch.Step(
                        EdcBatch.Action.UPSERT, step.path(), step.item(), step.value(), step.line(), step.audit())
                : step;
    }
}
