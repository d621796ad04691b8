package org.hyplan.scenario.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hyplan.input.DecimalMark;
import org.hyplan.scenario.file.Node.Kind;
import org.hyplan.scenario.file.Node.Origin;

/** The built-in figures. Each is the default of one scenario key, and names its source. */
final class Catalogue {
    static final Origin ORIGIN = new Origin("the built-in catalogue", "");
    static final Node DOCUMENT = load();

    private Catalogue() {}

    static List<String> modeNames() {
        return DOCUMENT.get("figures").entries().keySet().stream()
                .filter(key -> key.startsWith("modes."))
                .map(key -> key.split("\\.", -1)[1])
                .distinct()
                .toList();
    }

    static boolean supplied(Node node) {
        return node.origin().equals(ORIGIN);
    }

    /** Gives the scenario each figure that it lacks, and returns the keys of those that are money. */
    static List<String> fill(Node scenario) {
        List<String> money = new ArrayList<>();
        DOCUMENT.get("figures").entries().forEach((path, figure) -> {
            String[] keys = path.split("\\.", -1);
            // Types come in only where a row names them.
            Node node = keys[0].endsWith("_types") ? Node.of(Kind.ABSENT, ORIGIN) : scenario;
            for (int i = 0; i < keys.length && node.is(Kind.MAP); i++) {
                Node child = node.get(keys[i]);
                if (child.is(Kind.ABSENT) && i < keys.length - 1) {
                    child = node.put(keys[i], Node.of(Kind.MAP, ORIGIN));
                } else if (child.is(Kind.ABSENT)) {
                    node.put(keys[i], Node.scalar(figure.get("value").text(), ORIGIN));
                    boolean used = !keys[0].equals("modes")
                            || scenario.get("modes").get(keys[1]).get("enabled").flag(true);
                    if (used && figure.get("money").flag(false)) {
                        money.add(path);
                    }
                }
                node = child;
            }
        });
        return money;
    }

    static boolean isMoney(Node node) {
        return supplied(node)
                && DOCUMENT.get("figures").get(node.path()).get("money").flag(false);
    }

    /** The built-in entries of a section such as {@code unit_types}, checked. */
    static Node types(String section) {
        Node root = Node.of(Kind.MAP, ORIGIN);
        DOCUMENT.get("figures").entries().forEach((path, figure) -> {
            if (path.startsWith(section + ".")) {
                String[] keys = path.split("\\.", -1);
                Node node = root;
                for (int i = 0; i < keys.length - 1; i++) {
                    node = node.get(keys[i]).given() ? node.get(keys[i]) : node.put(keys[i], Node.of(Kind.MAP, ORIGIN));
                }
                node.put(keys[keys.length - 1], Node.scalar(figure.get("value").text(), ORIGIN));
            }
        });
        Findings findings = new Findings();
        SystemFormat.KEYS.check(root, DecimalMark.POINT, findings);
        findings.throwIfAnyError();
        return root.get(section);
    }

    private static Node load() {
        try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream("catalogue.yaml"))) {
            Findings findings = new Findings();
            Node document =
                    Documents.yaml(new String(in.readAllBytes(), StandardCharsets.UTF_8), ORIGIN.file(), findings);
            findings.throwIfAnyError();
            return document;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
