package org.hyplan.scenario.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.input.DecimalMark;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Shape.Either;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Named;
import org.hyplan.scenario.document.Shape.Quantity;
import org.hyplan.scenario.document.Shape.Section;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each figure that is given by year, as in {@code {2030: 1500, 2050: 900}}, with its value in one year.
 *
 * @param year null where there is no roll-out
 */
public record ByYear(@Nullable Integer year, Findings findings) {
    /** All years share these, and what lies under them. */
    public static final Set<String> FIXED = Set.of(
            "discount_rate",
            "time",
            "profiles",
            "roads",
            "corridors",
            "hub_picking",
            "count",
            "min_distance_km",
            "rollout",
            "scale",
            "lon",
            "lat",
            "length_km",
            "geometry",
            "existing_diameter_cm",
            "existing_area_m2",
            "convertible_diameter_cm",
            "convertible_area_m2",
            "resolved_parameters",
            "resolved_series",
            "resolved_system");

    public static boolean isYear(String key) {
        return key.length() == 4 && key.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    public static boolean isFigure(Shape shape) {
        return shape instanceof Quantity
                || (shape instanceof Either either && either.options().stream().anyMatch(ByYear::isFigure));
    }

    /** The node itself where nothing under it is given by year, and else a copy. */
    public Node resolve(Node node, Shape shape, DecimalMark mark) {
        return resolve(node, shape, mark, false);
    }

    private Node resolve(Node node, Shape shape, DecimalMark mark, boolean fixed) {
        if (!holdsMap(node)) {
            return node;
        }
        if (isFigure(shape) && node.entries().keySet().stream().anyMatch(ByYear::isYear)) {
            return valueOf(node, shape, mark, fixed);
        }
        if (shape instanceof Either either) {
            return either.options().stream()
                    .filter(option -> option.takes(node))
                    .findFirst()
                    .map(option -> resolve(node, option, mark, fixed))
                    .orElse(node);
        }
        if (shape instanceof ListOf list) {
            List<Node> items = node.items().stream()
                    .map(item -> resolve(item, list.item(), mark, fixed))
                    .toList();
            return items.equals(node.items()) ? node : listOf(items, node);
        }
        Node copy = node;
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
            Field field = shape instanceof Section section ? section.keys().get(entry.getKey()) : null;
            Node value = entry.getValue();
            if (field != null) {
                value = resolve(value, field.shape(), mark, fixed || FIXED.contains(field.name()));
            } else if (shape instanceof Named named) {
                value = resolve(value, named.value(), mark, fixed);
            }
            if (!value.equals(entry.getValue())) {
                copy = copy.equals(node) ? node.shallowCopy() : copy;
                copy.put(entry.getKey(), value);
            }
        }
        return copy;
    }

    /** Series and courses hold none, and are most of a large scenario. */
    private static boolean holdsMap(Node node) {
        for (Node item : node.items()) {
            if (holdsMap(item)) {
                return true;
            }
        }
        return node.is(Kind.MAP);
    }

    private Node valueOf(Node map, Shape shape, DecimalMark mark, boolean fixed) {
        Node faulty = Node.of(Kind.INVALID, map.origin());
        if (fixed || year == null) {
            findings.error(
                    map,
                    fixed
                            ? "this is the same in all years. Give one value."
                            : "values by year need a roll-out. Add rollout: {years: [...]}, or give one value.");
            return faulty;
        }
        NavigableMap<Integer, Node> values = new TreeMap<>();
        map.entries().forEach((key, value) -> {
            if (!isYear(key) || value.is(Kind.MAP)) {
                findings.reject(value, "expected a year with its value, such as 2030: 1500.");
            } else {
                shape.check(value, mark, findings);
                values.put(Integer.valueOf(key), value);
            }
        });
        if (map.entries().values().stream()
                .flatMap(value -> Stream.concat(Stream.of(value), value.items().stream()))
                .anyMatch(value -> value.is(Kind.INVALID))) {
            return faulty;
        }
        int before = Objects.requireNonNullElse(values.floorKey(year), values.firstKey());
        int after = Objects.requireNonNullElse(values.ceilingKey(year), values.lastKey());
        Node from = Objects.requireNonNull(values.get(before));
        Node to = Objects.requireNonNull(values.get(after));
        double share = before == after ? 0 : (double) (year - before) / (after - before);
        if (from.is(Kind.SCALAR) && from.text().equals(to.text()) && Double.isNaN(from.number())) {
            return Node.scalar(from.text(), from.origin());
        }
        List<Node> starts = from.oneOrMany();
        List<Node> ends = to.oneOrMany();
        if ((from.is(Kind.LIST) && to.is(Kind.LIST) && starts.size() != ends.size())
                || starts.isEmpty()
                || ends.isEmpty()
                || Double.isNaN(starts.get(0).number() + ends.get(0).number())) {
            findings.error(
                    map,
                    "no value for " + year + " lies between those of " + before + " and " + after
                            + ". Give numbers, or lists of one length, or give " + year + " its own.");
            return faulty;
        }
        List<Node> between = IntStream.range(0, Math.max(starts.size(), ends.size()))
                .mapToObj(i -> {
                    double start = starts.get(i % starts.size()).number();
                    double value = start + share * (ends.get(i % ends.size()).number() - start);
                    return Node.storedNumber(
                            BigDecimal.valueOf(value).stripTrailingZeros().toPlainString(), map.origin());
                })
                .toList();
        return from.is(Kind.LIST) || to.is(Kind.LIST) ? listOf(between, map) : between.get(0);
    }

    private static Node listOf(List<Node> items, Node at) {
        Node list = Node.of(Kind.LIST, at.origin());
        items.forEach(list::add);
        return list;
    }
}
