package org.hyplan.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyplan.events.Json;
import org.hyplan.scenario.definition.Definition;

/** Reads a file of the plan folder a list item at a time, as the whole of it might fill the heap. */
final class JsonStream {

    private static final ObjectReader VALUES =
            Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    interface Visitor {
        /** @param outerIndex its place in the list that it is nested in, or -1 */
        void visit(String path, int outerIndex, JsonNode value) throws IOException;
    }

    private final JsonParser parser;
    private final Set<String> wanted;
    private final Visitor visitor;
    private String version = "none";

    private JsonStream(JsonParser parser, Set<String> wanted, Visitor visitor) {
        this.parser = parser;
        this.wanted = wanted;
        this.visitor = visitor;
    }

    /** @param wanted paths of keys, such as {@code /system/links}. Of a list, each item is visited */
    static void read(Path file, Set<String> wanted, Visitor visitor) throws IOException {
        try (JsonParser parser = Json.MAPPER.createParser(file.toFile())) {
            JsonStream stream = new JsonStream(parser, wanted, visitor);
            parser.nextToken();
            stream.walk("", -1);
            requireVersion(file, stream.version);
        }
    }

    static void requireVersion(Path file, String version) throws IOException {
        int latest = file.endsWith("scenario-snapshot.json") ? Definition.LATEST_VERSION : 1;
        if (IntStream.rangeClosed(1, latest).mapToObj(Integer::toString).noneMatch(version::equals)) {
            throw new IOException(
                    file.getFileName() + " has version " + version + ", and this release reads up to " + latest + ".");
        }
    }

    private void walk(String path, int outerIndex) throws IOException {
        boolean isWanted = wanted.contains(path);
        if (path.equals("/version")) {
            version = VALUES.<JsonNode>readTree(parser).toString();
        } else if (!isWanted && wanted.stream().noneMatch(other -> other.startsWith(path + "/"))) {
            parser.skipChildren();
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                walk(path, isWanted ? outerIndex : index);
            }
        } else if (isWanted) {
            visitor.visit(path, outerIndex, VALUES.readTree(parser));
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                walk(path + "/" + key, outerIndex);
            }
        }
    }
}
