package org.trialstream.plan.exposure;

import java.math.BigDecimal;
import java.util.List;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;

/** The rules for dosing, pharmacokinetics, immunogenicity and biomarkers; docs/exposure.md describes them. */
public record ExposureSettings(
        @Default("[cycles, infusions, pharmacokinetics, immunogenicity, biomarkers]")
        List<Topic> analyses,

        @Default("day-1-visit") CycleStart cycleStart,
        @Default("plus-interval") DurationFormula duration,
        @Default("intended-cycles") IntensityFormula intensity,
        @Default("given-dose") WithoutPrescription withoutPrescription,
        List<BigDecimal> intensityGroups,
        @Default("missing") OpenPeriods openPeriods,
        @Default("mosteller") BodySurface bodySurface,
        @Default("cockcroft-gault") Clearance creatinineClearance,
        ModificationSettings modifications,
        DoseVariables variables,
        PkSettings pharmacokinetics,
        AntibodySettings immunogenicity,
        BiomarkerSettings biomarkers) {
    public ExposureSettings {
        for (int i = 1; i < intensityGroups.size(); i++) {
            InvalidSetting.require(
                    intensityGroups.get(i).compareTo(intensityGroups.get(i - 1)) > 0, "intensityGroups", "must rise");
        }
    }

    /** The groups of outputs that a plan can do without. */
    public enum Topic {
        CYCLES,
        INFUSIONS,
        PHARMACOKINETICS,
        IMMUNOGENICITY,
        BIOMARKERS,
        PD_L1
    }

    public enum CycleStart {
        /** The Day 1 visit, whether or not a dose was given at it. */
        DAY_1_VISIT,
        FIRST_DOSE
    }

    public enum DurationFormula {
        /** Last dose less first dose, plus the planned interval after the last. */
        PLUS_INTERVAL,
        FIRST_TO_LAST
    }

    public enum IntensityFormula {
        /** Dose given, against the plan up to the end of the drug's last cycle. */
        INTENDED_CYCLES,
        /** Dose given, against the plan up to one interval after the last dose. */
        LAST_DOSE,
        /** Dose prescribed, against the administrations planned in the drug's cycles. */
        PRESCRIBED
    }

    /** The prescribed intensity of a subject for whom no prescribed dose of the drug is recorded at all. */
    public enum WithoutPrescription {
        GIVEN_DOSE,
        MISSING
    }

    /** What a period of daily dosing without an end does to the totals. */
    public enum OpenPeriods {
        MISSING,
        LEFT_OUT
    }

    public enum BodySurface {
        MOSTELLER,
        DU_BOIS
    }

    public enum Clearance {
        COCKCROFT_GAULT,
        RECORDED
    }

    public boolean asksFor(Topic topic) {
        return analyses.contains(topic);
    }
}
