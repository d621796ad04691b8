package org.hyplan.input;

import java.util.regex.Pattern;

/** How a file writes fractions. Thousands separators are never accepted, so no number has two readings. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** The file does not show which: a number such as 1.234 is refused, while 1.5 and 1,5 are both read. */
    UNKNOWN;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][-+]?\\d++)?");
    private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*+[.,]\\d++([eE][-+]?\\d++)?");
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d[\\d.,_'’\\h]*\\d");

    /**
     * The finite number that the text stands for.
     *
     * @throws NumberFormatException with a message for the user
     */
    public double parse(String text) {
        String plain = text.replace('−', '-');
        if (!NUMBER.matcher(plain).matches()) {
            throw new NumberFormatException('"' + text + "\" is not a number. " + advice(plain));
        }
        DecimalMark used = usedIn(plain);
        if (this == UNKNOWN && mayBeThousands(plain)) {
            throw new NumberFormatException('"' + text + "\" may be a fraction or have a thousands separator. Remove"
                    + " the separator, or give the table decimal_mark: " + (used == POINT ? "point." : "comma."));
        }
        if (this != UNKNOWN && used != UNKNOWN && used != this) {
            throw new NumberFormatException('"' + text + "\" has a " + (used == POINT ? "point" : "comma")
                    + ", but this file's decimal mark is the " + (this == POINT ? "point" : "comma")
                    + ". Use that mark, and no thousands separators.");
        }
        double value = Double.parseDouble(plain.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw new NumberFormatException('"' + text + "\" is too large a number.");
        }
        return value;
    }

    /** The mark that this text proves, if it is a number with one reading. */
    static DecimalMark provenBy(String text) {
        return FRACTION.matcher(text).matches() && !mayBeThousands(text) ? usedIn(text) : UNKNOWN;
    }

    static boolean mayBeThousands(String text) {
        return MAY_BE_THOUSANDS.matcher(text).matches();
    }

    private static DecimalMark usedIn(String number) {
        if (number.indexOf('.') >= 0) {
            return POINT;
        }
        return number.indexOf(',') >= 0 ? COMMA : UNKNOWN;
    }

    private static String advice(String text) {
        if (text.endsWith("%")) {
            return "Write a share as a fraction: 8% is 0.08.";
        }
        return GROUPED.matcher(text).matches()
                ? "Write it without thousands separators."
                : "Write digits only, without a unit, such as 12.5.";
    }
}
