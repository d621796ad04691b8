package org.hyplan.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.service.Folders;

/** Makes a plan folder large, by repeating its sites and routes under new names. */
final class LargePlan {

    private LargePlan() {}

    /** The copies of a site {@code north} are {@code north~1} and so on. */
    static Path zip(Path plan, int times, Path folder) throws IOException {
        Path large = Files.createDirectories(folder.resolve("large"));
        for (String name : Folders.names(plan)) {
            Files.copy(plan.resolve(name), large.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        repeat(large.resolve("plan.json"), times, "truck_routes", "pipes");
        repeat(large.resolve("plan.geojson"), times, "features");
        return Folders.zip(large, folder.resolve("large.zip"));
    }

    private static void repeat(Path file, int times, String... lists) throws IOException {
        ObjectNode root = (ObjectNode) Api.JSON.readTree(file.toFile());
        for (String name : lists) {
            JsonNode originals = root.get(name);
            // Made while they are written, as all of them would not fit in memory.
            Iterable<JsonNode> copies = () -> IntStream.range(0, times * originals.size())
                    .mapToObj(i -> renamed(originals.get(i % originals.size()), i / originals.size()))
                    .iterator();
            root.putPOJO(name, copies);
        }
        Api.JSON.writeValue(file.toFile(), root);
    }

    private static JsonNode renamed(JsonNode original, int copy) {
        ObjectNode item = original.deepCopy();
        ObjectNode named = item.has("properties") ? item.withObjectProperty("properties") : item;
        for (String key : List.of("site", "from", "to")) {
            if (copy > 0 && named.has(key)) {
                named.put(key, named.get(key).asText() + "~" + copy);
            }
        }
        if (named.has("edge")) {
            named.put("edge", named.get("edge").asInt() + 1_000_000 * copy);
        }
        return item;
    }
}
