package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hyplan.input.InputException;
import org.hyplan.scenario.Series;

/** An object of a JSON file, which knows its place for error messages. */
record JsonEntry(Path file, String prefix, JsonNode node) {
    String text(String key) {
        return expect(key, node.path(key).isTextual(), "text").textValue();
    }

    double number(String key) {
        return expect(key, node.path(key).isNumber(), "a number").doubleValue();
    }

    int index(String key) {
        return expect(key, node.path(key).isInt(), "a whole number").intValue();
    }

    boolean flag(String key) {
        return expect(key, node.path(key).isBoolean(), "true or false").booleanValue();
    }

    Series series(String key) {
        JsonNode values = node.path(key);
        expect(key, values.isArray() && values.valueStream().allMatch(JsonNode::isNumber), "a list of numbers");
        return Series.of(values.size(), step -> values.path(step).doubleValue());
    }

    boolean has(String key) {
        return node.has(key);
    }

    JsonEntry object(String key) {
        return new JsonEntry(
                file, prefix + key + ".", expect(key, node.path(key).isObject(), "an object"));
    }

    <E extends Enum<E>> E constant(String key, List<E> allowed) {
        List<String> names = allowed.stream().map(Json::key).toList();
        expect(key, names.contains(text(key)), "one of " + String.join(", ", names));
        return allowed.get(names.indexOf(text(key)));
    }

    Map<String, String> texts(String key) {
        JsonEntry object = object(key);
        Map<String, String> texts = new LinkedHashMap<>();
        object.node().fieldNames().forEachRemaining(name -> texts.put(name, object.text(name)));
        return texts;
    }

    <T> List<T> list(String key, Function<JsonEntry, T> read) {
        JsonNode items = expect(key, node.path(key).isArray(), "a list");
        return IntStream.range(0, items.size())
                .mapToObj(i -> read.apply(new JsonEntry(file, prefix + key + "[" + i + "].", items.path(i))))
                .toList();
    }

    private JsonNode expect(String key, boolean holds, String kind) {
        if (!holds) {
            JsonNode found = node.path(key);
            String value = found.isMissingNode() ? "is missing" : found.isValueNode() ? "is " + found : "is malformed";
            throw new InputException(file.toString(), prefix + key, value + ". It should be " + kind + ".");
        }
        return node.path(key);
    }
}
