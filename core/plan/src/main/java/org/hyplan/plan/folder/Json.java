package org.hyplan.plan.folder;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hyplan.input.InputException;
import org.jspecify.annotations.Nullable;

/** How the folder's JSON files are written and read. Each names its format and version. */
final class Json {
    static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    static final int VERSION = 1;

    private Json() {}

    static ObjectNode document(String format) {
        return MAPPER.createObjectNode().put("format", format).put("version", VERSION);
    }

    /** JSON has no infinity and no NaN. */
    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static void write(JsonNode document, Path file) throws IOException {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try (Writer out = Files.newBufferedWriter(file)) {
            MAPPER.writer(printer).without(StreamWriteFeature.AUTO_CLOSE_TARGET).writeValue(out, document);
            out.write('\n');
        }
    }

    static JsonNode read(Path file, String format) throws IOException {
        JsonNode document;
        try (InputStream in = Files.newInputStream(file)) {
            document = MAPPER.readTree(in);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException(
                    file.toString(),
                    at == null ? "" : "line " + at.getLineNr(),
                    "is not valid JSON. Was it edited, or copied only in part?");
        }
        if (!document.path("format").asText().equals(format)) {
            throw new InputException(
                    file.toString(), "format", "should be \"" + format + "\". Did Hyplan write this file?");
        }
        if (!document.path("version").isInt() || document.path("version").intValue() != VERSION) {
            throw new InputException(
                    file.toString(),
                    "version",
                    "is " + document.get("version") + ", and this Hyplan reads " + VERSION
                            + ". Use the Hyplan that wrote it.");
        }
        return document;
    }
}
