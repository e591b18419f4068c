package org.trialstream.simulator;

import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What befalls a subject, in study days, whether or not the trial lasts long enough to see it.
 *
 * @param progression when the disease progresses; the next scan shows it
 * @param shrinkage the share of the tumor that treatment removes: 1 for all of it, negative where it grows a little
 * @param scans the days of the scans that took place after baseline, by their number in the schedule
 * @param treatmentEnds the day on which the decision to stop is taken
 * @param leaves the last day in the study: death, withdrawal or loss
 */
record Course(
        int progression,
        double shrinkage,
        SortedMap<Integer, Integer> scans,
        int treatmentEnds,
        Stop stop,
        OptionalInt newTherapy,
        int leaves,
        Exit exit) {

    /** Why treatment ends. */
    enum Stop {
        PROGRESSIVE_DISEASE,
        CLINICAL_PROGRESSION,
        ADVERSE_EVENT,
        COMPLETED,
        EXIT
    }

    /** Why the study ends, with the term that DS gives it. */
    enum Exit {
        DEATH("DEATH"),
        WITHDRAWAL("WITHDRAWAL BY SUBJECT"),
        LOST("LOST TO FOLLOW-UP");

        final String term;

        Exit(String term) {
            this.term = term;
        }
    }

    private static final int LONGEST_TREATMENT = 730;

    static Course draw(Protocol protocol, String arm, Chance chance) {
        double ratio = protocol.hazardRatio(arm);
        int progression = 14 + chance.days(130 / ratio);
        boolean responds = progression > 100 && chance.happens(0.3 + 0.25 * protocol.activity(arm));
        double shrinkage = responds ? Math.min(1, chance.uniform(0.4, 1.12)) : chance.uniform(-0.1, 0.25);
        int death = Math.min(progression + 10 + chance.days(210 / ratio), 7 + chance.days(3000));
        int dropOut = 7 + chance.days(chance.happens(0.04) ? 14 : 4500);
        int leaves = Math.min(death, dropOut);
        Exit dropOutAs = chance.happens(0.6) ? Exit.WITHDRAWAL : Exit.LOST;

        SortedMap<Integer, Integer> scans = scans(protocol, progression, leaves, chance);
        var stops = new TreeMap<Integer, Stop>();
        stops.put(LONGEST_TREATMENT, Stop.COMPLETED);
        stops.put(5 + chance.days(1400 - 500 * protocol.activity(arm)), Stop.ADVERSE_EVENT);
        stops.put(20 + chance.days(4000), Stop.CLINICAL_PROGRESSION);
        scans.values().stream()
                .filter(day -> day >= progression)
                .findFirst()
                .ifPresent(day -> stops.put(day + 1, Stop.PROGRESSIVE_DISEASE));
        stops.put(leaves, Stop.EXIT);
        int ends = stops.firstKey();
        int therapy = ends + chance.between(14, 120);
        return new Course(
                progression,
                shrinkage,
                scans,
                ends,
                stops.firstEntry().getValue(),
                chance.happens(0.5) && therapy < leaves ? OptionalInt.of(therapy) : OptionalInt.empty(),
                leaves,
                death <= dropOut ? Exit.DEATH : dropOutAs);
    }

    /** Scans go on until one shows progression, which a further one may confirm. A missed scan invites another. */
    private static SortedMap<Integer, Integer> scans(Protocol protocol, int progression, int leaves, Chance chance) {
        var scans = new TreeMap<Integer, Integer>();
        int afterProgression = chance.happens(0.3) ? 2 : 1;
        boolean missed = false;
        for (int scan = 1; afterProgression > 0; scan++) {
            int day = protocol.scanDay(scan) + chance.between(-2, 4);
            if (day >= leaves) {
                break;
            }
            missed = chance.happens(missed ? 0.4 : 0.04);
            if (!missed) {
                scans.put(scan, day);
                afterProgression -= day >= progression ? 1 : 0;
            }
        }
        return scans;
    }

    /** The same course for a subject whose planned cycles run out first. */
    Course completedOn(int day) {
        return new Course(progression, shrinkage, scans, day, Stop.COMPLETED, newTherapy, leaves, exit);
    }

    boolean diesBeforeProgression() {
        return exit == Exit.DEATH && leaves <= progression;
    }
}
