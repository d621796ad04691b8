package org.hyplan.scenario.file;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.file.Node.Kind;
import org.hyplan.scenario.file.Node.Origin;

/** Checks a profile's ISO dates against the order of its rows, which is what counts. */
final class TimeStamps {
    private static final Pattern ISO =
            Pattern.compile("(\\d{4})[-/]?(\\d\\d)[-/]?(\\d\\d)(?:[ T:](\\d\\d?):?(\\d\\d).*)?");
    private static final int DAYS_FROM_NEW_YEAR = 7;

    private TimeStamps() {}

    /** The first column that holds a date in every row. */
    static OptionalInt column(TextTable table) {
        return IntStream.range(
                        0,
                        table.rows().size() > 1 && table.header().size() > 1
                                ? table.header().size()
                                : 0)
                .filter(column -> table.rows().stream()
                        .allMatch(row -> parse(row.cells().get(column)).isPresent()))
                .findFirst();
    }

    static void check(TextTable table, int column, String file, Findings findings) {
        List<TextTable.Row> rows = table.rows();
        List<LocalDateTime> times = rows.stream()
                .map(row -> parse(row.cells().get(column)).orElseThrow())
                .toList();
        List<Duration> strides = IntStream.range(1, times.size())
                .mapToObj(i -> Duration.between(times.get(i - 1), times.get(i)))
                .toList();
        Duration usual = strides.stream().sorted().toList().get(strides.size() / 2);
        Node first = Node.of(Kind.EMPTY, new Origin(file, "row " + rows.get(0).number()));
        if (usual.isNegative()) {
            findings.error(
                    first,
                    "the times run backwards. Values are taken in the order of the rows: sort them, oldest first.");
            return;
        }
        int day = times.get(0).getDayOfYear();
        if (day > DAYS_FROM_NEW_YEAR && day < 366 - DAYS_FROM_NEW_YEAR) {
            findings.warn(
                    first,
                    "the profile starts on " + times.get(0).toLocalDate() + ", and is taken as starting with the first"
                            + " step. Start all profiles on the same day of the year.");
        }
        // Months and typical days have no even stride.
        boolean regular = !usual.isZero() && usual.toDays() <= 7;
        List<Integer> uneven = IntStream.range(0, regular ? strides.size() : 0)
                .filter(i -> !strides.get(i).equals(usual))
                .boxed()
                .toList();
        if (!uneven.isEmpty()) {
            int at = uneven.get(0);
            boolean clockChange = uneven.stream()
                    .allMatch(i -> strides.get(i).minus(usual).abs().equals(Duration.ofHours(1)));
            findings.warn(
                    Node.of(
                            Kind.EMPTY,
                            new Origin(file, "row " + rows.get(at + 1).number())),
                    rows.get(at + 1).cells().get(column) + " follows "
                            + rows.get(at).cells().get(column)
                            + " (uneven strides in all: " + uneven.size()
                            + "). Values are taken in the order of the rows. "
                            + (clockChange
                                    ? "That is right where daylight saving has moved the clock."
                                    : "If rows are missing or out of order, fill and sort them."));
        }
    }

    private static Optional<LocalDateTime> parse(String text) {
        Matcher iso = ISO.matcher(text);
        if (!iso.matches()) {
            return Optional.empty();
        }
        int[] parts = IntStream.rangeClosed(1, 5)
                .map(i -> iso.group(i) == null ? 0 : Integer.parseInt(iso.group(i)))
                .toArray();
        try {
            return Optional.of(LocalDate.of(parts[0], parts[1], parts[2])
                    .atStartOfDay()
                    .plusHours(parts[3])
                    .plusMinutes(parts[4]));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
