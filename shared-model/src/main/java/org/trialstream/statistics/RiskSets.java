package org.trialstream.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Orders observations so that a risk set grows by one list of ties at a time. */
final class RiskSets {
    private RiskSets() {}

    /** For each stratum, its observations grouped by time, the latest first. */
    static <T> List<List<List<T>>> latestFirst(
            List<T> observations, Function<T, String> stratum, Function<T, SurvivalTime> time) {
        var strata = new TreeMap<String, SortedMap<Double, List<T>>>();
        for (T one : observations) {
            strata.computeIfAbsent(stratum.apply(one), any -> new TreeMap<>(Comparator.reverseOrder()))
                    .computeIfAbsent(time.apply(one).time(), any -> new ArrayList<>())
                    .add(one);
        }
        return strata.values().stream()
                .map(times -> List.copyOf(times.values()))
                .toList();
    }
}
