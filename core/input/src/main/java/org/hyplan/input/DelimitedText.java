package org.hyplan.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hyplan.input.TextTable.Row;

/** Splits text into rows of cells, at the delimiter that its header uses. */
final class DelimitedText {
    private static final String DELIMITERS = "\t;,|";
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\h*\n");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final int MAX_HEADER_CHARS = 1 << 20;

    private final String body;
    private final String name;
    private final char delimiter;

    DelimitedText(String text, String name, Predicate<List<String>> isHeader) {
        this.name = name;
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        String unhinted = hinted ? text.substring(hint.end()) : text;
        delimiter = hinted ? hint.group(1).charAt(0) : delimiterOf(headerLine(unhinted, isHeader));
        if (DELIMITERS.indexOf(delimiter) < 0) {
            throw new InputException(name, "row 1", "use a comma, semicolon, tab or | between the columns.");
        }
        body = withCommentsQuoted(unhinted);
    }

    /** Comments at the top may hold quotes that break the rules of CSV. Each such line becomes one cell. */
    private String withCommentsQuoted(String text) {
        StringBuilder top = new StringBuilder();
        int start = 0;
        for (int row = 0; row < TextTable.MAX_TITLE_ROWS && text.indexOf('\n', start) >= 0; row++) {
            String line = text.substring(start, text.indexOf('\n', start));
            boolean isComment = line.contains("# {")
                    || (line.startsWith("#")
                            && line.chars().filter(c -> c == '"').count() % 2 == 0);
            top.append(isComment && !parses(line) ? '"' + line.replace("\"", "\"\"") + '"' : line)
                    .append('\n');
            start += line.length() + 1;
        }
        return top + text.substring(start);
    }

    private boolean parses(String line) {
        try (CSVParser parser = CSVParser.parse(line, format())) {
            return !parser.getRecords().isEmpty();
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    private CSVFormat format() {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    char delimiter() {
        return delimiter;
    }

    /** Those with a filled cell. */
    List<Row> rows() {
        // Counted first, as the parser holds a whole row however long it is.
        TextTable.cellLimit(name)
                .spend(body.chars().filter(c -> c == delimiter || c == '\n').count());
        List<Row> rows = new ArrayList<>();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(body, format())) {
            for (CSVRecord record : parser) {
                Row row = new Row(++number, record.stream().map(TextTable::trim).toList());
                if (row.filledWidth() > 0) {
                    rows.add(row);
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

    private static String headerLine(String text, Predicate<List<String>> isHeader) {
        List<String> top = text.substring(0, Math.min(text.length(), MAX_HEADER_CHARS))
                .lines()
                .filter(line -> !line.isBlank())
                .limit(TextTable.MAX_TITLE_ROWS + 1)
                .toList();
        return top.stream()
                .filter(line -> isHeader.test(roughCells(line)))
                .findFirst()
                // A lone column's numbers may hold commas, so only a line with letters can be a later header.
                .or(() -> top.stream()
                        .filter(line -> roughCells(line).size() > 1)
                        .findFirst()
                        .filter(line -> roughCells(line).stream().noneMatch(DecimalMark::looksLikeNumber)))
                .orElse(top.isEmpty() ? "" : top.get(0));
    }

    private static List<String> roughCells(String line) {
        return Arrays.stream(line.split(Pattern.quote(String.valueOf(delimiterOf(line))), -1))
                .map(cell -> TextTable.trim(cell.replace("\"", "")))
                .toList();
    }

    /** The most frequent candidate. A lone column gets the semicolon, to keep decimal commas whole. */
    private static char delimiterOf(String line) {
        String bare = QUOTED.matcher(line).replaceAll("");
        char best = ';';
        long most = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char candidate = DELIMITERS.charAt(i);
            long count = bare.chars().filter(c -> c == candidate).count();
            if (count > most) {
                best = candidate;
                most = count;
            }
        }
        return best;
    }
}
