package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.events.Json;
import org.hyplan.service.Folders;
import org.hyplan.service.store.Database;

/** The rows of one run's index, in files that PostgreSQL's {@code copy} reads. Each holds its JSON ready to send. */
final class IndexRows implements AutoCloseable {

    private static final Map<String, String> COLUMNS = Map.of(
            "item", "run_id, list, ordinal, year, site, json",
            "route", "run_id, ordinal, properties, geometry, stretches, t_per_day",
            "reach", "run_id, kind, site, year, routes, json");
    private static final long MANY_ROUTES_BYTES = 10 << 20;

    private final String runId;
    private final Writer items;
    private final Writer routes;
    private final Writer reaches;
    private int itemCount;
    private int routeCount;

    IndexRows(String runId, Path folder) throws IOException {
        this.runId = runId;
        items = Files.newBufferedWriter(folder.resolve("item"));
        routes = Files.newBufferedWriter(folder.resolve("route"));
        reaches = Files.newBufferedWriter(folder.resolve("reach"));
    }

    /** Replaces the run's rows by those in the folder. */
    static void store(Database database, String runId, Path folder) {
        delete(database, runId);
        COLUMNS.forEach(
                (table, columns) -> database.copy("results." + table + " (" + columns + ")", folder.resolve(table)));
        if (folder.resolve("route").toFile().length() > MANY_ROUTES_BYTES) {
            // Statements that were planned for small tables would scan all of these.
            database.update("analyze (skip_locked) results.item, results.route, results.reach");
        }
    }

    static void delete(Database database, String runId) {
        COLUMNS.keySet().forEach(table -> database.update("delete from results." + table + " where run_id = ?", runId));
    }

    void addItem(String list, int year, String site, JsonNode item) throws IOException {
        write(items, list, itemCount++, year, site, Json.write(item));
    }

    void addFiles(Path folder) throws IOException {
        for (String name : Folders.names(folder)) {
            addItem(
                    "files",
                    0,
                    "",
                    Json.MAPPER
                            .createObjectNode()
                            .put("name", name)
                            .put("size_bytes", Files.size(folder.resolve(name))));
        }
    }

    /** Answers its ordinal. */
    int addRoute(JsonNode feature, double[] rates) throws IOException {
        write(
                routes,
                routeCount,
                Json.write(feature.path("properties")),
                Json.write(feature.get("geometry")),
                BoundingBox.along(feature.path("geometry")).stream()
                        .map(BoundingBox::literal)
                        .collect(Collectors.joining(";", "{", "}")),
                array(Json.write(rates)));
        return routeCount++;
    }

    void addReach(Reach reach, int year, IntStream ascendingOrdinals, Object json) throws IOException {
        write(
                reaches,
                reach.kind(),
                reach.site(),
                year,
                array(Json.write(ascendingOrdinals.toArray())),
                Json.write(json));
    }

    @Override
    public void close() throws IOException {
        try (items;
                routes) {
            reaches.close();
        }
    }

    private void write(Writer table, Object... cells) throws IOException {
        table.write(runId);
        for (Object cell : cells) {
            table.write('\t');
            table.write(Database.storable(cell.toString())
                    .replace("\\", "\\\\")
                    .replace("\t", "\\t")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r"));
        }
        table.write('\n');
    }

    private static String array(String json) {
        return json.replace('[', '{').replace(']', '}');
    }
}
