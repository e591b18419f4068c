package org.trialstream.clinical.dlt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.DrugPages;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.safety.Words;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One drug's doses within the DLT window, as days of dosing.
 *
 * @param given a day on which a twice-daily drug was taken once counts half; doses missed on unknown dates are
 *     spread over their record's days
 */
public record WindowDoses(String drug, double given, int planned, List<SdtmRecord> sources) {
    /** For each of the plan's drugs but a placebo. */
    public static final Derivation<List<WindowDoses>> OF = subject -> subject.plan().drugs().stream()
            .filter(drug -> !new Words(subject.plan().timeline().placeboTerms()).occurIn(drug.name()))
            .map(drug -> of(subject, drug))
            .toList();

    private static final Derivation<List<SdtmRecord>> WITH_UNUSABLE_COUNT = subject -> {
        DltWindow window = subject.get(DltWindow.OF);
        return subject.get(OF).stream()
                .flatMap(doses -> doses.sources().stream())
                .filter(record -> Dosing.missedDoses(subject, record).isEmpty()
                        && record.completeDate("EXSTDTC")
                                .flatMap(window::day)
                                .filter(day -> day <= window.days())
                                .isPresent())
                .toList();
    };

    /** The records that start in the window and whose count of missed doses is negative or no number. */
    public static List<SdtmRecord> withUnusableCount(Subject subject) {
        return subject.get(WITH_UNUSABLE_COUNT);
    }

    private static WindowDoses of(Subject subject, Drug drug) {
        DltWindow window = subject.get(DltWindow.OF);
        List<SdtmRecord> records = subject.get(Dosing.GIVEN).stream()
                .filter(record -> record.is("EXTRT", drug.name()))
                .toList();
        double[] shares = new double[window.days()];
        for (SdtmRecord record : records) {
            int from = record.completeDate("EXSTDTC").flatMap(window::day).orElse(Integer.MAX_VALUE);
            int to = Math.max(from, lastDay(subject, drug, record, from));
            int step = Dosing.weeksApart(record).map(apart -> 7 * apart).orElse(1);
            int times =
                    record.is("EXDOSFRQ", "ONCE") ? 1 : Dosing.timesADay(record).orElse(drug.timesADay());
            double missed = Dosing.missedDoses(subject, record).orElse(0.0);
            int dosingDays = (to - from) / step + 1;
            double share = Math.max(0, times - missed / dosingDays) / drug.timesADay();
            for (int day = Math.max(1, from); day <= Math.min(to, window.days()); day += step) {
                shares[day - 1] = Math.min(1, shares[day - 1] + share);
            }
        }
        int length = drug.cycleDays().orElse(subject.plan().safety().cycleDays());
        int planned = (int) IntStream.rangeClosed(1, (window.days() - 1) / length + 1)
                .flatMap(cycle -> drug.dueDays(cycle, length).stream().mapToInt(day -> (cycle - 1) * length + day))
                .filter(day -> day <= window.days())
                .count();
        return new WindowDoses(drug.name(), Arrays.stream(shares).sum(), planned, records);
    }

    private static int lastDay(Subject subject, Drug drug, SdtmRecord record, int from) {
        DltWindow window = subject.get(DltWindow.OF);
        Optional<Integer> end = record.completeDate("EXENDTC").flatMap(window::day);
        if (Dosing.timesADay(record).isEmpty()
                && Dosing.weeksApart(record).isEmpty()
                && (!drug.isDaily() || record.is("EXDOSFRQ", "ONCE"))) {
            return from;
        } else if (end.isPresent() || !drug.isDaily()) {
            return end.orElse(from);
        }
        // The next record may be one of no dose: an interruption.
        Stream<Integer> beforeNext = subject.records("EX").stream()
                .filter(other -> other.is("EXTRT", drug.name()))
                .flatMap(other -> other.completeDate("EXSTDTC").flatMap(window::day).stream())
                .filter(day -> day > from)
                .map(day -> day - 1);
        Optional<Integer> stopped =
                DrugPages.lastDate(DrugPages.ending(subject, drug.name())).flatMap(page -> window.day(page.date()));
        return Stream.concat(beforeNext, stopped.stream()).reduce(window.daysOnTreatment(), Math::min);
    }
}
