package org.trialstream.reporting.population.baseline;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.population.TherapySettings;
import org.trialstream.reporting.population.history.Intervention;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Prior anti-cancer drug therapy. None of it applies to a subject who had none. */
final class PriorRegimens {
    private PriorRegimens() {}

    /** Missing where a drug does not name its regimen. */
    static Observed count(Subject subject) {
        String variable = settings(subject).regimenVariable();
        return from(
                subject,
                drugs -> drugs.stream().allMatch(drug -> drug.has(variable))
                        ? Observed.of(
                                drugs.stream()
                                        .map(drug -> regimen(drug, variable))
                                        .collect(Collectors.toSet())
                                        .size(),
                                drugs)
                        : Observed.of(Stream.empty(), drugs));
    }

    static Observed types(Subject subject) {
        return from(subject, drugs -> Observed.of(drugs.stream().map(drug -> drug.term("CMSCAT")), drugs));
    }

    static Observed intents(Subject subject) {
        return from(
                subject,
                drugs -> Observed.of(
                        drugs.stream().map(drug -> drug.term(settings(subject).intentVariable())), drugs));
    }

    static Observed immuneTherapy(Subject subject) {
        List<Intervention> immune = Intervention.priorDrugs(subject).stream()
                .filter(drug -> immuneClass(subject, drug).isPresent())
                .toList();
        return immune.isEmpty()
                ? Observed.NOT_APPLICABLE
                : Observed.of(
                        Stream.concat(
                                Stream.of("Any"), immune.stream().flatMap(drug -> immuneClass(subject, drug).stream())),
                        immune.stream().map(Intervention::record).toList());
    }

    /** The last regimen is the one that began last; without dates for all, the one with the highest number. */
    static Observed lastResponse(Subject subject) {
        TherapySettings settings = settings(subject);
        return from(subject, drugs -> {
            List<SdtmRecord> last = lastRegimen(drugs, settings.regimenVariable());
            Observed response = Observed.of(last.stream().map(drug -> drug.term(settings.responseVariable())), last);
            if (response.values().size() > 1
                    || (last.isEmpty() && drugs.stream().anyMatch(drug -> drug.has(settings.responseVariable())))) {
                subject.report(DataIssue.of(
                        "prior-response-unclear",
                        "The records do not tell the one best response to the last prior regimen.",
                        "It is missing.",
                        drugs));
                return Observed.of(Stream.empty(), drugs);
            }
            return response;
        });
    }

    private static List<SdtmRecord> lastRegimen(List<SdtmRecord> drugs, String variable) {
        Collection<List<SdtmRecord>> regimens = drugs.stream()
                .collect(Collectors.groupingBy(
                        drug -> drug.has(variable) ? regimen(drug, variable) : "from " + drug.text("CMSTDTC"),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
        Comparator<List<SdtmRecord>> byNumber =
                Comparator.comparing(regimen -> regimen.get(0).number(variable).orElse(BigDecimal.ZERO));
        if (regimens.stream().allMatch(regimen -> begins(regimen).isPresent())) {
            return Collections.max(
                    regimens,
                    Comparator.comparing((List<SdtmRecord> regimen) ->
                                    begins(regimen).orElseThrow())
                            .thenComparing(byNumber));
        }
        return regimens.size() == 1
                        || drugs.stream().allMatch(drug -> drug.number(variable).isPresent())
                ? Collections.max(regimens, byNumber)
                : List.of();
    }

    private static Optional<LocalDate> begins(List<SdtmRecord> regimen) {
        return regimen.stream()
                .flatMap(drug -> drug.date("CMSTDTC").stream())
                .map(PartialDate::earliest)
                .min(Comparator.naturalOrder());
    }

    private static String regimen(SdtmRecord drug, String variable) {
        return Numbers.canonical(drug.term(variable));
    }

    private static Optional<String> immuneClass(Subject subject, Intervention drug) {
        TherapySettings settings = settings(subject);
        return drug.checkpointTarget(settings)
                .or(() -> drug.isDescribedBy(settings.otherImmunotherapy()) ? Optional.of("Other") : Optional.empty());
    }

    private static Observed from(Subject subject, Function<List<SdtmRecord>, Observed> value) {
        List<SdtmRecord> drugs = Intervention.priorDrugs(subject).stream()
                .map(Intervention::record)
                .toList();
        return drugs.isEmpty() ? Observed.NOT_APPLICABLE : value.apply(drugs);
    }

    private static TherapySettings settings(Subject subject) {
        return subject.plan().population().therapies();
    }
}
