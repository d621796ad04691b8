package org.hyplan.scenario.series;

import static org.hyplan.scenario.series.DateColumn.DAY;
import static org.hyplan.scenario.series.DateColumn.minutes;
import static org.hyplan.scenario.series.DateColumn.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable.Row;
import org.jspecify.annotations.Nullable;

/** A file's rows laid on an even grid of slots, without a jump. A slot that no row covers is a gap. */
final class Timeline {
    private static final int MOST_DAYS = 366;

    /** A change of step, as when a market goes from hours to quarters, lasts longer than any pattern of gaps. */
    private static final int LEAST_RUN = 12;

    /** The period of one row. */
    record Period(Row row, long start, int minutes) {}

    private final Stamps stamps;
    private final Clock clock;
    private final List<Period> periods = new ArrayList<>();
    private final int slotMinutes;
    private final boolean skipsLeapDay;

    /** @throws InputException if rows are out of order or doubled, or cover more than a year */
    Timeline(Stamps stamps, SeriesOptions options) {
        this.stamps = stamps;
        int usual = (int) stamps.dates().usualMinutes();
        clock = stamps.clock(options);
        long[] starts = clock.starts();
        List<Integer> kept = stamps.inYear(options.year(), i -> starts[i] == Clock.SKIPPED ? null : time(starts[i]));
        for (int k = 1; k < kept.size(); k++) {
            int i = kept.get(k);
            int before = kept.get(k - 1);
            // Where the clock goes back, a file may be sorted by either.
            if (starts[i] < starts[before] && stamps.time(i).isBefore(stamps.time(before))) {
                throw stamps.outOfOrder(i, before);
            }
        }
        kept.sort(Comparator.comparingLong(i -> starts[i]));
        long[] sorted = kept.stream().mapToLong(i -> starts[i]).toArray();
        for (int k = 1; k < sorted.length; k++) {
            if (sorted[k] == sorted[k - 1]) {
                throw stamps.doubled(kept.get(k), kept.get(k - 1));
            }
        }
        if (sorted[sorted.length - 1] - sorted[0] > MOST_DAYS * DAY) {
            throw stamps.tooLong();
        }
        int length = usual;
        long common = 0;
        long early = early(sorted[0], usual);
        for (int k = 0; k < sorted.length; k++) {
            long stride = k + 1 < sorted.length ? sorted[k + 1] - sorted[k] : length;
            if (stride != length && stride <= 60 && lasts(sorted, k)) {
                length = (int) stride;
            }
            if (stride < length) {
                throw stamps.offTheBeat(kept.get(k + 1), kept.get(k), length);
            }
            periods.add(new Period(stamps.row(kept.get(k)), sorted[k] - early, length));
            common = gcd(gcd(common, length), stride);
        }
        slotMinutes = (int) common;
        skipsLeapDay = IntStream.range(1, periods.size()).anyMatch(k -> {
            LocalDateTime end =
                    time(periods.get(k - 1).start() + periods.get(k - 1).minutes());
            return isLeapDay(end.plusHours(12)) && periods.get(k).start() - minutes(end) == DAY;
        });
    }

    List<Period> periods() {
        return periods;
    }

    int slotMinutes() {
        return slotMinutes;
    }

    /** The first slot of a period. Many publishers leave out 29 February, which is then no gap. */
    int slot(Period period) {
        boolean afterLeapDay = skipsLeapDay && period.start() >= march() - DAY / 2;
        return (int) ((period.start() - periods.get(0).start() - (afterLeapDay ? DAY : 0)) / slotMinutes);
    }

    int slots() {
        Period last = periods.get(periods.size() - 1);
        return slot(last) + last.minutes() / slotMinutes;
    }

    /** On the file's standard time. */
    LocalDateTime start() {
        return time(periods.get(0).start());
    }

    @Nullable
    ZoneOffset offset() {
        return clock.offset();
    }

    boolean isDaily() {
        return slotMinutes == DAY;
    }

    boolean hasLeapDay() {
        return !skipsLeapDay && isLeapDay(time(march() - 1)) && endOfFebruary() + DAY / slotMinutes <= slots();
    }

    /** The slot after 28 February. */
    int endOfFebruary() {
        return (int) ((march()
                        - (isLeapDay(time(march() - 1)) ? DAY : 0)
                        - periods.get(0).start())
                / slotMinutes);
    }

    String describe() {
        Period last = periods.get(periods.size() - 1);
        DateTimeFormatter form = DateTimeFormatter.ofPattern(
                (stamps.dates().typical() ? "d MMM" : "yyyy-MM-dd") + (isDaily() ? "" : " HH:mm"), Locale.ENGLISH);
        String steps = periods.stream()
                .map(Period::minutes)
                .distinct()
                .map(String::valueOf)
                .collect(Collectors.joining(" and "));
        return form.format(start()) + " to " + form.format(time(last.start() + (isDaily() ? 0 : last.minutes())))
                + (isDaily() ? ", daily" : " (" + clock.name() + "), every " + steps + " min");
    }

    /** The first 1 March after the start. */
    private long march() {
        LocalDate first = start().toLocalDate();
        return minutes(LocalDate.of(first.getYear() + (first.getMonthValue() > 2 ? 1 : 0), 3, 1)
                .atStartOfDay());
    }

    /** A stamp inside its period, as PVGIS's 00:10 and NSRDB's 00:30, stands for that period. */
    private long early(long start, int stride) {
        ZoneOffset offset = clock.offset();
        int unit = stride == DAY ? DAY : Math.min(stride, 60);
        boolean evenInUtc = offset != null && Math.floorMod(start - offset.getTotalSeconds() / 60, unit) == 0;
        return evenInUtc ? 0 : Math.floorMod(start, unit);
    }

    private static boolean lasts(long[] starts, int from) {
        return from + LEAST_RUN < starts.length
                && IntStream.range(from, from + LEAST_RUN)
                        .allMatch(k -> starts[k + 1] - starts[k] == starts[from + 1] - starts[from]);
    }

    private static boolean isLeapDay(LocalDateTime time) {
        return time.getMonthValue() == 2 && time.getDayOfMonth() == 29;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
