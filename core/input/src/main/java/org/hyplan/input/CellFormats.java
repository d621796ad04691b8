package org.hyplan.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A workbook's number formats, as far as they change what a cell means: dates, and ids padded with zeros. */
final class CellFormats {
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_LETTER = Pattern.compile("[ymdhs]", Pattern.CASE_INSENSITIVE);
    private static final int MAX_CODE_CHARS = 255;
    private static final double MAX_DAYS = 3e6;

    private record Format(boolean isDate, int digits) {}

    private final Map<String, Format> byId = new HashMap<>();
    private final List<Format> byStyle = new ArrayList<>();
    private boolean inCellStyles;
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    void countFrom1904() {
        dayZero = LocalDate.of(1904, 1, 1);
    }

    /** Takes the elements of styles.xml in order. */
    void read(String element, String id, String code) {
        if (element.equals("numFmt") && !inCellStyles && code.length() <= MAX_CODE_CHARS) {
            byId.put(
                    id,
                    new Format(
                            DATE_LETTER
                                    .matcher(LITERALS.matcher(code).replaceAll(""))
                                    .find(),
                            code.matches("0+") ? code.length() : 0));
        } else if (element.equals("cellXfs")) {
            inCellStyles = true;
        } else if (element.equals("xf") && inCellStyles) {
            byStyle.add(
                    byId.getOrDefault(id, new Format(BUILT_IN_DATE.matcher(id).matches(), 0)));
        }
    }

    /** A date stays a date: Excel turns a typed 1.5 into 1 May, whose serial number must not pass for a figure. */
    String show(double value, String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        Format format = index < byStyle.size() ? byStyle.get(index) : new Format(false, 0);
        if (format.isDate() && value >= 0 && value < MAX_DAYS) {
            return dayZero.atStartOfDay()
                    .plusSeconds(Math.round(value * 86_400))
                    .toString();
        }
        String text = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return text.matches("\\d+") ? "0".repeat(Math.max(0, format.digits() - text.length())) + text : text;
    }
}
