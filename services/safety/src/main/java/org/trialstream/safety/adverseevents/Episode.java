package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.sdtm.SdtmRecord;

/**
 * Records that overlap or touch, taken as one.
 *
 * @param lines in order of onset
 * @param end empty while any of them goes on
 */
record Episode(List<AdverseEvent> lines, Optional<LocalDate> end) {

    /** An event with no onset date cannot be placed, and is left to the caller. */
    static List<Episode> of(List<AdverseEvent> events, Function<AdverseEvent, Optional<LocalDate>> endOf) {
        var episodes = new ArrayList<Episode>();
        var lines = new ArrayList<AdverseEvent>();
        LocalDate reach = LocalDate.MIN;
        for (AdverseEvent event : events.stream()
                .filter(one -> one.onset().isPresent())
                .sorted(Comparator.comparing(one -> one.onset().orElseThrow()))
                .toList()) {
            LocalDate onset = event.onset().orElseThrow();
            if (!lines.isEmpty() && onset.minusDays(1).isAfter(reach)) {
                episodes.add(new Episode(List.copyOf(lines), Optional.of(reach)));
                lines.clear();
            }
            lines.add(event);
            reach = Days.later(reach, Days.later(onset, endOf.apply(event).orElse(LocalDate.MAX)));
        }
        if (!lines.isEmpty()) {
            episodes.add(new Episode(List.copyOf(lines), Optional.of(reach).filter(LocalDate.MAX::isAfter)));
        }
        return episodes;
    }

    /** Unique occurrences: the episodes of each term. */
    static List<Episode> occurrences(List<AdverseEvent> events) {
        return events.stream()
                .collect(Collectors.groupingBy(
                        event -> AdverseEvent.termKey(event.record()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofTerm -> Stream.concat(
                        of(
                                ofTerm,
                                event -> event.dates()
                                        .lastDay()
                                        .map(last -> Days.earlier(
                                                last,
                                                event.dates()
                                                        .stop()
                                                        .map(Dated::date)
                                                        .orElse(last))))
                                .stream(),
                        ofTerm.stream()
                                .filter(event -> event.onset().isEmpty())
                                .map(event -> new Episode(List.of(event), Optional.empty()))))
                .toList();
    }

    AdverseEvent first() {
        return lines.get(0);
    }

    int worstGrade() {
        return lines.stream().mapToInt(AdverseEvent::grade).max().orElseThrow();
    }

    List<SdtmRecord> records() {
        return lines.stream().map(AdverseEvent::record).toList();
    }
}
