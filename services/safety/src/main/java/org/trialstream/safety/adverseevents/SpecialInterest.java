package org.trialstream.safety.adverseevents;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.safety.TermList;
import org.trialstream.sdtm.SdtmRecord;

/** Applies the plan's term lists. */
final class SpecialInterest {
    /** The starts of doses that were not taken by mouth, in order. */
    private static final Derivation<List<Dated>> INFUSIONS = subject -> subject.get(Dosing.GIVEN).stream()
            .filter(dose -> !dose.is("EXROUTE", "ORAL"))
            .flatMap(dose -> Dated.complete(dose, "EXSTDTC").stream())
            .sorted(Dated.ORDER)
            .toList();

    private SpecialInterest() {}

    static Map<String, List<String>> memberships(
            Subject subject, SdtmRecord event, EventDates dates, boolean medicated) {
        var found = new TreeMap<String, List<String>>();
        subject.plan().safety().adverseEvents().lists().forEach((name, list) -> {
            List<String> categories = categories(list, event);
            if (!categories.isEmpty()
                    && (!list.unless().anyHolds(event) || list.despite().anyHolds(event))
                    && (medicated || !list.needsImmuneMedication())
                    && (!list.afterInfusion() || infusionBefore(subject, dates).isPresent())) {
                found.put(name, categories);
            }
        });
        return Collections.unmodifiableMap(found);
    }

    /** The categories that the record's term or review puts it in, whatever else the list demands of an event. */
    static List<String> categories(TermList list, SdtmRecord event) {
        if (!list.where().allHold(event)) {
            return List.of();
        }
        List<TermList.Category> listed = list.categories();
        if (listed.isEmpty()) {
            return List.of(list.categoryFrom()
                    .map(variable -> event.term(variable.toUpperCase(Locale.ROOT)))
                    .filter(name -> !name.isEmpty())
                    .orElse(TermList.NO_CATEGORY));
        }
        return listed.stream()
                .filter(category -> event.is("AEDECOD", category.terms()))
                .flatMap(category -> category.names().stream())
                .distinct()
                .toList();
    }

    /** Which infusion the event followed, on its day or the next. Drugs given on one day are one infusion. */
    static Optional<Integer> infusionBefore(Subject subject, EventDates dates) {
        List<Dated> infusions = subject.get(INFUSIONS);
        return dates.onset()
                .flatMap(onset -> infusions.stream()
                        .filter(dose ->
                                !EventReader.isBefore(onset, dose) && Days.between(dose.date(), onset.date()) <= 1)
                        .max(Dated.ORDER))
                .map(dose ->
                        infusions.stream().map(Dated::date).distinct().toList().indexOf(dose.date()) + 1);
    }
}
