package org.trialstream.reporting.population;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.trialstream.plan.Plan;
import org.trialstream.plan.population.Characteristic;
import org.trialstream.reporting.population.baseline.Observed;
import org.trialstream.reporting.population.baseline.Trait;
import org.trialstream.reporting.population.conduct.Disposition;
import org.trialstream.reporting.population.conduct.Exit;
import org.trialstream.sdtm.SdtmRecord;

/** ADSL: one row for each enrolled subject. */
public final class SubjectLevelDataset extends PopulationAnalysis {
    private static final Rule MILESTONES =
            new Rule("adsl", "Arms come from DM; each date from the source that the plan names for it.");

    private static final List<String> BASELINE =
            List.of("age", "age-group", "region", "height", "weight", "bmi", "bsa", "ecog");

    private record Row(
            SdtmRecord dm,
            String actualArm,
            List<String> sets,
            Map<String, Observed> baseline,
            Optional<Exit> endOfTreatment,
            Optional<Exit> endOfStudy,
            boolean died,
            Optional<Dated> randomization,
            Optional<Dated> firstDose,
            Optional<Dated> lastDose,
            Optional<Dated> death,
            Optional<Dated> lastContact,
            Optional<Dated> newTherapy) {
        Observed baseline(String id) {
            return baseline.getOrDefault(id, Observed.MISSING);
        }

        boolean isTreated() {
            return sets.contains("treated");
        }

        /** A screen failure has no status. */
        boolean entered() {
            return isTreated() || sets.contains("randomized");
        }
    }

    @Override
    protected List<Output<?>> all(Plan plan) {
        return List.of(status(baseline(AnalysisSetOutputs.flags(milestones(plan), plan, Row::sets), plan)));
    }

    private static Dataset<Row> baseline(Dataset<Row> dataset, Plan plan) {
        Characteristic ageGroups = plan.population().characteristic("age-group");
        return dataset.number("AGE", "Age (Years)", row -> row.baseline("age").number())
                .text(
                        "AGEGR1",
                        "Pooled Age Group 1",
                        row -> Trait.categories(ageGroups, row.baseline("age-group")).stream()
                                .findFirst())
                .text("RACE", "Race", row -> row.dm().text("RACE"))
                .text("ETHNIC", "Ethnicity", row -> row.dm().text("ETHNIC"))
                .text("COUNTRY", "Country", row -> row.dm().text("COUNTRY"))
                .text(
                        "REGION1",
                        "Geographic Region 1",
                        row -> row.baseline("region").text())
                .number(
                        "HEIGHTBL",
                        "Baseline Height (cm)",
                        row -> row.baseline("height").number())
                .number(
                        "WEIGHTBL",
                        "Baseline Weight (kg)",
                        row -> row.baseline("weight").number())
                .number(
                        "BMIBL",
                        "Baseline BMI (kg/m2)",
                        row -> row.baseline("bmi").number())
                .number("BSABL", "Baseline BSA (m2)", row -> row.baseline("bsa").number())
                .number(
                        "ECOGBL",
                        "Baseline ECOG Performance Status",
                        row -> row.baseline("ecog").number());
    }

    private static Dataset<Row> status(Dataset<Row> dataset) {
        return dataset.text(
                        "EOTSTT",
                        "End of Treatment Status",
                        row -> row.isTreated() ? Exit.status(row.endOfTreatment()) : "")
                .text(
                        "DCTREAS",
                        "Reason for Discontinuation of Treatment",
                        row -> row.endOfTreatment()
                                .filter(exit -> row.isTreated() && !exit.completed())
                                .map(Exit::reason))
                .text("EOSSTT", "End of Study Status", row -> row.entered() ? Exit.status(row.endOfStudy()) : "")
                .date(
                        "EOSDT",
                        "End of Study Date",
                        row -> row.endOfStudy().filter(exit -> row.entered()).flatMap(Exit::day))
                .text(
                        "DCSREAS",
                        "Reason for Discontinuation from Study",
                        row -> row.endOfStudy()
                                .filter(exit -> !exit.completed())
                                .map(Exit::reason));
    }

    private static Dataset<Row> milestones(Plan plan) {
        return Dataset.of("adsl", "Subject-level analysis dataset", AnalysisSets.ENROLLED, SubjectLevelDataset::derive)
                .text("SITEID", "Study Site Identifier", row -> row.dm().text("SITEID"))
                .text("SEX", "Sex", row -> row.dm().text("SEX"))
                .text(
                        "TRT01P",
                        "Planned Treatment for Period 01",
                        row -> spelled(plan, row.dm().text("ARM")))
                .text("TRT01A", "Actual Treatment for Period 01", row -> spelled(plan, row.actualArm()))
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
                        row -> row.newTherapy().map(Dated::date));
    }

    private static List<Fact<Row>> derive(Subject subject) {
        SdtmRecord dm = subject.get(Timeline.DEMOGRAPHICS).orElseThrow();
        boolean treated = AnalysisSets.SAFETY.contains(subject);
        var row = new Row(
                dm,
                dm.text(treated && !dm.has("ACTARM") ? "ARM" : "ACTARM"),
                AnalysisSetOutputs.setsOf(subject),
                BASELINE.stream().collect(Collectors.toMap(id -> id, id -> Trait.of(subject, id))),
                subject.get(Disposition.END_OF_TREATMENT),
                subject.get(Disposition.END_OF_STUDY),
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
        Stream<SdtmRecord> ends = Stream.concat(row.endOfTreatment().stream(), row.endOfStudy().stream())
                .map(Exit::source);
        Stream<SdtmRecord> measured = BASELINE.stream().flatMap(id -> row.baseline(id).sources().stream());
        return List.of(new Fact<>(
                row,
                MILESTONES,
                Stream.of(Stream.of(dm), dated, ends, measured)
                        .flatMap(records -> records)
                        .distinct()
                        .toList()));
    }

    private static String spelled(Plan plan, String arm) {
        return plan.arm(arm).orElse(arm);
    }
}
