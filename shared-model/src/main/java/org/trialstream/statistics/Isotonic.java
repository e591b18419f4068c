package org.trialstream.statistics;

import java.util.ArrayDeque;
import java.util.stream.DoubleStream;

/** Weighted least squares under the constraint that the values never fall, by pooling adjacent violators. */
public final class Isotonic {
    private record Block(double value, double weight, int size) {}

    private Isotonic() {}

    public static double[] fit(double[] values, double[] weights) {
        var blocks = new ArrayDeque<Block>();
        for (int i = 0; i < values.length; i++) {
            var block = new Block(values[i], weights[i], 1);
            while (!blocks.isEmpty() && blocks.getLast().value() > block.value()) {
                Block before = blocks.removeLast();
                double weight = before.weight() + block.weight();
                block = new Block(
                        (before.value() * before.weight() + block.value() * block.weight()) / weight,
                        weight,
                        before.size() + block.size());
            }
            blocks.addLast(block);
        }
        return blocks.stream()
                .flatMapToDouble(block -> DoubleStream.generate(block::value).limit(block.size()))
                .toArray();
    }
}
