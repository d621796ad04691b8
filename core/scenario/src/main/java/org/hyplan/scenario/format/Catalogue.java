package org.hyplan.scenario.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyplan.input.DecimalMark;
import org.hyplan.scenario.document.Documents;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Node.Origin;

/** The built-in figures. Each is the default of one scenario key, and names its source. */
public final class Catalogue {
    public static final Origin ORIGIN = new Origin("the built-in catalogue", "");
    public static final Node DOCUMENT = load();

    /** The figures for a scenario's version: a later version's replace the first's, and add to them. */
    public static Map<String, Node> figures(Node scenario) {
        Map<String, Node> figures = new LinkedHashMap<>(DOCUMENT.get("figures").entries());
        if (isVersion2(scenario)) {
            figures.putAll(DOCUMENT.get("figures_of_version_2").entries());
        }
        return figures;
    }

    public static boolean isVersion2(Node scenario) {
        return scenario.get("version").isWord("2");
    }

    private Catalogue() {}

    public static List<String> modeNames() {
        return DOCUMENT.get("figures").entries().keySet().stream()
                .filter(key -> key.startsWith("modes."))
                .map(key -> key.split("\\.", -1)[1])
                .distinct()
                .toList();
    }

    public static boolean supplied(Node node) {
        return node.origin().equals(ORIGIN);
    }

    /** Gives the scenario each figure that it lacks, and returns the keys of those that are money. */
    public static List<String> fill(Node scenario) {
        List<String> money = new ArrayList<>();
        figures(scenario).forEach((path, figure) -> {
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
                && Stream.of("figures", "figures_of_version_2")
                        .anyMatch(list ->
                                DOCUMENT.get(list).get(node.path()).get("money").flag(false));
    }

    /** The built-in entries of a section such as {@code unit_types}, checked. */
    public static Node types(Node scenario, String section) {
        Node root = Node.of(Kind.MAP, ORIGIN);
        figures(scenario).forEach((path, figure) -> {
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
        try (InputStream in = Objects.requireNonNull(
                Catalogue.class.getResourceAsStream("/org/hyplan/scenario/file/catalogue.yaml"))) {
            Findings findings = new Findings();
            Node document =
                    Documents.yaml(new String(in.readAllBytes(), StandardCharsets.UTF_8), ORIGIN.file(), findings);
            findings.throwIfAnyError();
            return document;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Version 2's figures under a key, by the rest of their keys. */
    public static Map<String, Double> under(String section) {
        Map<String, Double> values = new LinkedHashMap<>();
        DOCUMENT.get("figures_of_version_2").entries().forEach((key, figure) -> {
            if (key.startsWith(section + ".")) {
                values.put(
                        key.substring(section.length() + 1),
                        Double.valueOf(figure.get("value").text()));
            }
        });
        return values;
    }
}
