package org.trialstream.runtime.loop;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.trialstream.runtime.results.Catalogs;
import org.trialstream.runtime.results.LiveOutlet;
import org.trialstream.sdtm.SubjectRecords;

/**
 * A study at one revision, as the lanes take it.
 *
 * @param outlet null where this replica only answers questions about a study that another publishes
 */
record Snapshot(
        long revision,
        Catalogs catalogs,
        SortedMap<String, SubjectRecords> records,
        @Nullable LiveOutlet outlet) {}
