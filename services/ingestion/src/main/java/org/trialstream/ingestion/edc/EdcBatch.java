package org.trialstream.ingestion.edc;

import java.util.List;

/**
 * What one ODM file or one change event does, in order.
 *
 * @param id the file's own, which a later one may name as its prior
 */
public record EdcBatch(String source, boolean snapshot, String id, String priorId, List<Step> steps) {
    public enum Action {
        INSERT,
        UPDATE,
        UPSERT,
        REMOVE,
        CONTEXT
    }

    /**
     * @param item empty where the step is about the entity itself
     * @param value empty to clear the item
     */
    public record Step(Action action, EdcPath path, String item, String value, long line, Audit audit) {}

    /** @param sourceId the system's running number of the entry */
    public record Audit(String user, String time, String reason, String sourceId) {
        public static final Audit NONE = new Audit("", "", "", "");
    }

    public EdcBatch withSteps(List<Step> some) {
        return new EdcBatch(source, snapshot, id, priorId, some);
    }
}
