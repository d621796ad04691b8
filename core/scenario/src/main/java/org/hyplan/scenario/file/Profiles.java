package org.hyplan.scenario.file;

import static org.hyplan.scenario.file.Findings.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.file.Node.Kind;
import org.jspecify.annotations.Nullable;

/** The scenario's named profiles. An empty result means that an error has been reported. */
final class Profiles {
    private enum Resolution {
        HOURLY,
        DAILY,
        STEP,
        TYPICAL_DAY
    }

    private final Node section;
    private final Findings findings;
    private final Map<String, Profile> byName = new HashMap<>();
    private final Map<String, Node> largestValues = new HashMap<>();
    private final Set<Node> stamped = new HashSet<>();
    private final Set<String> used = new HashSet<>();

    /** @param time null when it is in error: the values are then only checked */
    Profiles(Node section, @Nullable TimeGrid time, DataFiles files, Findings findings) {
        this.section = section;
        this.findings = findings;
        section.entries().forEach((name, source) -> {
            int errorsBefore = findings.errorCount();
            List<Node> values = values(name, source, files);
            List<Node> numbers = values.stream()
                    .flatMap(value -> value.is(Kind.LIST) ? value.items().stream() : List.of(value).stream())
                    .toList();
            if (time != null
                    && !source.is(Kind.INVALID)
                    && findings.errorCount() == errorsBefore
                    && numbers.stream().allMatch(value -> value.is(Kind.SCALAR))) {
                numbers.stream()
                        .reduce((a, b) -> b.number() > a.number() ? b : a)
                        .ifPresent(largest -> largestValues.put(name, largest));
                lay(values, source, time).ifPresent(profile -> byName.put(name, profile));
            }
        });
    }

    boolean has(String name) {
        return section.get(name).given();
    }

    /** The capacity factors that a plant's cell names. */
    Optional<List<Series>> solar(Node cell) {
        String name = cell.text("solar");
        boolean first = !used.contains(name);
        Optional<Profile> profile = find(name, cell);
        Node largest = largestValues.get(name);
        if (largest != null && largest.number() > 1) {
            findings.error(
                    largest,
                    largest.text()
                            + " is no capacity factor, which lies between 0 and 1. For percentages, give the profile"
                            + " scale: 0.01; for output, 1 / the farm's size.");
        } else if (first && profile.isPresent()) {
            double mean = profile.get().means().stream().average().orElse(0);
            if (mean < 0.03 || mean > 0.4) {
                findings.warn(
                        section.get(name),
                        "the mean capacity factor " + show(mean)
                                + " is far from the usual 0.03 to 0.4 of solar farms.");
            }
            if (!profile.get().showsHours()) {
                findings.warn(
                        section.get(name),
                        "these values do not show the hours of the day, so the sun is taken as steady and the"
                                + " electrolyser never clips its peak. That overstates output: give hourly values.");
            }
        }
        return profile.map(Profile::samples);
    }

    /** The shape that a station's cell names: one value for each step, not all of them 0. */
    Optional<Series> demand(Node cell) {
        String name = cell.text("demand");
        Optional<Series> shape = find(name, cell).map(Profile::means);
        if (shape.isPresent() && shape.get().max() == 0) {
            findings.error(section.get(name), "every value is 0, so no demand can be spread by it.");
            return Optional.empty();
        }
        return shape;
    }

    void warnOfUnused() {
        section.entries().forEach((name, source) -> {
            if (!used.contains(name)) {
                findings.warn(
                        source,
                        "no site uses this profile. Name it solar or demand, or give its name as a plant's"
                                + " solar_profile or a station's demand_profile.");
            }
        });
    }

    private Optional<Profile> find(String name, Node cell) {
        used.add(name);
        if (!has(name) && !cell.is(Kind.INVALID)) {
            findings.error(
                    cell.given() ? cell : section,
                    "there is no profile named " + name + ". Add it under profiles."
                            + Spelling.suggest(name, section.entries().keySet()));
        }
        return Optional.ofNullable(byName.get(name));
    }

    private List<Node> values(String name, Node source, DataFiles files) {
        boolean fromFile = DataFiles.nameIn(source).given();
        if (source.is(Kind.MAP) && fromFile == source.get("values").given()) {
            findings.error(source, "give either file or values.");
            return List.of();
        }
        if (fromFile) {
            Optional<TextTable> table = files.table(source, ProfileColumn.isHeader(name, source));
            if (table.isPresent() && TimeStamps.column(table.get()).isPresent()) {
                stamped.add(source);
            }
            return table.map(csv -> ProfileColumn.read(csv, name, source, findings))
                    .orElse(List.of());
        }
        files.refuseWithoutFile(source, "column", "encoding", "decimal_mark", "sheet", "scale");
        return (source.is(Kind.MAP) ? source.get("values") : source).items();
    }

    private Optional<Profile> lay(List<Node> values, Node source, TimeGrid time) {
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
                .filter(each -> stated.choice(each) == each && fits(each, count, time, stamped.contains(source)))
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
        if (count > needed) {
            findings.warn(
                    source,
                    "the steps cover " + show(time.totalDays()) + " days, so the first " + needed + " of these " + count
                            + (hoursPerValue == 1 ? " hourly" : " daily") + " values are used, and the last "
                            + (count - needed) + " left out.");
        }
        return Optional.of(Profile.ofYear(series(values), hoursPerValue, time));
    }

    private static boolean fits(Resolution resolution, int count, TimeGrid time, boolean stamped) {
        return switch (resolution) {
            // Without stamps to show where, 8,759 or 8,761 hours may hide a lost or stray row anywhere.
            case HOURLY ->
                count == needed(time, 1) || (count > needed(time, 1) && count <= 8784 && (stamped || count % 24 == 0));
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
