package org.hyplan.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a file writes fractions. Thousands separators are accepted only where the number has one reading. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** The user has named the point, so that 1,234 is 1234. */
    STATED_POINT,
    /** The user has named the comma, so that 1.234 is 1234. */
    STATED_COMMA,
    /** The file does not show which: a number such as 1.234 is refused, while 1.5 and 1,5 are both read. */
    UNKNOWN;

    private static final int MAX_CHARS = 400;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][-+]?\\d++)?");
    private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*+[.,]\\d++([eE][-+]?\\d++)?");
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d++)?");

    /**
     * The finite number that the text stands for.
     *
     * @throws NumberFormatException with a message for the user
     */
    public double parse(String text) {
        String plain = ungrouped(text.replace('−', '-'));
        if (plain.length() > MAX_CHARS || !NUMBER.matcher(plain).matches()) {
            throw new NumberFormatException('"' + text + "\" is not a number. " + advice(plain));
        }
        DecimalMark used = usedIn(plain);
        if (used != UNKNOWN && used != plainMark() && mayBeThousands(text.replace('−', '-'))) {
            throw new NumberFormatException('"' + text + "\" may be a fraction or have a thousands separator. Remove"
                    + " the separator or, in a table, give decimal_mark: point or decimal_mark: comma.");
        }
        if (this != UNKNOWN && used != UNKNOWN && used != plainMark()) {
            throw new NumberFormatException('"' + text + "\" has a decimal " + (used == POINT ? "point" : "comma")
                    + ", but this file's decimal mark is the " + (used == POINT ? "comma" : "point")
                    + ". Use one mark throughout.");
        }
        double value = Double.parseDouble(plain.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw new NumberFormatException('"' + text + "\" is too large a number.");
        }
        return value;
    }

    private DecimalMark plainMark() {
        return switch (this) {
            case STATED_POINT -> POINT;
            case STATED_COMMA -> COMMA;
            default -> this;
        };
    }

    private String ungrouped(String text) {
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return text;
        }
        boolean isOwnMark = this != UNKNOWN && usedIn(grouped.group(1)) == plainMark();
        boolean stated = this != plainMark();
        return isOwnMark || (mayBeThousands(text) && !stated) ? text : text.replace(grouped.group(1), "");
    }

    /** The mark that this text proves, if it is a number with one reading. */
    static DecimalMark provenBy(String text) {
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            return grouped.group(2) == null ? UNKNOWN : usedIn(grouped.group(2));
        }
        return FRACTION.matcher(text).matches() ? usedIn(text) : UNKNOWN;
    }

    static boolean mayBeThousands(String text) {
        return MAY_BE_THOUSANDS.matcher(text).matches();
    }

    static boolean isGrouped(String text) {
        return GROUPED.matcher(text).matches();
    }

    static boolean looksLikeNumber(String text) {
        return NUMBER.matcher(text).matches();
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
        return text.matches("[-+]?\\d[\\d.,_'’\\h]*+")
                ? "Write it without thousands separators."
                : "Write digits only, without a unit, such as 12.5.";
    }
}
