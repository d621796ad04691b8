package org.hyplan.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyplan.input.InputException;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.TextTable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A GeoJSON feature collection (RFC 7946), streamed twice: for its columns and its crs, then for its features. */
final class GeoJsonFile implements FeatureSource {
    private static final int MAX_DEPTH = 30;
    private static final int MAX_COLUMNS = 10_000;
    private static final Pattern CRS_CODE = Pattern.compile("(?i).*EPSG[:/]+(?:[\\d.]+[:/])?(\\d+)");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(1 << 20)
                    .build())
            .build();

    private final String name;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private String crs = "EPSG:4326";
    private final JsonParser parser;
    private int count;

    GeoJsonFile(Path path, String name) throws IOException {
        this.name = name;
        try (JsonParser survey = JSON.createParser(path.toFile())) {
            survey(survey);
        } catch (JsonProcessingException | CharConversionException e) {
            throw notJson(e);
        }
        parser = JSON.createParser(path.toFile());
        parser.nextToken();
        while (!"features".equals(parser.nextFieldName())) {
            parser.nextToken();
            parser.skipChildren();
        }
        parser.nextToken();
    }

    private void survey(JsonParser json) throws IOException {
        boolean hasFeatures = false;
        if (json.nextToken() == JsonToken.START_OBJECT) {
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
                    hasFeatures = true;
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        feature(json, true);
                    }
                } else if (key.equals("crs") && json.hasToken(JsonToken.START_OBJECT)) {
                    crs = crs(json);
                } else {
                    json.skipChildren();
                }
            }
        }
        if (!hasFeatures || json.nextToken() != null) {
            throw new InputException(
                    name, "", "this is not one GeoJSON FeatureCollection. Export the layer as GeoJSON again.");
        }
        count = 0;
    }

    /** The member that GeoJSON had before 2016, and that QGIS still writes. Only a code is read, never a link. */
    private static String crs(JsonParser json) throws IOException {
        String found = "";
        for (int depth = 1; depth > 0; ) {
            JsonToken token = json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isScalarValue() && json.getTextLength() < 200) {
                Matcher code = CRS_CODE.matcher(json.getText());
                if ("name".equals(json.currentName()) && json.getText().endsWith("CRS84")) {
                    found = "EPSG:4326";
                } else if ("name".equals(json.currentName()) && code.matches()) {
                    found = "EPSG:" + code.group(1);
                }
            }
        }
        return found;
    }

    @Override
    public List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    @Override
    public Optional<String> crsWkt() {
        return Optional.of(crs).filter(code -> !code.isEmpty());
    }

    @Override
    public @Nullable Feature next() throws IOException {
        try {
            return parser.nextToken() == JsonToken.END_ARRAY ? null : feature(parser, false);
        } catch (JsonProcessingException e) {
            throw notJson(e);
        }
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private Feature feature(JsonParser json, boolean surveying) throws IOException {
        String place = "feature " + ++count;
        Map<Integer, String> values = new HashMap<>();
        Set<Integer> numbers = new HashSet<>();
        GeoJsonGeometry reader = new GeoJsonGeometry(json, name, place);
        Geometry geometry = GeoJsonGeometry.NONE;
        boolean isFeature = false;
        boolean isObject = json.hasToken(JsonToken.START_OBJECT);
        while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            if (key.equals("geometry") && !surveying) {
                geometry = reader.read();
            } else if (key.equals("properties") && token == JsonToken.START_OBJECT) {
                for (String column = json.nextFieldName(); column != null; column = json.nextFieldName()) {
                    json.nextToken();
                    put(json, column, values, numbers);
                }
            } else if (key.equals("id") && !values.containsKey(columns.getOrDefault("id", -1))) {
                put(json, "id", values, numbers);
            } else {
                isFeature |= key.equals("type") && json.getText().equals("Feature");
                json.skipChildren();
            }
        }
        if (!isFeature) {
            throw new InputException(name, place, "this is no GeoJSON Feature. Export the layer again.");
        }
        return new Feature(count, geometry, column -> values.getOrDefault(column, ""), numbers::contains);
    }

    private void put(JsonParser json, String column, Map<Integer, String> values, Set<Integer> numbers)
            throws IOException {
        int index = columns.computeIfAbsent(column, unused -> columns.size());
        if (index >= MAX_COLUMNS) {
            throw new InputException(
                    name, "", "it has more than " + MAX_COLUMNS + " properties. Export only those that are needed.");
        }
        JsonToken token = json.currentToken();
        numbers.remove(index);
        if (token.isNumeric()) {
            numbers.add(index);
            values.put(index, token == JsonToken.VALUE_NUMBER_INT ? json.getText() : Layer.text(json.getDoubleValue()));
        } else if (token.isStructStart()) {
            // As JSON, which rules can look into. It is never empty, so no default takes its place unseen.
            StringWriter text = new StringWriter();
            try (JsonGenerator copy = JSON.createGenerator(text)) {
                ReadLimit size = new ReadLimit(name, "characters in one property", 10_000_000, 20);
                for (int depth = 0; ; json.nextToken()) {
                    size.spend(1L + json.getTextLength());
                    copy.copyCurrentEvent(json);
                    depth += json.currentToken().isStructStart()
                            ? 1
                            : json.currentToken().isStructEnd() ? -1 : 0;
                    if (depth == 0) {
                        break;
                    }
                }
            }
            values.put(index, text.toString());
        } else if (token != JsonToken.VALUE_NULL) {
            values.put(index, TextTable.trim(json.getText()));
        }
    }

    private InputException notJson(IOException e) {
        JsonLocation at = e instanceof JsonProcessingException json ? json.getLocation() : null;
        String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
        return new InputException(
                name,
                at == null ? "" : "line " + at.getLineNr(),
                "this is not JSON that can be read: "
                        + String.valueOf(cause)
                                .replaceFirst("(?s)(: enable `| \\(not recognized| \\(start marker|, from `).*", "")
                        + ". Export the layer again, in UTF-8.");
    }
}
