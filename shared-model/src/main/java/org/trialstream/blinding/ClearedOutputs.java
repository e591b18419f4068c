package org.trialstream.blinding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.events.Service;
import org.trialstream.plan.Blinding;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.safety.AdverseEventSettings;
import org.trialstream.plan.safety.EventTable;
import org.trialstream.plan.safety.FindingTable;
import org.trialstream.plan.safety.SafetySettings;

/**
 * The outputs that are known to be safe in a blinded study. Any other is withheld. Before adding a table, check that its
 * Total cells, their order and its footnotes are worked out with no regard to arms.
 */
final class ClearedOutputs {
    private static final String READING = "(-(investigator|central|recist|irrecist|irecist))*";
    private static final String REPEAT = "-(related|grade-3-plus|cycle-1|later-cycles|by-term|us)";

    private record Entry(Service service, Pattern id, Content content) {}

    private final List<Entry> entries = new ArrayList<>();

    /** @param level today's, which an earlier plan may not have */
    ClearedOutputs(Plan plan, Blinding level) {
        add(Service.REPORTING, Content.SAFETY, """
                adsl admh strata screening not-treated analysis-timing enrollment-(by-site|by-month|listing)
                (analysis-sets|demographics|disease|medical-history|prior-drugs|(prior|concomitant)-medications)(-listing)?
                prior-(therapy|drug-therapy|radiotherapy-listing|surgery-listing) procedures (relevant-)?deviations""");
        add(Service.REPORTING, Content.TREATMENT, "batch-listing (relevant-)?deviations-listing");
        add(Service.REPORTING, Content.OUTCOME, "end-of-(treatment|study) subsequent-therapy");
        add(Service.EXPOSURE, Content.TREATMENT, """
                adex adpc adpp adab exposure(-by-cycle|-sets|-sets-listing)? treatment-duration maintenance-exposure cycles
                cycle-listing dose-(reductions|delays|interruptions|listing) infusion-(rate-reductions|interruptions)
                pk-(concentrations|parameters|dose-proportionality|time-deviations|(concentration|parameter)-listing)
                pk-(median|mean|individual|subject)(-log)? ada-(incidence|by-visit|response|listing)""");
        add(Service.EXPOSURE, Content.SAFETY, "pd-l1");
        add(
                Service.TUMOR_RESPONSE,
                Content.OUTCOME,
                "(bor(-ne-reasons|-confirmed|-unconfirmed|-crosstab|-concordance)?|ttr|tumor-change)" + READING);
        plan.survival().resolvedEndpoints().stream()
                // Maintenance is defined by drugs, which may be those of one arm.
                .filter(endpoint -> endpoint.maintenance().isEmpty())
                .forEach(endpoint -> add(
                        Service.SURVIVAL,
                        Content.OUTCOME,
                        endpoint.id() + READING + "(-censoring|-descriptive|-follow-up|-events|-forecast)?"));
        add(Service.SAFETY, Content.SAFETY, "adae adlb advs adeg");
        add(Service.SAFETY, Content.OUTCOME, "deaths");
        add(Service.SAFETY, Content.TREATMENT, """
                dlt(-by-level|-listing|-disagreements|-late)?
                dose-(recommendation|levels|toxicity|decisions|subjects)(-[a-z0-9-]+)?""");
        plan.outcomes()
                .questionnaires()
                .keySet()
                .forEach(id -> add(Service.SAFETY, Content.OUTCOME, id + "-(items|scores|alpha|correlations)"));
        addSafetyTables(plan, level);
    }

    /** A plan names tables freely, so where several entries fit, the most guarded counts. */
    Content of(Service service, String id) {
        return entries.stream()
                .filter(entry ->
                        entry.service() == service && entry.id().matcher(id).matches())
                .map(Entry::content)
                .max(Comparator.naturalOrder())
                .orElse(Content.UNCLEARED);
    }

    /** The facts of these take in deaths, or evaluability for toxicity. */
    static boolean mayBeTraced(String output, String row) {
        return !output.equals("adsl") && !output.startsWith("analysis-sets-listing") && mayBePooled(row);
    }

    /** Who is evaluable for toxicity depends on the drugs that were given, so even the Total tells of them. */
    static boolean mayBePooled(String row) {
        return !row.startsWith("dlt-");
    }

    private void addSafetyTables(Plan plan, Blinding level) {
        SafetySettings safety = plan.safety();
        var tables = new HashMap<String, Content>();
        safety.adverseEvents()
                .tables()
                .forEach((id, table) -> tables.put(id, content(table, safety.adverseEvents(), level)));
        Stream.of(
                        safety.labs().tables(),
                        safety.vitals().tables(),
                        safety.ecg().tables(),
                        safety.echo().tables(),
                        safety.ecog().tables(),
                        safety.exam().tables())
                .forEach(area -> area.forEach((id, table) -> tables.put(id, content(table))));
        String byDrug = plan.drugNames().stream()
                .map(drug -> "|" + Drug.slug(drug))
                .collect(Collectors.joining("", "-(to-)?(every-drug|drug-\\d+|monotherapy|combination", ")"));
        tables.forEach((id, content) -> {
            add(Service.SAFETY, content, id + "(" + REPEAT + ")*");
            add(
                    Service.SAFETY,
                    content == Content.SAFETY || content == Content.TREATMENT ? Content.TREATMENT : Content.UNCLEARED,
                    id + "(" + REPEAT + ")*" + byDrug + "(" + REPEAT + "|" + byDrug + ")*");
        });
    }

    private static Content content(EventTable table, AdverseEventSettings settings, Blinding level) {
        // Which terms are shown, and in what order, may be decided by an arm's counts.
        boolean byArm =
                table.minPercent().signum() > 0 || settings.orderBy() == AdverseEventSettings.Order.EXPERIMENTAL;
        return switch (table.kind()) {
            case OVERVIEW, TERMS, LISTING, OCCURRENCE_LISTING -> Content.SAFETY;
            case INCIDENCE, ONSET, OCCURRENCES -> byArm ? Content.TREATMENT : Content.SAFETY;
            // These count days up to death or the last contact, and their lineage says which of the two it was.
            case TIME_TO_FIRST, RESOLUTION, RESOLUTION_LISTING, MEDICATION, RATES_OVER_TIME -> Content.OUTCOME;
            case RATES -> byArm && level == Blinding.ALLOCATION_HIDDEN ? Content.UNCLEARED : Content.OUTCOME;
            case FIRST_INFUSION, RECHALLENGE -> Content.TREATMENT;
            default -> Content.UNCLEARED;
        };
    }

    private static Content content(FindingTable table) {
        if (table.denominator() == FindingTable.Denominator.IN_STUDY) {
            // Its denominators tell who has died or left.
            return Content.OUTCOME;
        }
        return switch (table.kind()) {
            case BY_VISIT,
                    MEAN_PLOT,
                    CHANGE_PLOT,
                    LINE_PLOT,
                    CATEGORIES,
                    BANDS,
                    SHIFT,
                    RANGE,
                    RANGE_SHIFT,
                    ABNORMAL,
                    LISTING,
                    WORST_GRADE,
                    GRADE_SHIFT,
                    HYS_LAW,
                    EDISH,
                    THYROID,
                    CORRELATION,
                    QT_MODEL -> Content.SAFETY;
            case CONCENTRATION_PLOT, CONCENTRATION_MODEL -> Content.TREATMENT;
            default -> Content.UNCLEARED;
        };
    }

    private void add(Service service, Content content, String ids) {
        entries.add(new Entry(service, Pattern.compile(ids.replaceAll("\\s+", "|")), content));
    }
}
