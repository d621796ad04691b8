package org.hyplan.service.http;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.input.InputException;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The fields of a multipart request. */
public final class Form {
    static final String FILE = "file";

    private final Map<String, Collection<FormValue>> values;

    /** @param known the fields beside {@code file}; any other is refused */
    public Form(MultipartFormDataInput input, String... known) {
        values = input.getValues();
        for (String name : values.keySet()) {
            if (!name.equals(FILE) && !List.of(known).contains(name)) {
                throw new InputException(
                        name, "", "this field is unknown. The fields are file, " + String.join(", ", known) + ".");
            }
        }
    }

    /** The values that are not blank, as a browser sends a blank for an input that was left empty. */
    public List<String> texts(String name) {
        List<String> texts = new ArrayList<>();
        for (FormValue value : values.getOrDefault(name, List.of())) {
            if (value.isFileItem()) {
                throw new InputException(name, "", "this field takes text. Send files in the field file.");
            }
            if (!value.getValue().isBlank()) {
                texts.add(value.getValue());
            }
        }
        return texts;
    }

    public Optional<String> text(String name) {
        List<String> texts = texts(name);
        if (texts.size() > 1) {
            throw new InputException(name, "", "this field is given " + texts.size() + " times. Give it once.");
        }
        return texts.stream().findFirst().map(String::strip);
    }

    public Optional<Double> number(String name) {
        return text(name).map(text -> {
            if (!text.matches("[-+]?(\\d{1,20}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
                throw new InputException(
                        name, "", "'" + text + "' is not a plain number. Write it with a decimal point and no unit.");
            }
            return Double.parseDouble(text);
        });
    }

    public boolean flag(String name) {
        String text = text(name).orElse("false");
        if (!text.matches("true|false")) {
            throw new InputException(name, "", "'" + text + "' is neither true nor false.");
        }
        return text.equals("true");
    }

    public boolean hasFiles() {
        return !files().isEmpty();
    }

    Collection<FormValue> files() {
        return values.getOrDefault(FILE, List.of());
    }
}
