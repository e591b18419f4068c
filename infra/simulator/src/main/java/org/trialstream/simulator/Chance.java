package org.trialstream.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Random draws. {@link Random} is used since its sequence is fixed by specification. */
final class Chance {
    private final Random random;

    Chance(long seed, int number, String purpose) {
        // Neighbouring seeds give Random nearly the same first draw, so they are mixed first.
        long mixed = new SplittableRandom(seed).nextLong() ^ (((long) number << 32) + purpose.hashCode());
        random = new Random(new SplittableRandom(mixed).nextLong());
    }

    boolean happens(double probability) {
        return random.nextDouble() < probability;
    }

    /** Both ends included. */
    int between(int low, int high) {
        return low + random.nextInt(Math.max(1, high - low + 1));
    }

    double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    double normal(double mean, double sd) {
        return mean + sd * random.nextGaussian();
    }

    /** A log-normal multiplier with a median of 1. */
    double factor(double sdOfLog) {
        return StrictMath.exp(normal(0, sdOfLog));
    }

    /** An exponential waiting time. */
    int days(double median) {
        return (int) Math.ceil(-median * StrictMath.log(1 - random.nextDouble()) / StrictMath.log(2));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String oneOf(String... choices) {
        return oneOf(List.of(choices));
    }

    /** An index, with chances in proportion to the weights. */
    int weighted(double... weights) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        for (int i = 0; i < weights.length - 1; i++) {
            left -= weights[i];
            if (left < 0) {
                return i;
            }
        }
        return weights.length - 1;
    }

    <T> List<T> shuffled(List<T> items) {
        var copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
