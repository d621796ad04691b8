package org.hyplan.scenario.file;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Map;
import org.hyplan.scenario.document.ByYear;
import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.format.Format;
import org.hyplan.scenario.format.FutureFormat;
import org.hyplan.scenario.format.NetworkFormat;
import org.hyplan.scenario.format.ResolvedFormat;
import org.hyplan.scenario.format.ScenarioFormat;
import org.hyplan.scenario.format.SiteFormat;
import org.hyplan.scenario.format.SizeFormat;
import org.hyplan.scenario.format.SystemFormat;

/** Renders {@link Format} as a JSON Schema. */
final class JsonSchema {
    /** Sections that appear more than once. */
    private static final Map<Shape, String> ROWS = Map.ofEntries(
            Map.entry(SiteFormat.PLANT, "plant"),
            Map.entry(SiteFormat.STATION, "station"),
            Map.entry(SiteFormat.HUB, "hub"),
            Map.entry(NetworkFormat.NODE, "node"),
            Map.entry(NetworkFormat.ROAD_LINK, "road_link"),
            Map.entry(NetworkFormat.CORRIDOR_LINK, "corridor_link"),
            Map.entry(NetworkFormat.PIPELINE, "pipeline"),
            Map.entry(SystemFormat.NODE, "system_node"),
            Map.entry(SystemFormat.UNIT, "unit"),
            Map.entry(SystemFormat.STORE, "store"),
            Map.entry(SystemFormat.LINK, "link"),
            Map.entry(SystemFormat.ROUTE, "route"),
            Map.entry(SystemFormat.TRUCK, "truck"),
            Map.entry(SystemFormat.PIPE, "pipe"),
            Map.entry(SizeFormat.RATE, "rate"),
            Map.entry(ResolvedFormat.SIZING, "resolved_sizing"));

    private final ObjectNode definitions = object();
    /** Whether the keys being rendered are the same in all years. */
    private boolean fixed;

    static ObjectNode render() {
        JsonSchema renderer = new JsonSchema();
        renderer.definitions
                .putObject("text")
                .putArray("type")
                .add("string")
                .add("number")
                .add("boolean");
        ObjectNode byYear = renderer.definitions.putObject("by_year").put("type", "object");
        byYear.putObject("propertyNames").put("pattern", "^[0-9]{4}$");
        ObjectNode root = object().put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Hyplan scenario");
        root.putArray("required").add("version");
        root.setAll(renderer.of(ScenarioFormat.SCENARIO));
        return root.set("$defs", renderer.definitions);
    }

    private ObjectNode of(Shape shape) {
        ObjectNode schema = object();
        if (shape instanceof Shape.Text) {
            schema.put("$ref", "#/$defs/text");
        } else if (shape.equals(Format.FLAG)) {
            schema.put("type", "boolean");
        } else if (shape.equals(Format.VERSIONS)) {
            Format.VERSIONS.words().stream().map(Integer::valueOf).forEach(schema.putArray("enum")::add);
        } else if (shape instanceof Shape.Words words) {
            words.words().forEach(schema.putArray("enum")::add);
        } else if (shape instanceof Shape.Quantity quantity) {
            schema.put("type", quantity.whole() ? "integer" : "number");
            limit(schema, quantity.minOpen() ? "exclusiveMinimum" : "minimum", quantity.min());
            limit(schema, quantity.maxOpen() ? "exclusiveMaximum" : "maximum", quantity.max());
        } else if (shape instanceof Shape.ListOf list) {
            schema.put("type", "array").set("items", of(list.item()));
        } else if (shape instanceof Shape.Named named) {
            schema.put("type", "object").set("additionalProperties", of(named.value()));
        } else if (shape instanceof Shape.Either either) {
            ArrayNode options = schema.putArray("anyOf");
            either.options().forEach(option -> options.add(of(option)));
        } else if (ROWS.containsKey(shape)) {
            definitions.set(ROWS.get(shape), section((Shape.Section) shape));
            schema.put("$ref", "#/$defs/" + ROWS.get(shape));
        } else {
            return section((Shape.Section) shape);
        }
        return schema;
    }

    private ObjectNode section(Shape.Section section) {
        ObjectNode schema = object().put("type", "object").put("additionalProperties", false);
        for (Shape.Field field : section.keys().values()) {
            ObjectNode property = schema.withObjectProperty("properties").putObject(field.name());
            if (!field.description().isEmpty()) {
                property.put("description", field.description());
            }
            if (section.equals(ScenarioFormat.ROLLOUT) && field.name().equals("resolved_years")) {
                property.put("type", "array").putObject("items").put("type", "object");
            } else if (section.equals(FutureFormat.FUTURE) && field.shape() instanceof Shape.Named) {
                property.put("type", "object");
            } else if (ByYear.isFigure(field.shape()) && !ByYear.FIXED.contains(field.name()) && !fixed) {
                property.putArray("anyOf").add(of(field.shape())).addObject().put("$ref", "#/$defs/by_year");
            } else {
                boolean outside = fixed;
                fixed |= ByYear.FIXED.contains(field.name());
                property.setAll(of(field.shape()));
                fixed = outside;
            }
        }
        return schema;
    }

    private static void limit(ObjectNode schema, String keyword, double value) {
        if (Double.isFinite(value)) {
            schema.put(keyword, new BigDecimal(value));
        }
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
