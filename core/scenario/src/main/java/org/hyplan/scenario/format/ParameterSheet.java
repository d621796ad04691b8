package org.hyplan.scenario.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Shape;

/** Gathers one year's {@link Parameters}. */
public final class ParameterSheet {
    private final Map<String, Map<String, Object>> byOwner = new HashMap<>();
    private final boolean isSnapshot;

    /** @param isSnapshot whether the document lists its resolved parameters, which no default may then replace */
    public ParameterSheet(boolean isSnapshot) {
        this.isSnapshot = isSnapshot;
    }

    public boolean takesDefaults() {
        return !isSnapshot;
    }

    /** @param owner a table's name and a row's id, with a dot between them */
    public void put(String owner, String key, Object value) {
        byOwner.computeIfAbsent(owner, unused -> new HashMap<>()).put(key, value);
    }

    public boolean has(String owner, String key) {
        return byOwner.getOrDefault(owner, Map.of()).containsKey(key);
    }

    public void removeAll(String owner, String keyPrefix) {
        Optional.ofNullable(byOwner.get(owner))
                .ifPresent(values -> values.keySet().removeIf(key -> key.startsWith(keyPrefix)));
    }

    public void remove(String owner, String key) {
        Optional.ofNullable(byOwner.get(owner)).ifPresent(values -> values.remove(key));
    }

    /** Forgets the rows of these tables that were read, and then left out of the scenario. */
    public void keepOnly(List<String> tables, Set<String> ids) {
        byOwner.keySet()
                .removeIf(
                        owner -> tables.contains(owner.split("\\.", 2)[0]) && !ids.contains(owner.split("\\.", 2)[1]));
    }

    /** Copies the numbers that the format marks as parameters. Those of a nested section get dotted keys. */
    public void copy(String owner, Shape.Section format, Function<String, Node> cells) {
        copy(owner, "", format, cells);
    }

    private void copy(String owner, String prefix, Shape shape, Function<String, Node> cells) {
        if (shape instanceof Shape.Either either) {
            either.options().forEach(option -> copy(owner, prefix, option, cells));
        } else if (shape instanceof Shape.Section section) {
            for (Shape.Field field : section.keys().values()) {
                Node cell = cells.apply(field.name());
                if (cell.is(Node.Kind.MAP)) {
                    copy(owner, prefix + field.name() + ".", field.shape(), cell::get);
                } else if (field.isParameter()
                        && cell.is(Node.Kind.SCALAR)
                        && !(isSnapshot && Catalogue.supplied(cell))) {
                    put(owner, prefix + field.name(), cell.number());
                }
            }
        }
    }

    /**
     * Copies all that a checked section states, over what a snapshot holds. A list leaves its length under its key, and
     * its items under {@code key.0} and so on.
     */
    public void state(String owner, Node section) {
        section.entries().forEach((key, value) -> {
            remove(owner, key);
            removeAll(owner, key + ".");
            state(owner, key, value);
        });
    }

    private void state(String owner, String key, Node value) {
        value.entries().forEach((name, entry) -> state(owner, key + "." + name, entry));
        if (value.is(Node.Kind.LIST)) {
            put(owner, key, (double) value.items().size());
            for (int i = 0; i < value.items().size(); i++) {
                state(owner, key + "." + i, value.items().get(i));
            }
        } else if (value.is(Node.Kind.SCALAR)) {
            put(owner, key, Double.isNaN(value.number()) ? value.text() : value.number());
        }
    }

    public Parameters parameters() {
        return new Parameters(byOwner.entrySet().stream()
                .filter(owner -> !owner.getValue().isEmpty())
                .collect(Collectors.toMap(Map.Entry::getKey, owner -> new Parameters.Values(owner.getValue()))));
    }
}
