package org.hyplan.planner.lp;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Where a solve ended, as a start for a programme like it. Columns and rows are known by their names, so the two need not
 * match. A basis affects how long a solve takes, and never its optimum.
 */
public final class Basis {
    /** A name that ends in this and a number belongs to that slot of time. */
    public static final String SLOT = ".t";

    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final int AT_LOWER = 0;
    static final int BASIC = 1;
    private static final int AT_UPPER = 2;

    /** Sorted. The columns that are basic or at their upper bounds, and the rows that bind, each with its status in the last two bits. */
    private final long[] entries;

    private final IntUnaryOperator likeSlot;

    private Basis(long[] entries, IntUnaryOperator likeSlot) {
        this.likeSlot = likeSlot;
        this.entries = entries;
    }

    static Basis of(LinearProgram program, int[] columnStatus, int[] rowStatus, int rows) {
        long[] columnKeys = columnKeys(program, slot -> slot);
        long[] rowKeys = rowKeys(program, slot -> slot);
        return new Basis(
                LongStream.concat(
                                IntStream.range(0, columnKeys.length)
                                        .filter(i -> columnStatus[i] == BASIC || columnStatus[i] == AT_UPPER)
                                        .mapToLong(i -> columnKeys[i] | columnStatus[i]),
                                IntStream.range(0, rows)
                                        .filter(i -> rowStatus[i] != BASIC)
                                        .mapToLong(i -> rowKeys[i] | AT_UPPER))
                        .sorted()
                        .toArray(),
                slot -> slot);
    }

    public static Basis read(DataInput in) throws IOException {
        LongStream.Builder entries = LongStream.builder();
        for (int left = in.readInt(); left > 0; left--) {
            entries.add(in.readLong());
        }
        return new Basis(entries.build().sorted().toArray(), slot -> slot);
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(entries.length);
        for (long entry : entries) {
            out.writeLong(entry);
        }
    }

    /** This basis for a programme with other slots. The function gives, for each of those, the one here that is most like it. */
    public Basis withSlots(IntUnaryOperator likeSlot) {
        return new Basis(entries, likeSlot);
    }

    int[] columnStatus(LinearProgram program) {
        return Arrays.stream(columnKeys(program, likeSlot))
                .mapToInt(key -> has(key | BASIC) ? BASIC : has(key | AT_UPPER) ? AT_UPPER : AT_LOWER)
                .toArray();
    }

    int[] rowStatus(LinearProgram program) {
        return Arrays.stream(rowKeys(program, likeSlot))
                .mapToInt(key -> has(key | AT_UPPER) ? AT_UPPER : BASIC)
                .toArray();
    }

    private boolean has(long entry) {
        return Arrays.binarySearch(entries, entry) >= 0;
    }

    private static long[] columnKeys(LinearProgram program, IntUnaryOperator likeSlot) {
        return keys(program.columns().stream().map(LinearProgram.Column::name), 1, likeSlot);
    }

    private static long[] rowKeys(LinearProgram program, IntUnaryOperator likeSlot) {
        return keys(program.rows().stream().map(row -> row.name), 2, likeSlot);
    }

    /** Of things that share a name, each is known by its turn. Two keys that happen to be equal only cost a pivot. */
    private static long[] keys(Stream<String> names, int kind, IntUnaryOperator likeSlot) {
        Map<String, Integer> turns = new HashMap<>();
        return names.mapToLong(name -> {
                    int end = name.length();
                    while (end > 0 && name.length() - end < 9 && Character.isDigit(name.charAt(end - 1))) {
                        end--;
                    }
                    boolean hasSlot = end < name.length() && name.startsWith(SLOT, end - SLOT.length());
                    long key = kind;
                    for (int i = 0; i < (hasSlot ? end : name.length()); i++) {
                        key = MIX * key + name.charAt(i);
                    }
                    key = MIX * key
                            + (hasSlot ? likeSlot.applyAsInt(Integer.parseInt(name, end, name.length(), 10)) : -1);
                    return (MIX * key + turns.merge(name, 1, Integer::sum)) << 2;
                })
                .toArray();
    }
}
