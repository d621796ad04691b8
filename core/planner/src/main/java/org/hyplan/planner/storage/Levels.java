package org.hyplan.planner.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.component.Name;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.Timeline;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/**
 * The content of a store of the energy system: level = kept × the level before + the inflow, around the year.
 *
 * @param highs the levels that must fit its room
 * @param lows those that must stay above its least level
 * @param perStep empty for linked days
 */
public record Levels(List<? extends Linear> highs, List<? extends Linear> lows, List<Variable> perStep) {
    /** @param inflow the amount that enters in a moment */
    public static Levels add(
            YearContext model, Name level, Carrier carrier, double lossPerDay, IntFunction<Linear> inflow) {
        Timeline timeline = model.timeline();
        IntToDoubleFunction kept = moment -> Math.pow(1 - lossPerDay, timeline.durationDays(moment));
        return timeline.days().isSample() && timeline.days().linked()
                ? linkDays(model, level.toString(), kept, inflow)
                : followSteps(model, level, carrier, kept, inflow);
    }

    public Series read(PlanDraft draft) {
        return new Rate(perStep).read(draft);
    }

    private static Levels followSteps(
            YearContext model, Name level, Carrier carrier, IntToDoubleFunction kept, IntFunction<Linear> inflow) {
        String name = level.toString();
        Timeline timeline = model.timeline();
        IntPredicate endsBlock =
                step -> timeline.days().hasBlocks() && Arrays.binarySearch(timeline.blockEnds(), step + 1) >= 0;
        List<Variable> levels = new ArrayList<>();
        for (int step = 0; step < timeline.size(); step++) {
            levels.add(timeline.variable(
                    endsBlock.test(step) ? nameAt(model, name, step) : name, step, 0, LinearProgram.UNLIMITED));
            if (endsBlock.test(step)) {
                model.whole().stages().share(levels.get(step));
                int seam = step;
                model.whole()
                        .warmStarts()
                        .put(
                                nameAt(model, name, step),
                                schedules ->
                                        schedules.get(model.index()).get(level).at(seam));
                model.whole().stages().describe(levels.get(step), carrier.amountUnit(), false);
            }
        }
        for (int step = 0; step < timeline.size(); step++) {
            int before = timeline.before(step);
            int row = model.program()
                    .equal(
                            name,
                            levels.get(step),
                            Sum.of(inflow.apply(step)).add(levels.get(before), kept.applyAsDouble(step)));
            if (endsBlock.test(step) || endsBlock.test(before)) {
                timeline.soften(
                        row, Timeline.SEAM_PENALTY * timeline.days().penalties().of(carrier));
            }
        }
        return new Levels(levels, levels, levels);
    }

    /** Each sampled day has a swing, which every day that it stands for adds to that day's own starting level. */
    private static Levels linkDays(
            YearContext model, String name, IntToDoubleFunction kept, IntFunction<Linear> inflow) {
        LinearProgram program = model.program();
        Timeline timeline = model.timeline();
        int perDay = timeline.days().stepsPerDay();
        List<Variable> above = new ArrayList<>();
        List<Variable> rises = new ArrayList<>();
        List<Variable> dips = new ArrayList<>();
        for (int moment = 0; moment < timeline.size(); moment++) {
            // Measured from the day's lowest point, which keeps every variable at or above 0.
            if (moment % perDay == 0) {
                dips.add(program.variable(name, 0, LinearProgram.UNLIMITED));
                rises.add(program.variable(name, 0, LinearProgram.UNLIMITED));
            }
            Variable before = moment % perDay == 0 ? dips.get(moment / perDay) : above.get(moment - 1);
            above.add(program.variable(name, 0, LinearProgram.UNLIMITED));
            program.equal(
                    name, above.get(moment), Sum.of(inflow.apply(moment)).add(before, kept.applyAsDouble(moment)));
            program.atMost(name, above.get(moment), rises.get(moment / perDay));
        }
        int dayCount = timeline.days().representatives().size();
        List<Variable> atDayEnd = IntStream.range(0, dayCount)
                .mapToObj(day ->
                        program.variable(nameAt(model, name, (day + 1) * perDay - 1), 0, LinearProgram.UNLIMITED))
                .toList();
        double keptPerDay = Math.pow(kept.applyAsDouble(0), perDay);
        List<Linear> highs = new ArrayList<>();
        List<Linear> lows = new ArrayList<>();
        for (int day = 0; day < dayCount; day++) {
            int start = timeline.startOf(day);
            Sum floor = Sum.of(atDayEnd.get(Math.floorMod(day - 1, dayCount))).subtract(dips.get(start / perDay));
            program.equal(
                    name,
                    atDayEnd.get(day),
                    Sum.of(above.get(start + perDay - 1)).add(floor, keptPerDay));
            highs.add(Sum.of(floor).add(rises.get(start / perDay)));
            lows.add(floor.times(keptPerDay));
        }
        return new Levels(highs, lows, List.of());
    }

    /** The same in a sample and in blocks, so that one can start from the other. */
    private static String nameAt(YearContext model, String name, int step) {
        return name + ".t" + step + model.suffix();
    }
}
