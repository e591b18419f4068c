package org.trialstream.clinical.response.lesions;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.response.LesionSettings;

/** RECIST 1.1's target response. Give it one reader's evaluations in order of date: it keeps the nadir. */
final class TargetLesions {
    /** @param allGone whether every target was measured and has gone, or is a node of normal size */
    record Result(Burden burden, Response response, boolean allGone, List<String> notes) {}

    private final Subject subject;
    private final LesionSettings settings;
    private final Read read;
    private final List<Lesion> targets;
    private final boolean baselineBars;
    private final Map<String, BigDecimal> smallest = new HashMap<>();
    private final Set<String> treated = new HashSet<>();
    private BigDecimal nadir;
    private boolean wasComplete;

    TargetLesions(Subject subject, Read read) {
        this.subject = subject;
        this.settings = subject.plan().response().lesions();
        this.read = read;
        this.targets = read.lesions(Lesion.Role.TARGET);
        this.baselineBars = settings.needAdequateBaseline()
                && !BaselineLesions.judge(subject, read).adequate();
        this.nadir = read.baselineSum().orElse(BigDecimal.ZERO);
    }

    Optional<Result> next(Evaluation evaluation) {
        if (targets.isEmpty()) {
            return Optional.empty();
        }
        List<Lesion> summed = targets.stream()
                .filter(lesion -> read.atBaseline(lesion).size().isPresent())
                .toList();
        var gaps = new ArrayList<String>(baselineBars ? List.of("baseline not adequate") : List.of());
        targets.forEach(lesion -> gap(lesion, evaluation).ifPresent(gap -> gaps.add(lesion.id() + " " + gap)));
        var burden = new Burden(
                summed.stream()
                        .flatMap(lesion -> evaluation.of(lesion).size().stream())
                        .reduce(BigDecimal::add),
                List.copyOf(gaps),
                read.baselineSum().orElse(BigDecimal.ZERO),
                nadir);
        boolean allGone = burden.isComplete()
                && summed.stream().allMatch(lesion -> lesion.isGone(evaluation.of(lesion), settings));
        List<String> back = summed.stream()
                .filter(lesion ->
                        wasComplete && settings.reappearanceIsProgression() && lesion.kind() != Lesion.Kind.NODE)
                .filter(lesion -> evaluation
                        .of(lesion)
                        .size()
                        .filter(size -> size.signum() > 0)
                        .isPresent())
                .map(lesion -> lesion.id() + " came back after all target lesions had gone")
                .toList();
        Response response = back.isEmpty() ? response(burden, allGone, settings) : Response.PD;
        nadir = burden.nextNadir();
        wasComplete |= allGone;
        return Optional.of(new Result(burden, response, allGone, back));
    }

    /** CR comes first, since nodes of normal size can grow by 20% and 5 mm together. */
    static Response response(Burden burden, boolean allGone, LesionSettings settings) {
        if (allGone) {
            return Response.CR;
        } else if (burden.showsProgression(settings)) {
            return Response.PD;
        } else if (!burden.isComplete()) {
            return Response.NE;
        }
        return burden.showsResponse(settings) ? Response.PR : Response.SD;
    }

    private Optional<String> gap(Lesion lesion, Evaluation evaluation) {
        Finding baseline = read.atBaseline(lesion);
        Finding finding = evaluation.of(lesion);
        if (finding.state() == Finding.State.TREATED || hadLocalTreatment(lesion, evaluation)) {
            treated.add(lesion.id());
        }
        if (baseline.size().isEmpty()) {
            return Optional.of("has no baseline");
        } else if (finding.size().isEmpty()) {
            return Optional.of(treated.contains(lesion.id()) ? "excised or irradiated" : "not measured");
        }
        BigDecimal size = finding.size().get();
        BigDecimal least = smallest.getOrDefault(lesion.id(), baseline.size().get());
        smallest.put(lesion.id(), least.min(size));
        if (treated.contains(lesion.id()) && size.compareTo(least) <= 0) {
            return Optional.of("excised or irradiated");
        }
        return finding.isComparableWith(baseline, settings)
                ? Optional.empty()
                : Optional.of("measured by another method");
    }

    private boolean hadLocalTreatment(Lesion lesion, Evaluation evaluation) {
        LocalDate baseline = read.baseline().map(scans -> scans.dates().last()).orElse(LocalDate.MIN);
        return subject.records("PR").stream()
                .filter(record -> record.occurred()
                        && record.is("PRLNKID", lesion.id())
                        && !record.term("PRTRT").contains("BIOPSY"))
                .flatMap(record -> record.date("PRSTDTC").stream())
                .anyMatch(date -> date.earliest().isAfter(baseline)
                        && date.earliest().isBefore(evaluation.dates().first()));
    }
}
