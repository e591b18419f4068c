package org.trialstream.cli.plans;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.dlt.DoseLevel;
import org.trialstream.events.Json;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A first plan for some data. Comments say what each line rests on, and offer what the data cannot decide.
 *
 * @param base the plan that the options alone give
 * @param options lines to be taken over as they are
 */
public record Draft(Survey data, Plan base, String options) {
    public static final String SCHEMA_FILE = "plan.schema.json";

    private static final int MOST_STRATUM_LEVELS = 6;
    private static final String NO_STRATUM = "(ACT)?ARM.*|DTH.*|.*DTC|.*DY|.*ID|DOMAIN|AGEU?|DOSELVL";

    /** Quoted unless YAML reads it as plain text. */
    public static String scalar(String text) {
        return text.matches("(?i)(?!(null|true|false|yes|no|on|off|y|n)$)[a-z]([\\w ./+-]*\\w)?")
                ? text
                : Json.text(text);
    }

    public String yaml() {
        return "# yaml-language-server: $schema=" + SCHEMA_FILE + "\n"
                + "# Drafted from the data. Hold each line against the protocol; docs/plan.md describes the keys.\n"
                + "study: " + scalar(study()) + "\n" + options
                + (options.startsWith("extends:")
                        ? ""
                        : "# extends: takes the rules and tables of a preset: " + String.join(", ", Plans.PRESETS)
                                + "\n")
                + arms() + strata() + drugs() + response() + doseFinding();
    }

    private String study() {
        return commonest(data.records("DM").stream().map(dm -> dm.text("STUDYID")))
                .map(id -> id.replaceAll("[^A-Za-z0-9._-]", "-"))
                .filter(Plan::isStudyName)
                .orElse("MY-STUDY");
    }

    private List<String> armNames() {
        return data.arms().keySet().stream()
                .filter(arm -> !arm.equalsIgnoreCase(Plan.TOTAL))
                .sorted(Comparator.comparing(arm -> !isControl(arm)))
                .toList();
    }

    private static boolean isControl(String arm) {
        return arm.matches("(?i).*\\b(placebo|control)\\b.*");
    }

    private String arms() {
        List<String> arms = armNames();
        List<String> controls = arms.stream().filter(Draft::isControl).toList();
        return "\n# DM.ARM and DM.ACTARM, in column order. Subjects in either: " + Survey.listed(data.arms()) + "\n"
                + "arms: " + list(arms.stream().map(Draft::scalar)) + "\n"
                + (controls.size() == 1 && arms.size() > 1
                        ? "control: " + scalar(controls.get(0)) + "  # going by its name\n"
                        : "control: ~  # name an arm to have the others compared with it\n");
    }

    private String strata() {
        var text =
                new StringBuilder("\n# Only the protocol says what the randomization was stratified by. Candidates:\n");
        for (String variable : data.variables("DM").stream()
                .filter(name -> !name.matches(NO_STRATUM))
                .toList()) {
            SortedMap<String, Long> levels = data.counts("DM", variable);
            if (levels.size() > 1 && levels.size() <= MOST_STRATUM_LEVELS) {
                text.append("#   " + Survey.listed(List.of("DM." + variable)) + ": " + Survey.listed(levels) + "\n");
            }
        }
        return text + "strata: []\n";
    }

    private String drugs() {
        Set<String> names = data.counts("EX", "EXTRT").keySet();
        return names.isEmpty()
                ? "\ndrugs: []  # EX names none\n"
                : "\n# EX.EXTRT. Dose and interval are the commonest recorded; relative dose intensity needs the planned ones.\ndrugs:\n"
                        + names.stream().map(this::drug).collect(Collectors.joining());
    }

    private String drug(String name) {
        List<SdtmRecord> doses = data.records("EX").stream()
                .filter(dose -> dose.is("EXTRT", name) && dose.occurred())
                .sorted(Comparator.comparing(dose -> dose.text("EXSTDTC")))
                .toList();
        Optional<String> unit = commonest(doses.stream().map(dose -> dose.text("EXDOSU")));
        Map<String, List<SdtmRecord>> bySubject = doses.stream().collect(Collectors.groupingBy(SdtmRecord::subject));
        Optional<String> interval = commonest(bySubject.values().stream().flatMap(Draft::intervals));
        int timesADay = commonest(doses.stream()
                        .filter(dose -> dose.has("EXDOSFRQ"))
                        .map(dose -> Dosing.timesADay(dose).orElse(0).toString()))
                .map(Integer::parseInt)
                .orElse(0);
        var planned = new LinkedHashMap<String, String>();
        var varying = new ArrayList<String>();
        for (String arm : armNames()) {
            List<String> given = data.records("DM").stream()
                    .filter(dm -> dm.is(dm.has("ACTARM") ? "ACTARM" : "ARM", arm))
                    .flatMap(dm -> bySubject.getOrDefault(dm.subject(), List.of()).stream())
                    .filter(dose -> dose.is("EXDOSU", unit.orElse("")))
                    .flatMap(dose -> dose.number("EXDOSE").filter(amount -> amount.signum() >= 0).stream())
                    .map(amount -> Numbers.text(amount.multiply(BigDecimal.valueOf(Math.max(1, timesADay)))))
                    .toList();
            commonest(given.stream()).ifPresent(dose -> planned.put(arm, dose));
            if (!given.isEmpty() && !planned.containsKey(arm)) {
                varying.add(arm);
            }
        }
        String dose = Set.copyOf(planned.values()).size() == 1 && varying.isEmpty()
                ? "dose: " + planned.values().iterator().next()
                : "doseByArm: "
                        + planned.entrySet().stream()
                                .map(arm -> scalar(arm.getKey()) + ": " + arm.getValue())
                                .collect(Collectors.joining(", ", "{", "}"));
        return "  - name: " + scalar(name) + "\n"
                + unit.map(text -> "    unit: " + scalar(text) + "\n").orElse("")
                + "    " + (planned.isEmpty() ? "# dose: none prevails" : dose)
                + (varying.isEmpty() ? "" : "  # it varies in " + Survey.listed(varying)) + "\n"
                + "    "
                + (timesADay > 0 ? Optional.of("1") : interval)
                        .map(days -> "everyDays: " + days)
                        .orElse("# everyDays: no interval prevails; or give cycleDays and days")
                + "\n"
                + (timesADay > 1 ? "    timesADay: " + timesADay + "\n" : "");
    }

    private static Stream<String> intervals(List<SdtmRecord> doses) {
        List<LocalDate> days = doses.stream()
                .flatMap(dose -> dose.completeDate("EXSTDTC").stream())
                .distinct()
                .sorted()
                .toList();
        return IntStream.range(1, days.size())
                .mapToObj(i -> String.valueOf(Days.between(days.get(i - 1), days.get(i))));
    }

    private String response() {
        List<SdtmRecord> reported = data.assessments()
                .filter(record ->
                        record.is("RSTESTCD", base.response().assessments().testCodes()))
                .toList();
        List<String> evaluators = (reported.isEmpty() ? data.assessments() : reported.stream())
                .flatMap(record -> base.response().assessments().evaluatorOf(record).stream())
                .distinct()
                .sorted()
                .map(Scalars::spelling)
                .toList();
        if (evaluators.isEmpty()) {
            return "\n# RS and TR hold no tumor assessment by a known evaluator; see response.assessments.\n";
        }
        return "\nresponse:\n"
                + (reported.isEmpty()
                        ? "  source: lesions  # RS holds no overall response\n"
                        : "  source: reported  # as in RS; 'lesions' derives it from TU and TR\n")
                + "  evaluators: " + list(evaluators.stream()) + "  # the first is the primary one\n";
    }

    private String doseFinding() {
        return base.doseFinding()
                .filter(settings -> armNames().stream()
                                .noneMatch(arm -> DoseLevel.named(settings, arm).isPresent())
                        && data.counts("DM", "DOSELVL").isEmpty())
                .map(any -> "\ndoseFinding: ~  # no subject is on one of the preset's dose levels\n")
                .orElse("");
    }

    /** Empty unless it is at least two thirds of all. */
    private static Optional<String> commonest(Stream<String> values) {
        SortedMap<String, Long> counts = Survey.counted(values);
        long all = counts.values().stream().mapToLong(count -> count).sum();
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(top -> 3 * top.getValue() >= 2 * all)
                .map(Map.Entry::getKey);
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "[", "]"));
    }
}
