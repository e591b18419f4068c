package org.trialstream.survival.endpoints;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.DrugPages;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.DateSource;
import org.trialstream.plan.survival.DispositionSources;
import org.trialstream.sdtm.SdtmRecord;

/** Where a subject stands in the study. Each answer is the records that show it; none means no. */
record Disposition(Subject subject) {
    List<SdtmRecord> died() {
        return subject.get(Timeline.DEATH_RECORD).stream().toList();
    }

    List<SdtmRecord> withdrewConsent() {
        return ofSubject(sources().withdrewConsent());
    }

    List<SdtmRecord> lostToFollowUp() {
        return StudyEnd.Page.counted(subject, sources().lostToFollowUp())
                .map(StudyEnd.Page::record)
                .toList();
    }

    List<SdtmRecord> endOfStudy() {
        return ofSubject(sources().endOfStudy());
    }

    boolean isOffStudy() {
        return !offStudy().isEmpty();
    }

    /** By the page for all drugs, else by a page for each. Leaving the study ends treatment too. */
    List<SdtmRecord> offTreatment() {
        List<SdtmRecord> stated = ofSubject(sources().endOfTreatment());
        if (!stated.isEmpty()) {
            return stated;
        }
        List<SdtmRecord> byDrug = DrugPages.endingEveryDrug(subject);
        return byDrug.isEmpty() ? offStudy() : byDrug;
    }

    /** The last dose; where that has no end, the day on which the subject is recorded as off treatment. */
    Optional<Milestone> treatmentEnd() {
        return subject.get(Dosing.LAST_DOSE)
                .or(() -> Stream.of(sources().endOfTreatment(), sources().endOfStudy())
                        .flatMap(sources -> StudyEnd.pagesSinceStart(subject, sources))
                        .flatMap(page -> page.earliest().stream())
                        .filter(end -> !end.isImputed())
                        .min(Dated.ORDER))
                .or(() -> DrugPages.lastDate(DrugPages.endingEveryDrug(subject)).filter(end -> !end.isImputed()))
                .map(Milestone::of);
    }

    private List<SdtmRecord> offStudy() {
        return Stream.of(died(), endOfStudy(), withdrewConsent(), lostToFollowUp())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private List<SdtmRecord> ofSubject(List<DateSource> sources) {
        return StudyEnd.pagesSinceStart(subject, sources)
                .map(StudyEnd.Page::record)
                .toList();
    }

    private DispositionSources sources() {
        return subject.plan().survival().disposition();
    }
}
