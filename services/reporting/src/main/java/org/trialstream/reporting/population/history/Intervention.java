package org.trialstream.reporting.population.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.population.TherapySettings;
import org.trialstream.plan.safety.Words;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A medication (CM) or a procedure (PR), placed in the subject's course. Anti-cancer therapy is prior or subsequent to
 * the start date; anything else is prior to the first dose, concomitant, both or neither.
 *
 * @param classes a medication's ATC level 2 classes
 */
public record Intervention(
        Interval when, Kind kind, List<String> classes, boolean prior, boolean concomitant, boolean subsequent) {
    public static final Derivation<List<Intervention>> MEDICATIONS = new InterventionReader("CM");
    public static final Derivation<List<Intervention>> PROCEDURES = new InterventionReader("PR");

    public enum Kind {
        MEDICATION("Medication"),
        PROCEDURE("Procedure"),
        SYSTEMIC("Systemic therapy"),
        RADIOTHERAPY("Radiotherapy"),
        SURGERY("Surgery"),
        OTHER_ANTI_CANCER("Other anti-cancer procedure");

        final String title;

        Kind(String title) {
            this.title = title;
        }

        boolean isAntiCancer() {
            return this != MEDICATION && this != PROCEDURE;
        }
    }

    public static List<Intervention> priorDrugs(Subject subject) {
        return subject.get(MEDICATIONS).stream()
                .filter(drug -> drug.kind() == Kind.SYSTEMIC && drug.prior())
                .toList();
    }

    public SdtmRecord record() {
        return when.record();
    }

    /** The preferred term, or the reported one where there is none. */
    public String name() {
        return record().term(CodedTerm.isCoded(record().text("--DECOD")) ? "--DECOD" : "--TRT");
    }

    /** The drug's name decides before its subcategory and class, which may name several targets at once. */
    public Optional<String> checkpointTarget(TherapySettings settings) {
        return descriptions()
                .flatMap(text -> settings.checkpoint().stream()
                        .filter(target -> target.words().occurIn(text)))
                .map(TherapySettings.Target::name)
                .findFirst();
    }

    public boolean isDescribedBy(Words words) {
        return descriptions().anyMatch(words::occurIn);
    }

    private Stream<String> descriptions() {
        return Stream.concat(Stream.of(name(), record().text("--TRT"), record().text("--SCAT")), classes.stream());
    }
}
