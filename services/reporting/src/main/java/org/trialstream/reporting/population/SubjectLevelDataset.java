package org.trialstream.reporting.population;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.SdtmRecord;

/** ADSL: one row for each enrolled subject. */
public final class SubjectLevelDataset implements Analysis {
    private static final Rule MILESTONES =
            new Rule("adsl", "Arms come from DM; each date from the source that the plan names for it.");

    private record Row(
            SdtmRecord dm,
            String actualArm,
            boolean randomized,
            boolean treated,
            boolean inFullSet,
            boolean died,
            Optional<Dated> randomization,
            Optional<Dated> firstDose,
            Optional<Dated> lastDose,
            Optional<Dated> death,
            Optional<Dated> lastContact,
            Optional<Dated> newTherapy) {}

    @Override
    public Service service() {
        return Service.REPORTING;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        return List.of(Dataset.of(
                        "adsl", "Subject-level analysis dataset", AnalysisSets.ENROLLED, SubjectLevelDataset::derive)
                .text("SITEID", "Study Site Identifier", row -> row.dm().text("SITEID"))
                .text("SEX", "Sex", row -> row.dm().text("SEX"))
                .text(
                        "TRT01P",
                        "Planned Treatment for Period 01",
                        row -> spelled(plan, row.dm().text("ARM")))
                .text("TRT01A", "Actual Treatment for Period 01", row -> spelled(plan, row.actualArm()))
                .text("RANDFL", "Randomized Population Flag", row -> yesNo(row.randomized()))
                .text("SAFFL", "Safety Population Flag", row -> yesNo(row.treated()))
                .text("FASFL", "Full Analysis Set Population Flag", row -> yesNo(row.inFullSet()))
                .date(
                        "RANDDT",
                        "Date of Randomization",
                        row -> row.randomization().map(Dated::date))
                .date(
                        "TRTSDT",
                        "Date of First Exposure to Treatment",
                        row -> row.firstDose().map(Dated::date))
                .date(
                        "TRTEDT",
                        "Date of Last Exposure to Treatment",
                        row -> row.lastDose().map(Dated::date))
                .number(
                        "TRTDURD",
                        "Total Treatment Duration (Days)",
                        row -> row.firstDose()
                                .flatMap(first -> row.lastDose().map(last -> Days.spanning(first.date(), last.date()))))
                .flag("DTHFL", "Subject Death Flag", Row::died)
                .date("DTHDT", "Date of Death", row -> row.death().map(Dated::date))
                .text(
                        "DTHDTF",
                        "Date of Death Imputation Flag",
                        row -> row.death().map(Dated::flag))
                .date(
                        "LSTALVDT",
                        "Date Last Known Alive",
                        row -> row.lastContact().map(Dated::date))
                .date(
                        "NACTDT",
                        "Start of New Anti-Cancer Therapy",
                        row -> row.newTherapy().map(Dated::date)));
    }

    private static List<Fact<Row>> derive(Subject subject) {
        SdtmRecord dm = subject.get(Timeline.DEMOGRAPHICS).orElseThrow();
        boolean treated = AnalysisSets.SAFETY.contains(subject);
        var row = new Row(
                dm,
                dm.text(treated && !dm.has("ACTARM") ? "ARM" : "ACTARM"),
                AnalysisSets.RANDOMIZED.contains(subject),
                treated,
                AnalysisSets.FULL.contains(subject),
                subject.get(Timeline.DEATH_RECORD).isPresent(),
                subject.get(Timeline.RANDOMIZATION),
                subject.get(Dosing.FIRST_DOSE),
                subject.get(Dosing.LAST_DOSE),
                subject.get(Timeline.DEATH),
                subject.get(Timeline.LAST_CONTACT),
                subject.get(Timeline.NEW_THERAPY));
        Stream<SdtmRecord> dated = Stream.of(
                        row.randomization(),
                        row.firstDose(),
                        row.lastDose(),
                        row.death(),
                        row.lastContact(),
                        row.newTherapy())
                .flatMap(Optional::stream)
                .map(Dated::source);
        return List.of(new Fact<>(
                row, MILESTONES, Stream.concat(Stream.of(dm), dated).distinct().toList()));
    }

    private static String spelled(Plan plan, String arm) {
        return plan.arm(arm).orElse(arm);
    }

    private static String yesNo(boolean flag) {
        return flag ? "Y" : "N";
    }
}
