package org.trialstream.safety.adverseevents;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.safety.AdverseEventSettings;
import org.trialstream.plan.safety.AdverseEventSettings.DrugVariables;
import org.trialstream.plan.safety.EventFilter.Consequence;
import org.trialstream.sdtm.SdtmRecord;

/**
 * What the investigator blamed the event on, and what was done with the study drugs.
 *
 * @param relatedDrugs by the plan's names, as are {@code withdrawnDrugs}
 */
public record Attribution(
        boolean related, Set<Consequence> actions, List<String> relatedDrugs, List<String> withdrawnDrugs) {

    private record Answer(String drug, boolean given, String relationship, String action) {}

    static Attribution of(Subject subject, SdtmRecord event) {
        AdverseEventSettings rules = subject.plan().safety().adverseEvents();
        List<Answer> answers = IntStream.range(0, subject.plan().drugs().size())
                .mapToObj(i -> answer(subject, event, i))
                .toList();
        String overall = event.term(upper(rules.relationship()));
        boolean unrelatedOverall = isOneOf(overall, rules.unrelated());
        List<String> relatedDrugs = answers.stream()
                .filter(answer -> answer.relationship().isEmpty()
                        ? answer.given() && !unrelatedOverall
                        : !isOneOf(answer.relationship(), rules.unrelated()))
                .map(Answer::drug)
                .toList();
        boolean byDrug = (overall.isEmpty() || overall.equals("MULTIPLE"))
                && answers.stream().anyMatch(answer -> !answer.relationship().isEmpty());
        if (unrelatedOverall && !relatedDrugs.isEmpty()) {
            subject.report(DataIssue.of(
                    "ae-relationship-conflict",
                    "The event is unrelated overall, but related to " + relatedDrugs.get(0) + ".",
                    "It counts as related.",
                    event));
        }

        String action = event.term(upper(rules.action()));
        boolean actionByDrug =
                answers.stream().anyMatch(answer -> !answer.action().isEmpty());
        List<String> taken = Stream.concat(Stream.of(action), answers.stream().map(Answer::action))
                .toList();
        Set<Consequence> actions = EnumSet.noneOf(Consequence.class);
        Map.of(
                        Consequence.DISCONTINUATION,
                        rules.discontinued(),
                        Consequence.DELAY,
                        rules.delayed(),
                        Consequence.REDUCTION,
                        rules.reduced())
                .forEach((consequence, terms) -> {
                    if (taken.stream().anyMatch(one -> isOneOf(one, terms))) {
                        actions.add(consequence);
                    }
                });
        if (action.equals("MULTIPLE") && !actionByDrug) {
            subject.report(DataIssue.of(
                    "ae-action-unknown",
                    "The action is MULTIPLE, but none is given for any of the plan's drugs.",
                    "The event counts as leading to no change of treatment.",
                    event));
        }
        return new Attribution(
                !relatedDrugs.isEmpty() || (!byDrug && !unrelatedOverall),
                Collections.unmodifiableSet(actions),
                relatedDrugs,
                answers.stream()
                        .filter(answer -> actionByDrug
                                ? isOneOf(answer.action(), rules.discontinued())
                                : answer.given() && isOneOf(action, rules.discontinued()))
                        .map(Answer::drug)
                        .toList());
    }

    private static Answer answer(Subject subject, SdtmRecord event, int index) {
        AdverseEventSettings rules = subject.plan().safety().adverseEvents();
        String drug = subject.plan().drugs().get(index).name();
        DrugVariables variables = rules.drugVariables()
                .getOrDefault(
                        drug, new DrugVariables(rules.relationship() + (index + 1), rules.action() + (index + 1)));
        return new Answer(
                drug,
                Dosing.received(subject, drug),
                event.text(upper(variables.relationship())),
                event.text(upper(variables.action())));
    }

    private static boolean isOneOf(String value, List<String> terms) {
        return terms.stream().anyMatch(value::equalsIgnoreCase);
    }

    private static String upper(String variable) {
        return variable.toUpperCase(Locale.ROOT);
    }
}
