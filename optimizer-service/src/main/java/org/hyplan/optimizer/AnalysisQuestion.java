package org.hyplan.optimizer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hyplan.api.AnalysisRequest;
import org.hyplan.events.AnalysisOf;
import org.hyplan.input.InputException;
import org.hyplan.service.http.Form;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/**
 * What a client asks about a plan.
 *
 * @param scenario the uploaded file that the plan was made from
 * @param numbers the fields that were given, of those that hold a number
 */
record AnalysisQuestion(
        AnalysisOf of,
        @Nullable String station,
        @Nullable String scenario,
        List<String> overrides,
        Map<String, Double> numbers) {

    private static final List<String> FIELDS =
            List.of("kind", "gap", "time_limit_seconds", "name", "run_id", "owner", "tag");
    private static final Map<String, List<String>> FIELDS_BY_KIND = Map.of(
            "explain", List.of("station"),
            "alternatives", List.of("slack", "proofs"),
            "stress", List.of("set", "scenario", "shortfall_per_kg", "shortfall_per_mwh"));
    private static final List<String> NUMBERS =
            List.of("gap", "time_limit_seconds", "slack", "proofs", "shortfall_per_kg", "shortfall_per_mwh");

    /** Refuses the fields of other kinds too. */
    static Form form(MultipartFormDataInput input) {
        String kind = new Form(input, input.getValues().keySet().toArray(String[]::new))
                .text("kind")
                .orElse("");
        List<String> own = FIELDS_BY_KIND.get(kind);
        if (own == null) {
            throw new InputException(
                    "kind",
                    "",
                    (kind.isEmpty() ? "this field is missing" : "'" + kind + "' is unknown")
                            + ". Give explain, alternatives or stress.");
        }
        Form form = new Form(input, Stream.concat(FIELDS.stream(), own.stream()).toArray(String[]::new));
        if (form.hasFiles() && !kind.equals("stress")) {
            throw new InputException("file", "", "only a stress test takes files. Leave them out.");
        }
        return form;
    }

    static AnalysisQuestion about(String runId, Form form) {
        Map<String, Double> numbers = new TreeMap<>();
        NUMBERS.forEach(field -> form.number(field).ifPresent(number -> numbers.put(field, number)));
        return new AnalysisQuestion(
                new AnalysisOf(form.text("kind").orElseThrow(), runId),
                form.text("station").orElse(null),
                form.text("scenario").orElse(null),
                form.texts("set"),
                numbers);
    }

    /** Alternatives take dozens of solves, and write the plans that matter anew. */
    boolean keepsWholeSolves() {
        return !of.kind().equals("alternatives");
    }

    /** For the name of its run. */
    String title() {
        return switch (of.kind()) {
            case "explain" -> "explanation" + (station == null ? "" : " for " + station);
            case "stress" -> "stress test";
            default -> of.kind();
        };
    }

    /**
     * @param upload the only folder whose files the overrides may name
     * @throws InputException naming the field that is out of range
     */
    AnalysisRequest request(Path upload) {
        String field = of.kind().equals("stress") ? "set" : "station";
        try {
            AnalysisRequest request = switch (of.kind()) {
                case "explain" ->
                    Optional.ofNullable(station)
                            .map(AnalysisRequest.explain()::withStation)
                            .orElseGet(AnalysisRequest::explain);
                case "stress" ->
                    AnalysisRequest.stress(overrides)
                            .withUpload(upload)
                            .withScenario(scenario == null ? null : upload.resolve(scenario), null);
                default -> AnalysisRequest.alternatives();
            };
            for (Map.Entry<String, Double> number : numbers.entrySet()) {
                field = number.getKey();
                request = with(request, field, number.getValue());
            }
            return request;
        } catch (IllegalArgumentException e) {
            throw new InputException(field, "", String.valueOf(e.getMessage()));
        }
    }

    private static AnalysisRequest with(AnalysisRequest request, String field, double value) {
        return switch (field) {
            case "gap" -> request.withGap(value);
            case "time_limit_seconds" -> request.withTimeLimitSeconds(value);
            case "slack" -> request.withSlack(value);
            case "shortfall_per_kg" -> request.withShortfallPerKg(value);
            case "shortfall_per_mwh" -> request.withShortfallPerMwh(value);
            default -> {
                if (value != (int) value) {
                    throw new IllegalArgumentException(value + " is no count. Give a whole number.");
                }
                yield request.withProofs((int) value);
            }
        };
    }
}
