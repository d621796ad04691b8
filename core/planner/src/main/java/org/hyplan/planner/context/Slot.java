package org.hyplan.planner.context;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.hyplan.scenario.TimeGrid;

/**
 * Steps that the model treats as one, at their mean rates.
 *
 * @param suffix ends the name of each of its rows and columns, by which a basis finds them in another model
 */
public record Slot(int index, List<Integer> steps, TimeGrid time, String suffix) {
    public double days() {
        return steps.stream().mapToDouble(time::days).sum();
    }

    public double mean(IntToDoubleFunction valueAtStep) {
        if (steps.size() == 1) {
            return valueAtStep.applyAsDouble(steps.get(0));
        }
        return steps.stream()
                        .mapToDouble(step -> time.days(step) * valueAtStep.applyAsDouble(step))
                        .sum()
                / days();
    }

    /** How many unbroken runs its steps form around the year; none when it is the whole year. */
    public int runs() {
        Set<Integer> members = new HashSet<>(steps);
        return (int) steps.stream()
                .filter(step -> !members.contains((step + 1) % time.steps()))
                .count();
    }

    /** What a store that is kept full loses in it, as a share of its size. */
    public double lossShare(double lossPerDay) {
        return steps.stream()
                .mapToDouble(step -> 1 - Math.pow(1 - lossPerDay, time.days(step)))
                .sum();
    }
}
