package org.trialstream.clinical;

import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.AnalysisSetSettings;
import org.trialstream.plan.AnalysisSetSettings.Grouping;
import org.trialstream.plan.AnalysisSetSettings.Members;
import org.trialstream.sdtm.SdtmRecord;

/** The analysis sets that several services use. A DM record stands for informed consent. */
public final class AnalysisSets {
    public static final Population ENROLLED =
            new Population("All enrolled subjects", new Membership(Members.ENROLLED, Grouping.AS_RANDOMIZED));
    public static final Population RANDOMIZED =
            new Population("All randomized subjects", new Membership(Members.RANDOMIZED, Grouping.AS_RANDOMIZED));
    public static final Population SAFETY =
            new Population("Safety analysis set", new Membership(Members.TREATED, Grouping.AS_TREATED));

    /** The treated under the arm that they received, and the others under their planned one. */
    public static final Population ENROLLED_AS_TREATED = new Population(
            "All enrolled subjects, as treated",
            subject -> subject.get(SAFETY.membership()).or(() -> subject.get(ENROLLED.membership())));

    /** The set for efficacy and population tables, as the plan defines it. */
    public static final Population FULL = new Population("Full analysis set", subject -> {
        AnalysisSetSettings settings = subject.plan().analysisSets();
        return subject.get(new Membership(settings.full(), settings.fullGroupedBy()));
    });

    /** The randomized subjects, under the arms in which the plan analyses them. */
    public static final Population RANDOMIZED_AS_ANALYSED = new Population(
            RANDOMIZED.title(),
            subject -> subject.get(new Membership(
                    Members.RANDOMIZED, subject.plan().analysisSets().randomizedGroupedBy())));

    private static final Rule CONSENTED = new Rule("set.enrolled", "The subject has a demographics record.");
    private static final Rule WAS_RANDOMIZED = new Rule("set.randomized", "The subject has a record of randomization.");
    private static final Rule WAS_TREATED =
            new Rule("set.treated", "The subject received at least one dose of a study drug.");

    private AnalysisSets() {}

    private record Membership(Members members, Grouping grouping) implements Derivation<Optional<Fact<String>>> {
        @Override
        public Optional<Fact<String>> derive(Subject subject) {
            return subject.get(Timeline.DEMOGRAPHICS).flatMap(dm -> switch (members) {
                case ENROLLED ->
                    Optional.of(
                            Fact.of(subject.plan().arm(recordedArm(subject, dm)).orElse(""), CONSENTED, dm));
                case RANDOMIZED ->
                    subject.get(Timeline.RANDOMIZATION_RECORD)
                            .map(record -> Fact.of(arm(subject, dm), WAS_RANDOMIZED, dm, record));
                case TREATED -> qualifyingDose(subject).map(dose -> Fact.of(arm(subject, dm), WAS_TREATED, dm, dose));
                case RANDOMIZED_OR_TREATED ->
                    subject.get(new Membership(Members.RANDOMIZED, grouping))
                            .or(() -> subject.get(new Membership(Members.TREATED, grouping)));
            });
        }

        private static Optional<SdtmRecord> qualifyingDose(Subject subject) {
            List<SdtmRecord> doses = subject.get(Dosing.GIVEN);
            Optional<SdtmRecord> dose = doses.stream()
                    .filter(record ->
                            !record.is("EXTRT", subject.plan().analysisSets().companionDrugs()))
                    .findFirst();
            if (dose.isEmpty() && !doses.isEmpty()) {
                subject.report(DataIssue.of(
                        "companion-drug-only",
                        "The subject received " + doses.get(0).text("EXTRT") + ", but not the drug under study.",
                        "The subject is not in the safety analysis set.",
                        doses.get(0)));
            }
            return dose;
        }

        private String arm(Subject subject, SdtmRecord dm) {
            String recorded = recordedArm(subject, dm);
            Optional<String> arm = subject.plan().arm(recorded);
            if (arm.isEmpty() && !subject.plan().arms().isEmpty()) {
                subject.report(DataIssue.of(
                        "arm-not-in-plan",
                        "The arm '" + recorded + "' is not one of the plan's.",
                        "The subject counts under Total only.",
                        dm));
            }
            return arm.orElse("");
        }

        private String recordedArm(Subject subject, SdtmRecord dm) {
            // ACTARM of a subject who was never dosed may read NOT TREATED, which is no arm.
            if (grouping == Grouping.AS_RANDOMIZED || subject.get(Dosing.GIVEN).isEmpty()) {
                return dm.text("ARM");
            } else if (dm.has("ACTARM")) {
                return dm.text("ACTARM");
            }
            if (members == Members.TREATED && dm.has("ARM")) {
                subject.report(DataIssue.of(
                        "actual-arm-missing",
                        "The subject was treated, but ACTARM is empty.",
                        "The planned arm is taken as the actual one.",
                        dm));
            }
            return dm.text("ARM");
        }
    }
}
