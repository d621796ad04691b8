package org.hyplan.scenario;

/**
 * The steps of a year, in order. The first follows the last.
 *
 * @param daysPerStep how many days of the year each step counts for
 * @param repeats how often the cycle of steps runs in a year; above 1 only in a scenario without plants and stations
 */
public record TimeGrid(Series daysPerStep, double repeats) {
    public TimeGrid(Series daysPerStep) {
        this(daysPerStep, 1);
    }

    /** How long a step lasts each time that it runs, which is what stores and ramps see. */
    public double durationDays(int step) {
        return days(step) / repeats;
    }

    public static TimeGrid even(int steps, double daysPerStep) {
        return new TimeGrid(Series.of(steps, step -> daysPerStep));
    }

    public int steps() {
        return daysPerStep.size();
    }

    public double days(int step) {
        return daysPerStep.get(step);
    }

    public double totalDays() {
        return daysPerStep.stream().sum();
    }

    /** The yearly amount of a daily rate. */
    public double yearly(Series perDay) {
        double total = 0;
        for (int step = 0; step < steps(); step++) {
            total += days(step) * perDay.at(step);
        }
        return total;
    }
}
