package org.hyplan.scenario.file;

import java.util.Arrays;
import java.util.List;
import org.hyplan.scenario.file.Shape.Either;
import org.hyplan.scenario.file.Shape.Field;
import org.hyplan.scenario.file.Shape.ListOf;
import org.hyplan.scenario.file.Shape.Named;
import org.hyplan.scenario.file.Shape.Quantity;
import org.hyplan.scenario.file.Shape.Section;
import org.hyplan.scenario.file.Shape.Text;
import org.hyplan.scenario.file.Shape.Words;

/** The words in which the scenario format is stated. {@link ScenarioFormat} has the whole. */
final class Format {
    static final String VERSION = "1";

    static final Shape TEXT = new Text();
    static final Words FLAG = words("true", "false");
    static final Quantity AMOUNT = Quantity.between(0, Double.POSITIVE_INFINITY);
    static final Quantity POSITIVE = AMOUNT.withoutMin();
    static final Quantity SHARE = Quantity.between(0, 1);
    static final Quantity LOSS = SHARE.withoutMax();
    static final Quantity SIGNED = Quantity.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Shape TEXTS = either(TEXT, new ListOf(TEXT));
    static final Shape BUILD = words("optional", "required", "forbidden");

    private Format() {}

    static boolean isPerMode(Field column) {
        return column.shape() instanceof Either either && either.options().get(1) instanceof Named;
    }

    static Shape perMode(Shape value) {
        return either(value, new Named(value));
    }

    static Section joined(boolean isRow, Section... sections) {
        return Section.of(
                isRow,
                Arrays.stream(sections)
                        .flatMap(each -> each.keys().values().stream())
                        .toList());
    }

    static Section row(Field... keys) {
        return Section.of(true, List.of(keys));
    }

    static Section section(Field... keys) {
        return Section.of(false, List.of(keys));
    }

    static Field key(String name, Shape shape, String description) {
        return new Field(name, shape, description);
    }

    static Words words(String... words) {
        return new Words(List.of(words));
    }

    static Shape either(Shape... options) {
        return new Either(List.of(options));
    }
}
