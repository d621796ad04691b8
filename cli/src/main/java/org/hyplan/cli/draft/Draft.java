package org.hyplan.cli.draft;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.cli.draft.Entry.Role;
import org.hyplan.geo.SiteLayer;
import org.hyplan.input.FileSizes;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/** A scenario in the making: a supply chain if there are places of demand, and else one node of a power system. */
public final class Draft {
    static final String TOTAL = "total_demand_t_per_year";
    private static final double GUESSED_T_PER_YEAR = 10_000;
    private static final Pattern NEAR_MISS = Pattern.compile("the column (.*) is unknown, but resembles");
    private static final Pattern TOO_FAR =
            Pattern.compile("lies ([\\d,]+) km from .* raise (roads|corridors)\\.max_spur_km");

    private final List<Entry> entries = new ArrayList<>();
    private final boolean isChain;
    private final @Nullable Double tPerYear;

    /**
     * @param folder where the scenario will lie
     * @param tPerYear the total demand for hydrogen, if the user gives it
     * @throws InputException if a file cannot be read, or the files make no scenario
     */
    public Draft(Path folder, List<Path> files, @Nullable Double tPerYear) throws IOException {
        for (Path file : files) {
            // A pattern such as roads.* brings a shapefile's companions along.
            if (file.toString().matches("(?is).*\\.(shx|dbf|prj|cpg|qix|sbn|sbx|qmd|shp\\.xml)")) {
                continue;
            }
            FileSizes.requireFile(file, file.toString(), Long.MAX_VALUE);
            String name = nameIn(folder, file);
            entries.addAll(
                    SiteLayer.isGisFile(name)
                            ? new Layers(file, name).entries()
                            : name.matches("(?is).*\\.(csv|tsv|txt|dat|xls[xm]?)")
                                    ? new Tables(file, name).entries()
                                    : List.of(new Entry(Role.UNUSED, name, "no GIS file, and no table")));
        }
        // An extract has a bit of everything, and gives way to a file that has one thing.
        entries.sort(Comparator.comparing(Entry::isFromExtract));
        for (Role role : Role.values()) {
            List<Entry> same = all(role);
            boolean joins = Set.of(Role.STATIONS, Role.PLANTS, Role.INSIDE, Role.OUTSIDE, Role.UNUSED)
                    .contains(role);
            same.stream()
                    .skip(1)
                    .filter(entry -> !joins || entry.isFromExtract())
                    .forEach(entry -> leaveOut(entry, same.get(0).file() + " is taken for the " + word(role)));
        }
        isChain = has(Role.STATIONS);
        if (isChain
                ? !has(Role.ROADS) && !has(Role.CORRIDORS)
                : !has(Role.LOAD) && (tPerYear == null || has(Role.ROADS))) {
            throw new InputException(
                    "--from",
                    "",
                    (isChain ? "no file has roads or railways." : "no file has places of demand, or an hourly load.")
                            + " Add one. These were found: " + String.join("; ", roles()) + ".");
        }
        Set<Role> idle =
                isChain ? EnumSet.of(Role.WIND, Role.LOAD, Role.PRICE) : EnumSet.range(Role.ROADS, Role.OUTSIDE);
        List.copyOf(entries).stream()
                .filter(entry -> idle.contains(entry.role()))
                .forEach(entry -> leaveOut(
                        entry,
                        isChain
                                ? "a supply chain has no use for a " + word(entry.role()) + " profile"
                                : "there are no places of demand"));
        this.tPerYear = tPerYear;
        shareDemand();
    }

    /** What each file is taken for. */
    public List<String> roles() {
        return entries.stream()
                .map(entry -> entry.file() + ": " + word(entry.role()) + " (" + entry.reason() + ")")
                .toList();
    }

    /**
     * Makes the changes that these errors of the draft call for, where there is no doubt about them.
     *
     * @return whether anything has changed
     */
    public boolean mend(List<Problem> errors) {
        String before = yaml();
        Map<Role, Double> farthestKm = new TreeMap<>();
        for (Problem error : errors) {
            Matcher column = NEAR_MISS.matcher(error.message());
            Matcher far = TOO_FAR.matcher(error.message());
            if (far.find()) {
                farthestKm.merge(
                        Role.valueOf(far.group(2).toUpperCase(Locale.ROOT)),
                        Double.valueOf(far.group(1).replace(",", "")),
                        Math::max);
            }
            for (Entry entry : List.copyOf(entries)) {
                if (entry.file().equals(error.file()) && column.find(0)) {
                    entry.ignore(column.group(1));
                } else if (entry.file().equals(error.file())
                        && entry.role() == Role.CORRIDORS
                        && error.message().contains("nothing of the layer railways")) {
                    leaveOut(entry, "it has no railways");
                }
            }
        }
        // Farther still, a site is more likely in the wrong place.
        farthestKm.forEach((role, km) -> all(role).stream()
                .filter(entry -> km < 1000)
                .forEach(entry -> entry.set(
                        "max_spur_km",
                        number(100 * Math.ceil(km / 100 + 0.5)),
                        "some sites lie " + number(km) + " km from these lines")));
        return !yaml().equals(before);
    }

    public String yaml() {
        List<String> lines = new ArrayList<>(List.of(
                "# Drafted by hyplan init. Check each line that says GUESS. Costs come from the catalogue.",
                "version: 2"));
        if (isChain) {
            chain(lines);
        } else {
            node(lines);
        }
        List<Entry> profiles = EnumSet.range(Role.SOLAR, Role.PRICE).stream()
                .flatMap(role -> all(role).stream())
                .toList();
        if (!profiles.isEmpty()) {
            lines.addAll(List.of("", "profiles:"));
            profiles.forEach(profile -> section(lines, "  ", word(profile.role()), profile));
        }
        all(Role.UNUSED)
                .forEach(entry -> lines.add(Entry.comment("Not used: " + entry.file() + " (" + entry.reason() + ")")));
        return String.join("\n", lines) + "\n";
    }

    private void chain(List<String> lines) {
        for (Role role : List.of(Role.ROADS, Role.CORRIDORS, Role.STATIONS, Role.PLANTS)) {
            List<Entry> parts = all(role);
            if (parts.size() == 1) {
                section(lines, "", word(role), parts.get(0));
            } else if (!parts.isEmpty()) {
                lines.addAll(List.of("", word(role) + ":", "  parts:"));
                IntStream.range(0, parts.size()).forEach(i -> section(lines, "    ", "layer" + (i + 1), parts.get(i)));
            }
        }
        if (!has(Role.PLANTS) || has(Role.INSIDE)) {
            lines.addAll(List.of(
                    "",
                    "plant_picking:",
                    "  count: 8   # GUESS: candidates are spaced along the network",
                    "  defaults: {type: "
                            + (has(Role.SOLAR)
                                    ? "solar}   # GUESS: there is a solar profile"
                                    : "reformer_ccs}   # GUESS: there is no solar profile")));
            for (Role role : List.of(Role.INSIDE, Role.OUTSIDE)) {
                lines.addAll(has(role) ? List.of("  " + word(role) + ":") : List.of());
                all(role).forEach(areas -> {
                    lines.add("    -");
                    lines.addAll(areas.yaml("      "));
                });
            }
        } else {
            all(Role.OUTSIDE).forEach(areas -> leaveOut(areas, "no plants are proposed"));
        }
        if (!has(Role.ROADS) || !has(Role.CORRIDORS)) {
            lines.addAll(
                    List.of(
                            "",
                            has(Role.ROADS)
                                    ? "modes: {pipeline: {enabled: false}}   # there are no corridors"
                                    : "modes: {gas_truck: {enabled: false}, liquid_truck: {enabled: false}}   # there are no roads"));
        }
    }

    private void node(List<String> lines) {
        lines.addAll(List.of(
                "time: {hours_per_step: 1}",
                "",
                "nodes:",
                "  - {id: site" + (has(Role.LOAD) ? ", power_profile: load" : "")
                        + (tPerYear == null ? "" : ", demand_t_per_year: " + number(tPerYear)) + "}",
                "",
                "units:",
                "  - {id: grid, node: site, makes: power, "
                        + (has(Role.PRICE)
                                ? "price_profile: price}"
                                : "price_per_mwh: 100}   # GUESS: no file has prices")));
        Stream.of(Role.SOLAR, Role.WIND)
                .filter(this::has)
                .forEach(role -> lines.add("  - {type: " + word(role) + ", node: site}   # GUESS: it may be built"));
        if (tPerYear != null) {
            lines.add("  - {type: electrolyser, node: site}   # GUESS: it makes the hydrogen");
        }
    }

    /** Each layer without demands gets an equal part of the total. A total scales the demands that layers have, if all have. */
    private void shareDemand() {
        List<Entry> open =
                all(Role.STATIONS).stream().filter(entry -> entry.has(TOTAL)).toList();
        if (open.isEmpty() && tPerYear != null) {
            open = all(Role.STATIONS);
            open.forEach(Entry::shareByOwnDemand);
        }
        for (Entry entry : open) {
            entry.set(
                    TOTAL,
                    number((tPerYear == null ? GUESSED_T_PER_YEAR : tPerYear) / open.size()),
                    tPerYear == null
                            ? "no total was given"
                            : open.size() > 1 ? "an equal part of the total for each layer" : "");
        }
    }

    private static void section(List<String> lines, String indent, String key, Entry entry) {
        lines.addAll(indent.isEmpty() ? List.of("", key + ":") : List.of(indent + key + ":"));
        lines.addAll(entry.yaml(indent + "  "));
    }

    private void leaveOut(Entry entry, String reason) {
        entries.set(entries.indexOf(entry), new Entry(Role.UNUSED, entry.file(), reason));
    }

    private List<Entry> all(Role role) {
        return entries.stream().filter(entry -> entry.role() == role).toList();
    }

    private boolean has(Role role) {
        return !all(role).isEmpty();
    }

    private static String word(Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    /** Relative where the two lie near each other, so that they can be moved together. */
    private static String nameIn(Path folder, Path file) throws IOException {
        Path target = Objects.requireNonNull(file.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(file.getFileName());
        Path existing = folder.toAbsolutePath().normalize();
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        Path base = existing.toRealPath()
                .resolve(existing.relativize(folder.toAbsolutePath().normalize()));
        boolean related = base.getRoot().equals(target.getRoot())
                && base.getNameCount() > 0
                && base.getName(0).equals(target.getName(0));
        return (related ? base.relativize(target) : target).toString().replace('\\', '/');
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(9))
                .stripTrailingZeros()
                .toPlainString();
    }
}
