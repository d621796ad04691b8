package org.hyplan.plan;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Copies of nested records with one thing changed. */
public final class Records {
    private Records() {}

    /** The path has names of components and indices into lists, with dots between them. */
    @SuppressWarnings("unchecked")
    public static <T> T with(T whole, String path, Object value) {
        String[] parts = path.split("\\.", 2);
        UnaryOperator<Object> change = old -> parts.length == 1 ? value : with(old, parts[1], value);
        if (whole instanceof List<?> list) {
            List<Object> copy = new ArrayList<>(list);
            int index = Integer.parseInt(parts[0]);
            copy.set(index, change.apply(copy.get(index)));
            return (T) copy;
        }
        try {
            RecordComponent[] components = whole.getClass().getRecordComponents();
            Object[] values = new Object[components.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = components[i].getAccessor().invoke(whole);
            }
            int index = Arrays.stream(components)
                    .map(RecordComponent::getName)
                    .toList()
                    .indexOf(parts[0]);
            values[index] = change.apply(values[index]);
            return (T) whole.getClass()
                    .getConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(path, e);
        }
    }
}
