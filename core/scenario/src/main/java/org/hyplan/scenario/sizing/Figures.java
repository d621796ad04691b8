package org.hyplan.scenario.sizing;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.format.SizeUnit;
import org.hyplan.scenario.format.Usage;

/** The figures of one asset: those of its rows, then their tables' defaults, then its type's. */
public final class Figures {
    /** A number in the asset's own unit, and where it was given. */
    public record Value(Node node, double number) {
        boolean given() {
            return node.given();
        }

        public double or(double fallback) {
            return given() ? number : fallback;
        }
    }

    private final List<Node> layers;
    private final String what;
    private final Usage usage;
    private final Findings findings;

    /**
     * @param layers the first is where a missing key is reported
     * @param what such as "a store of power"
     */
    public Figures(List<Node> layers, String what, Usage usage, Findings findings) {
        this.layers = layers;
        this.what = what;
        this.usage = usage;
        this.findings = findings;
        layers.forEach(layer -> usage.offer(layer, "on " + what + ". Remove it, or check the unit in its name."));
    }

    public Node at() {
        return layers.get(0);
    }

    public Figures over(List<Node> otherLayers) {
        return new Figures(otherLayers, what, usage, findings);
    }

    /** Without counting as read. */
    public Node peek(String key) {
        return layers.stream()
                .map(layer -> layer.get(key))
                .filter(Node::given)
                .findFirst()
                .orElseGet(() -> at().get(key));
    }

    public boolean has(String key) {
        return peek(key).given();
    }

    public Node get(String key) {
        return oneOf(key).get(key);
    }

    public Node require(String key) {
        return findings.require(get(key));
    }

    public Figures section(String key) {
        get(key);
        return over(layers.stream().map(layer -> layer.get(key)).toList());
    }

    /** The first layer with any of these keys. It alone counts for them: they replace each other. */
    Figures topmost(Collection<String> keys) {
        Optional<Node> top = layers.stream()
                .filter(layer -> keys.stream().anyMatch(key -> layer.get(key).given()))
                .findFirst();
        layers.stream()
                .filter(layer -> top.isPresent() && !layer.equals(top.get()))
                .forEach(layer -> keys.forEach(key -> usage.excuse(layer.get(key))));
        return over(List.of(top.orElse(at())));
    }

    /** A section in which at most one of these keys is given. */
    public Node oneOf(String... keys) {
        Node layer = topmost(List.of(keys)).at();
        List<String> given = Arrays.stream(keys)
                .filter(key -> usage.read(layer.get(key)).given())
                .toList();
        if (given.size() > 1 && layer.is(Kind.MAP)) {
            findings.error(layer.get(given.get(1)), "give either " + String.join(" or ", given) + ".");
        }
        return layer;
    }

    /** The figure under a pattern such as {@code max_SIZE}, in whichever of the units it is stated. */
    public Value get(String pattern, Map<SizeUnit, Double> units) {
        Node layer =
                oneOf(units.keySet().stream().map(unit -> unit.key(pattern)).toArray(String[]::new));
        List<Value> values = units.entrySet().stream()
                .map(unit -> {
                    Node node = layer.get(unit.getKey().key(pattern));
                    return new Value(node, node.number() * unit.getKey().factor(pattern, unit.getValue()));
                })
                .toList();
        return values.stream().filter(Value::given).findFirst().orElse(values.get(0));
    }

    /** Says why these keys are not read here. The reason completes "this has no effect". */
    public void skip(String reason, String... keys) {
        layers.forEach(layer -> Arrays.stream(keys).forEach(key -> usage.explain(layer.get(key), reason)));
    }

    /** After an error that keeps the asset from being read. */
    public void abandon() {
        layers.forEach(layer -> layer.entries().values().forEach(usage::excuse));
        findings.markIncomplete();
    }
}
