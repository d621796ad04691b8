package org.hyplan.scenario.profile;

import static org.hyplan.scenario.document.Findings.show;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Samples;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.ScenarioFormat;
import org.hyplan.scenario.series.Column;
import org.hyplan.scenario.series.SeriesFile;
import org.hyplan.scenario.series.Use;
import org.hyplan.scenario.table.DataFiles;
import org.jspecify.annotations.Nullable;

/** The scenario's named profiles. An empty result means that an error has been reported. */
public final class Profiles {
    /** A meter counts the inverter's own use at night, which is under 1% of its rating. */
    private static final double NIGHT_DRAW = -0.02;

    /** One column of a profile, with the values that its uses may find fault with. */
    private record Laid(Profile profile, Series values, Extreme smallest, Extreme largest) {}

    private record Extreme(Node at, double value) {}

    private final Node section;
    private final @Nullable Cycle cycle;
    private final DataFiles files;
    private final ProfileFiles sources;
    private final Findings findings;
    private final Map<List<String>, Optional<Laid>> byNameColumnAndUse = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> noonDoubted = new HashSet<>();

    /** @param cycle null when it is in error: the values are then only checked */
    public Profiles(Node root, @Nullable Cycle cycle, DataFiles files, Findings findings) {
        this.cycle = cycle;
        this.files = files;
        this.findings = findings;
        section = root.get("profiles");
        sources = new ProfileFiles(root, cycle, files, findings);
        section.entries().forEach((name, source) -> {
            if (isPerId(name) && source.get("column").given()) {
                findings.error(source.get("column"), "give either column or column_per_id.");
            }
        });
    }

    public boolean has(String name) {
        return section.get(name).given();
    }

    /** The capacity factors that a plant's cell names. */
    public Optional<List<Series>> solar(Node cell, String id, @Nullable Location site) {
        String name = cell.text("solar");
        boolean first = !used.contains(name);
        Optional<Profile> profile = capacityFactors(name, cell, id, site);
        if (first && profile.isPresent()) {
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

    /** Hour by hour, without the doubts that only solar profiles draw. */
    public Optional<Samples> samples(String name, Node cell, String id, Use use) {
        return (use == Use.CAPACITY_FACTOR
                        ? capacityFactors(name, cell, id, null)
                        : find(name, cell, id, use).map(Laid::profile))
                .map(profile -> new Samples(profile.samples()));
    }

    /** The capacity factors that a unit's cell names, as a mean in each step. */
    public Optional<Series> availability(Node cell, String id, @Nullable Location site) {
        // Rounding in the means must not pass 1.
        return capacityFactors(cell.text(), cell, id, site)
                .map(Profile::means)
                .map(means -> Series.of(means.size(), step -> Math.min(1, means.get(step))));
    }

    /** Values of any sign, as a mean in each step. */
    public Optional<Series> prices(Node cell, String id, boolean ofPower) {
        return find(cell.text(), cell, id, ofPower ? Use.POWER_PRICE : Use.HYDROGEN_PRICE)
                .map(laid -> laid.profile().means());
    }

    /** Whether the cell names a profile with a column for each id, and none for this one. */
    public boolean lacksColumn(Node cell, String id) {
        String name = cell.text();
        used.add(name);
        return isPerId(name)
                && sources.file(name).filter(file -> !file.hasColumn(id)).isPresent();
    }

    /** The shape, or the MW, that a station's or a node's cell names: one value for each step, not all of them 0. */
    public Optional<Series> demand(Node cell, String id, Use use) {
        String name = cell.text("demand");
        Optional<Series> shape = find(name, cell, id, use)
                .filter(laid -> isAtLeast(0, laid))
                .map(laid -> laid.profile().means());
        if (shape.isPresent() && shape.get().max() == 0) {
            findings.error(section.get(name), "every value is 0, so no demand can be spread by it.");
            return Optional.empty();
        }
        return shape;
    }

    /** By name, the capacity factors that were read and do not show the hours of the day. */
    public Map<String, Profile> coarseWeather() {
        Map<String, Profile> coarse = new TreeMap<>();
        byNameColumnAndUse.forEach((key, laid) -> laid.map(Laid::profile)
                .filter(profile -> key.get(2).equals(Use.CAPACITY_FACTOR.name()) && !profile.showsHours())
                .ifPresent(profile ->
                        coarse.put(key.get(0) + (isPerId(key.get(0)) ? " for " + key.get(1) : ""), profile)));
        return coarse;
    }

    public void warnOfUnused(Set<String> usedElsewhere) {
        section.entries().forEach((name, source) -> {
            if (!used.contains(name) && !usedElsewhere.contains(name)) {
                if (!isPerId(name)) {
                    laid(name, name, Use.SHAPE);
                }
                findings.warn(
                        source,
                        "no site uses this profile. Name it solar or demand, or give its name as a plant's"
                                + " solar_profile, a station's demand_profile or a unit's availability_profile.");
            }
        });
    }

    private Optional<Profile> capacityFactors(String name, Node cell, String id, @Nullable Location site) {
        Laid laid = find(name, cell, id, Use.CAPACITY_FACTOR)
                .filter(each -> isAtLeast(NIGHT_DRAW, each))
                .orElse(null);
        if (laid == null) {
            return Optional.empty();
        }
        if (laid.largest().value() > 1) {
            findings.error(
                    laid.largest().at(),
                    show(laid.largest().value())
                            + " is no capacity factor, which lies between 0 and 1. For percentages, give the profile"
                            + " scale: 0.01; for output, 1 / the farm's size; for a few bright hours, clip_at: 1.");
            return Optional.empty();
        }
        if (laid.smallest().value() < 0) {
            findings.warn(
                    laid.smallest().at(),
                    "values below 0, down to " + show(laid.smallest().value())
                            + ", are taken as a meter's draw at night, and read as 0.");
        }
        if (laid.profile().showsHours() && !noonDoubted.contains(name)) {
            sources.file(name)
                    .flatMap(file -> sources.pairing().doubtNoon(file, laid.values(), site == null ? null : site.lon()))
                    .ifPresent(doubt -> {
                        noonDoubted.add(name);
                        findings.warn(section.get(name), "as used at " + id + ", " + doubt);
                    });
        }
        return Optional.of(laid.profile());
    }

    private boolean isAtLeast(double least, Laid laid) {
        Extreme smallest = laid.smallest();
        if (smallest.value() < least) {
            findings.error(smallest.at(), "expected a number of at least 0, but found " + show(smallest.value()) + ".");
        }
        return smallest.value() >= least;
    }

    private boolean isPerId(String name) {
        return section.get(name).get("column_per_id").flag(false);
    }

    private Optional<Laid> find(String name, Node cell, String id, Use use) {
        used.add(name);
        if (!has(name) && !cell.is(Kind.INVALID)) {
            findings.error(
                    cell.given() ? cell : section,
                    "there is no profile named " + name + ". Add it under profiles."
                            + Spelling.suggest(name, section.entries().keySet()));
        }
        if (isPerId(name) && lacksColumn(Node.scalar(name, cell.origin()), id)) {
            findings.error(
                    section.get(name),
                    DataFiles.nameIn(section.get(name)).text() + " has no column " + id + ", which " + cell.path()
                            + " needs. Add it, or name another profile there.");
            return Optional.empty();
        }
        return has(name) ? laid(name, isPerId(name) ? id : name, use) : Optional.empty();
    }

    private Optional<Laid> laid(String name, String column, Use use) {
        return byNameColumnAndUse.computeIfAbsent(List.of(name, column, use.name()), key -> {
            Node source = section.get(name);
            boolean fromFile = DataFiles.nameIn(source).given();
            if (source.is(Kind.MAP) && fromFile == source.get("values").given()) {
                findings.error(source, "give either file or values.");
                return Optional.empty();
            }
            return fromFile ? fromFile(name, isPerId(name) ? column : null, use) : listed(name, use);
        });
    }

    private Optional<Laid> fromFile(String name, @Nullable String id, Use use) {
        Node source = section.get(name);
        Column column = sources.read(name, id, use).orElse(null);
        if (column == null || cycle == null) {
            return Optional.empty();
        }
        String fileName = DataFiles.nameIn(source).text();
        SeriesFile file = sources.file(name).orElseThrow();
        Series values = atLeastZero(column.values(), use);
        Function<Column.Cell, Extreme> extreme =
                cell -> new Extreme(Node.of(Kind.EMPTY, new Node.Origin(fileName, cell.place())), cell.value());
        return new ProfileFit(
                        source, file.isDated(), file.strideDays(), column.isEnergy() && use == Use.POWER, findings)
                .lay(values, cycle)
                .map(profile -> {
                    describe(
                            name,
                            fileName + ", " + column.title() + (id == null ? "" : " (the first used)") + "; "
                                    + file.describe(),
                            values,
                            profile,
                            use);
                    return new Laid(profile, values, extreme.apply(column.smallest()), extreme.apply(column.largest()));
                });
    }

    private Optional<Laid> listed(String name, Use use) {
        Node source = section.get(name);
        files.refuseWithoutFile(
                source,
                ScenarioFormat.PROFILE.keys().keySet().stream()
                        .filter(key -> !List.of("file", "values", "resolution").contains(key))
                        .toArray(String[]::new));
        List<Node> items = (source.is(Kind.MAP) ? source.get("values") : source).items();
        List<Node> numbers = items.stream()
                .flatMap(item -> item.is(Kind.LIST) ? item.items().stream() : Stream.of(item))
                .toList();
        if (cycle == null
                || source.is(Kind.INVALID)
                || source.get("values").is(Kind.INVALID)
                || !numbers.stream().allMatch(value -> value.is(Kind.SCALAR))) {
            return Optional.empty();
        }
        Function<List<Node>, Series> series =
                nodes -> atLeastZero(Series.of(nodes.size(), i -> nodes.get(i).number()), use);
        Series values = series.apply(numbers);
        ProfileFit fit = new ProfileFit(source, false, 0, false, findings);
        Optional<Profile> laid = cycle.isWholeYear() && items.stream().anyMatch(item -> item.is(Kind.LIST))
                ? fit.typicalDays(items.stream().map(Node::items).map(series).toList(), cycle.time())
                : fit.lay(values, cycle);
        return laid.map(profile -> {
            describe(name, values.size() + " listed values", values, profile, use);
            Node smallest = Collections.min(numbers, Comparator.comparingDouble(Node::number));
            Node largest = Collections.max(numbers, Comparator.comparingDouble(Node::number));
            return new Laid(
                    profile, values, new Extreme(smallest, smallest.number()), new Extreme(largest, largest.number()));
        });
    }

    private void describe(String name, String source, Series values, Profile profile, Use use) {
        TimeGrid time = Objects.requireNonNull(cycle).time();
        findings.describe(
                name,
                source + "; as " + use.words() + ": mean " + show(time.yearly(profile.means()) / time.totalDays())
                        + ", peak "
                        + show(
                                use == Use.CAPACITY_FACTOR
                                        ? values.max()
                                        : profile.means().max()));
    }

    private static Series atLeastZero(Series values, Use use) {
        return use == Use.CAPACITY_FACTOR ? Series.of(values.size(), i -> Math.max(0, values.get(i))) : values;
    }
}
