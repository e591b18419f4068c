package org.trialstream.exposure.pharmacokinetics;

import org.trialstream.exposure.measures.VisitName;
import org.trialstream.plan.exposure.PkSettings;
import org.trialstream.sdtm.SdtmRecord;

/** The dose after which samples were drawn; for those with no dose, their visit. */
public record Occasion(int cycle, int day, String visit) {
    static Occasion ofVisit(SdtmRecord record) {
        VisitName named = VisitName.of(record);
        return named.cycle() > 0
                ? new Occasion(named.cycle(), Math.max(1, named.day()), "")
                : new Occasion(0, 0, record.has("VISIT") ? record.term("VISIT") : "No visit");
    }

    public String label() {
        return cycle > 0 ? "Cycle " + cycle + " Day " + day : visit;
    }

    double rank() {
        return cycle > 0 ? 1000.0 * cycle + day : 1e8;
    }

    boolean isSummarised(PkSettings rules) {
        return rules.cycles().isEmpty() || rules.cycles().contains(cycle);
    }
}
