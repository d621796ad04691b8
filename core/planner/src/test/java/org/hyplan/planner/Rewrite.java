package org.hyplan.planner;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyplan.scenario.Series;

/** Copies of scenarios and plans with their parts changed. A path names components and indices, as in {@code modes.0.storage.lossPerDay}. */
final class Rewrite {
    private Rewrite() {}

    static <T> T figures(T whole, BiFunction<String, Double, Double> change) {
        return parts(whole, (path, part) -> part instanceof Double figure ? change.apply(path, figure) : part);
    }

    /** Multiplies the figures whose paths end in a match. */
    static <T> T scaled(T whole, String pathEnd, double factor) {
        Pattern pattern = Pattern.compile("(^|\\.)(" + pathEnd + ")(\\.\\d+)?$");
        return figures(whole, (path, figure) -> pattern.matcher(path).find() ? factor * figure : figure);
    }

    static <T> T with(T whole, String path, Object value) {
        return parts(whole, (at, part) -> at.equals(path) ? value : part);
    }

    /** Every part passes through the change, after the parts inside it. */
    @SuppressWarnings("unchecked")
    static <T> T parts(T whole, BiFunction<String, Object, Object> change) {
        return (T) visit("", whole, change);
    }

    private static Object visit(String path, Object part, BiFunction<String, Object, Object> change) {
        String prefix = path.isEmpty() ? "" : path + ".";
        Object copy = part;
        if (part instanceof Series series) {
            copy = Series.of(series.size(), step -> (Double) change.apply(prefix + step, series.get(step)));
        } else if (part instanceof OptionalDouble optional && optional.isPresent()) {
            return OptionalDouble.of((Double) change.apply(path, optional.getAsDouble()));
        } else if (part instanceof List<?> list) {
            copy = IntStream.range(0, list.size())
                    .mapToObj(i -> visit(prefix + i, list.get(i), change))
                    .toList();
        } else if (part instanceof Map<?, ?> map) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            map.forEach((key, value) -> entries.put(key, visit(prefix + key, value, change)));
            copy = entries;
        } else if (part instanceof Record record) {
            copy = visitRecord(prefix, record, change);
        }
        return change.apply(path, copy);
    }

    private static Object visitRecord(String prefix, Record record, BiFunction<String, Object, Object> change) {
        try {
            RecordComponent[] components = record.getClass().getRecordComponents();
            Object[] values = new Object[components.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = visit(
                        prefix + components[i].getName(),
                        components[i].getAccessor().invoke(record),
                        change);
            }
            return record.getClass()
                    .getConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(prefix, e);
        }
    }
}
