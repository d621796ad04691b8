package org.hyplan.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hyplan.input.TextTable.Row;

/** The filled rows of delimited text or of a workbook's sheet, before any of them is taken for the header. */
public final class Sheet {
    private final String name;
    private final List<Row> rows;
    private final char delimiter;

    /** Whether rows may end early, as a workbook's do. */
    private final boolean sparse;

    private Sheet(String name, List<Row> rows, char delimiter, boolean sparse) {
        if (rows.isEmpty()) {
            throw new InputException(name, "", "the file is empty. It needs a header row, then the data.");
        }
        this.name = name;
        this.rows = List.copyOf(rows);
        this.delimiter = delimiter;
        this.sparse = sparse;
    }

    /** As {@link TextTable#read}. The options' test for the header only serves to find the delimiter. */
    public static Sheet read(Path file, String name, TableOptions options) {
        FileSizes.requireFile(file, name, TextTable.MAX_BYTES);
        if (file.toString().matches("(?is).*\\.xls[xm]")) {
            return new Sheet(name, Workbook.rows(file, name, options.sheet()), '\t', true);
        }
        if (options.sheet() != null) {
            throw new InputException(name, "", "only an .xlsx workbook has sheets. Remove the key sheet.");
        }
        DelimitedText text = new DelimitedText(TextFile.read(file, name, options.encoding()), name, options.isHeader());
        return new Sheet(name, text.rows(), text.delimiter(), false);
    }

    public List<Row> rows() {
        return rows;
    }

    /** Some rows under a header. One whose cells do not match it is left out, and listed among the problems. */
    public TextTable table(Row header, List<Row> body) {
        int width = header.filledWidth();
        List<Problem> problems = new ArrayList<>();
        ReadLimit padded = TextTable.cellLimit(name);
        List<Row> whole = new ArrayList<>();
        for (Row row : body) {
            // A cell too many or too few shifts the others into the wrong columns, even if the last is empty.
            int cells = row.cells().size();
            boolean aligned =
                    sparse || cells == header.cells().size() || cells == width || (delimiter != ',' && cells > width);
            if (aligned && row.filledWidth() <= width) {
                padded.spend(width);
                List<String> own = new ArrayList<>(row.cells().subList(0, Math.min(cells, width)));
                own.addAll(Collections.nCopies(width - own.size(), ""));
                whole.add(new Row(row.number(), own, row.numberCells()));
            } else {
                String fix = cells > width
                        ? "Put text or numbers that hold the delimiter in double quotes."
                        : "Keep the delimiters of empty cells, and remove notes and totals.";
                problems.add(new Problem(
                        name,
                        "row " + row.number(),
                        "there are " + cells + " cells, but the header (row " + header.number() + ") names " + width
                                + " columns. " + (sparse ? "Name every column, or remove the notes." : fix)));
            }
        }
        DecimalMark mark = TextTable.decimalMark(whole, width, sparse ? ';' : width == 1 ? ',' : delimiter);
        return new TextTable(header.cells().subList(0, width), whole, mark, problems, List.of());
    }
}
