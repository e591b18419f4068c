package org.trialstream.simulator;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.clinical.Days;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.Values;

/** How sites enter a record: mostly on the day, now and then weeks late, or with a slip that a query corrects. */
final class DataEntry {
    private DataEntry() {}

    /** @param versions of one record, in order. The last one's values stay as they are. */
    static List<SimulatedRecord> of(List<SimulatedRecord> versions, Chance chance) {
        SimulatedRecord first = versions.get(0);
        if (first.domain().equals("DM") || !chance.happens(0.04)) {
            return versions;
        }
        LocalDate right = Days.earlier(first.entered().plusDays(chance.between(3, 45)), Protocol.CLOSES);
        Optional<Values> slip = chance.happens(0.3) ? mistyped(first) : Optional.empty();
        return Stream.concat(
                        slip.map(values -> new SimulatedRecord(first.entered(), first.domain(), values)).stream(),
                        versions.stream()
                                .map(version -> new SimulatedRecord(
                                        Days.later(right, version.entered()), version.domain(), version.values())))
                .toList();
    }

    /** A grade that is one too low, or a decimal point in the wrong place. */
    private static Optional<Values> mistyped(SimulatedRecord record) {
        Values values = record.values();
        String domain = record.domain();
        if (values.get("AETOXGR").matches("[2-4]")) {
            return Optional.of(values.with("AETOXGR", String.valueOf(Integer.parseInt(values.get("AETOXGR")) - 1)));
        }
        return Numbers.parse(values.get(domain + "STRESN"))
                .filter(any -> domain.matches("LB|VS"))
                .map(number -> Numbers.text(number.movePointRight(1)))
                .map(wrong -> values.with(domain + "ORRES", wrong)
                        .with(domain + "STRESC", wrong)
                        .with(domain + "STRESN", wrong));
    }
}
