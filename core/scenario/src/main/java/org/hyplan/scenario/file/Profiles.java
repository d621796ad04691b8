package org.hyplan.scenario.file;

import static org.hyplan.scenario.file.Findings.show;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.file.Node.Kind;
import org.jspecify.annotations.Nullable;

/** The scenario's named profiles. An empty result means that an error has been reported. */
final class Profiles {
    /** One column of a profile, with the values that its uses may find fault with. */
    private record Laid(Profile profile, Node smallest, Node largest) {}

    private final Node section;
    private final @Nullable Cycle cycle;
    private final DataFiles files;
    private final Findings findings;
    private final Map<List<String>, Optional<Laid>> byNameAndColumn = new HashMap<>();
    private final Map<Node, Optional<DateColumn>> datesBySource = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    /** @param cycle null when it is in error: the values are then only checked */
    Profiles(Node section, @Nullable Cycle cycle, DataFiles files, Findings findings) {
        this.section = section;
        this.cycle = cycle;
        this.files = files;
        this.findings = findings;
        section.entries().forEach((name, source) -> {
            if (!isPerId(name)) {
                laid(name, name);
            } else if (source.get("column").given()) {
                findings.error(source.get("column"), "give either column or column_per_id.");
            }
        });
    }

    boolean has(String name) {
        return section.get(name).given();
    }

    /** The capacity factors that a plant's cell names. */
    Optional<List<Series>> solar(Node cell, String id) {
        String name = cell.text("solar");
        boolean first = !used.contains(name);
        Optional<Profile> profile = capacityFactors(name, cell, id);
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

    /** The capacity factors that a unit's cell names, as a mean in each step. */
    Optional<Series> availability(Node cell, String id) {
        // Rounding in the means must not pass 1.
        return capacityFactors(cell.text(), cell, id)
                .map(Profile::means)
                .map(means -> Series.of(means.size(), step -> Math.min(1, means.get(step))));
    }

    /** Values of any sign, as a mean in each step. */
    Optional<Series> prices(Node cell, String id) {
        return find(cell.text(), cell, id).map(laid -> laid.profile().means());
    }

    /** Whether the cell names a profile with a column for each id, and none for this one. */
    boolean lacksColumn(Node cell, String id) {
        String name = cell.text();
        used.add(name);
        return isPerId(name)
                && files.table(section.get(name), ProfileColumn.isHeader(name, section.get(name)))
                        .filter(table ->
                                table.header().stream().map(Headers::normal).noneMatch(Headers.normal(id)::equals))
                        .isPresent();
    }

    /** The shape that a station's or a node's cell names: one value for each step, not all of them 0. */
    Optional<Series> demand(Node cell, String id) {
        String name = cell.text("demand");
        Optional<Series> shape = find(name, cell, id)
                .filter(this::isUnsigned)
                .map(laid -> laid.profile().means());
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
                                + " solar_profile, a station's demand_profile or a unit's availability_profile.");
            }
        });
    }

    private Optional<Profile> capacityFactors(String name, Node cell, String id) {
        Optional<Laid> laid = find(name, cell, id).filter(this::isUnsigned);
        Node largest = laid.map(Laid::largest).orElse(null);
        if (largest != null && largest.number() > 1) {
            findings.error(
                    largest,
                    largest.text()
                            + " is no capacity factor, which lies between 0 and 1. For percentages, give the profile"
                            + " scale: 0.01; for output, 1 / the farm's size.");
            return Optional.empty();
        }
        return laid.map(Laid::profile);
    }

    private boolean isUnsigned(Laid laid) {
        Node smallest = laid.smallest();
        if (smallest.number() < 0) {
            findings.error(smallest, "expected a number of at least 0, but found " + smallest.text() + ".");
        }
        return smallest.number() >= 0;
    }

    private boolean isPerId(String name) {
        return section.get(name).get("column_per_id").flag(false);
    }

    private Optional<Laid> find(String name, Node cell, String id) {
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
        return has(name) ? laid(name, isPerId(name) ? id : name) : Optional.empty();
    }

    private Optional<Laid> laid(String name, String column) {
        return byNameAndColumn.computeIfAbsent(List.of(name, column), key -> {
            Node source = section.get(name);
            int errorsBefore = findings.errorCount();
            List<Node> values = values(name, column, source);
            List<Node> numbers = values.stream()
                    .flatMap(value -> value.is(Kind.LIST) ? value.items().stream() : Stream.of(value))
                    .toList();
            if (cycle == null
                    || source.is(Kind.INVALID)
                    || findings.errorCount() > errorsBefore
                    || !numbers.stream().allMatch(value -> value.is(Kind.SCALAR))) {
                return Optional.empty();
            }
            boolean dated = datesBySource.getOrDefault(source, Optional.empty()).isPresent();
            Optional<Profile> profile = new ProfileFit(source, dated, findings).lay(values, numbers, cycle);
            Comparator<Node> bySize = Comparator.comparingDouble(Node::number);
            return profile.map(
                    each -> new Laid(each, Collections.min(numbers, bySize), Collections.max(numbers, bySize)));
        });
    }

    private List<Node> values(String name, String column, Node source) {
        boolean fromFile = DataFiles.nameIn(source).given();
        if (source.is(Kind.MAP) && fromFile == source.get("values").given()) {
            findings.error(source, "give either file or values.");
            return List.of();
        }
        if (fromFile) {
            return files.table(source, ProfileColumn.isHeader(name, source))
                    .map(table -> ProfileColumn.read(table, dates(table, source), column, source, findings))
                    .orElse(List.of());
        }
        files.refuseWithoutFile(
                source,
                "column",
                "encoding",
                "decimal_mark",
                "sheet",
                "scale",
                "column_per_id",
                "clip_at",
                "complete_last_day");
        return (source.is(Kind.MAP) ? source.get("values") : source).items();
    }

    /** Read and checked once, however many columns the file has. */
    private Optional<DateColumn> dates(TextTable table, Node source) {
        return datesBySource.computeIfAbsent(source, unused -> {
            boolean isYear =
                    cycle != null && (cycle.isWholeYear() || !cycle.sampleDays().isEmpty());
            RowOrder order = new RowOrder(table, DataFiles.nameIn(source).text(), findings);
            Optional<DateColumn> dates = DateColumn.find(table);
            dates.ifPresent(found -> order.checkDates(found, isYear));
            return dates;
        });
    }
}
