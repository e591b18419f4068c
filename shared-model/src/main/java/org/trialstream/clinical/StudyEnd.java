package org.trialstream.clinical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.DateSource;
import org.trialstream.sdtm.SdtmRecord;

/** When a subject left the study or its treatment, by the plan's disposition pages. */
public final class StudyEnd {
    /** The last dated page that ends the study. A partial date is its last day, so that nothing is cut off by a guess. */
    public static final Derivation<Optional<Dated>> OF_STUDY =
            subject -> last(subject, subject.plan().survival().disposition().endOfStudy());

    /** Likewise for all treatment: by the page for all drugs, else by a page for each. */
    public static final Derivation<Optional<Dated>> OF_TREATMENT =
            subject -> last(subject, subject.plan().survival().disposition().endOfTreatment())
                    .or(() -> DrugPages.lastDate(DrugPages.endingEveryDrug(subject)));

    /** A record that one of the plan's sources accepts, dated or not. */
    public record Page(SdtmRecord record, String dateVariable) {
        /** A drug's own pages included. */
        public static Stream<Page> all(Subject subject, List<DateSource> sources) {
            return sources.stream()
                    .flatMap(source -> Timeline.records(subject, source)
                            .map(record -> new Page(record, source.date().name())));
        }

        public static Stream<Page> counted(Subject subject, List<DateSource> sources) {
            return all(subject, sources).filter(page -> page.counts(subject));
        }

        public static Stream<Page> inDs(Subject subject) {
            return subject.records("DS").stream().map(record -> new Page(record, "DSSTDTC"));
        }

        /** A page from before the start, such as that of a failed first screening, ends nothing. */
        public boolean counts(Subject subject) {
            return !isBefore(subject, Timeline.START);
        }

        /** A partial date as its first day. */
        public Optional<Dated> earliest() {
            return record.date(dateVariable).map(date -> Dated.earliest(date, record));
        }

        /** False where the dates leave it open. */
        public boolean isBefore(Subject subject, Derivation<Optional<Dated>> milestone) {
            return latest().flatMap(own ->
                            subject.get(milestone).filter(other -> own.date().isBefore(other.date())))
                    .isPresent();
        }

        private Optional<Dated> latest() {
            return record.date(dateVariable)
                    .map(date -> new Dated(date.latest(), Optional.empty(), date.imputationFlag(), record));
        }
    }

    private StudyEnd() {}

    /** The pages that are about the subject, and not about some of the drugs. */
    public static Stream<Page> pages(Subject subject, List<DateSource> sources) {
        return Page.all(subject, sources).filter(page -> DrugPages.namesNoDrug(subject, page.record()));
    }

    /** Those of them that count. */
    public static Stream<Page> pagesSinceStart(Subject subject, List<DateSource> sources) {
        return pages(subject, sources).filter(page -> page.counts(subject));
    }

    /** The DS records that count, whatever the plan's sources. */
    public static Stream<SdtmRecord> dispositions(Subject subject) {
        return Page.inDs(subject).filter(page -> page.counts(subject)).map(Page::record);
    }

    private static Optional<Dated> last(Subject subject, List<DateSource> sources) {
        return pagesSinceStart(subject, sources)
                .flatMap(page -> page.latest().stream())
                .max(Dated.ORDER);
    }
}
