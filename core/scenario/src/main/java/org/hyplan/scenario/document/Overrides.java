package org.hyplan.scenario.document;

import java.util.List;
import java.util.Optional;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Node.Origin;

/** Applies {@code --set a.b=value} to a document before it is checked, so that overrides obey the same rules. */
public final class Overrides {
    private static final String PREFIX = "--set ";

    private Overrides() {}

    public static boolean supplied(Node node) {
        return node.origin().file().startsWith(PREFIX);
    }

    public static void apply(Node root, String override, Findings findings) {
        Origin origin = new Origin(PREFIX + override, "");
        int equals = override.indexOf('=');
        List<String> keys =
                List.of(override.substring(0, Math.max(equals, 0)).strip().split("\\.", -1));
        try {
            if (keys.contains("")) {
                throw new InputException(
                        origin.file(), "", "write key=value, such as technology.grid.buy_per_mwh=120.");
            }
            Node value = value(override.substring(equals + 1).strip(), origin, findings);
            Node node = root;
            for (int i = 0; i < keys.size() - 1; i++) {
                node = node.is(Kind.LIST)
                        ? row(node, keys.get(i), origin)
                        : section(node, keys.get(i), keys.get(i + 1), origin);
            }
            if (!node.is(Kind.MAP)) {
                throw new InputException(
                        origin.file(), "", "name a row by its id, then a column: TABLE.ID.COLUMN=value.");
            }
            node.put(keys.get(keys.size() - 1), value);
        } catch (InputException e) {
            findings.errors(e.problems().stream()
                    .map(problem -> new Problem(origin.file(), "", problem.message()))
                    .toList());
        }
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
