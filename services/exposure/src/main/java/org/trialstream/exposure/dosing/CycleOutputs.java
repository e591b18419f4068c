package org.trialstream.exposure.dosing;

import java.util.List;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.exposure.dosing.Modification.Kind;
import org.trialstream.exposure.measures.Summaries;
import org.trialstream.plan.exposure.ExposureSettings;

/** Dosing cycle by cycle. */
final class CycleOutputs {
    private CycleOutputs() {}

    static List<Output<?>> of() {
        return List.of(
                Table.of(
                                "exposure-by-cycle",
                                "Dose and compliance by cycle",
                                AnalysisSets.SAFETY,
                                CycleDose.ALL,
                                CycleOutputs::summarise)
                        .sectionedBy(
                                dose -> dose.drug() + ": Cycle " + dose.cycle().number())
                        .footnote(
                                "Compliance is the dose given over the dose prescribed; for a daily drug, the days on it over the days on which it was due."),
                Dataset.listing("cycle-listing", "Dosing by cycle", AnalysisSets.SAFETY, CycleDose.ALL)
                        .arm("TRTA", "Actual Treatment")
                        .text("EXTRT", "Drug", CycleDose::drug)
                        .number("CYCLE", "Cycle", dose -> dose.cycle().number())
                        .date("ASTDT", "Cycle Start", dose -> dose.cycle().start())
                        .date("AENDT", "Cycle End", dose -> dose.cycle().end())
                        .number(
                                "DAYS",
                                "Cycle Length (Days)",
                                dose -> dose.cycle().days())
                        .number(
                                "WEEKS",
                                "Cycle Duration (Weeks)",
                                dose -> dose.cycle().days() / Days.PER_WEEK)
                        .number(
                                "PLANNED",
                                "Total Planned Dose",
                                dose -> dose.planned().value())
                        .number(
                                "GIVEN",
                                "Total Dose Given",
                                dose -> dose.given().value())
                        .text("UNIT", "Unit", CycleDose::unit)
                        .number(
                                "PERCENT",
                                "Percent of Planned Dose",
                                dose -> dose.given().percentOf(dose.planned()).value())
                        .text("DELAYED", "Delay", dose -> dose.had(Kind.DELAY))
                        .text("REDUCED", "Reduction", dose -> dose.had(Kind.REDUCTION))
                        .text("INTERRUP", "Interruption", dose -> dose.had(Kind.INTERRUPTION))
                        .text(
                                "REASND",
                                "Why a Value Is Missing",
                                dose -> dose.given().percentOf(dose.planned()).reason()));
    }

    private static void summarise(Section<CycleDose> section, Cells cells) {
        CycleDose any = section.total().facts().get(0).value();
        cells.rank(10_000.0 * section.plan().drugNames().indexOf(any.drug())
                + any.cycle().number());
        Summaries.describeAmount(section, cells, "dose", "Dose given in the cycle", CycleDose::given, CycleDose::unit);
        Summaries.describeAmount(
                section,
                cells,
                "cumulative-dose",
                "Dose given up to the end of the cycle",
                CycleDose::toDate,
                CycleDose::unit);
        Summaries.describe(
                section,
                cells,
                "percent-of-starting-dose",
                "Day 1 dose, as percent of the starting dose",
                0,
                CycleDose::percentOfStart);
        Summaries.describe(
                section,
                cells,
                "percent-of-day-1-dose",
                "Dose given, as percent of the Day 1 dose on each dosing day",
                0,
                CycleDose::percentOfDayOne);
        if (section.plan().exposure().intensity() == ExposureSettings.IntensityFormula.PRESCRIBED) {
            Summaries.describeAmount(
                    section,
                    cells,
                    "prescribed-dose",
                    "Dose prescribed in the cycle",
                    CycleDose::prescribed,
                    CycleDose::unit);
            Summaries.describe(
                    section,
                    cells,
                    "rdi",
                    "Relative dose intensity, as prescribed (%)",
                    0,
                    dose -> (dose.givenStandsIn() ? dose.given() : dose.prescribed()).percentOf(dose.planned()));
            ExposureOutputs.noteStandIns(section, cells, CycleDose::givenStandsIn);
        }
        if (section.total().values().stream().anyMatch(dose -> dose.compliance().isKnown())) {
            Summaries.describe(section, cells, "compliance", "Compliance (%)", 0, CycleDose::compliance);
        }
    }
}
