package org.trialstream.clinical;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.SdtmRecord;

/** Disposition records that end some drugs of a combination, and so neither the treatment nor the study. */
public final class DrugPages {
    private DrugPages() {}

    /** Empty for a page that is about the subject. */
    public static List<String> drugsOf(Plan plan, SdtmRecord page) {
        List<String> named = plan.drugNames().stream()
                .filter(drug -> plan.population().disposition().drugVariables().stream()
                        .anyMatch(variable -> names(page.term(variable), drug)))
                .toList();
        // NAB-PACLITAXEL does not name PACLITAXEL.
        return named.stream()
                .filter(drug -> named.stream().noneMatch(other -> other.length() > drug.length() && names(other, drug)))
                .toList();
    }

    public static boolean namesNoDrug(Subject subject, SdtmRecord page) {
        return drugsOf(subject.plan(), page).isEmpty();
    }

    /** The disposition events, and the plan's pages for the end of treatment, that name the drug. */
    public static List<SdtmRecord> ending(Subject subject, String drug) {
        return Stream.concat(
                        StudyEnd.Page.counted(
                                        subject,
                                        subject.plan().survival().disposition().endOfTreatment())
                                .map(StudyEnd.Page::record),
                        StudyEnd.dispositions(subject)
                                .filter(page -> page.occurred() && page.is("DSCAT", "DISPOSITION EVENT")))
                .filter(page -> drugsOf(subject.plan(), page).contains(drug))
                .distinct()
                .toList();
    }

    /** Empty while one of the drugs that the subject received has no page. */
    public static List<SdtmRecord> endingEveryDrug(Subject subject) {
        List<List<SdtmRecord>> pages = subject.plan().drugNames().stream()
                .filter(drug -> Dosing.received(subject, drug))
                .map(drug -> ending(subject, drug))
                .toList();
        return pages.stream().anyMatch(List::isEmpty)
                ? List.of()
                : pages.stream().flatMap(List::stream).distinct().toList();
    }

    /** The latest start date of the pages; a partial one as its first day. Empty if one is undated: it may be the last. */
    public static Optional<Dated> lastDate(List<SdtmRecord> pages) {
        List<Dated> dates = pages.stream()
                .flatMap(page -> page.date("--STDTC").map(date -> Dated.earliest(date, page)).stream())
                .toList();
        return dates.size() < pages.size() ? Optional.empty() : dates.stream().max(Dated.ORDER);
    }

    private static boolean names(String text, String drug) {
        return words(text).contains(words(drug));
    }

    private static String words(String text) {
        var words = new StringBuilder(" ");
        text.toUpperCase(Locale.ROOT)
                .codePoints()
                .forEach(point -> words.appendCodePoint(Character.isLetterOrDigit(point) ? point : ' '));
        return words.append(' ').toString();
    }
}
