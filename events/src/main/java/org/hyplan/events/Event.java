package org.hyplan.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A CloudEvent whose data fits the schema of its type.
 *
 * @param subject the id of the run or network
 */
public record Event(String id, String source, EventType type, String subject, Instant time, JsonNode data) {
    public static final String CONTENT_TYPE = "application/cloudevents+json";
    public static final String SUBJECT_RULE =
            "up to 64 letters, digits, '-', '_' and '.', starting with a letter or digit";
    private static final Pattern SUBJECT = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    public Event {
        if (!isSubject(subject)) {
            throw new MalformedEventException("The subject is the id of the run or network: " + SUBJECT_RULE + ".");
        }
        Schemas.check(type, data);
    }

    public static Event of(String source, EventType type, String subject, Object data) {
        return new Event(
                UUID.randomUUID().toString(), source, type, subject, Instant.now(), Json.MAPPER.valueToTree(data));
    }

    public static boolean isSubject(String text) {
        return SUBJECT.matcher(text).matches();
    }

    /**
     * Reads a Kafka record in either content mode of CloudEvents.
     *
     * @throws MalformedEventException unless it is a valid event of a type that belongs on this topic
     */
    public static Event parse(Topic topic, Map<String, String> headers, byte @Nullable [] value) {
        JsonNode envelope = envelope(headers, value);
        if (!attribute(envelope, "specversion").equals("1.0")) {
            throw new MalformedEventException("The specversion must be \"1.0\".");
        }
        return new Event(
                attribute(envelope, "id"),
                attribute(envelope, "source"),
                typeOn(topic, attribute(envelope, "type")),
                attribute(envelope, "subject"),
                envelope.hasNonNull("time") ? instant(attribute(envelope, "time")) : Instant.now(),
                envelope.path("data"));
    }

    /** A record's attributes and its {@code data}, unchecked. */
    public static JsonNode envelope(Map<String, String> headers, byte @Nullable [] value) {
        if (!headers.containsKey("ce_specversion")) {
            return json(value);
        }
        ObjectNode binary = Json.MAPPER.createObjectNode();
        headers.forEach((name, text) -> binary.put(name.replaceFirst("^ce_", ""), text));
        return binary.set("data", json(value));
    }

    public <T> T dataAs(Class<T> shape) {
        try {
            return Json.MAPPER.treeToValue(data, shape);
        } catch (JsonProcessingException e) {
            throw new MalformedEventException("The data cannot be read: " + e.getOriginalMessage());
        }
    }

    /** The structured content mode. */
    public byte[] toBytes() {
        return Json.write(Json.MAPPER
                        .createObjectNode()
                        .put("specversion", "1.0")
                        .put("id", id)
                        .put("source", source)
                        .put("type", type.typeName())
                        .put("subject", subject)
                        .put("time", time.toString())
                        .put("datacontenttype", "application/json")
                        .set("data", data))
                .getBytes(UTF_8);
    }

    private static JsonNode json(byte @Nullable [] value) {
        try {
            return Json.MAPPER.readTree(value == null ? new byte[0] : value);
        } catch (IOException e) {
            throw new MalformedEventException("The record is not JSON: " + e.getMessage());
        }
    }

    private static String attribute(JsonNode envelope, String name) {
        JsonNode value = envelope.path(name);
        if (!value.isTextual() || value.asText().isEmpty()) {
            throw new MalformedEventException("The CloudEvents attribute " + name + " is missing, or is not text.");
        }
        return value.asText();
    }

    private static EventType typeOn(Topic topic, String name) {
        List<EventType> known = Arrays.stream(EventType.values())
                .filter(type -> type.topic() == topic)
                .toList();
        return known.stream()
                .filter(type -> type.typeName().equals(name))
                .findFirst()
                .orElseThrow(() -> new MalformedEventException("The type " + name + " does not belong on "
                        + topic.kafkaName() + ", which takes "
                        + known.stream().map(EventType::typeName).collect(Collectors.joining(", ")) + "."));
    }

    private static Instant instant(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw new MalformedEventException("The time " + text + " is not of the form 2030-01-31T12:00:00Z.");
        }
    }
}
