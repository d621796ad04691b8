package org.hyplan.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results of an analysis in plain words. */
record AnalysisLines(JsonNode results, Path folder, PrintWriter out) {
    private static final int MOST_LISTED = 10;

    void print(String kind) {
        out.println("The plan costs " + money(results.path("plan"), "cost")
                + (results.path("cost_basis").asText().equals("levelised") ? ", levelised." : "."));
        switch (kind) {
            case "explain" -> explanation();
            case "alternatives" -> alternatives();
            default -> stress();
        }
        results.path("notes").forEach(note -> out.println(note.asText()));
        results.path("solves")
                .valueStream()
                .filter(solve -> !solve.path("status").asText().matches("solved|infeasible"))
                .forEach(solve ->
                        out.println("The solve \"" + solve.path("purpose").asText() + "\" did not reach its gap: "
                                + solve.path("status").asText().replace('_', ' ') + problem(solve) + "."));
    }

    private void explanation() {
        for (JsonNode mode : results.path("modes")) {
            int bound = mode.path("stations_without_choice").asInt();
            out.println("  " + mode.path("name").asText() + ": "
                    + switch (mode.path("verdict").asText()) {
                        case "unused" ->
                            "not used"
                                    + (mode.path("most_saving_per_year").isNull()
                                            ? ""
                                            : ". At best it saves " + money(mode, "most_saving", RoundingMode.CEILING));
                        case "no_choice" -> "used only where there is no other mode";
                        case "needed" -> "needed. No plan does without it";
                        case "near_tie" -> "a near-tie. It saves " + interval(mode, "saving");
                        case "saves" -> "saves " + interval(mode, "saving");
                        default -> "too close to call at this gap. It saves " + interval(mode, "saving");
                    }
                    + (bound > 0 && mode.path("folder").isTextual()
                            ? ", leaving aside " + Figures.count(bound, "station") + " with no other mode."
                            : "."));
        }
        if (results.path("cheaper_plan").isObject()) {
            out.println("A cheaper plan turned up, at " + money(results.path("cheaper_plan"), "cost") + ": "
                    + folder.resolve(results.path("cheaper_plan").path("folder").asText()));
        }
        results.path("stations")
                .valueStream()
                .filter(station ->
                        station.path("id").equals(results.path("station").path("id")))
                .forEach(this::station);
        long unpriced = results.path("stations")
                .valueStream()
                .filter(station -> station.path("other_modes").isNull())
                .count();
        if (unpriced > 0) {
            out.println("The other modes of " + Figures.count((int) unpriced, "station")
                    + " were not priced. A higher --time-limit may help.");
        }
    }

    private void station(JsonNode station) {
        JsonNode forced = results.path("station").path("forced");
        out.println(station.path("name").asText() + " is served by "
                + station.path("mode").asText()
                + (forced.isEmpty() ? ", and may have no other mode." : ". With the whole plan made anew:"));
        for (JsonNode mode : forced) {
            String range = "adds "
                    + (mode.path("most_extra_per_year").isNull()
                            ? "at least " + yearly(mode.path("least_extra_per_year"), RoundingMode.FLOOR)
                            : yearly(mode.path("least_extra_per_year"), RoundingMode.FLOOR) + " to "
                                    + yearly(mode.path("most_extra_per_year"), RoundingMode.CEILING))
                    + " " + currency() + " a year."
                    + (mode.path("cost_per_year").isNull()
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    " The best such plan found costs %+,.0f against this one.",
                                    mode.path("cost_per_year").asDouble()
                                            - results.path("plan")
                                                    .path("cost_per_year")
                                                    .asDouble()));
            out.println("  " + mode.path("name").asText() + ": "
                    + switch (mode.path("verdict").asText()) {
                        case "impossible" -> "impossible. No plan serves it that way.";
                        case "near_tie" -> "a near-tie for the whole plan. It " + range;
                        case "dearer" -> range;
                        default -> "too close to call at this gap. It " + range;
                    });
        }
        for (JsonNode other : station.path("other_modes")) {
            out.println("  With the rest of the design held, "
                    + other.path("mode").asText()
                    + (other.path("extra_per_year").isNull()
                            ? " cannot serve it."
                            : " adds about "
                                    + Figures.amount(
                                            other.path("extra_per_year").asDouble()) + " " + currency() + " a year."));
        }
    }

    private void alternatives() {
        JsonNode found = results.path("alternatives");
        out.println("Found " + Figures.count(found.size(), "other plan") + " within "
                + Figures.amount(100 * results.path("slack").asDouble()) + "%, so up to "
                + money(results, "highest_cost") + ":");
        String layout = "  %-18s %8s %9s %14s %16s %9s  %s";
        out.println(String.format(
                Locale.ROOT,
                layout,
                "",
                "Cost",
                "Pipe, km",
                "CO2, t a year",
                "Investment",
                "Differs",
                "Best found for"));
        Stream.concat(Stream.of(results.path("plan")), found.valueStream())
                .forEach(plan -> out.println(String.format(
                                Locale.ROOT,
                                layout,
                                plan.path("name").asText("the plan"),
                                String.format(
                                        Locale.ROOT,
                                        "%+.2f%%",
                                        100 * plan.path("extra_cost_share").asDouble()),
                                Figures.amount(plan.path("new_pipeline_km").asDouble()),
                                Figures.amount(plan.path("co2_t_per_year").asDouble()),
                                Figures.amount(plan.path("investment").asDouble()),
                                String.format(
                                        Locale.ROOT,
                                        "%.0f%%",
                                        100 * plan.path("difference").asDouble()),
                                plan.path("goals")
                                        .valueStream()
                                        .map(goal ->
                                                goal.asText().replace('_', ' ').replace("co2", "CO2"))
                                        .collect(Collectors.joining(", ")))
                        .stripTrailing()));
        assets("necessary", "Proven necessary");
        assets("optional", "Optional, as some such plan does without");
        assets("undecided", "Undecided; more --proofs or a smaller --gap may settle them");
    }

    private void assets(String verdict, String heading) {
        List<String> names = results.path("assets")
                .valueStream()
                .filter(asset -> asset.path("verdict").asText().equals(verdict))
                .map(asset -> asset.path("name").asText())
                .toList();
        if (!names.isEmpty() || verdict.equals("necessary")) {
            out.println(heading + ": "
                    + (names.isEmpty()
                            ? "none"
                            : String.join("; ", names.subList(0, Math.min(names.size(), MOST_LISTED))))
                    + (names.size() > MOST_LISTED ? "; and " + (names.size() - MOST_LISTED) + " more." : "."));
        }
    }

    private void stress() {
        JsonNode held = results.path("held");
        JsonNode anew = results.path("replanned");
        if (held.path("cost_per_year").isNull()) {
            out.println(
                    held.path("status").asText().equals("infeasible")
                            ? "Its design cannot be operated under these changes, even with a shortfall" + problem(held)
                                    + "."
                            : "No way to operate its design was found.");
        } else {
            out.println("Its design, held and operated under the changes, costs " + whole(held, "cost") + ".");
            shortfalls(held);
        }
        out.println(
                anew.path("cost_per_year").isNumber()
                        ? "Planned anew, it costs " + whole(anew, "cost") + "."
                        : anew.path("status").asText().equals("infeasible")
                                ? "No new plan meets all demand either, so there is no regret to report."
                                : "No new plan was found.");
        JsonNode regret = results.path("regret");
        if (regret.path("found_per_year").isNumber()) {
            out.println("The regret is " + whole(regret, "found")
                    + (regret.path("least_per_year").isNull()
                                    || regret.path("most_per_year").isNull()
                            ? "."
                            : ", and proven to lie between " + money(regret, "least", RoundingMode.FLOOR) + " and "
                                    + money(regret, "most", RoundingMode.CEILING) + "."));
        }
    }

    private void shortfalls(JsonNode held) {
        JsonNode places = results.path("shortfalls");
        if (places.isEmpty()) {
            out.println("It meets all demand.");
            return;
        }
        JsonNode price = results.path("shortfall_price");
        out.println("Of that, " + money(held, "shortfall_cost") + " is for demand that goes unmet, at "
                + Stream.of(
                                held.path("shortfall_t_per_year").asDouble() > 0
                                        ? Figures.amount(price.path("per_kg").asDouble()) + " " + currency() + "/kg"
                                        : "",
                                held.path("shortfall_mwh_per_year").asDouble() > 0
                                        ? Figures.amount(price.path("per_mwh").asDouble()) + " " + currency() + "/MWh"
                                        : "")
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" and "))
                + " unless a place has its own price. One way to share it:");
        places.valueStream()
                .limit(MOST_LISTED)
                .forEach(place -> out.println("  " + place.path("name").asText()
                        + (place.path("year").isNumber()
                                ? " in " + place.path("year").asInt()
                                : "") + " lacks "
                        + Figures.amount(place.path("unmet_per_year").asDouble())
                        + " of " + Figures.amount(place.path("demand_per_year").asDouble()) + " "
                        + place.path("unit").asText() + " a year"));
        if (places.size() > MOST_LISTED) {
            out.println("  and " + (places.size() - MOST_LISTED) + " more, in stress.json");
        }
    }

    /** Rounded outwards, so that it claims no more than is proven. */
    private String interval(JsonNode row, String what) {
        String least = money(row, "least_" + what, RoundingMode.FLOOR);
        return row.path("most_" + what + "_per_year").isNull()
                ? "at least " + least
                : "between " + least + " and " + money(row, "most_" + what, RoundingMode.CEILING);
    }

    private String whole(JsonNode row, String key) {
        return money(row, key)
                + (row.path(key + "_per_kg").isNumber()
                        ? ", or " + yearly(row.path(key + "_per_year"), RoundingMode.HALF_UP) + " " + currency()
                                + " a year"
                        : "");
    }

    private String money(JsonNode row, String key) {
        return money(row, key, RoundingMode.HALF_UP);
    }

    private String money(JsonNode row, String key, RoundingMode rounding) {
        JsonNode perKg = row.path(key + "_per_kg");
        return perKg.isNumber()
                ? BigDecimal.valueOf(perKg.asDouble())
                                .setScale(8, RoundingMode.HALF_UP)
                                .setScale(4, rounding) + " " + currency() + "/kg"
                : yearly(row.path(key + "_per_year"), rounding) + " " + currency() + " a year";
    }

    private static String yearly(JsonNode amount, RoundingMode rounding) {
        return String.format(
                Locale.ROOT,
                "%,.0f",
                BigDecimal.valueOf(amount.asDouble())
                        .setScale(2, RoundingMode.HALF_UP)
                        .setScale(0, rounding));
    }

    private String currency() {
        return results.path("currency").asText();
    }

    private static String problem(JsonNode solve) {
        return solve.path("problem").isTextual() ? ": " + solve.path("problem").asText() : "";
    }
}
