package org.hyplan.scenario.file;

import static org.hyplan.scenario.file.Findings.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.file.Node.Kind;

/**
 * Tells from their number what a profile's values stand for, and lays them over the steps.
 *
 * @param dated whether its file has dates, which show where a row is missing
 */
record ProfileFit(Node source, boolean dated, Findings findings) {
    private enum Resolution {
        HOURLY,
        DAILY,
        STEP,
        TYPICAL_DAY
    }

    /**
     * Empty after an error.
     *
     * @param numbers the values, with the lists among them flattened
     */
    Optional<Profile> lay(List<Node> values, List<Node> numbers, Cycle cycle) {
        if (cycle.isWholeYear()) {
            return overYear(values, cycle.time());
        }
        int count = numbers.size();
        if (!dated && !cycle.sampleDays().isEmpty() && count > 360 * 24 && count % 24 != 0) {
            findings.warn(
                    source,
                    count + " hours make no whole days. If a row is missing or doubled, the days after it are picked"
                            + " at the wrong hours. Fill or remove it, or add a column of dates.");
        }
        return cycle.lay(series(numbers), source, findings).map(means -> new Profile(means, List.of(), true));
    }

    private Optional<Profile> overYear(List<Node> values, TimeGrid time) {
        Node stated = source.get("resolution");
        if (values.stream().anyMatch(value -> value.is(Kind.LIST))) {
            if (values.size() != time.steps()
                    || values.stream().anyMatch(day -> day.items().isEmpty())
                    || stated.choice(Resolution.TYPICAL_DAY) != Resolution.TYPICAL_DAY) {
                findings.error(
                        source,
                        "lists of values are typical days: give one for each of the " + time.steps() + " steps, not "
                                + values.size() + ", none of them empty, and no other resolution.");
                return Optional.empty();
            }
            return Optional.of(Profile.ofSamples(
                    values.stream().map(day -> series(day.items())).toList(), time));
        }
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
            return Optional.of(Profile.ofSamples(
                    IntStream.range(0, time.steps())
                            .mapToObj(step -> series(values.subList(step * each, (step + 1) * each)))
                            .toList(),
                    time));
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
        return Optional.of(Profile.ofYear(series(values), hoursPerValue, time));
    }

    private boolean fits(Resolution resolution, int count, TimeGrid time) {
        return switch (resolution) {
            // Without dates to show where, 8,759 or 8,761 hours may hide a lost or stray row anywhere.
            case HOURLY ->
                count == needed(time, 1) || (count > needed(time, 1) && count <= 8784 && (dated || count % 24 == 0));
            case DAILY -> count >= needed(time, 24) && count <= 366;
            case STEP -> count == time.steps();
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
                + " or 24 for each step's typical day. Look for missing and doubled rows"
                + (count > 24 && (count % 24 == 1 || count % 24 == 23)
                        ? ", as where daylight saving starts or ends."
                        : ".");
    }

    private static String ambiguity(int count, List<Resolution> fitting) {
        return count + " values can be read in two ways. Set resolution to one of "
                + fitting.toString().toLowerCase(Locale.ROOT) + ".";
    }

    private static Series series(List<Node> values) {
        return Series.of(values.size(), i -> values.get(i).number());
    }
}
