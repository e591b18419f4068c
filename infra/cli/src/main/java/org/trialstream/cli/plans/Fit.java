package org.trialstream.cli.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trialstream.cli.PlanFile;
import org.trialstream.clinical.Strata;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.plan.binding.Nearest;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.binding.Setting;
import org.trialstream.plan.binding.YamlSettings;
import org.trialstream.plan.response.AssessmentSettings;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.reporting.report.DataIssues;
import org.trialstream.reporting.report.StudyOutput;

/**
 * Where a plan and its data disagree. An error would make tables wrong. A note may only mean that the data are still
 * to come.
 */
public final class Fit {
    private final String name;
    private final Plan plan;
    private final Survey data;
    private final Setting written;
    private final List<String> errors = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** @param outputs what the plan gives for these data */
    public Fit(String name, PlanFile file, Survey data, List<StudyOutput> outputs) {
        this.name = name;
        this.plan = file.plan();
        this.data = data;
        written = YamlSettings.parse(name, file.yaml());
        if (data.records("DM").isEmpty()) {
            errors.add(name + ": the data hold no DM record, so nobody is in any table.");
            return;
        }
        compare("arms", "subject(s) in DM", plan.arms(), data.arms(), "They count under Total only.");
        compare("drugs", "record(s) in EX", plan.drugNames(), data.counts("EX", "EXTRT"), "It has no planned dose.");
        evaluators();
        notes.addAll(new AbsentNames(plan, data, outputs).among(Plans.mentions(name, file.yaml())));
        plan.strata().stream()
                .filter(variable -> Strata.sources(plan, variable).stream()
                        .noneMatch(source -> data.variables(source.domain()).contains(source.name())))
                .forEach(variable -> errors.add(at("strata") + "no subject has a value of " + variable + ". "
                        + Nearest.guess(variable.name(), data.variables(variable.domain()))));
        results(outputs);
    }

    public List<String> errors() {
        return errors;
    }

    public List<String> notes() {
        return notes;
    }

    private void compare(
            String key, String records, List<String> planned, SortedMap<String, Long> found, String consequence) {
        found.forEach((value, count) -> {
            if (planned.stream().noneMatch(value::equalsIgnoreCase)) {
                (planned.isEmpty() ? notes : errors)
                        .add(at(key) + "'" + Survey.listed(List.of(value)) + "' has " + count + " " + records
                                + ", and is not in the plan. " + consequence
                                + (planned.isEmpty() ? "" : " " + Nearest.guess(value, planned)));
            }
        });
        List<String> absent =
                planned.stream().filter(value -> !found.containsKey(value)).toList();
        if (!absent.isEmpty()) {
            notes.add(at(key) + "no " + records + " for " + Survey.listed(absent));
        }
    }

    private void evaluators() {
        AssessmentSettings rules = plan.response().assessments();
        List<Evaluator> planned = plan.response().evaluators();
        Set<Evaluator> found = data.assessments()
                .flatMap(record -> rules.evaluatorOf(record).stream())
                .collect(Collectors.toSet());
        SortedMap<String, Long> unknown = Survey.counted(data.assessments()
                .filter(record -> rules.evaluatorOf(record).isEmpty())
                .map(record -> record.text("--EVAL")));
        if (!unknown.isEmpty()) {
            errors.add(at("response") + "assessments by " + Survey.listed(unknown)
                    + " are read by neither assessments.investigatorTerms nor centralTerms.");
        }
        for (Evaluator evaluator : Evaluator.values()) {
            if (planned.contains(evaluator) && !found.contains(evaluator)) {
                (planned.indexOf(evaluator) == 0 && !found.isEmpty() ? errors : notes)
                        .add(at("response") + "RS and TR hold no assessment by the evaluator '"
                                + Scalars.spelling(evaluator) + "'.");
            } else if (!planned.contains(evaluator) && found.contains(evaluator)) {
                notes.add(at("response") + "the data hold assessments by '" + Scalars.spelling(evaluator)
                        + "', who is not in evaluators.");
            }
        }
    }

    /** The analyses know best which tests, units and terms they cannot read, and say so in their data issues. */
    private void results(List<StudyOutput> outputs) {
        StudyOutput issues = DataIssues.merged(outputs).orElseThrow();
        int check = issues.columnNames().indexOf("CHECK");
        issues.rows().stream()
                .collect(Collectors.groupingBy(row -> row.get(check), TreeMap::new, Collectors.toList()))
                .forEach((kind, rows) -> (kind.matches("plan-.*|not-derived") ? errors : notes)
                        .add(rows.size() + " data issue(s) " + kind + ", such as: "
                                + Survey.listed(List.of(
                                        rows.get(0).get(issues.columnNames().indexOf("PROBLEM"))))));
        List<String> empty = outputs.stream()
                .filter(output -> !output.isIssueList()
                        && output.rows().isEmpty()
                        && output.cells().isEmpty())
                .map(StudyOutput::id)
                .toList();
        if (!empty.isEmpty()) {
            notes.add("these outputs are empty: " + Survey.listed(empty));
        }
    }

    private String at(String key) {
        Setting.Entry entry =
                written instanceof Setting.Mapping mapping ? mapping.entries().get(key) : null;
        return name + (entry == null ? "" : ", line " + entry.place().line()) + ": " + key + ": ";
    }
}
