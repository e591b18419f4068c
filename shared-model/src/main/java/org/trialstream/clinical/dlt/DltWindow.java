package org.trialstream.clinical.dlt;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.DrugPages;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.dosefinding.DltSettings;
import org.trialstream.plan.survival.DispositionSources;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A treated subject's passage through the DLT window, in study days from the first dose. It reads the subject's own
 * dates only: never the clock, nor another subject's.
 *
 * @param followedDays to the last contact, capped by death and the cut-off; 0 where no dose is dated
 * @param lastTreatmentDay present once the subject has ended every drug or died
 * @param flagged the events that the investigator called dose-limiting, whenever they began
 */
public record DltWindow(
        int days,
        Optional<LocalDate> firstDose,
        int followedDays,
        Optional<Integer> lastTreatmentDay,
        List<Flagged> flagged,
        List<SdtmRecord> sources) {
    public static final Derivation<DltWindow> OF = DltWindow::derive;

    /** @param day the earliest on which it can have begun, and at least 1 */
    public record Flagged(SdtmRecord record, int day) {}

    public static DltSettings settings(Subject subject) {
        return subject.plan().doseFinding().orElseThrow().dlt();
    }

    public List<Flagged> dlts() {
        return flagged.stream().filter(event -> event.day() <= days).toList();
    }

    public boolean isComplete() {
        return followedDays >= days;
    }

    public int daysOnTreatment() {
        return Math.min(followedDays, lastTreatmentDay.orElse(followedDays));
    }

    public Optional<Integer> day(LocalDate date) {
        return firstDose.map(first -> Days.spanning(first, date));
    }

    private static DltWindow derive(Subject subject) {
        DltSettings settings = settings(subject);
        Optional<Dated> dose = subject.get(Dosing.FIRST_DOSE);
        Optional<LocalDate> first = dose.map(Dated::date);
        Optional<Dated> death = subject.get(Timeline.DEATH);
        Optional<Dated> last = death.filter(date -> !date.isImputed()).or(() -> subject.get(Timeline.LAST_CONTACT));
        Optional<Dated> ended = Stream.of(
                        pagesForAllDrugs(subject),
                        DrugPages.lastDate(DrugPages.endingEveryDrug(subject)).stream(),
                        death.stream())
                .flatMap(ends -> ends)
                .min(Dated.ORDER);
        LocalDate cutoff = subject.plan().cutoff().orElse(LocalDate.MAX);
        int followed = first.map(day -> Math.max(
                        1, Days.spanning(day, Days.earlier(last.map(Dated::date).orElse(day), cutoff))))
                .orElse(0);
        List<Flagged> flagged = subject.records("AE").stream()
                .filter(record -> record.occurred() && settings.flag().anyHolds(record))
                .map(record -> new Flagged(record, onsetDay(subject, record, first, settings)))
                .sorted(Comparator.comparingInt(Flagged::day))
                .toList();
        return new DltWindow(
                settings.windowDays(),
                first,
                followed,
                ended.flatMap(end -> first.map(day -> Math.max(1, Days.spanning(day, end.date())))),
                flagged,
                Stream.of(dose, last, ended)
                        .flatMap(Optional::stream)
                        .map(Dated::source)
                        .distinct()
                        .toList());
    }

    /** A page from before the first dose, such as a failed first screening, does not count. */
    private static Stream<Dated> pagesForAllDrugs(Subject subject) {
        DispositionSources pages = subject.plan().survival().disposition();
        return Stream.of(List.of(settings(subject).treatmentEnd()), pages.endOfTreatment(), pages.endOfStudy())
                .flatMap(sources -> StudyEnd.pages(subject, sources))
                .filter(page -> !page.isBefore(subject, Dosing.FIRST_DOSE))
                .flatMap(page -> page.earliest().stream());
    }

    // A doubtful date never takes a DLT away from the committee.
    private static int onsetDay(Subject subject, SdtmRecord record, Optional<LocalDate> first, DltSettings settings) {
        Optional<PartialDate> onset = record.date("AESTDTC");
        int earliest = first.flatMap(day -> onset.map(date -> Days.spanning(day, date.earliest())))
                .orElse(1);
        int latest = first.flatMap(day -> onset.map(date -> Days.spanning(day, date.latest())))
                .orElse(Integer.MAX_VALUE);
        if (latest < 1 || (earliest <= settings.windowDays() && latest > settings.windowDays())) {
            subject.report(DataIssue.of(
                    "dlt-date-unclear",
                    "The dates do not place this DLT between the first dose and the end of the window.",
                    "It counts as a DLT in the window, on its earliest possible day.",
                    record));
        } else if (earliest > settings.windowDays() && !settings.late().reaches(earliest)) {
            subject.report(DataIssue.of(
                    "dlt-after-window",
                    "The event is flagged as a DLT, but began on day " + earliest + ", after the window.",
                    "It is listed, and counts for neither the next dose nor the MTD.",
                    record));
        }
        return Math.max(1, earliest);
    }
}
