package org.hyplan.plan.folder;

import org.hyplan.scenario.Series;

/**
 * A series as text, to four digits, which keeps an hourly report small enough to mail. A value is three digits in base
 * 64; "." repeats the one before, and "-" is one that is unknown. The last value holds for all further steps. The view's
 * series.js reads it.
 */
final class PackedSeries {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int MANTISSAS = 9000;
    private static final int LEAST_EXPONENT = -5;
    private static final int EXPONENTS = 14;
    private static final int UNKNOWN = -1;

    private PackedSeries() {}

    static String of(Series values) {
        StringBuilder text = new StringBuilder();
        int before = UNKNOWN - 1;
        int end = 0;
        for (int step = 0; step < values.size(); step++) {
            int code = code(values.get(step));
            if (code == before) {
                text.append('.');
                continue;
            } else if (code == UNKNOWN) {
                text.append('-');
            } else {
                text.append(DIGITS.charAt(code >> 12))
                        .append(DIGITS.charAt((code >> 6) & 63))
                        .append(DIGITS.charAt(code & 63));
            }
            before = code;
            end = text.length();
        }
        return text.substring(0, end);
    }

    /** 0 for zero; otherwise the sign in the lowest bit, and the rank among four-digit numbers above it. */
    private static int code(double value) {
        double size = Math.abs(value);
        if (size < Math.pow(10, LEAST_EXPONENT)) {
            return 0;
        }
        int exponent = (int) Math.floor(Math.log10(size));
        if (!Double.isFinite(size) || exponent >= LEAST_EXPONENT + EXPONENTS) {
            return UNKNOWN;
        }
        // A mantissa that rounds up to 10,000 is the next exponent's first.
        int rank = (exponent - LEAST_EXPONENT) * MANTISSAS + (int) Math.round(size / Math.pow(10, exponent - 3)) - 1000;
        return 2 * (rank + 1) + (value < 0 ? 1 : 0);
    }
}
