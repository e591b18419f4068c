package org.trialstream.exposure.immunogenicity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Timing;
import org.trialstream.events.Service;
import org.trialstream.exposure.immunogenicity.AntibodySample.Result;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.measures.Summaries;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.AntibodySettings;
import org.trialstream.plan.exposure.ExposureSettings;
import org.trialstream.sdtm.Numbers;

/** Anti-drug and neutralizing antibodies. */
public final class ImmunogenicityOutputs implements Analysis {
    public static final Population SET = AnalysisSets.SAFETY.where(
            "Immunogenicity analysis set",
            subject -> subject.plan().exposure().immunogenicity().set() == AntibodySettings.Members.SAFETY
                    || !subject.get(AntibodySample.ALL).isEmpty());

    private static final Rule READ = new Rule(
            "ada.sample", "A confirmatory result decides over a titer, and a titer over the screening result.");

    private record Row(AntibodySample sample, boolean baseline, AntibodyStatus status) {}

    private static final Derivation<List<Fact<Row>>> ROWS = subject -> subject.get(AntibodySample.ALL).stream()
            .map(sample -> new Fact<>(
                    new Row(
                            sample,
                            AntibodyStatus.baseline(subject, sample.drug(), sample.assay())
                                    .equals(Optional.of(sample)),
                            subject.get(AntibodyStatus.ALL).stream()
                                    .map(Fact::value)
                                    .filter(status ->
                                            status.drug().equals(sample.drug()) && status.assay() == sample.assay())
                                    .findFirst()
                                    .orElseThrow()),
                    READ,
                    sample.records()))
            .toList();

    @Override
    public Service service() {
        return Service.EXPOSURE;
    }

    /** 1 with binding antibodies after dosing, 0 without, and missing with no result. */
    public static Quantity positiveAfterDosing(Subject subject, String drug) {
        return subject.get(AntibodyStatus.ALL).stream()
                .map(Fact::value)
                .filter(status -> status.drug().equals(drug)
                        && status.assay() == AntibodySample.Assay.ADA
                        && status.postDose() != Result.UNKNOWN)
                .findFirst()
                .map(status -> Quantity.of(status.postDose() == Result.POSITIVE ? 1 : 0))
                .orElse(Quantity.missing("No result after dosing."));
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        if (!plan.exposure().asksFor(ExposureSettings.Topic.IMMUNOGENICITY)) {
            return List.of();
        }
        AntibodySettings rules = plan.exposure().immunogenicity();
        String denominator = rules.set() == AntibodySettings.Members.SAFETY
                ? "Percentages are of the analysis set, less any arm in which nobody had this test; 'evaluable' counts those with the results needed."
                : "N is the subjects with the results needed to judge the row.";
        return List.of(
                Table.of(
                                "ada-incidence",
                                "Incidence of anti-drug (ADA) and neutralizing (NAB) antibodies",
                                SET,
                                AntibodyStatus.ALL,
                                ImmunogenicityOutputs::incidence)
                        .sectionedBy(AntibodyStatus::section)
                        .footnote(denominator)
                        .footnote(
                                "Induced: positive after dosing, and negative or untested at baseline. Boosted: positive at baseline, with a later titer at least "
                                        + Numbers.text(rules.boostedFold()) + " times as high."),
                Table.of(
                                "ada-by-visit",
                                "Subjects with antibodies, by visit",
                                SET,
                                ROWS,
                                ImmunogenicityOutputs::byVisit)
                        .sectionedBy(row -> row.status().section())
                        .footnote(denominator),
                Table.of(
                                "ada-response",
                                "Titer, onset and duration of antibodies",
                                SET,
                                AntibodyStatus.ALL,
                                (section, cells) -> {
                                    Summaries.describe(
                                            section,
                                            cells,
                                            "peak-titer",
                                            "Highest titer after dosing",
                                            1,
                                            AntibodyStatus::peakTiter);
                                    Summaries.describe(
                                            section,
                                            cells,
                                            "onset-days",
                                            "Onset (day of the first positive sample after dosing)",
                                            0,
                                            AntibodyStatus::onsetDay);
                                    Summaries.describe(
                                            section,
                                            cells,
                                            "duration-days",
                                            "Duration (days from the first to the last positive sample)",
                                            0,
                                            AntibodyStatus::durationDays);
                                })
                        .inSections(
                                status -> status.postDose() == Result.POSITIVE ? List.of(status.section()) : List.of())
                        .footnote("Subjects with a positive sample after dosing. Titers are on the scale recorded."),
                AntibodyImpact.table(SET),
                columns(Dataset.listing("ada-listing", "Antibody results", AnalysisSets.SAFETY, ROWS)),
                adab());
    }

    private static Dataset<Row> columns(Dataset<Row> dataset) {
        return dataset.arm("TRTA", "Actual Treatment")
                .text("PARCAT1", "Drug", row -> row.sample().drug())
                .text("PARAMCD", "Assay", row -> row.sample().assay())
                .text("AVISIT", "Visit", row -> row.sample().timing().visit())
                .text(
                        "ISDTC",
                        "Time of Sample",
                        row -> row.sample().records().get(0).text("ISDTC"))
                .number(
                        "ADY",
                        "Day from the Drug's First Dose",
                        row -> row.sample().day())
                .text("SCREEN", "Screening Result", row -> row.sample().tier("SCREEN"))
                .text(
                        "CONFIRM",
                        "Specificity (Confirmatory Result)",
                        row -> row.sample().tier("CONFIRM"))
                .text("AVALC", "Result", row -> word(row.sample().result()))
                .number("AVAL", "Titer", row -> row.sample().titer().value());
    }

    private static String word(Result result) {
        return result == Result.UNKNOWN ? "" : result.name();
    }

    private static void incidence(Section<AntibodyStatus> section, Cells cells) {
        positives(section, cells, "baseline", "Positive at baseline", AntibodyStatus::baseline);
        positives(section, cells, "post-dose", "Positive after dosing", AntibodyStatus::postDose);
        positives(section, cells, "induced", "Treatment-induced", AntibodyStatus::induced);
        positives(section, cells, "boosted", "Treatment-boosted", AntibodyStatus::boosted);
        positives(section, cells, "emergent", "Induced or boosted", AntibodyStatus::emergent);
        positives(section, cells, "any-time", "Positive at any time", AntibodyStatus::anyTime);
    }

    private static void byVisit(Section<Row> section, Cells cells) {
        Function<Row, String> visit = row -> row.sample().timing().visit().isEmpty()
                ? "No visit"
                : row.sample().timing().visit();
        section.total().values().stream()
                .sorted(Comparator.<Row>comparingDouble(
                                row -> row.sample().timing().visitNumber())
                        .thenComparing(visit))
                .map(visit)
                .distinct()
                .forEach(name -> positives(
                        section,
                        cells,
                        name,
                        name,
                        row -> visit.apply(row).equals(name) ? row.sample().result() : Result.UNKNOWN));
    }

    private static <F> void positives(
            Section<F> section, Cells cells, String row, String label, Function<F, Result> result) {
        cells.labelRow(row, label);
        for (Group<F> group : section.groups()) {
            Group<F> evaluable = group.where(fact -> result.apply(fact) != Result.UNKNOWN);
            Predicate<F> positive = fact -> result.apply(fact) == Result.POSITIVE;
            if (section.plan().exposure().immunogenicity().set() == AntibodySettings.Members.SAFETY) {
                int size = testedArms(section, group);
                cells.at(row, evaluable.where(positive).outOf(size))
                        .countAndPercent()
                        .put("N", size);
                cells.at(row, evaluable).put("evaluable", evaluable.subjects());
            } else {
                Summaries.share(cells, row, "", evaluable, positive);
            }
        }
    }

    /** An arm that never had the drug must not thin out its incidence. */
    private static <F> int testedArms(Section<F> section, Group<F> group) {
        return group.size()
                - section.arms().stream()
                        .filter(arm -> arm.facts().isEmpty()
                                && (group.name().equals(Plan.TOTAL)
                                        || arm.name().equals(group.name())))
                        .mapToInt(Group::size)
                        .sum();
    }

    private static Dataset<Row> adab() {
        return columns(Dataset.of("adab", "Anti-drug antibody analysis dataset", AnalysisSets.SAFETY, ROWS))
                .flag("ABLFL", "Baseline Record Flag", Row::baseline)
                .text("BASEC", "Baseline Result", row -> word(row.status().baseline()))
                .flag("POSTFL", "Sample after Dosing", row -> row.sample().phase() == Timing.Phase.POST_DOSE)
                .flag("INDUCFL", "Treatment-Induced", row -> row.status().induced() == Result.POSITIVE)
                .flag("BOOSTFL", "Treatment-Boosted", row -> row.status().boosted() == Result.POSITIVE)
                .number(
                        "ONSETDY",
                        "Day of Onset",
                        row -> row.status().onsetDay().value())
                .number(
                        "DURDAYS",
                        "Duration (Days)",
                        row -> row.status().durationDays().value())
                .sources("SRCREC", "Source Records");
    }
}
