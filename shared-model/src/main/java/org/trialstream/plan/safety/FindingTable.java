package org.trialstream.plan.safety;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.Variable;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;
import org.trialstream.plan.binding.Names;

/**
 * One output of laboratory tests, vital signs, ECGs or other assessments, and the variants of it that the plan wants.
 *
 * @param title the output's title
 * @param kind what it shows
 * @param tests by code; with {@code categories}, either will do; with neither, all
 * @param categories words of the categories that it takes
 * @param exceptCategories words of those that it leaves out
 * @param graded only the tests that have grading limits, or only the others
 * @param where conditions on the record
 * @param windowDays how long after the last dose results count
 * @param period the time that it covers
 * @param byCycle whether it is repeated for Cycle 1 and for later cycles
 * @param byVisit whether categories are counted at each visit
 * @param byRegimen whether it is split into monotherapy and combination
 * @param alsoUsUnits whether it is repeated in US units
 * @param criteria the limits that results are held against
 * @param criteriaOf the table whose criteria it takes
 * @param bands by label, from best to worst
 * @param shiftTo the result that the baseline is set against
 * @param evaluableOnly for a shift: whether subjects with no result on treatment are left out, or counted as missing
 * @param show which results a listing holds
 * @param atBaseline whether it shows the baseline in place of the period
 * @param newOnly for abnormal findings: only those that the baseline did not show
 * @param withinDays how far apart results may be that count together
 * @param subjectsWith only subjects for whom each variable holds one of its words in some record
 * @param denominator for bands and range: whom the percentages at a visit are of
 */
public record FindingTable(
        String title,
        Kind kind,
        @Names(Names.Kind.TEST) List<String> tests,
        Words categories,
        Words exceptCategories,
        Optional<Boolean> graded,
        Conditions where,
        Optional<Integer> windowDays,
        @Default("on-treatment") Period period,
        @Default("false") boolean byCycle,
        @Default("false") boolean byVisit,
        @Default("false") boolean byRegimen,
        @Default("false") boolean alsoUsUnits,
        List<Criterion> criteria,
        Optional<String> criteriaOf,
        Map<String, Band> bands,
        @Default("worst") ShiftTo shiftTo,
        @Default("true") boolean evaluableOnly,
        @Default("all") Show show,
        @Default("false") boolean atBaseline,
        @Default("false") boolean newOnly,
        @Default("0") int withinDays,
        Map<Variable, Words> subjectsWith,
        @Default("with-record") Denominator denominator) {

    public enum Denominator {
        /** The subjects with a record of the test at the visit. */
        WITH_RECORD,
        /** Also those who are still in the study then, and have none. */
        IN_STUDY
    }

    public enum Kind {
        BY_VISIT,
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
        QT_MODEL,
        CONCENTRATION_PLOT,
        CONCENTRATION_MODEL
    }

    public enum ShiftTo {
        WORST,
        LAST_SCHEDULED
    }

    /** The rows of a listing. */
    public enum Show {
        ALL,
        /** Results that meet a criterion. */
        MEETING_CRITERIA,
        /** All results of the subjects who meet one. */
        SUBJECTS_MEETING_CRITERIA,
        /** Single tracings that meet one while their mean does not. */
        HIDDEN_REPLICATES,
        ABNORMAL,
        ABNORMAL_OR_MEETING_CRITERIA,
        /** All results of each test that was ever abnormal. */
        ABNORMAL_TESTS
    }

    public FindingTable {
        tests = tests.stream()
                .map(test -> test.toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        InvalidSetting.require(windowDays.orElse(0) >= 0 && withinDays >= 0, "", "days cannot be negative");
        boolean needsCriteria =
                kind == Kind.CATEGORIES || show.name().endsWith("CRITERIA") || show == Show.HIDDEN_REPLICATES;
        InvalidSetting.require(
                !needsCriteria || !criteria.isEmpty() || criteriaOf.isPresent(),
                "",
                "needs 'criteria' or 'criteriaOf'");
        InvalidSetting.require(
                (kind != Kind.SHIFT && kind != Kind.BANDS) || (!bands.isEmpty() && !tests.isEmpty()),
                "",
                "needs 'tests' and 'bands'");
        InvalidSetting.require(
                bands.keySet().stream().noneMatch("missing"::equals),
                "bands",
                "'missing' is kept for results in no band");
        if (denominator == Denominator.IN_STUDY) {
            InvalidSetting.require(
                    kind == Kind.BANDS || kind == Kind.RANGE,
                    "denominator",
                    "this is for the kinds 'bands' and 'range' only");
            InvalidSetting.require(
                    !bands.containsKey("no-record"), "bands", "'no-record' is kept for subjects without one");
        }
    }

    /** With percentages of the subjects who have a record. */
    public FindingTable(
            String title,
            Kind kind,
            List<String> tests,
            Words categories,
            Words exceptCategories,
            Optional<Boolean> graded,
            Conditions where,
            Optional<Integer> windowDays,
            Period period,
            boolean byCycle,
            boolean byVisit,
            boolean byRegimen,
            boolean alsoUsUnits,
            List<Criterion> criteria,
            Optional<String> criteriaOf,
            Map<String, Band> bands,
            ShiftTo shiftTo,
            boolean evaluableOnly,
            Show show,
            boolean atBaseline,
            boolean newOnly,
            int withinDays,
            Map<Variable, Words> subjectsWith) {
        this(
                title,
                kind,
                tests,
                categories,
                exceptCategories,
                graded,
                where,
                windowDays,
                period,
                byCycle,
                byVisit,
                byRegimen,
                alsoUsUnits,
                criteria,
                criteriaOf,
                bands,
                shiftTo,
                evaluableOnly,
                show,
                atBaseline,
                newOnly,
                withinDays,
                subjectsWith,
                Denominator.WITH_RECORD);
    }
}
