package org.hyplan.scenario.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Node.Origin;

/** Applies {@code --set a.b=value} to a document before it is checked, so that overrides obey the same rules. */
public final class Overrides {
    /** The key of a table under which single rows are changed, once its file has been read. */
    public static final String CHANGES = "changes";

    private static final String PREFIX = "--set ";
    private static final Set<String> SOURCES = Set.of("file", "rows", "parts");

    private Overrides() {}

    public static boolean supplied(Node node) {
        return node.origin().file().startsWith(PREFIX);
    }

    /** @param format that of the document, which tells its tables from other sections */
    public static void apply(Node root, Shape format, String override, Findings findings) {
        Origin origin = new Origin(PREFIX + override, "");
        int equals = override.indexOf('=');
        List<String> keys =
                List.of(override.substring(0, Math.max(equals, 0)).strip().split("\\.", -1));
        try {
            if (keys.contains("")) {
                throw new InputException(
                        origin.file(), "", "write key=value, such as technology.grid.buy_per_mwh=120.");
            }
            // In a snapshot, an earlier year of a roll-out has its own copy of each section in which it differs.
            Stream<Node> earlierYears = root.get("rollout").get("resolved_years").items().stream()
                    .filter(year -> year.get(keys.get(0)).given());
            for (Node year : Stream.concat(Stream.of(root), earlierYears).toList()) {
                set(year, format, keys, value(override.substring(equals + 1).strip(), origin, findings), origin);
            }
        } catch (InputException e) {
            findings.errors(e.problems().stream()
                    .map(problem -> new Problem(origin.file(), "", problem.message()))
                    .toList());
        }
    }

    /** For a shallow copy of a document, whose original stays as it is. */
    public static void applyToCopy(Node copy, Shape format, List<String> keys, Node value, Findings findings) {
        if (copy.get(keys.get(0)).given()) {
            copy.put(keys.get(0), copyOf(copy.get(keys.get(0))));
        }
        try {
            set(copy, format, keys, value, value.origin());
        } catch (InputException e) {
            e.problems().forEach(problem -> findings.error(value, problem.message()));
        }
    }

    private static Node copyOf(Node node) {
        if (!node.is(Kind.MAP) && node.items().stream().noneMatch(item -> item.is(Kind.MAP))) {
            return node;
        }
        Node copy = Node.of(node.is(Kind.MAP) ? Kind.MAP : Kind.LIST, node.origin());
        node.entries().forEach((key, child) -> copy.put(key, copyOf(child)));
        node.items().forEach(item -> copy.add(copyOf(item)));
        return copy;
    }

    private static void set(Node root, Shape format, List<String> keys, Node value, Origin origin) {
        Node node = root;
        List<Shape> shapes = List.of(format);
        for (int i = 0; i < keys.size() - 1; i++) {
            String key = keys.get(i);
            List<Shape> inner = shapesUnder(shapes, key);
            if (node.is(Kind.MAP)
                    && inner.isEmpty()
                    && isTable(shapes)
                    && node.entries().keySet().stream().anyMatch(SOURCES::contains)) {
                node = section(node, CHANGES, key, origin);
            }
            node = node.is(Kind.LIST) ? row(node, key, origin) : section(node, key, keys.get(i + 1), origin);
            shapes = inner;
        }
        if (!node.is(Kind.MAP)) {
            throw new InputException(origin.file(), "", "name a row by its id, then a column: TABLE.ID.COLUMN=value.");
        }
        node.put(keys.get(keys.size() - 1), value);
    }

    /** Those that the format names under a key. A row's id is none of its keys. */
    private static List<Shape> shapesUnder(List<Shape> shapes, String key) {
        List<Shape> inner = new ArrayList<>();
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Either either) {
                inner.addAll(shapesUnder(either.options(), key));
            } else if (shape instanceof Shape.Named named) {
                inner.add(named.value());
            } else if (shape instanceof Shape.Section section && section.keys().get(key) != null) {
                inner.add(requireNonNull(section.keys().get(key)).shape());
            }
        }
        return inner;
    }

    private static boolean isTable(List<Shape> shapes) {
        return !shapesUnder(shapes, CHANGES).isEmpty()
                && !shapesUnder(shapes, "defaults").isEmpty();
    }

    private static Node value(String text, Origin origin, Findings findings) {
        if (text.isEmpty()) {
            return Node.of(Kind.EMPTY, origin);
        }
        return "[{\"'".indexOf(text.charAt(0)) >= 0
                ? Documents.yaml(text, origin.file(), findings)
                : Node.scalar(text, origin);
    }

    /** The entry to descend into. A short form (a file name, a list of rows) is first written out in full. */
    private static Node section(Node map, String key, String nextKey, Origin origin) {
        Node child = map.get(key);
        if (child.is(Kind.MAP) || (child.is(Kind.LIST) && !nextKey.equals("defaults"))) {
            return child;
        }
        boolean namesFile = child.text().matches(".*\\.\\p{Alpha}+");
        if (child.is(Kind.SCALAR) && !namesFile) {
            throw new InputException(
                    origin.file(),
                    "",
                    child.path() + " is " + child.describe() + ", which has no part " + nextKey
                            + ". Set it as a whole.");
        }
        Node full = map.put(key, Node.of(Kind.MAP, child.given() ? child.origin() : origin));
        if (child.is(Kind.LIST)) {
            full.put("rows", child);
        } else if (namesFile) {
            full.put("file", child);
        }
        return full;
    }

    private static Node row(Node list, String id, Origin origin) {
        Optional<Node> row = list.items().stream()
                .filter(item -> item.get("id").text().equals(id))
                .findFirst();
        List<String> ids = list.items().stream()
                .map(item -> item.get("id").text())
                .filter(known -> !known.isEmpty())
                .toList();
        return row.orElseThrow(() -> new InputException(
                origin.file(), "", list.path() + " has no row with the id " + id + "." + Spelling.suggest(id, ids)));
    }
}
