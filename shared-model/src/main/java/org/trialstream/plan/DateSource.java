package org.trialstream.plan;

import org.trialstream.sdtm.SdtmRecord;

/** Where a date is found: in a variable of the records that meet all of {@code where} and none of {@code unless}. */
public record DateSource(Variable date, Conditions where, Conditions unless) {
    public boolean accepts(SdtmRecord record) {
        return record.occurred() && where.allHold(record) && !unless.anyHolds(record);
    }
}
