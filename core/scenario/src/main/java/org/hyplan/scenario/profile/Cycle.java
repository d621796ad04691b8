package org.hyplan.scenario.profile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;

/**
 * Steps that repeat through the year, and may be days picked out of it.
 *
 * @param sampleDays counted from 1; empty when the profiles are the cycle's own
 */
public record Cycle(TimeGrid time, List<Integer> sampleDays) {
    /** Empty after an error. */
    public static Optional<Cycle> read(Node time, Findings findings) {
        Node picked = time.get("sample_days");
        if (!picked.given() || time.is(Kind.INVALID)) {
            return Times.read(time, findings).map(grid -> new Cycle(grid, List.of()));
        }
        List<Integer> days =
                picked.items().stream().map(day -> (int) day.number()).toList();
        Node hours = time.get("hours_per_step");
        for (String key : List.of("days_per_step", "steps", "repeats")) {
            if (time.get(key).given()) {
                findings.error(time.get(key), "this follows from sample_days and hours_per_step. Remove it.");
            }
        }
        if (picked.is(Kind.INVALID) || hours.is(Kind.INVALID) || days.contains(0)) {
            return Optional.empty();
        }
        if (days.isEmpty() || days.size() > Set.copyOf(days).size()) {
            findings.error(picked, "list at least one day, and each day once.");
            return Optional.empty();
        }
        double each = hours.number(1);
        if (each != Math.rint(each) || 24 % each != 0) {
            findings.error(
                    hours, "steps of " + hours.text() + " hours do not fill a day. Choose 1, 2, 3, 4, 6, 8, 12 or 24.");
            return Optional.empty();
        }
        findings.warn(
                picked,
                "ONLY " + days.size()
                        + " OF 365 DAYS ARE PLANNED. The cost is that of a year made of these days alone. It is"
                        + " no bound on the real year's, and the plan may fail on days that are left out.");
        double repeats = 365.0 / days.size();
        Series lengths = Series.of(days.size() * (int) (24 / each), step -> each / 24 * repeats);
        return Optional.of(new Cycle(new TimeGrid(lengths, repeats), days));
    }

    public boolean isWholeYear() {
        return time.repeats() == 1 && sampleDays.isEmpty();
    }

    /** A profile's mean in each step. Empty after an error. */
    Optional<Series> lay(Series values, Node source, Findings findings) {
        Node stated = source.get("resolution");
        int count = values.size();
        int last = sampleDays.stream().mapToInt(day -> day).max().orElse(0);
        TimeGrid durations = new TimeGrid(Series.of(time.steps(), time::durationDays));
        boolean hourly = !stated.given() || stated.isWord("hourly");
        if (last > 0 && hourly && count >= 360 * 24 && count >= last * 24 && count <= 366 * 24) {
            Series hours = Series.of(
                    24 * sampleDays.size(), hour -> values.get(24 * (sampleDays.get(hour / 24) - 1) + hour % 24));
            return Optional.of(means(hours, 1 / 24.0, durations));
        }
        if (last > 0 && (!stated.given() || stated.isWord("daily")) && count >= Math.max(360, last) && count <= 366) {
            return Optional.of(means(
                    Series.of(sampleDays.size(), i -> values.get(sampleDays.get(i) - 1)), 1, durations));
        }
        if (count == time.steps() && (stated.isWord("step") || (last == 0 && !stated.given()))) {
            return Optional.of(values);
        }
        if (last == 0 && hourly && Math.abs(count - 24 * durations.totalDays()) < 0.01) {
            return Optional.of(means(values, 1 / 24.0, durations));
        }
        findings.error(
                source,
                last > 0
                        ? count + " values are no year to pick day " + last
                                + " from. Give each hour or each day of a year."
                        : count + " values do not fit a cycle of " + time.steps() + " steps. Give one for each step or"
                                + " for each of its hours, or pick days out of a year with time.sample_days.");
        return Optional.empty();
    }

    private static Series means(Series values, double daysEach, TimeGrid durations) {
        return Times.means(values, TimeGrid.even(values.size(), daysEach), durations);
    }
}
