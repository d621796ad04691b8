package org.hyplan.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.TreeSet;

/** JSON as lines, so that "all that the old one has, the new one has" is a test of subsets. */
final class JsonFacts {
    private static final Set<String> PROSE = Set.of("summary", "description", "tags");

    private JsonFacts() {}

    /** Each value at its place, and the length of each list. */
    static Set<String> values(JsonNode json) {
        Set<String> facts = new TreeSet<>();
        addValues("", json, facts);
        return facts;
    }

    /** The keys and the kinds of their values, wherever in a list they stand. A null shows only its key. */
    static Set<String> keys(JsonNode json) {
        Set<String> facts = new TreeSet<>();
        addKeys("", json, facts);
        return facts;
    }

    /** The routes of an OpenAPI document, with their parameters and answers. The names of schemas do not count. */
    static Set<String> routes(JsonNode openApi) {
        Set<String> facts = new TreeSet<>();
        openApi.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    String route = method + " " + path;
                    Set<String> required = new TreeSet<>();
                    for (JsonNode parameter : operation.path("parameters")) {
                        String name = parameter.path("in").asText() + " "
                                + parameter.path("name").asText();
                        addSchema(route + " " + name, parameter.path("schema"), openApi, facts);
                        if (parameter.path("required").asBoolean()) {
                            required.add(name);
                        }
                    }
                    facts.add(route + " requires " + required);
                    operation
                            .at("/requestBody/content")
                            .fieldNames()
                            .forEachRemaining(type -> facts.add(route + " takes " + type));
                    operation
                            .path("responses")
                            .forEachEntry((status, answer) ->
                                    addSchema(route + " answers " + status, answer.path("content"), openApi, facts));
                }));
        return facts;
    }

    private static void addValues(String place, JsonNode json, Set<String> facts) {
        json.forEachEntry((key, value) -> addValues(place + "/" + key, value, facts));
        if (json.isArray()) {
            facts.add(place + " has " + json.size() + " items");
            for (int i = 0; i < json.size(); i++) {
                addValues(place + "/" + i, json.get(i), facts);
            }
        } else if (json.isValueNode()) {
            facts.add(place + " = " + (json.isNumber() ? json.doubleValue() : json));
        }
    }

    private static void addKeys(String place, JsonNode json, Set<String> facts) {
        facts.add(place);
        if (!json.isNull()) {
            facts.add(place + " is " + json.getNodeType());
        }
        json.forEachEntry((key, value) -> addKeys(place + "/" + key, value, facts));
        if (json.isArray()) {
            json.forEach(item -> addKeys(place + "/*", item, facts));
        }
    }

    private static void addSchema(String place, JsonNode schema, JsonNode openApi, Set<String> facts) {
        facts.add(schema.isValueNode() ? place + " = " + schema : place);
        if (schema.isArray()) {
            schema.forEach(option -> addSchema(place, option, openApi, facts));
        }
        schema.forEachEntry((key, value) -> {
            if (key.equals("$ref")) {
                addSchema(place, openApi.at(value.asText().substring(1)), openApi, facts);
            } else if (place.endsWith("/properties") || !PROSE.contains(key)) {
                addSchema(place + "/" + key, value, openApi, facts);
            }
        });
    }
}
