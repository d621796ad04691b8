package org.hyplan.scenario.series;

/** What takes the place of missing values. */
public enum GapFilling {
    NONE,
    /** A straight line between the neighbours; at either end, the one neighbour. */
    LINEAR,
    /** The same time of the day before or, on the first day, of the next day that has it. */
    PREVIOUS_DAY,
    ZERO;

    /** Replaces each NaN that it can. */
    void fill(double[] values, int perDay) {
        for (int start = 0; start < values.length && this != NONE; start++) {
            if (!Double.isNaN(values[start])) {
                continue;
            }
            int end = start;
            while (end < values.length && Double.isNaN(values[end])) {
                end++;
            }
            double after = end < values.length ? values[end] : start > 0 ? values[start - 1] : Double.NaN;
            double before = start > 0 ? values[start - 1] : after;
            for (int i = start; i < end; i++) {
                values[i] = switch (this) {
                    case LINEAR -> before + (after - before) * (i - start + 1) / (end - start + 1);
                    case PREVIOUS_DAY -> i >= perDay ? values[i - perDay] : onLaterDay(values, i, perDay);
                    default -> 0;
                };
            }
            start = end;
        }
    }

    private static double onLaterDay(double[] values, int index, int perDay) {
        for (int i = index; i < values.length; i += perDay) {
            if (!Double.isNaN(values[i])) {
                return values[i];
            }
        }
        return Double.NaN;
    }
}
