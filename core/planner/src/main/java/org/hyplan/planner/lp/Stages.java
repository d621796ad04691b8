package org.hyplan.planner.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How a programme falls into blocks of consecutive steps. A variable belongs to a step, or to the whole programme. Steps
 * form cycles, such as years, and are numbered through all of them.
 */
public final class Stages {
    /** Steps from {@code start} up to {@code end}, in the cycle from {@code first} up to {@code last}. */
    public record Block(int start, int end, int first, int last) {
        /** The step that follows the block. */
        public int next() {
            return end == last ? first : end;
        }
    }

    private final List<Block> blocks = new ArrayList<>();
    private final BitSet shared = new BitSet();
    private final BitSet deferred = new BitSet();
    private final BitSet sizes = new BitSet();
    private final Map<Integer, String> kinds = new HashMap<>();
    /** One more than the step, so that 0 means none. */
    private int[] stepOfColumn = new int[0];

    private double[] penaltyOfRow = new double[0];

    /**
     * Returns the number of the cycle's first step.
     *
     * @param blockEnds the step after the last of each block, counted within the cycle
     */
    public int addCycle(int[] blockEnds) {
        int first = steps();
        for (int end : blockEnds) {
            blocks.add(new Block(steps(), first + end, first, first + blockEnds[blockEnds.length - 1]));
        }
        return first;
    }

    public void place(Variable variable, int step) {
        if (variable.index() >= stepOfColumn.length) {
            stepOfColumn = Arrays.copyOf(stepOfColumn, 2 * variable.index() + 1);
        }
        stepOfColumn[variable.index()] = step + 1;
    }

    /** The variable of a block's last step that the next block reads, such as a store's level. */
    public void share(Variable variable) {
        shared.set(variable.index());
    }

    /** A block may break the row at this cost for each unit, and its dual is kept. */
    public void soften(int row, double penalty) {
        if (row >= penaltyOfRow.length) {
            penaltyOfRow = Arrays.copyOf(penaltyOfRow, 2 * row + 1);
        }
        penaltyOfRow[row] = penalty;
    }

    /**
     * A master column that blocks read. Steps of a search are measured against the columns of its kind.
     *
     * @param isSize whether it is part of the design, not of how that is run
     */
    public void describe(Variable variable, String kind, boolean isSize) {
        kinds.put(variable.index(), kind);
        sizes.set(variable.index(), isSize);
    }

    /** The row rarely binds, so a block takes it in only once it is broken. */
    public void defer(int row) {
        deferred.set(row);
    }

    public boolean hasDeferredRows() {
        return !deferred.isEmpty();
    }

    public List<Block> blocks() {
        return blocks;
    }

    public int steps() {
        return blocks.isEmpty() ? 0 : blocks.get(blocks.size() - 1).end();
    }

    /** −1 for none. */
    public int step(int column) {
        return column < stepOfColumn.length ? stepOfColumn[column] - 1 : -1;
    }

    /** Whether the column is decided above the blocks. */
    public boolean isMaster(int column) {
        return step(column) < 0 || shared.get(column);
    }

    /** 0 for a row that must hold. */
    public double penalty(int row) {
        return row < penaltyOfRow.length ? penaltyOfRow[row] : 0;
    }

    public boolean isDeferred(int row) {
        return deferred.get(row);
    }

    /** Empty for a column that only follows others. */
    public String kind(int column) {
        return kinds.getOrDefault(column, "");
    }

    public boolean isSize(int column) {
        return sizes.get(column);
    }

    public int[] blockOfStep() {
        int[] blockOf = new int[steps()];
        IntStream.range(0, blocks.size())
                .forEach(i -> Arrays.fill(
                        blockOf, blocks.get(i).start(), blocks.get(i).end(), i));
        return blockOf;
    }

    /** So many steps before a step, and so many from it on, around its cycle. */
    public IntStream around(int step, int reach) {
        Block block = blocks.stream()
                .filter(candidate -> step < candidate.end())
                .findFirst()
                .orElseThrow();
        return IntStream.range(step - reach, step + reach)
                .map(other -> block.first() + Math.floorMod(other - block.first(), block.last() - block.first()));
    }
}
