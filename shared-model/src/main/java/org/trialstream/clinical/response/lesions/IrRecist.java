package org.trialstream.clinical.response.lesions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.response.LesionSettings;

/** irRECIST: new measurable lesions join the target sum, and all other disease can only bar a complete response. */
final class IrRecist {
    private final LesionSettings settings;
    private final Read read;
    private final Set<Lesion> lastSummed = new LinkedHashSet<>();
    private final Set<String> unresolved = new HashSet<>();
    private BigDecimal nadir;

    /** Give it one reader's time points in order of date. */
    IrRecist(LesionSettings settings, Read read) {
        this.settings = settings;
        this.read = read;
        this.nadir = read.baselineSum().orElse(BigDecimal.ZERO);
    }

    Judged next(RecistTimePoints.TimePoint point) {
        Evaluation evaluation = point.evaluation();
        LesionStatus recist = point.status();
        List<Lesion> added = measurableNewLesions(point);
        var gaps = new ArrayList<>(recist.burden().map(Burden::gaps).orElse(List.of()));
        lastSummed.removeIf(lesion -> evaluation.of(lesion).size().isPresent());
        lastSummed.forEach(lesion -> gaps.add(lesion.id() + " not measured"));
        lastSummed.addAll(added);
        unresolved.addAll(recist.newLesions());
        read.lesions(Lesion.Role.NEW).stream()
                .filter(lesion -> lesion.isGone(evaluation.of(lesion), settings))
                .forEach(lesion -> unresolved.remove(lesion.id()));

        var burden = new Burden(
                Stream.concat(
                                recist.burden().flatMap(Burden::sum).stream(),
                                added.stream().flatMap(lesion -> evaluation.of(lesion).size().stream()))
                        .reduce(BigDecimal::add),
                List.copyOf(gaps),
                read.baselineSum().orElse(BigDecimal.ZERO),
                nadir);
        nadir = burden.nextNadir();
        boolean hasBurden = recist.burden().isPresent() || !added.isEmpty() || !gaps.isEmpty();
        Optional<Response> measured = hasBurden
                ? Optional.of(TargetLesions.response(burden, point.targetsGone() && lastSummed.isEmpty(), settings))
                : Optional.empty();
        List<String> notes = added.stream()
                .map(lesion -> "New lesion " + lesion.id() + " is in the sum")
                .toList();
        return new Judged(
                evaluation,
                new LesionStatus(
                        hasBurden ? Optional.of(burden) : Optional.empty(),
                        measured,
                        recist.nonTarget(),
                        recist.newLesions(),
                        notes),
                overall(measured, recist.nonTarget()));
    }

    private Response overall(Optional<Response> measured, Optional<Response> nonTarget) {
        boolean nothingElse = nonTarget.orElse(Response.CR) == Response.CR && unresolved.isEmpty();
        if (measured.isPresent()) {
            return measured.get() == Response.CR && !nothingElse ? Response.PR : measured.get();
        } else if (nonTarget.orElse(Response.NE) == Response.NE) {
            return Response.NE;
        }
        return nothingElse ? Response.CR : Response.NON_CR_NON_PD;
    }

    /** The largest that qualify as targets, within the limits in all and for each organ. */
    private List<Lesion> measurableNewLesions(RecistTimePoints.TimePoint point) {
        Evaluation evaluation = point.evaluation();
        List<Lesion> largestFirst = read.lesions(Lesion.Role.NEW).stream()
                .filter(lesion -> point.status().newLesions().contains(lesion.id())
                        && lesion.isMeasurable(evaluation.of(lesion), settings))
                .sorted(Comparator.comparing(
                                (Lesion lesion) -> evaluation.of(lesion).size().orElseThrow())
                        .reversed())
                .toList();
        var chosen = new ArrayList<Lesion>();
        for (Lesion lesion : largestFirst) {
            if (chosen.size() < settings.maxTargets()
                    && chosen.stream()
                                    .filter(other -> other.organ().equals(lesion.organ()))
                                    .count()
                            < settings.maxPerOrgan()) {
                chosen.add(lesion);
            }
        }
        return chosen;
    }
}
