package org.trialstream.exposure.pharmacokinetics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.plan.exposure.PkSettings;
import org.trialstream.sdtm.Numbers;

/** ADPC, ADPP and their listings. */
final class PkDatasets {
    private static final Derivation<List<Fact<Sample>>> SAMPLES = subject -> subject.get(Samples.ALL).stream()
            .map(sample -> new Fact<>(
                    sample,
                    Sample.RULE,
                    Stream.concat(
                                    Stream.of(sample.record()),
                                    sample
                                            .dose()
                                            .map(dose -> dose.administration()
                                                    .first()
                                                    .record())
                                            .stream())
                            .toList()))
            .toList();

    private PkDatasets() {}

    static List<Output<?>> of(PkSettings rules) {
        return List.of(
                timed(Dataset.listing(
                                "pk-concentration-listing",
                                "Concentrations, with sampling and dosing times",
                                AnalysisSets.SAFETY,
                                SAMPLES))
                        .text("RESULT", "Result", sample -> sample.result().asListed())
                        .text(
                                "UNIT",
                                "Unit",
                                sample ->
                                        sample.record().text(sample.record().has("PCSTRESU") ? "PCSTRESU" : "PCORRESU"))
                        .text(
                                "REASND",
                                "Why It Is Left Out",
                                sample -> sample.summarised().reason()),
                timed(Dataset.<Sample>listing(
                                "pk-time-deviations",
                                "Deviations from the nominal sampling time",
                                AnalysisSets.SAFETY,
                                subject -> subject.get(SAMPLES).stream()
                                        .filter(fact -> fact.value().analysed()
                                                && (fact.value().point().preDose()
                                                                ? fact.value()
                                                                        .deviation()
                                                                        .number()
                                                                : Math.abs(fact.value()
                                                                        .deviation()
                                                                        .number()))
                                                        > 1e-9)
                                        .toList()))
                        .number(
                                "DEVH",
                                "Deviation (Hours)",
                                sample -> sample.deviation().value())
                        .number(
                                "DEVPCT",
                                "Deviation (Percent of Nominal)",
                                sample -> sample.deviation()
                                        .percentOf(sample.nominalHours())
                                        .value()),
                named(Dataset.listing(
                                "pk-parameter-listing", "Pharmacokinetic parameters", PkSets.PARAMETERS, Estimated.ALL))
                        .text(
                                "RESULT",
                                "Result",
                                one -> one.value().isKnown()
                                        ? Numbers.text(
                                                new BigDecimal(one.value().number(), new MathContext(4)))
                                        : "NC")
                        .text("UNIT", "Unit", Estimated::unit)
                        .text(
                                "REASND",
                                "Why It Is Not Calculated",
                                one -> one.value().reason())
                        .text("BIASRS", "Why It Is Biased", Estimated::bias),
                adpc(rules),
                adpp());
    }

    private static Dataset<Sample> timed(Dataset<Sample> dataset) {
        return dataset.arm("TRTA", "Actual Treatment")
                .text("PARAM", "Analyte", Sample::analyte)
                .text("PCSPEC", "Specimen", sample -> sample.record().text("PCSPEC"))
                .text("AVISIT", "Dose or Visit", sample -> sample.occasion().label())
                .text("ATPT", "Time Point", sample -> sample.point().id())
                .text(
                        "DOSEDTC",
                        "Time of Dose",
                        sample -> sample.dosedAt()
                                .map(LocalDateTime::toString)
                                .or(() -> sample.dose().map(dose -> dose.day().toString())))
                .text("PCDTC", "Time of Sample", sample -> sample.record().text("PCDTC"))
                .number(
                        "NRRLT",
                        "Nominal Hours after Dose",
                        sample -> sample.point().hours())
                .number(
                        "ARRLT",
                        "Actual Hours after Dose",
                        sample -> sample.actualHours().value());
    }

    private static Dataset<Estimated> named(Dataset<Estimated> dataset) {
        return dataset.arm("TRTA", "Actual Treatment")
                .text("PARCAT1", "Analyte", Estimated::analyte)
                .text("AVISIT", "Dose", one -> one.occasion().label())
                .text("PARAMCD", "Parameter Code", Estimated::parameter)
                .text("PARAM", "Parameter", one -> one.parameter().label());
    }

    private static Dataset<Sample> adpc(PkSettings rules) {
        return timed(Dataset.of("adpc", "Concentration analysis dataset", AnalysisSets.SAFETY, SAMPLES))
                .number("PCSEQ", "Sequence Number", sample -> sample.record().number("PCSEQ"))
                .text("PARAMCD", "Parameter Code", sample -> sample.record().text("PCTESTCD"))
                .number(
                        "AVAL",
                        "Analysis Value",
                        sample -> sample.result().value().value())
                .text("AVALU", "Unit", sample -> rules.unit())
                .text("AVALC", "Result as Listed", sample -> sample.result().asListed())
                .flag("BLQFL", "Below Quantification", sample -> sample.result().belowLimit())
                .number(
                        "DOSEA",
                        "Dose That Day (mg)",
                        sample -> sample.dose()
                                .map(dose -> dose.administration().milligrams().value()))
                .flag(
                        "ANL01FL",
                        "Usable in Summaries",
                        sample -> sample.summarised().isKnown())
                .flag(
                        "ANL02FL",
                        "Usable for Parameters",
                        sample -> sample.usable().isKnown()
                                && sample.dose().isPresent()
                                && sample.hours(rules.time()).isKnown())
                .text(
                        "AREASND",
                        "Why It Is Left Out",
                        sample -> sample.summarised().reason());
    }

    private static Dataset<Estimated> adpp() {
        return named(Dataset.of("adpp", "PK parameter analysis dataset", PkSets.PARAMETERS, Estimated.ALL))
                .number("AVAL", "Analysis Value", one -> one.value().value())
                .text("AVALC", "NC Where Not Calculated", one -> one.value().isKnown() ? "" : "NC")
                .text("AVALU", "Unit", Estimated::unit)
                .number("DOSEA", "Dose in the Drug's Unit", one -> one.dose().value())
                .flag("ANL01FL", "Usable in Statistics", Estimated::isUsable)
                .text("AREASND", "Why It Is Not Calculated", one -> one.value().reason())
                .text("BIASRS", "Why It Is Biased", Estimated::bias)
                .sources("SRCREC", "Source Records");
    }
}
