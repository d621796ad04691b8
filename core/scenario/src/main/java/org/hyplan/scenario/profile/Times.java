package org.hyplan.scenario.profile;

import static org.hyplan.scenario.document.Findings.show;

import java.util.Optional;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;

/** Reads the time grid. */
public final class Times {
    /** Absorbs the rounding of step lengths such as 1/24 day. */
    static final double TOLERANCE = 1e-6;

    private Times() {}

    /** Empty after an error. */
    public static Optional<TimeGrid> read(Node time, Findings findings) {
        Node days = time.get("days_per_step");
        Node hours = time.get("hours_per_step");
        Node steps = time.get("steps");
        double repeats = time.get("repeats").number(1);
        if (time.is(Kind.INVALID) || steps.is(Kind.INVALID) || Double.isNaN(repeats)) {
            return Optional.empty();
        }
        if (days.given() && hours.given()) {
            findings.error(hours, "give either days_per_step or hours_per_step.");
            return Optional.empty();
        }
        Series lengths = days.is(Kind.LIST)
                ? Series.of(days.items().size(), step -> days.items().get(step).number())
                : Series.of(hours.given() ? hours.number() / 24 : days.number(7));
        if (lengths.stream().anyMatch(Double::isNaN)) {
            return Optional.empty();
        }
        if (lengths.stream().anyMatch(length -> length * 24 < 1 - TOLERANCE)) {
            findings.error(time, "a step must last at least an hour. For hourly steps write hours_per_step: 1.");
            return Optional.empty();
        }
        int count = days.is(Kind.LIST) ? lengths.size() : (int) steps.number(stepsInYear(lengths.get(0) * repeats));
        TimeGrid grid = new TimeGrid(Series.of(count, step -> lengths.at(step) * repeats), repeats);
        if (steps.number(grid.steps()) != grid.steps()) {
            findings.error(steps, steps.text() + " steps conflict with the " + grid.steps() + " listed lengths.");
            return Optional.empty();
        }
        if (grid.totalDays() < 360 - TOLERANCE || grid.totalDays() > 366 + TOLERANCE) {
            findings.error(
                    time,
                    grid.steps() + " steps" + (repeats == 1 ? "" : ", repeated " + show(repeats) + " times,")
                            + " add up to " + show(grid.totalDays()) + " days, but yearly costs need a year"
                            + " of 360 to 366. Change steps or days_per_step, such as to 13 steps of 28 days."
                            + (grid.totalDays() < 180
                                    ? " A cycle needs repeats: " + show(365 / grid.totalDays() * repeats) + "."
                                    : ""));
            return Optional.empty();
        }
        return Optional.of(grid);
    }

    /** The highest demand of a step, or of a whole day where steps are shorter. */
    public static double peakPerDay(TimeGrid time, Series perDay) {
        if (time.daysPerStep().stream().allMatch(days -> days >= 1)) {
            return perDay.max();
        }
        TimeGrid days = TimeGrid.even((int) (time.totalDays() + TOLERANCE), 1);
        return means(perDay, time, days).max();
    }

    /** The time-weighted mean, in each step of {@code to}, of values on the steps of {@code from}. */
    static Series means(Series values, TimeGrid from, TimeGrid to) {
        double[] means = new double[to.steps()];
        int source = 0;
        double left = from.days(0);
        for (int step = 0; step < to.steps(); step++) {
            double covered = 0;
            double sum = 0;
            while (to.days(step) - covered > TOLERANCE && source < from.steps()) {
                double overlap = Math.min(left, to.days(step) - covered);
                sum += overlap * values.get(source);
                covered += overlap;
                left -= overlap;
                if (left <= TOLERANCE && ++source < from.steps()) {
                    left = from.days(source);
                }
            }
            means[step] = sum / covered;
        }
        return Series.of(means);
    }

    private static int stepsInYear(double days) {
        int steps = (int) (365 / days + TOLERANCE);
        return steps * days < 360 - TOLERANCE ? steps + 1 : steps;
    }
}
