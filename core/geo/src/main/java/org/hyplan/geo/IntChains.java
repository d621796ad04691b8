package org.hyplan.geo;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** A short set of numbers for each key from 0 to size - 1. On arrays, since a country has millions of vertices. */
final class IntChains {
    /** Entries count from 1, so that 0 ends a chain. */
    private final int[] firstEntry;

    private long[] values = new long[16];
    private int[] nextEntry = new int[16];
    private int entries;

    IntChains(int size) {
        firstEntry = new int[size];
    }

    boolean addIfAbsent(int key, long value) {
        for (int entry = firstEntry[key]; entry != 0; entry = nextEntry[entry]) {
            if (values[entry] == value) {
                return false;
            }
        }
        if (++entries == values.length) {
            values = Arrays.copyOf(values, 2 * entries);
            nextEntry = Arrays.copyOf(nextEntry, 2 * entries);
        }
        values[entries] = value;
        nextEntry[entries] = firstEntry[key];
        firstEntry[key] = entries;
        return true;
    }

    void forEach(int key, LongConsumer action) {
        for (int entry = firstEntry[key]; entry != 0; entry = nextEntry[entry]) {
            action.accept(values[entry]);
        }
    }
}
