package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hyplan.events.Json;

/** A table of the plan folder as JSON rows. */
final class PlanTable {
    // These stay text even where they look like numbers: a site may be called 007.
    private static final Set<String> TEXT_COLUMNS = Set.of(
            "site", "station", "name", "to", "mode", "asset", "technology", "detail", "node", "carrier", "future");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern SPREADSHEET_GUARD = Pattern.compile("^'(?=\\p{javaWhitespace}*[-=+@]|[\t\r\n])");

    interface Visitor {
        void visit(JsonNode row) throws IOException;
    }

    private PlanTable() {}

    static void read(Path file, Visitor visitor) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser parser = format.parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : parser) {
                visitor.visit(json(parser.getHeaderNames(), row));
            }
        }
    }

    private static JsonNode json(List<String> columns, CSVRecord row) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        for (String column : columns) {
            String cell = row.get(column);
            if (cell.isEmpty()) {
                json.putNull(column);
            } else if (!TEXT_COLUMNS.contains(column) && NUMBER.matcher(cell).matches()) {
                json.put(column, new BigDecimal(cell));
            } else {
                json.put(column, SPREADSHEET_GUARD.matcher(cell).replaceFirst(""));
            }
        }
        return json;
    }
}
