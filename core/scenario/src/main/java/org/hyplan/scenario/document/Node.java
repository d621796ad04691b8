package org.hyplan.scenario.document;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.input.DecimalMark;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A value from a scenario or a table, and where it came from. Scalars stay text until a {@link Shape} has checked
 * them. A value that fails its check turns invalid and reads as NaN, so that reading goes on without repeating it.
 */
public final class Node {
    public enum Kind {
        ABSENT,
        EMPTY,
        INVALID,
        SCALAR,
        LIST,
        MAP
    }

    /** A file and a line or row in it. */
    public record Origin(String file, String place) {
        public String describe() {
            return place.isEmpty() ? file : file + ", " + place;
        }
    }

    private final Origin origin;
    private final String text;
    private final List<Node> items;
    private final Map<String, Node> entries;
    private Kind kind;
    private double number = Double.NaN;
    private boolean storedAsNumber;
    private boolean jsonNumber;
    private @Nullable Node parent;
    private String key = "";

    private Node(Kind kind, Origin origin, String text) {
        this.kind = kind;
        this.origin = origin;
        this.text = text;
        items = kind == Kind.LIST ? new ArrayList<>() : List.of();
        entries = kind == Kind.MAP ? new LinkedHashMap<>() : Map.of();
    }

    public static Node of(Kind kind, Origin origin) {
        return new Node(kind, origin, "");
    }

    public static Node scalar(String text, Origin origin) {
        return new Node(Kind.SCALAR, origin, text);
    }

    /** A cell that its file stores as a number. Its text has a decimal point, whatever the file's mark. */
    public static Node storedNumber(String text, Origin origin) {
        Node node = scalar(text, origin);
        node.storedAsNumber = true;
        return node;
    }

    /** A number that the reader has worked out, and that needs no check. */
    public static Node computed(double value, Origin origin) {
        Node node = storedNumber(Findings.show(value), origin);
        node.number = value;
        return node;
    }

    /** A scalar whose text the JSON parser has found to be a number. */
    static Node jsonNumber(String text, Origin origin) {
        Node node = scalar(text, origin);
        node.jsonNumber = true;
        return node;
    }

    /** @throws NumberFormatException with a message for the user */
    public double parse(DecimalMark mark) {
        if (jsonNumber && mark == DecimalMark.POINT) {
            // A snapshot has up to millions, and the general way takes several times as long over each.
            double value = NumberInput.parseDouble(text, true);
            if (Double.isFinite(value)) {
                return value;
            }
        }
        return (storedAsNumber ? DecimalMark.POINT : mark).parse(text());
    }

    public Origin origin() {
        return origin;
    }

    /** Whether the user wrote something here, valid or not. */
    public boolean given() {
        return kind != Kind.ABSENT && kind != Kind.EMPTY;
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean isWord(String word) {
        return kind == Kind.SCALAR && text.equalsIgnoreCase(word);
    }

    void invalidate() {
        kind = Kind.INVALID;
        number = Double.NaN;
    }

    void setNumber(double value) {
        number = value;
    }

    public String text() {
        return kind == Kind.SCALAR ? text : "";
    }

    public String text(String fallback) {
        return kind == Kind.SCALAR ? text : fallback;
    }

    public double number() {
        return number;
    }

    public double number(double fallback) {
        return given() ? number : fallback;
    }

    public boolean flag(boolean fallback) {
        return kind == Kind.SCALAR ? isWord("true") : fallback;
    }

    public <E extends Enum<E>> E choice(E fallback) {
        for (E value : fallback.getDeclaringClass().getEnumConstants()) {
            if (isWord(value.name())) {
                return value;
            }
        }
        return fallback;
    }

    public List<Node> items() {
        return kind == Kind.LIST ? items : List.of();
    }

    /** A list's items, or a lone scalar as the only item. */
    public List<Node> oneOrMany() {
        return kind == Kind.SCALAR ? List.of(this) : items();
    }

    /** The names in a list, or in one cell with spaces or marks between them. */
    public List<String> names() {
        return oneOrMany().stream()
                .flatMap(item -> Arrays.stream(item.text().split("[\\h,;|]+", -1)))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public Map<String, Node> entries() {
        return kind == Kind.MAP ? entries : Map.of();
    }

    /** Never null: a missing entry is an absent node that can still say where it belongs. */
    public Node get(String name) {
        Node child = entries().get(name);
        if (child == null) {
            child = of(kind == Kind.INVALID ? Kind.INVALID : Kind.ABSENT, origin);
            child.parent = this;
            child.key = name;
        }
        return child;
    }

    public Node put(String name, Node child) {
        child.parent = this;
        child.key = name;
        entries.put(name, child);
        return child;
    }

    /** As {@link #put}, but messages still name the child by where it was written. */
    public void share(String name, Node child) {
        entries.put(name, child);
    }

    public void remove(String name) {
        entries.remove(name);
    }

    /** A map in the same place with the same entries, which may then be changed. */
    public Node shallowCopy() {
        Node copy = of(Kind.MAP, origin);
        copy.entries.putAll(entries());
        copy.parent = parent;
        copy.key = key;
        return copy;
    }

    public void add(Node item) {
        item.parent = this;
        items.add(item);
    }

    /** The dotted keys from the top, a listed row going by its id. */
    public String path() {
        String above = parent == null ? "" : parent.path();
        Node id = entries.get("id");
        String own = parent != null && key.isEmpty() && id != null ? id.text : key;
        return above.isEmpty() || own.isEmpty() ? above + own : above + "." + own;
    }

    public Problem problem(String message) {
        String path = path();
        String separator = origin.place().isEmpty() || path.isEmpty() ? "" : ", ";
        return new Problem(origin.file(), origin.place() + separator + path, message);
    }

    /** The value as a message quotes it. */
    public String describe() {
        return switch (kind) {
            case SCALAR -> '"' + text + '"';
            case LIST -> "a list";
            case MAP -> "keys with values";
            case ABSENT, EMPTY, INVALID -> "nothing";
        };
    }
}
