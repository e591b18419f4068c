package org.trialstream.sdtm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The names that a record has values for, in alphabetical order. Records with the same names mostly share one. */
final class VariableNames {
    // A collision or a race only costs the saving.
    private static final @Nullable VariableNames[] RECENT = new VariableNames[1 << 12];

    private final String[] names;
    // A hash table of places counted from 1, since every analysis looks up the same names in every record.
    private final int[] slots;

    private VariableNames(String[] sorted) {
        names = sorted;
        slots = new int[4 * Integer.highestOneBit(sorted.length + 1)];
        for (int place = 0; place < sorted.length; place++) {
            names[place] = sorted[place].intern();
            slots[slot(sorted[place])] = place + 1;
        }
    }

    static VariableNames of(String[] sorted) {
        int slot = Arrays.hashCode(sorted) & (RECENT.length - 1);
        VariableNames known = RECENT[slot];
        if (known == null || !Arrays.equals(known.names, sorted)) {
            known = new VariableNames(sorted);
            RECENT[slot] = known;
        }
        return known;
    }

    /** Not to be changed. */
    String[] all() {
        return names;
    }

    /** -1 for a name that is not among them. */
    int placeOf(String name) {
        return slots[slot(name)] - 1;
    }

    /** The name's own, or the free one where it would stand. */
    private int slot(String name) {
        int hash = name.hashCode();
        int slot = (hash ^ (hash >>> 7)) & (slots.length - 1);
        while (slots[slot] != 0 && !names[slots[slot] - 1].equals(name)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
