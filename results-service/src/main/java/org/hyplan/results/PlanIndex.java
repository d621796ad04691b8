package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.child.Reading;

/** Cuts the zipped plan in a folder into {@link IndexRows}, reading each of its files as a stream. */
record PlanIndex(String runId) implements Reading<PlanIndex.Indexed> {

    static final String ZIP = "plan.zip";
    /** Above this, an index year is a calendar year. */
    static final int MOST_FUTURES = 100;

    static final Map<String, String> COST_TABLES = Map.of(
            "stage", "costs_by_stage.csv",
            "mode", "costs_by_mode.csv",
            "station", "costs_by_station.csv",
            "item", "cost_ledger.csv");

    private static final String EARLIER = "/earlier_years";
    // The service holds a summary whole, for every reader of its run.
    private static final int MOST_SUMMARY_MB = 16;

    /** @param steps 0 without a plan */
    record Indexed(String name, String summary, int steps) {}

    @Override
    public Indexed read(Path folder) throws IOException {
        Path plan = folder.resolve("plan");
        ZipArchive.unpack(folder.resolve(ZIP), ZIP, plan, ZipArchive.Limits.DEFAULT);
        Path summaryFile = plan.resolve("summary.json");
        if (Files.size(summaryFile) > MOST_SUMMARY_MB << 20) {
            throw new InputException("summary.json", "", "it is larger than " + MOST_SUMMARY_MB + " MB.");
        }
        JsonNode summary = Json.MAPPER.readTree(summaryFile.toFile());
        JsonStream.requireVersion(summaryFile, summary.path("version").toString());
        try (IndexRows rows = new IndexRows(runId, folder);
                SeriesFile flows = new SeriesFile(folder.resolve("flows"))) {
            rows.addFiles(plan);
            int steps = summary.path("verified").asBoolean() ? addPlan(plan, summary, rows, flows) : 0;
            return new Indexed(summary.path("scenario").asText(runId), Json.write(summary), steps);
        }
    }

    /** A roll-out's investment years; none for a single year. */
    static List<String> years(JsonNode summary) {
        return summary.path("years")
                .valueStream()
                .map(year -> year.path("year").asText())
                .toList();
    }

    static List<String> futures(JsonNode summary) {
        return summary.path("futures")
                .valueStream()
                .map(future -> future.path("name").asText())
                .toList();
    }

    /** How the index knows the year or future at this position: the last as 0, a year as itself, a future counted from 1. */
    static int indexYear(JsonNode summary, int position) {
        return position
                        >= summary.path("years").size()
                                + summary.path("futures").size()
                                - 1
                ? 0
                : summary.path("years").path(position).path("year").asInt(position + 1);
    }

    /** Answers its steps. */
    private static int addPlan(Path plan, JsonNode summary, IndexRows rows, SeriesFile flows) throws IOException {
        AtomicInteger steps = new AtomicInteger();
        Set<String> plants = new HashSet<>();
        JsonStream.read(
                plan.resolve("scenario-snapshot.json"), Set.of("/time/steps", "/plants/id"), (path, index, value) -> {
                    if (path.equals("/time/steps")) {
                        steps.set(value.asInt());
                    } else {
                        plants.add(value.asText());
                    }
                });
        String column = futures(summary).isEmpty() ? "year" : "future";
        List<String> periods = Stream.of(years(summary), futures(summary), List.of(""))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow();
        int last = periods.size() - 1;
        List<YearIndex> indexes = IntStream.rangeClosed(0, last)
                .mapToObj(i -> new YearIndex(indexYear(summary, i), steps.get(), rows, flows))
                .toList();
        Function<JsonNode, YearIndex> yearOf =
                row -> indexes.get(periods.indexOf(row.path(column).asText()));

        PlanTable.read(plan.resolve("capacities.csv"), row -> yearOf.apply(row).addTableRow("capacities", row));
        for (Map.Entry<String, String> table : COST_TABLES.entrySet()) {
            PlanTable.read(
                    plan.resolve(table.getValue()),
                    row -> yearOf.apply(row).addTableRow("costs/" + table.getKey(), row));
        }
        if (Files.exists(plan.resolve("system_capacities.csv"))) {
            PlanTable.read(
                    plan.resolve("system_capacities.csv"),
                    row -> yearOf.apply(row).addAsset(row));
        }
        Set<String> decisions = YearIndex.DECISIONS.stream()
                .flatMap(path -> Stream.of(path, EARLIER + path))
                .collect(Collectors.toSet());
        JsonStream.read(
                plan.resolve("plan.json"),
                decisions,
                (path, earlier, decision) ->
                        indexes.get(earlier < 0 ? last : earlier).addDecision(path.replace(EARLIER, ""), decision));
        JsonStream.read(
                plan.resolve("plan.geojson"),
                Set.of("/features"),
                (path, index, feature) ->
                        yearOf.apply(feature.path("properties")).addFeature(feature));

        Set<String> modes = new HashSet<>();
        summary.path("stations_by_mode").fieldNames().forEachRemaining(modes::add);
        for (YearIndex index : indexes) {
            index.finish(plants, modes);
        }
        return steps.get();
    }
}
