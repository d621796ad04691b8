package org.hyplan.scenario.profile;

import static org.hyplan.scenario.document.Findings.show;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;

/**
 * Tells from their number what a profile's values stand for, and lays them over the steps.
 *
 * @param dated whether its file has dates, which show where a row is missing
 * @param strideDays between its rows, if the dates show weeks or months
 * @param isEnergy whether each value is the total of its period, of which the mean per hour is wanted
 */
record ProfileFit(Node source, boolean dated, long strideDays, boolean isEnergy, Findings findings) {
    private enum Resolution {
        HOURLY,
        DAILY,
        STEP,
        TYPICAL_DAY,
        WEEKLY,
        MONTHLY
    }

    /** Empty after an error. */
    Optional<Profile> lay(Series values, Cycle cycle) {
        if (cycle.isWholeYear()) {
            return overYear(values, cycle.time());
        }
        int count = values.size();

        if (!dated && !cycle.sampleDays().isEmpty() && count > 360 * 24 && count % 24 != 0) {
            findings.warn(
                    source,
                    count + " hours make no whole days. If a row is missing or doubled, the days after it are picked"
                            + " at the wrong hours. Fill or remove it, or add a column of dates.");
        }
        TimeGrid time = cycle.time();
        boolean picks = !cycle.sampleDays().isEmpty();
        for (Resolution coarse : picks ? List.of(Resolution.WEEKLY, Resolution.MONTHLY) : List.<Resolution>of()) {
            if (source.get("resolution").choice(coarse) == coarse && isYearOf(coarse, count)) {
                Series days = days(values, coarse);
                return cycle.lay(days, Node.of(Kind.ABSENT, source.origin()), findings)
                        .map(means -> new Profile(means, List.of(), false));
            }
        }
        Series rates = perHour(
                values,
                i -> picks && count <= 366 ? 24 : !picks && count == time.steps() ? 24 * time.durationDays(i) : 1);
        boolean hourly = picks ? count > 366 : Math.abs(count - 24 * time.totalDays() / time.repeats()) < 0.01;
        return cycle.lay(rates, source, findings).map(means -> new Profile(means, List.of(), hourly));
    }

    Optional<Profile> typicalDays(List<Series> days, TimeGrid time) {
        if (days.size() != time.steps()
                || days.stream().anyMatch(day -> day.size() == 0)
                || source.get("resolution").choice(Resolution.TYPICAL_DAY) != Resolution.TYPICAL_DAY) {
            findings.error(
                    source,
                    "lists of values are typical days: give one for each of the " + time.steps() + " steps, not "
                            + days.size() + ", none of them empty, and no other resolution.");
            return Optional.empty();
        }
        return Optional.of(Profile.ofSamples(days, time));
    }

    private Optional<Profile> overYear(Series values, TimeGrid time) {
        Node stated = source.get("resolution");
        int count = values.size();
        List<Resolution> fitting = new ArrayList<>(Arrays.stream(Resolution.values())
                .filter(each -> stated.choice(each) == each && fits(each, count, time))
                .toList());
        // On daily or hourly steps, two readings of one count are the same reading.
        if (fitting.size() == 2 && (allLast(time, 1) || allLast(time, 1 / 24.0))) {
            fitting.remove(1);
        }
        if (fitting.size() != 1) {
            findings.error(source, fitting.isEmpty() ? misfit(count, stated, time) : ambiguity(count, fitting));
            return Optional.empty();
        }
        Resolution resolution = fitting.get(0);
        if (resolution == Resolution.STEP || resolution == Resolution.TYPICAL_DAY) {
            int each = count / time.steps();
            Series rates = perHour(values, i -> each == 1 ? 24 * time.days(i) : 1);
            return Optional.of(Profile.ofSamples(
                    IntStream.range(0, time.steps())
                            .mapToObj(step -> Series.of(each, i -> rates.get(step * each + i)))
                            .toList(),
                    time));
        }
        if (resolution == Resolution.WEEKLY || resolution == Resolution.MONTHLY) {
            return Optional.of(Profile.ofYear(days(values, resolution), 24, time));
        }
        int hoursPerValue = resolution == Resolution.HOURLY ? 1 : 24;
        int needed = needed(time, hoursPerValue);
        // The usual 52 weeks leave out the last day of any year's file, which is nothing to doubt.
        if (count > needed && !(count * hoursPerValue == 365 * 24 && needed * hoursPerValue == 364 * 24)) {
            findings.warn(
                    source,
                    "the steps cover " + show(time.totalDays()) + " days, so the first " + needed + " of these " + count
                            + (hoursPerValue == 1 ? " hourly" : " daily") + " values are used, and the last "
                            + (count - needed) + " left out.");
        }
        return Optional.of(Profile.ofYear(perHour(values, i -> hoursPerValue), hoursPerValue, time));
    }

    private boolean fits(Resolution resolution, int count, TimeGrid time) {
        return switch (resolution) {
            // Without dates to show where, 8,759 or 8,761 hours may hide a lost or stray row anywhere.
            case HOURLY ->
                count == needed(time, 1) || (count > needed(time, 1) && count <= 8784 && (dated || count % 24 == 0));
            case DAILY -> count >= needed(time, 24) && count <= 366;
            case STEP -> count == time.steps();
            // Unless dates or the user say so, 12 or 53 values for about as many steps are more likely a slip.
            case WEEKLY, MONTHLY ->
                isYearOf(resolution, count)
                        && (source.get("resolution").given()
                                || (count != time.steps() && (strideDays > 0 || time.steps() >= 2 * count)));
            case TYPICAL_DAY ->
                count == 24 * time.steps() && time.daysPerStep().stream().allMatch(days -> days >= 1);
        };
    }

    private static int needed(TimeGrid time, int hoursPerValue) {
        return (int) Math.ceil(time.totalDays() * 24 / hoursPerValue - 0.01 / hoursPerValue);
    }

    private static boolean allLast(TimeGrid time, double days) {
        return time.daysPerStep().stream().allMatch(each -> Math.abs(each - days) < Times.TOLERANCE);
    }

    private static String misfit(int count, Node stated, TimeGrid time) {
        return count + " values do not fit " + time.steps() + " steps over " + show(time.totalDays()) + " days"
                + (stated.given() ? " at the resolution " + stated.text() : "") + ". Give one for each step ("
                + time.steps() + "), for each day (" + needed(time, 24) + " to 366) or for each hour of those days,"
                + " or 24 for each step's typical day. For weeks or months, write resolution: weekly or monthly. Look for missing and doubled rows"
                + (count > 24 && (count % 24 == 1 || count % 24 == 23)
                        ? ", as where daylight saving starts or ends."
                        : ".");
    }

    private static String ambiguity(int count, List<Resolution> fitting) {
        return count + " values can be read in two ways. Set resolution to one of "
                + fitting.toString().toLowerCase(Locale.ROOT) + ".";
    }

    private boolean isYearOf(Resolution resolution, int count) {
        return resolution == Resolution.WEEKLY
                ? (count == 52 || count == 53) && (strideDays == 7 || !dated)
                : count == 12 && (strideDays >= 28 || !dated);
    }

    /** A value for each day. The last week or month also stands for the days after it. */
    private Series days(Series values, Resolution resolution) {
        boolean weekly = resolution == Resolution.WEEKLY;
        Series rates = perHour(values, i -> 24 * (weekly ? 7 : Month.of(i + 1).length(false)));
        return Series.of(
                366,
                day -> rates.get(
                        weekly
                                ? Math.min(day / 7, rates.size() - 1)
                                : LocalDate.ofYearDay(2019, Math.min(day + 1, 365))
                                                .getMonthValue()
                                        - 1));
    }

    private Series perHour(Series values, IntToDoubleFunction hours) {
        return isEnergy ? Series.of(values.size(), i -> values.get(i) / hours.applyAsDouble(i)) : values;
    }
}
