package org.hyplan.scenario.clean;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyplan.scenario.TimeGrid;

/** A stretch of time over which amounts are added up before they are compared. Shorter ones come first. */
public enum Window {
    /** Inside longer steps, only a plant's own farms can be matched this way. */
    HOUR,
    STEP,
    MONTH,
    YEAR;

    /** The steps from {@code first} up to {@code end}. */
    public record Steps(int first, int end) {
        public IntStream stream() {
            return IntStream.range(first, end);
        }
    }

    /** The steps start on 1 January, and each belongs to the month of its middle. */
    public List<Steps> split(TimeGrid time) {
        List<Steps> windows = new ArrayList<>();
        double elapsedDays = 0;
        int first = 0;
        int current = 0;
        for (int step = 0; step < time.steps(); step++) {
            int index =
                    this == YEAR ? 0 : this == MONTH ? month(elapsedDays + time.durationDays(step) / 2, time) : step;
            elapsedDays += time.durationDays(step);
            if (index != current && step > 0) {
                windows.add(new Steps(first, step));
                first = step;
            }
            current = index;
        }
        windows.add(new Steps(first, time.steps()));
        return windows;
    }

    public boolean isOneStep() {
        return this == HOUR || this == STEP;
    }

    public Window orShorter(Window other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static int month(double day, TimeGrid time) {
        boolean isLeapYear = time.totalDays() / time.repeats() > 365.5;
        return LocalDate.ofYearDay(isLeapYear ? 2020 : 2021, Math.min(365, (int) day + 1))
                .getMonthValue();
    }
}
