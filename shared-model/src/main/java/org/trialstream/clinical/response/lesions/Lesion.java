package org.trialstream.clinical.response.lesions;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.plan.response.LesionSettings;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A lesion that a reader follows.
 *
 * @param id --LNKID
 * @param record its TU record, or its first TR record where it has none
 */
public record Lesion(String id, Role role, Kind kind, String location, SdtmRecord record) {
    public enum Role {
        TARGET,
        NON_TARGET,
        NEW
    }

    public enum Kind {
        NON_NODAL,
        NODE,
        PLEURAL_THICKNESS
    }

    static Optional<Lesion> of(SdtmRecord record, LesionSettings settings) {
        String location = record.term("--LOC");
        String result = record.term(record.has("TUSTRESC") ? "TUSTRESC" : "TUORRES");
        return role(record.domain().equals("TU") ? result : record.term("TRGRPID"))
                .map(role ->
                        new Lesion(record.term("--LNKID"), role, kind(role, location, settings), location, record));
    }

    private static Optional<Role> role(String term) {
        if (term.startsWith("NEW")) {
            return Optional.of(Role.NEW);
        } else if (term.matches("NON[- _]?TARGET.*")) {
            return Optional.of(Role.NON_TARGET);
        }
        return term.startsWith("TARGET") ? Optional.of(Role.TARGET) : Optional.empty();
    }

    private static Kind kind(Role role, String location, LesionSettings settings) {
        if (location.contains("LYMPH NODE") || location.contains("LYMPHNODE")) {
            return Kind.NODE;
        }
        boolean pleural = settings.pleura().stream()
                .flatMap(pleura -> pleura.locations().stream())
                .anyMatch(word -> location.contains(word.toUpperCase(Locale.ROOT)));
        return pleural && role == Role.TARGET ? Kind.PLEURAL_THICKNESS : Kind.NON_NODAL;
    }

    /** All lymph nodes are one organ. A lesion with no location is an organ of its own. */
    String organ() {
        if (kind == Kind.NODE) {
            return "LYMPH NODE";
        }
        return location.isEmpty() ? id : location;
    }

    /** Whether the finding shows no disease: nothing left, or a node of normal size. */
    boolean isGone(Finding finding, LesionSettings settings) {
        return finding.size()
                .map(size -> kind == Kind.NODE ? size.compareTo(settings.normalNodeMm()) < 0 : size.signum() == 0)
                .orElse(finding.state() == Finding.State.ABSENT);
    }

    boolean isMeasurable(Finding finding, LesionSettings settings) {
        BigDecimal minimum = switch (kind) {
            case NODE -> settings.measurableNodeMm();
            case PLEURAL_THICKNESS -> settings.pleura().orElseThrow().measurableMm();
            case NON_NODAL ->
                finding.method().matches(".*X[- ]?RAY.*")
                        ? settings.measurableXrayMm()
                        : settings.measurableMm().max(sliceThickness(finding).multiply(BigDecimal.valueOf(2)));
        };
        return finding.size().filter(size -> size.compareTo(minimum) >= 0).isPresent()
                && settings.notMeasurable().stream().noneMatch(excluded -> excluded.includes(record));
    }

    private BigDecimal sliceThickness(Finding finding) {
        return Stream.concat(finding.records().stream(), Stream.of(record))
                .flatMap(scan -> scan.number("SLICETHK").stream())
                .findFirst()
                .orElse(BigDecimal.ZERO);
    }
}
