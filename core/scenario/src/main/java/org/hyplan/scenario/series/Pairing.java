package org.hyplan.scenario.series;

import static org.hyplan.scenario.series.DateColumn.DAY;
import static org.hyplan.scenario.series.DateColumn.minutes;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hyplan.input.Problem;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/**
 * Puts a scenario's files on one clock, so that the same step is the same instant in all. Files of different years
 * are paired by date. One file leads: the steps start where it starts, and follow its calendar.
 */
public final class Pairing {
    private final List<SeriesFile> files;
    private final int neededHours;
    private final Consumer<Problem> warnings;
    private final @Nullable ZoneId zone;
    private final @Nullable ZoneOffset offset;
    private final @Nullable SeriesFile leader;
    private final LocalDateTime origin;

    /**
     * @param zone the scenario's clock, if it names one
     * @param neededHours what the steps cover
     */
    public Pairing(List<SeriesFile> files, @Nullable ZoneId zone, int neededHours, Consumer<Problem> warnings) {
        this.files = files;
        this.neededHours = neededHours;
        this.warnings = warnings;
        this.zone = zone;
        List<SeriesFile> timed =
                files.stream().filter(file -> file.timeline() != null).toList();
        List<SeriesFile> hourly =
                timed.stream().filter(file -> !line(file).isDaily()).toList();
        List<ZoneOffset> stated = hourly.stream()
                .map(file -> line(file).offset())
                .filter(Objects::nonNull)
                .toList();
        boolean someUnstated = stated.size() < hourly.size();
        // Stamps without a zone are most often local, and UTC is seldom the clock that people live by.
        offset = Optional.ofNullable(zone)
                .map(Pairing::standard)
                .or(() -> stated.stream()
                        .filter(each -> !each.equals(ZoneOffset.UTC))
                        .findFirst())
                .or(() -> hourly.stream()
                        .filter(file -> someUnstated)
                        .flatMap(file -> file.localZone().stream())
                        .map(Pairing::standard)
                        .findFirst())
                .or(() -> stated.stream().findFirst())
                .orElse(null);
        leader = timed.stream()
                .min(Comparator.comparing((SeriesFile file) -> line(file).isDaily())
                        .thenComparing(file -> start(file).plusDays(1).getDayOfYear() > 3)
                        .thenComparing(file -> !isMidnight(start(file)))
                        .thenComparing(file -> line(file).hasLeapDay()))
                .orElse(null);
        List<SeriesFile> unstamped =
                files.stream().filter(SeriesFile::hasUnstampedHours).toList();
        LocalDateTime first = leader == null ? LocalDate.EPOCH.atStartOfDay() : start(leader);
        // Rows without stamps start at midnight, on a clock that only a local file can show.
        boolean toMidnight = zone != null || (!unstamped.isEmpty() && !ZoneOffset.UTC.equals(offset));
        LocalDateTime midnight = first.plusHours(12).toLocalDate().atStartOfDay();
        origin = toMidnight && !isMidnight(first) ? midnight : first;
        if (leader != null && RowOrder.startsLate(origin)) {
            warn(leader, RowOrder.lateStart("on " + origin.toLocalDate()));
        }
        if (zone == null && offset != null) {
            Stream.concat(hourly.stream().filter(file -> line(file).offset() == null), unstamped.stream())
                    .forEach(file -> warn(
                            file,
                            "its clock cannot be known, and is taken as "
                                    + Zones.describe(Objects.requireNonNull(offset))
                                    + " beside the other profiles. If it is another, its hours are paired wrongly: "
                                    + (file.isDated()
                                            ? "give the profile's zone, or time.zone."
                                            : "give time.zone, or order: rows to confirm.")));
        }
    }

    /** The file's values for each hour, or each day, from the first step on. */
    public Series lay(SeriesFile file, Series slots) {
        Timeline line = file.timeline();
        if (line == null || leader == null) {
            return slots;
        }
        boolean leap = line(leader).hasLeapDay();
        double[] values = onCalendar(file, slots.toArray(), leap);
        int slot = line.slotMinutes();
        int step = line.isDaily() ? DAY : 60;
        long year = (leap ? 366L : 365L) * DAY;
        long length = (long) values.length * slot;
        long skipped = Math.floorMod(inYear(origin, leap) - inYear(start(file), leap) + year / 2, year) - year / 2;
        skipped = line.isDaily() ? DAY * Math.round((double) skipped / DAY) : skipped;
        long kept = length;
        if (skipped > 0 && length != year && length - skipped >= 60L * neededHours) {
            kept = 60L * neededHours;
        } else if (skipped != 0 && length >= DAY) {
            length -= length % DAY;
            kept = length;
            if (length < 360 * DAY && Math.abs(skipped) > DAY) {
                warn(
                        file,
                        "it starts on " + line.start().toLocalDate() + ", and " + leader.name() + " on "
                                + origin.toLocalDate()
                                + ". They are paired by the time of day alone. Give the same days in both.");
                skipped = Math.floorMod(skipped + DAY / 2, (long) DAY) - DAY / 2;
            }
        }
        if (skipped != 0) {
            warn(
                    file,
                    "to pair it by instant, its values are moved " + SeriesFile.show(Math.abs(skipped) / 60.0) + " h "
                            + (skipped > 0 ? "earlier" : "later") + ": it starts at "
                            + show(line.start(), line.offset()) + ", and the steps at "
                            + show(origin, offset)
                            + (kept == length ? ". What leaves at one end comes in at the other" : "")
                            + ". To pair by row, write order: rows.");
        }
        long from = skipped;
        long period = length;
        return Series.of((int) (kept / step), index -> {
            double mean = 0;
            for (int done = 0; done < step; ) {
                long at = Math.floorMod(from + (long) index * step + done, period);
                int part = (int) Math.min(step - done, slot - at % slot);
                mean += values[(int) (at / slot)] * ((double) part / step);
                done += part;
            }
            return mean;
        });
    }

    /**
     * A doubt about hourly values that look like the sun's, if their noon does not fit.
     *
     * @param lon of the site, if known
     */
    public Optional<String> doubtNoon(SeriesFile file, Series hours, @Nullable Double lon) {
        Timeline line = file.timeline();
        boolean known = zone != null || (line != null && line.offset() != null);
        boolean matters = files.stream()
                .filter(other -> !other.name().equals(file.name()))
                .anyMatch(other -> other.hasUnstampedHours()
                        || (other.timeline() != null && !line(other).isDaily()));
        return SolarNoon.of(hours, line == null ? 0 : origin.toLocalTime().toSecondOfDay() / 3600.0)
                .flatMap(noon ->
                        known && offset != null ? noon.doubt(offset, lon) : noon.doubtOnUnknownClock(lon, matters));
    }

    /** With a 29 February if the leader has one, and else without. */
    private double[] onCalendar(SeriesFile file, double[] values, boolean leap) {
        Timeline line = line(file);
        int day = DAY / line.slotMinutes();
        int end = line.endOfFebruary();
        if (line.hasLeapDay() == leap || (leap && (end < day || end >= values.length))) {
            return values;
        }
        warn(
                file,
                leap
                        ? "its 28 February also stands for the 29th, which the other profiles have."
                        : "its 29 February is left out, as other profiles have none.");
        return DoubleStream.concat(
                        Arrays.stream(values, 0, end),
                        Arrays.stream(values, leap ? end - day : end + day, values.length))
                .toArray();
    }

    /** Days of summer start at the summer's midnight. A year starts on standard time. */
    private boolean isMidnight(LocalDateTime time) {
        LocalDateTime wall = zone != null && RowOrder.startsLate(time)
                ? time.atOffset(standard(zone)).atZoneSameInstant(zone).toLocalDateTime()
                : time;
        return wall.toLocalTime().toSecondOfDay() == 0;
    }

    /** On the common clock. */
    private LocalDateTime start(SeriesFile file) {
        Timeline line = line(file);
        ZoneOffset own = line.offset();
        if (own == null && zone != null && !line.isDaily()) {
            // Some weeks of summer show no jump, and are on the summer's clock all the same.
            ZonedDateTime start = line.start().atZone(zone);
            ZoneOffsetTransition next = zone.getRules().nextTransition(start.toInstant());
            boolean steady = next != null
                    && next.getInstant()
                            .isAfter(start.plusMinutes((long) line.slots() * line.slotMinutes())
                                    .toInstant());
            own = steady ? start.getOffset() : null;
        }
        return line.start()
                .plusSeconds(own == null || offset == null ? 0 : offset.getTotalSeconds() - own.getTotalSeconds());
    }

    private void warn(SeriesFile file, String message) {
        warnings.accept(new Problem(file.name(), "", message));
    }

    private static long inYear(LocalDateTime time, boolean leap) {
        LocalDateTime moved = time.withYear(leap ? 2020 : 2019);
        return minutes(moved) - minutes(moved.toLocalDate().withDayOfYear(1).atStartOfDay());
    }

    /** The lesser of a recent winter's and summer's. */
    private static ZoneOffset standard(ZoneId zone) {
        return Stream.of("2024-01-15T00:00:00Z", "2024-07-15T00:00:00Z")
                .map(instant -> zone.getRules().getOffset(Instant.parse(instant)))
                .min(Comparator.comparingInt(ZoneOffset::getTotalSeconds))
                .orElseThrow();
    }

    private static String show(LocalDateTime time, @Nullable ZoneOffset offset) {
        return DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH).format(time)
                + (offset == null ? "" : " " + Zones.describe(offset));
    }

    private static Timeline line(SeriesFile file) {
        return Objects.requireNonNull(file.timeline());
    }
}
