package org.hyplan.scenario;

/** The steps of a year, in order. The first follows the last. */
public record TimeGrid(Series daysPerStep) {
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
            total += days(step) * perDay.get(step);
        }
        return total;
    }
}
