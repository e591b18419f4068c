package org.trialstream.plan.population;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.Names;
import org.trialstream.plan.safety.Words;
import org.trialstream.sdtm.SdtmRecord;

/**
 * Anti-cancer therapy in CM and PR, beside what the timeline takes as new therapy.
 *
 * @param prior a record that meets one of these is prior anti-cancer therapy, whatever its dates
 * @param radiotherapy words that make a therapy radiotherapy
 * @param surgery words that make it surgery
 * @param chemotherapy words that make it chemotherapy
 * @param checkpoint drugs that act on T-cell checkpoints or co-stimulation, by target
 * @param otherImmunotherapy words that make it immunotherapy other than a checkpoint inhibitor
 * @param indication words in CMINDC that name the disease under study; without any, every indication does
 * @param regimenVariable the variable that tells regimens apart
 * @param intentVariable the variable with a regimen's intent
 * @param responseVariable the variable with its best response
 */
public record TherapySettings(
        @Default(
                "{--CAT: [PRIOR ANTI-CANCER THERAPY, PRIOR CANCER THERAPY, PRIOR SYSTEMIC THERAPY, PRIOR RADIOTHERAPY, PRIOR CANCER SURGERY]}")
        Conditions prior,

        @Default("[RADIOTHERAP, RADIATION, RADIOSURG, BRACHYTHERAP]")
        Words radiotherapy,

        @Default("[SURG, ECTOMY, RESECTION, EXCISION, DECORTICATION]")
        Words surgery,

        @Default("[CHEMO, PLATIN, PEMETREXED, RALTITREXED, GEMCITABINE, VINORELBINE, TAXEL, RUBICIN, TECAN]")
        Words chemotherapy,

        @Default(TherapySettings.CHECKPOINT) List<Target> checkpoint,

        @Default("[IMMUNOTHERAP, IMMUNE THERAP, INTERFERON, INTERLEUKIN, ALDESLEUKIN]")
        Words otherImmunotherapy,

        Words indication,
        @Default("CMGRPID") @Names(Names.Kind.VARIABLE) String regimenVariable,
        @Default("CMINTENT") @Names(Names.Kind.VARIABLE) String intentVariable,
        @Default("CMBRESP") @Names(Names.Kind.VARIABLE) String responseVariable) {

    static final String CHECKPOINT = """
            - {name: PD-1, words: [PD-1, PD1, NIVOLUMAB, PEMBROLIZUMAB, CEMIPLIMAB, DOSTARLIMAB, TISLELIZUMAB]}
            - {name: PD-L1, words: [PD-L1, PDL1, ATEZOLIZUMAB, AVELUMAB, DURVALUMAB]}
            - {name: CTLA-4, words: [CTLA, IPILIMUMAB, TREMELIMUMAB]}
            - {name: Other, words: [PD-L2, CHECKPOINT, CO-STIMULAT, OX40, CD137, 4-1BB, LAG-3, RELATLIMAB, URELUMAB, UTOMILUMAB]}
            """;

    /**
     * A class of checkpoint inhibitors.
     *
     * @param name its row's label
     * @param words the words that put a drug in it
     */
    public record Target(String name, Words words) {}

    public TherapySettings {
        regimenVariable = regimenVariable.toUpperCase(Locale.ROOT);
        intentVariable = intentVariable.toUpperCase(Locale.ROOT);
        responseVariable = responseVariable.toUpperCase(Locale.ROOT);
    }

    public boolean isSurgery(SdtmRecord procedure) {
        return kindText(procedure).filter(text -> !radiotherapy.occurIn(text)).isPresent();
    }

    /** Radiosurgery is radiotherapy. */
    public boolean isRadiotherapy(SdtmRecord procedure) {
        return kindText(procedure).filter(radiotherapy::occurIn).isPresent();
    }

    /** The first of its variables that names either kind. */
    private Optional<String> kindText(SdtmRecord procedure) {
        return Stream.of("PRSCAT", "PRCAT", "PRDECOD", "PRTRT")
                .map(procedure::text)
                .filter(text -> radiotherapy.occurIn(text) || surgery.occurIn(text))
                .findFirst();
    }
}
