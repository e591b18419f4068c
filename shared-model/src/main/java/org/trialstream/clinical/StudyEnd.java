package org.trialstream.clinical;

import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.DateSource;

/** When a subject left the study or its treatment, by the plan's disposition pages. */
public final class StudyEnd {
    /** The last dated page that ends the study. A partial date is its last day, so that nothing is cut off by a guess. */
    public static final Derivation<Optional<Dated>> OF_STUDY =
            subject -> last(subject, subject.plan().survival().disposition().endOfStudy());

    /** Likewise for all treatment: by the page for all drugs, else by a page for each. */
    public static final Derivation<Optional<Dated>> OF_TREATMENT =
            subject -> last(subject, subject.plan().survival().disposition().endOfTreatment())
                    .or(() -> DrugPages.lastDate(DrugPages.endingEveryDrug(subject)));

    private StudyEnd() {}

    /** A page from before the start, such as that of a failed first screening, does not count. */
    private static Optional<Dated> last(Subject subject, List<DateSource> sources) {
        return sources.stream()
                .flatMap(source -> Timeline.records(subject, source)
                        .filter(page -> DrugPages.namesNoDrug(subject, page))
                        .flatMap(page -> page
                                .date(source.date().name())
                                .map(date -> new Dated(date.latest(), Optional.empty(), date.imputationFlag(), page))
                                .stream()))
                .max(Dated.ORDER)
                .filter(end -> subject.get(Timeline.START)
                        .filter(start -> end.date().isBefore(start.date()))
                        .isEmpty());
    }
}
