package org.hyplan.planner.context;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyplan.component.Name;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.TimeGrid;

/** The steps at which a year's energy system is modelled, here called moments: all of them, or those of a few days. */
public final class Timeline implements Periods {
    /** Multiples of a typical price. A higher one makes cuts steep; a lower one is raised when it proves too low. */
    public static final double BALANCE_PENALTY = 8;

    public static final double SEAM_PENALTY = 2;

    private final YearContext model;
    private final TimeGrid time;
    private final Days days;
    private final List<Integer> sampledDays;
    private final int[] steps;
    private final double[] weights;
    private final Map<Name, Rate> flows = new HashMap<>();
    /** The step after the last of each block. The last block takes the days that are left over. */
    private final int[] blockEnds;

    private final int firstStage;

    Timeline(YearContext model) {
        this.model = model;
        time = model.scenario().time();
        days = model.whole().blueprint().days();
        int perDay = days.stepsPerDay();
        sampledDays = days.representatives().stream().distinct().sorted().toList();
        steps = days.isSample()
                ? sampledDays.stream()
                        .flatMapToInt(day -> IntStream.range(day * perDay, (day + 1) * perDay))
                        .toArray()
                : IntStream.range(0, time.steps()).toArray();
        weights = Arrays.stream(steps)
                .mapToDouble(step -> time.days(step)
                        * (days.isSample() ? Collections.frequency(days.representatives(), step / perDay) : 1))
                .toArray();
        int perBlock = perDay == 0 ? time.steps() : perDay * days.daysPerBlock();
        int blocks = Math.max(1, time.steps() / perBlock);
        blockEnds = IntStream.rangeClosed(1, blocks)
                .map(block -> block == blocks ? time.steps() : block * perBlock)
                .toArray();
        firstStage = days.hasBlocks() ? model.whole().stages().addCycle(blockEnds) : 0;
    }

    @Override
    public int size() {
        return steps.length;
    }

    @Override
    public int step(int moment) {
        return steps[moment];
    }

    @Override
    public double weightDays(int moment) {
        return weights[moment];
    }

    @Override
    public boolean hasSteps() {
        return true;
    }

    @Override
    public boolean hasSites() {
        return true;
    }

    @Override
    public String suffix(int moment) {
        return "";
    }

    @Override
    public Rate flow(Name name, boolean steady) {
        Rate rate = rate(name.toString(), steady, 0, LinearProgram.UNLIMITED);
        flows.put(name, rate);
        return rate;
    }

    /** The rate that {@link #flow} made. */
    public Rate flowOf(Name name) {
        return requireNonNull(flows.get(name));
    }

    public double durationDays(int moment) {
        return time.durationDays(steps[moment]);
    }

    /** A sampled day follows itself. */
    public int before(int moment) {
        int cycle = days.isSample() ? days.stepsPerDay() : steps.length;
        return moment % cycle == 0 ? moment + cycle - 1 : moment - 1;
    }

    public Days days() {
        return days;
    }

    /** The first moment of the sampled day that stands for a day. */
    public int startOf(int day) {
        return sampledDays.indexOf(days.representatives().get(day)) * days.stepsPerDay();
    }

    public int[] blockEnds() {
        return blockEnds;
    }

    /** A variable for each moment, or a single one when it is steady. */
    public Rate rate(String name, boolean steady, double lower, double upper) {
        if (!steady) {
            return new Rate(IntStream.range(0, size())
                    .mapToObj(moment -> variable(name, moment, lower, upper))
                    .toList());
        }
        Variable rate = model.program().variable(name + model.suffix(), lower, upper);
        model.whole().stages().describe(rate, "steady", false);
        return new Rate(List.of(rate));
    }

    public Variable variable(String name, int moment, double lower, double upper) {
        Variable variable = model.program().variable(name, lower, upper);
        if (days.hasBlocks()) {
            model.whole().stages().place(variable, firstStage + moment);
        }
        return variable;
    }

    /** Lets a block break the row, at this yearly cost for each unit. */
    public void soften(int row, double costPerUnit) {
        if (days.hasBlocks()) {
            model.whole().stages().soften(row, model.share() * costPerUnit);
        }
    }

    /**
     * At least the yearly amount of a daily rate, and no more at an optimum that wants it low. Each block gets a
     * budget, since no row may span blocks.
     */
    public Linear yearlyAtLeast(String name, IntFunction<Linear> perDay, double typicalPrice) {
        return amountAtLeast(name, 0, time.steps(), perDay, typicalPrice);
    }

    /** The same, for the steps from {@code first} up to {@code end}. */
    public Linear amountAtLeast(String name, int first, int end, IntFunction<Linear> perDay, double typicalPrice) {
        Sum year = new Sum();
        for (int block = 0; block < blockEnds.length; block++) {
            int from = Math.max(first, block == 0 ? 0 : blockEnds[block - 1]);
            int to = Math.min(end, blockEnds[block]);
            if (from >= to) {
                continue;
            }
            Sum amount = new Sum();
            for (int step = from; step < to; step++) {
                int moment = days.isSample() ? startOf(step / days.stepsPerDay()) + step % days.stepsPerDay() : step;
                amount.add(perDay.apply(moment), time.days(step));
            }
            if (days.stepsPerDay() == 0) {
                return amount;
            }
            Variable budget = model.program()
                    .variable(
                            name + ".block" + block + model.suffix(),
                            -LinearProgram.UNLIMITED,
                            LinearProgram.UNLIMITED);
            soften(model.program().atMost(name, amount, budget), SEAM_PENALTY * typicalPrice);
            model.whole().stages().describe(budget, name, false);
            year.add(budget);
        }
        return year;
    }
}
