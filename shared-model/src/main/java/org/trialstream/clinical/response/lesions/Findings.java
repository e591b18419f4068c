package org.trialstream.clinical.response.lesions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.response.LesionSettings;
import org.trialstream.sdtm.SdtmRecord;

/** Reads the TR records of one evaluation as one finding for each lesion. */
final class Findings {
    private static final Pattern LENGTH_UNIT = Pattern.compile("MM|CM|");
    private static final List<String> LONG_AXIS = List.of("LDIAM", "DIAMETER");
    private static final List<String> SHORT_AXIS = List.of("LPERP", "SAXIS", "DIAMETER");
    private static final List<String> THICKNESS = List.of("THCKNESS", "DIAMETER", "LDIAM", "LPERP");
    static final List<String> TESTS = List.of("LDIAM", "LPERP", "SAXIS", "DIAMETER", "THCKNESS", "TUMSTATE");

    private final Subject subject;
    private final LesionSettings settings;
    private final Map<String, Lesion> lesions;
    private final Map<String, Set<String>> partsSeen = new HashMap<>();

    /** Give it one reader's evaluations in order of date: it remembers into which parts a lesion has split. */
    Findings(Subject subject, Map<String, Lesion> lesions) {
        this.subject = subject;
        this.settings = subject.plan().response().lesions();
        this.lesions = lesions;
    }

    /** The lesions that a link id stands for: T01.2 is a part of T01, and T02/T03 is the two merged. */
    static List<String> origins(String id, Set<String> known) {
        List<String> merged = Arrays.stream(id.split("[/+]")).map(String::strip).toList();
        if (merged.size() > 1 && known.containsAll(merged)) {
            return merged;
        }
        int dot = id.indexOf('.');
        return List.of(dot > 0 && known.contains(id.substring(0, dot)) ? id.substring(0, dot) : id);
    }

    Map<String, Finding> of(List<SdtmRecord> records) {
        var byId = new TreeMap<String, List<SdtmRecord>>();
        records.forEach(record -> byId.computeIfAbsent(record.term("--LNKID"), any -> new ArrayList<>())
                .add(record));
        var whole = new TreeMap<String, Finding>();
        var merged = new TreeMap<String, Finding>();
        var parts = new TreeMap<String, Map<String, Finding>>();
        byId.forEach((id, own) -> {
            List<Lesion> origins = origins(id, lesions.keySet()).stream()
                    .flatMap(origin -> Stream.ofNullable(lesions.get(origin)))
                    .sorted(Comparator.comparing(Lesion::role))
                    .toList();
            if (origins.isEmpty()) {
                return;
            }
            Lesion lesion = origins.get(0);
            Finding finding = finding(lesion, own);
            if (origins.size() > 1) {
                // The mass is counted once, under the first of the lesions that formed it.
                origins.forEach(member -> merged.put(
                        member.id(),
                        new Finding(
                                member.role() == Lesion.Role.TARGET
                                        ? finding.size().map(size -> BigDecimal.ZERO)
                                        : Optional.empty(),
                                finding.state(),
                                finding.method(),
                                own)));
                merged.put(lesion.id(), finding);
            } else if (lesion.id().equals(id)) {
                whole.put(id, finding);
            } else {
                parts.computeIfAbsent(lesion.id(), any -> new TreeMap<>()).put(id, finding);
            }
        });
        parts.forEach((id, found) -> {
            Set<String> expected = partsSeen.computeIfAbsent(id, any -> new TreeSet<>());
            expected.addAll(found.keySet());
            whole.put(
                    id,
                    expected.stream()
                            .map(part -> found.getOrDefault(part, Finding.NONE))
                            .reduce(Finding::plus)
                            .orElseThrow());
        });
        whole.putAll(merged);
        return Collections.unmodifiableMap(whole);
    }

    private Finding finding(Lesion lesion, List<SdtmRecord> records) {
        List<String> tests = switch (lesion.kind()) {
            case NON_NODAL -> LONG_AXIS;
            case NODE -> SHORT_AXIS;
            case PLEURAL_THICKNESS -> THICKNESS;
        };
        Optional<BigDecimal> measured =
                tests.stream().flatMap(test -> size(records, test).stream()).findFirst();
        Optional<Finding.State> stated =
                records.stream().flatMap(record -> state(record).stream()).max(Comparator.naturalOrder());
        Optional<BigDecimal> size = measured.or(
                        () -> stated.filter(Finding.State.ABSENT::equals).map(gone -> BigDecimal.ZERO))
                .or(() -> records.stream()
                        .filter(Findings::isTooSmall)
                        .findFirst()
                        .map(record -> settings.tooSmallMm()));
        String method = Stream.concat(records.stream(), Stream.of(lesion.record()))
                .map(record -> record.term("--METHOD"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        var unstated = new Finding(size, Finding.State.NOT_ASSESSED, method, List.copyOf(records));
        Finding.State bySize = lesion.isGone(unstated, settings) ? Finding.State.ABSENT : Finding.State.PRESENT;
        return new Finding(
                size,
                stated.orElse(size.isPresent() ? bySize : Finding.State.NOT_ASSESSED),
                method,
                unstated.records());
    }

    private Optional<BigDecimal> size(List<SdtmRecord> records, String test) {
        List<SdtmRecord> measured = records.stream()
                .filter(record -> record.is("TRTESTCD", test) && record.occurred())
                .toList();
        var sizes = new TreeSet<BigDecimal>();
        measured.forEach(record -> millimetres(record).ifPresent(sizes::add));
        if (sizes.size() > 1) {
            subject.report(DataIssue.of(
                    "lesion-measured-twice",
                    "The lesion has different measurements at one time point.",
                    "The largest is used.",
                    measured));
        }
        return sizes.isEmpty() ? Optional.empty() : Optional.of(sizes.last());
    }

    private Optional<BigDecimal> millimetres(SdtmRecord record) {
        Optional<BigDecimal> standard = record.number("TRSTRESN").or(() -> record.number("TRSTRESC"));
        Optional<BigDecimal> number = standard.or(() -> record.number("TRORRES"));
        String unit = record.term(standard.isPresent() ? "TRSTRESU" : "TRORRESU");
        if (number.filter(size -> size.signum() >= 0).isPresent()
                && LENGTH_UNIT.matcher(unit).matches()) {
            return number.map(size -> unit.equals("CM") ? size.movePointRight(1) : size);
        } else if (number.isEmpty() && isTooSmall(record)) {
            return Optional.of(settings.tooSmallMm());
        } else if (number.isPresent()
                || !(result(record).isEmpty() || stateNamed(result(record)).isPresent())) {
            subject.report(DataIssue.of(
                    "lesion-size-unusable",
                    "The size is negative, no number, or in a unit other than mm and cm.",
                    "The lesion counts as not measured.",
                    record));
        }
        return Optional.empty();
    }

    private static boolean isTooSmall(SdtmRecord record) {
        return Stream.of("TRSTRESC", "TRORRES", "TRREASND")
                .map(record::term)
                .anyMatch(text -> text.contains("TOO SMALL") || text.equals("TSTM"));
    }

    private Optional<Finding.State> state(SdtmRecord record) {
        if (record.domain().equals("TU")) {
            return Optional.of(Finding.State.PRESENT);
        } else if (!record.occurred() || result(record).isEmpty() || isTooSmall(record)) {
            return Optional.empty();
        }
        Optional<Finding.State> state = stateNamed(result(record));
        if (state.isEmpty() && record.is("TRTESTCD", "TUMSTATE")) {
            subject.report(DataIssue.of(
                    "lesion-state-unknown",
                    "'" + result(record) + "' is not a known state of a lesion.",
                    "The state counts as not assessed.",
                    record));
        }
        return state;
    }

    private static String result(SdtmRecord record) {
        return record.term(record.has("TRSTRESC") ? "TRSTRESC" : "TRORRES");
    }

    private static Optional<Finding.State> stateNamed(String term) {
        return Optional.ofNullable(
                switch (term) {
                    case "ABSENT", "DISAPPEARED", "NORMAL", "NON-PATHOLOGICAL" -> Finding.State.ABSENT;
                    case "EQUIVOCAL" -> Finding.State.EQUIVOCAL;
                    case "PRESENT", "PRESENT/NOT INCREASED", "NOT INCREASED", "STABLE", "DECREASED", "PATHOLOGICAL" ->
                        Finding.State.PRESENT;
                    case "EXCISED", "RESECTED", "IRRADIATED" -> Finding.State.TREATED;
                    case "UNEQUIVOCAL", "UNEQUIVOCAL PROGRESSION", "PROGRESSION" -> Finding.State.UNEQUIVOCAL;
                    case "INCREASED", "INCREASE", "FURTHER INCREASE" -> Finding.State.INCREASED;
                    case "NE", "NOT EVALUABLE", "INDETERMINATE", "NOT ASSESSED", "NOT DONE" ->
                        Finding.State.NOT_ASSESSED;
                    default -> null;
                });
    }
}
