package org.hyplan.scenario.format;

import java.util.Arrays;
import java.util.List;
import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Shape.Either;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Named;
import org.hyplan.scenario.document.Shape.Quantity;
import org.hyplan.scenario.document.Shape.Section;
import org.hyplan.scenario.document.Shape.Text;
import org.hyplan.scenario.document.Shape.Words;

/** The words in which the scenario format is stated. {@link ScenarioFormat} has the whole. */
public final class Format {
    public static final Words VERSIONS = words("1", "2");

    static final Shape TEXT = new Text();
    public static final Words FLAG = words("true", "false");
    public static final Quantity AMOUNT = Quantity.between(0, Double.POSITIVE_INFINITY);
    static final Quantity POSITIVE = AMOUNT.withoutMin();
    static final Quantity SHARE = Quantity.between(0, 1);
    static final Quantity LOSS = SHARE.withoutMax();
    static final Quantity SIGNED = Quantity.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Shape TEXTS = either(TEXT, new ListOf(TEXT));
    static final Quantity YEAR = Quantity.between(1900, 2200).wholeOnly();
    static final Quantity YEARS = Quantity.between(1, 100).wholeOnly();
    static final Shape BUILD = words("optional", "required", "forbidden");

    private Format() {}

    public static boolean isPerMode(Field column) {
        return column.shape() instanceof Either either && either.options().get(1) instanceof Named;
    }

    public static Shape perMode(Shape value) {
        return either(value, new Named(value));
    }

    public static Section joined(boolean isRow, Section... sections) {
        return Section.of(
                isRow,
                Arrays.stream(sections)
                        .flatMap(each -> each.keys().values().stream())
                        .toList());
    }

    public static Section row(Field... keys) {
        return Section.of(true, List.of(keys));
    }

    public static Section section(Field... keys) {
        return Section.of(false, List.of(keys));
    }

    public static Field key(String name, Shape shape, String description) {
        return new Field(name, shape, description, false);
    }

    /** A number that is newer than release 0.1.0. {@link ParameterSheet} copies it, and the compiler finds it by this name. */
    static Field parameter(String name, Shape shape, String description) {
        return new Field(name, shape, description, true);
    }

    public static Words words(String... words) {
        return new Words(List.of(words));
    }

    public static Shape either(Shape... options) {
        return new Either(List.of(options));
    }
}
