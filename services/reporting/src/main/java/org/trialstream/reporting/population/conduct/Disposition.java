package org.trialstream.reporting.population.conduct;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.DrugPages;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.DateSource;
import org.trialstream.plan.population.DispositionSettings;
import org.trialstream.sdtm.SdtmRecord;

/** How far a subject got. Leaving the study, or dying, ends treatment too. */
public final class Disposition {
    private static final String EVENT = "DISPOSITION EVENT";

    public static final Derivation<List<Exit>> END_OF_STUDY_PAGES = subject -> exits(
                    subject,
                    StudyEnd.pagesSinceStart(
                            subject, subject.plan().survival().disposition().endOfStudy()))
            .toList();

    /** The last page that ends the study; else the death. */
    public static final Derivation<Optional<Exit>> END_OF_STUDY = subject -> subject.get(END_OF_STUDY_PAGES).stream()
            .max(Exit.ORDER)
            .or(() -> subject.get(Timeline.DEATH_RECORD)
                    .map(record -> new Exit("DEATH", false, subject.get(Timeline.DEATH), record)));

    /** Empty while one of the drugs that the subject received goes on. */
    public static final Derivation<Optional<Exit>> END_OF_TREATMENT =
            subject -> pageForAllDrugs(subject).or(() -> {
                List<Optional<Exit>> ends = subject.plan().drugNames().stream()
                        .filter(drug -> Dosing.received(subject, drug))
                        .map(drug -> endOf(subject, drug))
                        .toList();
                return ends.isEmpty() || ends.contains(Optional.<Exit>empty())
                        ? subject.get(END_OF_STUDY)
                        : ends.stream().flatMap(Optional::stream).max(Exit.ORDER);
            });

    /** For a subject who was never treated: the first disposition event, else what DM says. */
    public static final Derivation<Optional<Exit>> BEFORE_TREATMENT = subject -> AnalysisSets.SAFETY.contains(subject)
            ? Optional.empty()
            : StudyEnd.dispositions(subject)
                    .filter(page -> page.is("DSCAT", EVENT) || page.is("DSDECOD", "SCREEN FAILURE"))
                    .map(page -> Exit.of(subject, page, "DSSTDTC"))
                    .filter(exit -> !exit.completed())
                    .min(Exit.ORDER)
                    .or(() -> subject.get(END_OF_TREATMENT))
                    .or(() -> subject.get(Timeline.DEMOGRAPHICS).flatMap(Disposition::neverAssigned));

    private Disposition() {}

    /** The drug's own page; else the one for all drugs; else the end of the study. */
    static Optional<Exit> endOf(Subject subject, String drug) {
        return Stream.concat(
                        pages(subject, subject.plan().survival().disposition().endOfTreatment()),
                        StudyEnd.dispositions(subject)
                                .filter(page -> page.occurred() && page.is("DSCAT", EVENT))
                                .map(page -> Exit.of(subject, page, "DSSTDTC")))
                .filter(exit -> DrugPages.drugsOf(subject.plan(), exit.source()).contains(drug))
                .max(Exit.ORDER)
                .or(() -> pageForAllDrugs(subject))
                .or(() -> subject.get(END_OF_STUDY));
    }

    /** A record that shows that follow-up began: its own pages, or an end of treatment that the subject outlasted in the study. */
    static Optional<SdtmRecord> enteredFollowUp(Subject subject) {
        DispositionSettings settings = subject.plan().population().disposition();
        Optional<Exit> left = subject.get(END_OF_STUDY);
        return Stream.concat(pages(subject, settings.enteredFollowUp()), pages(subject, settings.endOfFollowUp()))
                .findFirst()
                .or(() -> subject.get(END_OF_TREATMENT)
                        .filter(end -> !end.reason().matches("DEATH|LOST TO FOLLOW-UP")
                                && left.map(exit -> end.day().isPresent() && Exit.ORDER.compare(exit, end) > 0)
                                        .orElse(true)))
                .map(Exit::source);
    }

    static Optional<Exit> endOfFollowUp(Subject subject) {
        return pages(subject, subject.plan().population().disposition().endOfFollowUp())
                .max(Exit.ORDER)
                .or(() -> subject.get(END_OF_STUDY));
    }

    private static Optional<Exit> neverAssigned(SdtmRecord dm) {
        String reason = dm.is("ARM", "SCREEN FAILURE") ? dm.term("ARM") : dm.term("ARMNRS");
        return reason.isEmpty() ? Optional.empty() : Optional.of(new Exit(reason, false, Optional.empty(), dm));
    }

    private static Optional<Exit> pageForAllDrugs(Subject subject) {
        return exits(
                        subject,
                        StudyEnd.pagesSinceStart(
                                subject, subject.plan().survival().disposition().endOfTreatment()))
                .max(Exit.ORDER);
    }

    private static Stream<Exit> pages(Subject subject, List<DateSource> sources) {
        return exits(subject, StudyEnd.Page.counted(subject, sources));
    }

    private static Stream<Exit> exits(Subject subject, Stream<StudyEnd.Page> pages) {
        return pages.map(page -> Exit.of(subject, page.record(), page.dateVariable()))
                .distinct();
    }
}
