package org.hyplan.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A delimited text file as trimmed cells under a header, without its empty rows.
 *
 * @param rows those that have one cell for each column
 * @param decimalMark what the file's own numbers show
 * @param problems one for each row that was left out because its cells do not match the header
 */
public record CsvTable(List<String> header, List<Row> rows, DecimalMark decimalMark, List<Problem> problems) {
    private static final String DELIMITERS = "\t;,|";
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\h*\n");
    private static final Pattern SEVERAL_NAMES = Pattern.compile("\\p{L}[\" ]*[,;|\t][\" ]*\\p{L}");
    private static final Pattern OUTER_SPACE = Pattern.compile("^[\\h\\s\\u200B\\uFEFF]+|[\\h\\s\\u200B\\uFEFF]+$");

    /** @param number the row as a spreadsheet counts it, from 1 */
    public record Row(long number, List<String> cells) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    public CsvTable {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
        problems = List.copyOf(problems);
    }

    /**
     * Reads a table whose first row is its header, and whose delimiter is a comma, semicolon, tab or bar.
     *
     * @throws InputException if the file is no such table
     * @see TextFile#read
     */
    public static CsvTable read(Path file, String name, @Nullable Charset encoding) {
        String text = TextFile.read(file, name, encoding);
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        char delimiter = hinted ? hint.group(1).charAt(0) : delimiter(text);
        if (DELIMITERS.indexOf(delimiter) < 0) {
            throw new InputException(name, "row 1", "use a comma, semicolon, tab or | between the columns.");
        }
        List<Row> all = split(hinted ? text.substring(hint.end()) : text, delimiter, name);
        if (all.isEmpty()) {
            throw new InputException(name, "", "the file is empty. It needs a header row, then the data.");
        }
        List<String> header = all.get(0).cells();
        int width = filledWidth(header);
        if (width == 1 && all.size() > 1 && hasSeveralNames(all.get(1))) {
            throw new InputException(
                    name,
                    "row " + all.get(0).number(),
                    '"' + header.get(0) + "\" is not a header of the columns below. Remove the rows above the header.");
        }
        List<Row> rows = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Row row : all.subList(1, all.size())) {
            // A cell too many or too few shifts the others into the wrong columns, even if the last is empty.
            int cells = row.cells().size();
            boolean aligned = cells == header.size() || cells == width || (delimiter != ',' && cells > width);
            if (aligned && filledWidth(row.cells()) <= width) {
                rows.add(new Row(row.number(), row.cells().subList(0, width)));
                continue;
            }
            problems.add(new Problem(
                    name,
                    "row " + row.number(),
                    "there are " + cells + " cells, but the header (row "
                            + all.get(0).number() + ") names " + width + " columns. "
                            + (cells > width
                                    ? "Put text or numbers that hold the delimiter in double quotes."
                                    : "Keep the delimiters of empty cells, and remove notes and totals.")));
        }
        return new CsvTable(
                header.subList(0, width), rows, decimalMark(rows, width, width == 1 ? ',' : delimiter), problems);
    }

    private static boolean hasSeveralNames(Row row) {
        return SEVERAL_NAMES.matcher(String.join(";", row.cells())).find();
    }

    /** The most frequent candidate in the header. A lone column gets the semicolon, to keep decimal commas whole. */
    private static char delimiter(String text) {
        String header = text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .replaceAll("\"[^\"]*\"", "");
        char best = ';';
        long most = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char candidate = DELIMITERS.charAt(i);
            long count = header.chars().filter(c -> c == candidate).count();
            if (count > most) {
                best = candidate;
                most = count;
            }
        }
        return best;
    }

    private static List<Row> split(String text, char delimiter, String name) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                number++;
                List<String> cells = record.stream()
                        .map(cell -> OUTER_SPACE.matcher(cell).replaceAll(""))
                        .toList();
                if (filledWidth(cells) > 0) {
                    rows.add(new Row(number, cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    name,
                    "row " + (number + 1),
                    "a double quote is not closed, or has text after it. Inside quotes, write a quote twice.");
        }
        return rows;
    }

    private static int filledWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static DecimalMark decimalMark(List<Row> rows, int width, char delimiter) {
        Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
        boolean columnInDoubt = false;
        for (int column = 0; column < width; column++) {
            Set<DecimalMark> own = EnumSet.noneOf(DecimalMark.class);
            boolean ambiguous = false;
            for (Row row : rows) {
                own.add(DecimalMark.provenBy(row.cells().get(column)));
                ambiguous |= DecimalMark.mayBeThousands(row.cells().get(column));
            }
            own.remove(DecimalMark.UNKNOWN);
            columnInDoubt |= ambiguous && own.isEmpty();
            proven.addAll(own);
        }
        if (proven.equals(Set.of(DecimalMark.POINT))) {
            // Semicolons come from lands that write 1.500 for 1500, where pasted coordinates still keep their points.
            return delimiter == ';' && columnInDoubt ? DecimalMark.UNKNOWN : DecimalMark.POINT;
        }
        if (proven.equals(Set.of(DecimalMark.COMMA))) {
            return DecimalMark.COMMA;
        }
        return proven.isEmpty() && delimiter == ',' ? DecimalMark.POINT : DecimalMark.UNKNOWN;
    }
}
