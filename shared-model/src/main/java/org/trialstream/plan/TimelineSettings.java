package org.trialstream.plan;

import java.util.List;
import java.util.Optional;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;

/**
 * The dates that several analyses share.
 *
 * @param start day 1 of the efficacy endpoints
 * @param randomization where the date of randomization is found
 * @param placeboTerms words in EXTRT that make a dose of zero count as given
 * @param lastDose which date is the last dose's
 * @param onTreatment when the on-treatment period ends
 * @param newDrugTherapy what ends the on-treatment period, and censors efficacy
 * @param newOtherTherapy radiation and surgery, which only censor efficacy
 * @param lastContact what shows that a subject was alive
 * @param death where the date of death is found, and how it is completed
 * @param surgeryCountsIf conditions on the outcome of surgery; one with no outcome counts too, as a data issue
 */
public record TimelineSettings(
        @Default("first-dose") Start start,

        @Default("{date: DS.DSSTDTC, where: {DSDECOD: [RANDOMIZED, RANDOMISED]}}")
        DateSource randomization,

        @Default("[PLACEBO]") List<String> placeboTerms,
        @Default("end-of-latest-dose") LastDose lastDose,
        OnTreatment onTreatment,

        @Default("{date: CM.CMSTDTC, where: {CMCAT: ANTI-CANCER THERAPY}}")
        List<DateSource> newDrugTherapy,

        @Default("{date: PR.PRSTDTC, where: {PRCAT: ANTI-CANCER THERAPY}}")
        List<DateSource> newOtherTherapy,

        LastContact lastContact,
        Death death,
        Conditions surgeryCountsIf) {
    /** With surgery counted whatever its outcome. */
    public TimelineSettings(
            Start start,
            DateSource randomization,
            List<String> placeboTerms,
            LastDose lastDose,
            OnTreatment onTreatment,
            List<DateSource> newDrugTherapy,
            List<DateSource> newOtherTherapy,
            LastContact lastContact,
            Death death) {
        this(
                start,
                randomization,
                placeboTerms,
                lastDose,
                onTreatment,
                newDrugTherapy,
                newOtherTherapy,
                lastContact,
                death,
                Conditions.NONE);
    }

    public enum Start {
        FIRST_DOSE,
        RANDOMIZATION,
        /** For a study that randomizes only some of its subjects. */
        RANDOMIZATION_ELSE_FIRST_DOSE
    }

    public enum LastDose {
        /** Unknown, and so still on treatment, while the latest dose has no end. */
        END_OF_LATEST_DOSE,
        LATEST_RECORDED_END
    }

    /**
     * The period that runs from the first dose.
     *
     * @param daysAfterLastDose where absent, the period has no end
     * @param endsAtNewDrugTherapy whether it ends earlier, on the day before a new anti-cancer drug
     */
    public record OnTreatment(
            Optional<Integer> daysAfterLastDose,
            @Default("false") boolean endsAtNewDrugTherapy) {
        public OnTreatment {
            InvalidSetting.require(daysAfterLastDose.orElse(0) >= 0, "daysAfterLastDose", "cannot be negative");
        }
    }

    /**
     * The last date on which a subject was known to be alive.
     *
     * @param sources the latest of these dates counts
     * @param partialAsFirstDay whether partial dates count too
     */
    public record LastContact(
            @Default(LastContact.SOURCES) List<DateSource> sources,
            @Default("false") boolean partialAsFirstDay) {
        static final String SOURCES = """
            - {date: SS.SSDTC, where: {SSTESTCD: SURVSTAT, SSSTRESC: ALIVE}}
            - {date: LB.LBDTC}
            - {date: PC.PCDTC}
            - {date: VS.VSDTC}
            - {date: QS.QSDTC}
            - {date: EG.EGDTC}
            - {date: TR.TRDTC}
            - {date: RS.RSDTC}
            - {date: AE.AESTDTC}
            - {date: AE.AEENDTC}
            - {date: EX.EXSTDTC}
            - {date: EX.EXENDTC}
            - {date: CM.CMSTDTC, where: {CMCAT: ANTI-CANCER THERAPY}}
            - {date: CM.CMENDTC, where: {CMCAT: ANTI-CANCER THERAPY}}
            - {date: PR.PRSTDTC, where: {PRCAT: ANTI-CANCER THERAPY}}
            - {date: PR.PRENDTC, where: {PRCAT: ANTI-CANCER THERAPY}}
            - {date: DS.DSSTDTC, unless: {DSDECOD: [LOST TO FOLLOW-UP, DEATH]}}
            """;
    }

    /**
     * The date of death.
     *
     * @param source where it is found
     * @param partial how a partial date is completed
     * @param undatedAtLastContact whether a death with no usable date is placed on the day of last contact
     */
    public record Death(
            @Default("{date: DM.DTHDTC}") DateSource source,
            @Default("after-last-contact") PartialDeath partial,
            @Default("false") boolean undatedAtLastContact) {}

    public enum PartialDeath {
        /** The later of the first possible day and the day after last contact. */
        AFTER_LAST_CONTACT,
        /** Without a day, the later of the 1st and last contact. Without a month, last contact. */
        NOT_BEFORE_LAST_CONTACT,
        /** The first possible day, unless last contact is later: then that day. */
        FIRST_DAY
    }
}
