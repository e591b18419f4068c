package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.SubjectFact;
import org.trialstream.analysis.Table;
import org.trialstream.events.Lane;
import org.trialstream.events.Result;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.SubjectRecords;

/** Derives every result from scratch. This is the reference that the engine must equal. */
public final class Batch {
    private Batch() {}

    /** The results of every service and lane. */
    public static List<Result> run(Plan plan, List<Analysis> analyses, SortedMap<String, SubjectRecords> records) {
        return Arrays.stream(Service.values())
                .parallel()
                .flatMap(service -> Arrays.stream(Lane.values()).map(lane -> Catalog.of(plan, service, lane, analyses)))
                .flatMap(catalog -> run(catalog, records).stream())
                .toList();
    }

    public static List<Result> run(Catalog catalog, SortedMap<String, SubjectRecords> records) {
        if (catalog.isEmpty()) {
            return List.of();
        }
        var results = new Results(catalog, new StudyValues());
        var sent = new SentDomains(records.values());
        List<SubjectMemo> subjects = records.entrySet().stream()
                .map(subject -> new SubjectMemo(
                        subject.getKey(), catalog.plan(), subject.getValue(), results.studyValues(), sent))
                .toList();
        var derived = new ArrayList<Derivation<?>>();
        var all = new ArrayList<Result>();
        catalog.studyValues().forEach(value -> derived.add(reduce(value, subjects, results)));
        catalog.outputs()
                .forEach(placed -> derived.add(summarise(placed.output(), placed.order(), subjects, results, all)));
        var issues = new IssueList(catalog, derived);
        all.add(issues.head(results));
        for (SubjectMemo subject : subjects) {
            List<DataIssue> found = issues.of(subject);
            if (!found.isEmpty()) {
                all.add(issues.rows(subject.id(), found));
            }
        }
        return all;
    }

    private static <F> Derivation<?> reduce(StudyValue<F, ?> value, List<SubjectMemo> subjects, Results results) {
        Derivation<Contribution<F>> derivation = Contribution.to(value);
        results.studyValues()
                .reduce(
                        value,
                        results.catalog().plan(),
                        subjects.stream()
                                .map(subject -> subject.get(derivation))
                                .toList());
        return derivation;
    }

    private static <F> Derivation<?> summarise(
            Output<F> output, int order, List<SubjectMemo> subjects, Results results, List<Result> all) {
        Derivation<Contribution<F>> derivation = Contribution.to(output);
        List<Contribution<F>> contributions =
                subjects.stream().map(subject -> subject.get(derivation)).toList();
        var sizes = new Denominators();
        contributions.forEach(contribution -> sizes.add(contribution, 1));
        if (output instanceof Table<F> table) {
            var sections = new TreeMap<String, List<SubjectFact<F>>>();
            sections.put("", new ArrayList<>());
            table.fixedSections().forEach(section -> sections.put(section, new ArrayList<>()));
            contributions.forEach(contribution -> contribution
                    .bySection()
                    .forEach((section, facts) -> sections.computeIfAbsent(section, any -> new ArrayList<>())
                            .addAll(facts)));
            sections.forEach((section, facts) -> all.add(results.section(table, order, section, sizes, facts)));
        } else if (output instanceof Dataset<F> dataset) {
            all.add(results.head(dataset, order, sizes));
            contributions.stream()
                    .map(Contribution::facts)
                    .filter(facts -> !facts.isEmpty())
                    .forEach(facts -> all.add(Results.rows(dataset, facts.get(0).subject(), facts)));
        }
        return derivation;
    }
}
