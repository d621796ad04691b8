package org.hyplan.scenario.document;

import static org.hyplan.scenario.document.Findings.show;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyplan.input.DecimalMark;
import org.hyplan.scenario.document.Node.Kind;

/** What a value of the format may be. One description both checks a user's file and yields the JSON Schema. */
public sealed interface Shape {
    /** Whether the node is of this shape's sort; {@link #inspect} then looks closer. */
    boolean takes(Node node);

    String expectation();

    default void inspect(Node node, DecimalMark mark, Findings findings) {}

    default void check(Node node, DecimalMark mark, Findings findings) {
        if (takes(node)) {
            inspect(node, mark, findings);
        } else if (!node.is(Kind.INVALID)) {
            findings.reject(node, "expected " + expectation() + ", but found " + node.describe() + ".");
        }
    }

    /** Any text. */
    record Text() implements Shape {
        @Override
        public boolean takes(Node node) {
            return !node.text().isBlank();
        }

        @Override
        public String expectation() {
            return "text";
        }
    }

    /** One of a few words, in any case. */
    record Words(List<String> words) implements Shape {
        @Override
        public boolean takes(Node node) {
            return words.stream().anyMatch(node::isWord);
        }

        @Override
        public String expectation() {
            return String.join(" or ", words);
        }
    }

    /** A finite number in a range. Outside the usual range it draws a warning, unless it is 0. */
    record Quantity(
            double min, boolean minOpen, double max, boolean maxOpen, boolean whole, double usualMin, double usualMax)
            implements Shape {
        public static Quantity between(double min, double max) {
            return new Quantity(min, false, max, false, false, min, max);
        }

        public Quantity withoutMin() {
            return new Quantity(min, true, max, maxOpen, whole, usualMin, usualMax);
        }

        public Quantity withoutMax() {
            return new Quantity(min, minOpen, max, true, whole, usualMin, usualMax);
        }

        public Quantity wholeOnly() {
            return new Quantity(min, minOpen, max, maxOpen, true, usualMin, usualMax);
        }

        public Quantity usually(double from, double to) {
            return new Quantity(min, minOpen, max, maxOpen, whole, from, to);
        }

        @Override
        public boolean takes(Node node) {
            return node.is(Kind.SCALAR);
        }

        @Override
        public String expectation() {
            String lower = Double.isFinite(min) ? (minOpen ? " above " : " of at least ") + show(min) : "";
            String upper = Double.isFinite(max) ? (maxOpen ? " and below " : " and at most ") + show(max) : "";
            return (whole ? "a whole number" : "a number") + lower + upper;
        }

        @Override
        public void inspect(Node node, DecimalMark mark, Findings findings) {
            double value;
            try {
                value = node.parse(mark);
            } catch (NumberFormatException e) {
                findings.reject(node, String.valueOf(e.getMessage()));
                return;
            }
            if ((minOpen ? value <= min : value < min)
                    || (maxOpen ? value >= max : value > max)
                    || (whole && value != Math.rint(value))) {
                String hint = max == 1 && value >= 1 ? " Write a share as a fraction: 8% is 0.08." : "";
                findings.reject(node, "expected " + expectation() + ", but found " + node.text() + "." + hint);
                return;
            }
            node.setNumber(value);
            if (value != 0 && (value < usualMin || value > usualMax)) {
                findings.warn(
                        node,
                        node.text() + " is far from the usual " + show(usualMin) + " to " + show(usualMax)
                                + ". Check the unit.");
            }
        }
    }

    record ListOf(Shape item) implements Shape {
        @Override
        public boolean takes(Node node) {
            return node.is(Kind.LIST);
        }

        @Override
        public String expectation() {
            return "a list";
        }

        @Override
        public void inspect(Node node, DecimalMark mark, Findings findings) {
            node.items().forEach(each -> item.check(each, mark, findings));
        }
    }

    /** Values under names of the user's choosing. */
    record Named(Shape value) implements Shape {
        @Override
        public boolean takes(Node node) {
            return node.is(Kind.MAP);
        }

        @Override
        public String expectation() {
            return "names with values";
        }

        @Override
        public void inspect(Node node, DecimalMark mark, Findings findings) {
            node.entries().values().forEach(each -> value.check(each, mark, findings));
        }
    }

    record Field(String name, Shape shape, String description, boolean isParameter) {}

    /**
     * Values under fixed keys.
     *
     * @param isRow whether it is a row of a table, where an empty value is the same as none
     */
    record Section(Map<String, Field> keys, boolean isRow) implements Shape {
        public static Section of(boolean isRow, List<Field> keys) {
            Map<String, Field> byName = new LinkedHashMap<>();
            keys.forEach(key -> byName.put(key.name(), key));
            return new Section(byName, isRow);
        }

        @Override
        public boolean takes(Node node) {
            return node.is(Kind.MAP);
        }

        @Override
        public String expectation() {
            return "keys such as " + keys.keySet().iterator().next();
        }

        @Override
        public void inspect(Node node, DecimalMark mark, Findings findings) {
            node.entries().forEach((name, value) -> {
                Field key = keys.get(name);
                if (key == null) {
                    if (node.path().isEmpty()) {
                        findings.markIncomplete();
                    }
                    findings.reject(
                            value,
                            name.matches("[\\d.]+") && !value.given()
                                    ? "a comma splits the number before " + name
                                            + ". Use a decimal point, and no thousands separators."
                                    : "unknown key " + name + "." + Spelling.suggest(name, keys.keySet()));
                } else if (!isRow || value.given()) {
                    key.shape().check(value, mark, findings);
                }
            });
        }
    }

    /** The first of several shapes that takes the node. */
    record Either(List<Shape> options) implements Shape {
        @Override
        public boolean takes(Node node) {
            // No stream: this runs for each value of each series.
            for (Shape option : options) {
                if (option.takes(node)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public String expectation() {
            return options.stream().map(Shape::expectation).collect(Collectors.joining(" or "));
        }

        @Override
        public void inspect(Node node, DecimalMark mark, Findings findings) {
            for (Shape option : options) {
                if (option.takes(node)) {
                    option.inspect(node, mark, findings);
                    return;
                }
            }
        }
    }
}
