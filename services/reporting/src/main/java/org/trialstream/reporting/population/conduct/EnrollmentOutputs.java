package org.trialstream.reporting.population.conduct;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.Plan;
import org.trialstream.plan.population.Level;
import org.trialstream.reporting.population.PopulationAnalysis;
import org.trialstream.reporting.population.baseline.Age;
import org.trialstream.sdtm.SdtmRecord;

/** Enrollment by site and month, drug batches, and when the planned analyses fall due. */
public final class EnrollmentOutputs extends PopulationAnalysis {
    private static final Rule ENROLLED =
            new Rule("enrollment", "Site and country come from DM; a subject is enrolled on the day of consent.");
    private static final Rule BATCH = new Rule("enrollment.batch", "The doses of one drug that have this EXLOT.");
    private static final Rule TIMED =
            new Rule("enrollment.timing", "The subject's first dose, and whether the study has ended for the subject.");

    private record Site(String country, String id) {}

    private record Entry(
            SdtmRecord dm,
            Optional<Dated> consent,
            boolean randomized,
            Optional<Dated> randomization,
            boolean treated,
            Optional<Exit> exit) {}

    private record Lot(String drug, String number, int records, List<LocalDate> days) {}

    private record Progress(Optional<LocalDate> firstDose, boolean inStudy) {}

    @Override
    protected List<Output<?>> all(Plan plan) {
        Population subjects = set(plan.population().enrollmentSet());
        var outputs = new ArrayList<Output<?>>(List.of(
                Table.of(
                                "enrollment-by-site",
                                "Subjects by country and site",
                                subjects,
                                EnrollmentOutputs::site,
                                EnrollmentOutputs::countSites)
                        .sectionedBy(Site::country),
                Table.of(
                        "enrollment-by-month",
                        "Enrollment by month of consent",
                        subjects,
                        EnrollmentOutputs::month,
                        Category.countsBy(month -> month)),
                Dataset.listing(
                                "enrollment-listing",
                                "Enrolled subjects",
                                AnalysisSets.ENROLLED,
                                EnrollmentOutputs::entry)
                        .arm("ARM", "Treatment group")
                        .text("COUNTRY", "Country", entry -> entry.dm().text("COUNTRY"))
                        .text("SITEID", "Site", entry -> entry.dm().text("SITEID"))
                        .text("MONTH", "Month of consent", entry -> monthOf(entry.consent()))
                        .date(
                                "RFICDT",
                                "Date of consent",
                                entry -> entry.consent().map(Dated::date))
                        .text(
                                "RFICDTF",
                                "Date imputation flag",
                                entry -> entry.consent().map(Dated::flag))
                        .text("RANDFL", "Randomized", entry -> yesNo(entry.randomized()))
                        .date(
                                "RANDDT",
                                "Date of randomization",
                                entry -> entry.randomization().map(Dated::date))
                        .text("SAFFL", "Treated", entry -> yesNo(entry.treated()))
                        .text(
                                "REASON",
                                "Reason not randomized or not treated",
                                entry -> entry.exit().map(Exit::reason)),
                Dataset.listing("batch-listing", "Batch numbers", AnalysisSets.SAFETY, EnrollmentOutputs::lots)
                        .arm("ARM", "Treatment group")
                        .text("EXTRT", "Drug", Lot::drug)
                        .text("EXLOT", "Batch number", Lot::number)
                        .number("RECORDS", "Dosing records", Lot::records)
                        .date(
                                "ASTDT",
                                "First start date",
                                lot -> lot.days().stream().min(Comparator.naturalOrder()))
                        .date(
                                "AENDT",
                                "Last start date",
                                lot -> lot.days().stream().max(Comparator.naturalOrder()))));
        plan.population()
                .primaryAnalysisWeeks()
                .ifPresent(
                        weeks -> outputs.add(
                                Table.of(
                                                "analysis-timing",
                                                "When the planned analyses fall due",
                                                AnalysisSets.SAFETY,
                                                EnrollmentOutputs::progress,
                                                (section, cells) -> time(section, cells, weeks))
                                        .footnote(
                                                "The date moves with each new subject. The final analysis follows the last visit of the last subject.")));
        return outputs;
    }

    private static List<Fact<Site>> site(Subject subject) {
        SdtmRecord dm = subject.get(Timeline.DEMOGRAPHICS).orElseThrow();
        return List.of(Fact.of(
                new Site(dm.has("COUNTRY") ? dm.term("COUNTRY") : Level.MISSING, dm.text("SITEID")), ENROLLED, dm));
    }

    private static void countSites(Section<Site> section, Cells cells) {
        Category.<Site>counts(List.of(new Category<>("", section.name(), site -> true)))
                .and(Category.countsBy(Site::id))
                .summarise(section, cells);
    }

    private static List<Fact<String>> month(Subject subject) {
        Optional<Dated> consent = subject.get(Age.CONSENT);
        return List.of(new Fact<>(
                monthOf(consent), ENROLLED, consent.map(Dated::source).stream().toList()));
    }

    private static String monthOf(Optional<Dated> consent) {
        return consent.filter(date -> !date.flag().equals("M"))
                .map(date -> YearMonth.from(date.date()).toString())
                .orElse("");
    }

    private static List<Fact<Entry>> entry(Subject subject) {
        var entry = new Entry(
                subject.get(Timeline.DEMOGRAPHICS).orElseThrow(),
                subject.get(Age.CONSENT),
                AnalysisSets.RANDOMIZED.contains(subject),
                subject.get(Timeline.RANDOMIZATION),
                AnalysisSets.SAFETY.contains(subject),
                subject.get(Disposition.BEFORE_TREATMENT));
        return List.of(new Fact<>(
                entry,
                ENROLLED,
                Stream.concat(Stream.of(entry.dm()), entry.exit().map(Exit::source).stream())
                        .distinct()
                        .toList()));
    }

    private static List<Fact<Lot>> lots(Subject subject) {
        return subject.get(Dosing.GIVEN).stream()
                .collect(Collectors.groupingBy(
                        dose -> List.of(dose.term("EXTRT"), dose.text("EXLOT")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(doses -> new Fact<>(
                        new Lot(
                                doses.get(0).text("EXTRT"),
                                doses.get(0).text("EXLOT"),
                                doses.size(),
                                doses.stream()
                                        .flatMap(dose -> dose.completeDate("EXSTDTC").stream())
                                        .toList()),
                        BATCH,
                        doses))
                .toList();
    }

    private static List<Fact<Progress>> progress(Subject subject) {
        Optional<Dated> first = subject.get(Dosing.FIRST_DOSE);
        Optional<Exit> exit = subject.get(Disposition.END_OF_STUDY);
        return List.of(new Fact<>(
                new Progress(first.map(Dated::date), exit.isEmpty()),
                TIMED,
                Stream.concat(first.map(Dated::source).stream(), exit.map(Exit::source).stream())
                        .toList()));
    }

    private static void time(Section<Progress> section, Cells cells, int weeks) {
        Optional<LocalDate> latest = section.total().values().stream()
                .flatMap(one -> one.firstDose().stream())
                .max(Comparator.naturalOrder());
        Group<Progress> last = section.total().where(one -> one.firstDose().equals(latest));
        BiConsumer<String, Optional<LocalDate>> date = (row, day) -> day.ifPresentOrElse(
                known -> cells.at(row, last).words("date", known.toString()),
                () -> cells.at(row, last).notEstimable("No subject has a dated dose.", "date"));
        cells.labelRow("last-first-dose", "First dose of the last subject");
        date.accept("last-first-dose", latest);
        cells.labelRow("primary-cutoff", "Cut-off of the primary analysis, " + weeks + " weeks later");
        date.accept("primary-cutoff", latest.map(day -> day.plusWeeks(weeks)));
        Category.<Progress>counts(List.of(new Category<>("in-study", "Subjects still in the study", Progress::inStudy)))
                .summarise(section, cells);
    }
}
