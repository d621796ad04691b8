package org.hyplan.input;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table. Start from {@link #DEFAULT}.
 *
 * @param encoding of a text file that does not mark its own; null for UTF-8
 * @param sheet of a workbook; null for the only one with cells
 * @param isHeader tells the header from title rows by its cells. Where it finds none, the layout decides
 */
public record TableOptions(
        @Nullable Charset encoding, @Nullable String sheet, Predicate<List<String>> isHeader) {
    public static final TableOptions DEFAULT = new TableOptions(null, null, cells -> false);
}
