package org.hyplan.plan.folder;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A key of the tables or the summary, as people read it.
 *
 * @param unit empty for text, and where another column gives it
 * @param numberFormat a spreadsheet's
 */
record Heading(String name, String unit, String numberFormat) {
    private static final String WHOLE = "#,##0";
    private static final String TENTHS = "#,##0.0";
    private static final String THOUSANDTHS = "#,##0.000";

    /** The group of the pattern is the name, and ¤ in the unit is the currency. */
    private record Rule(Pattern key, String unit, String numberFormat) {
        Rule(String key, String unit, String numberFormat) {
            this(Pattern.compile(key, Pattern.DOTALL), unit, numberFormat);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule("(break_even)_per_year", "¤ a year", WHOLE),
            new Rule(
                    "(sales|subsidies|credits|running_costs|grants|residual_value|borrowed|interest|repaid|tax|.*_cash_flow|depreciation|npv)",
                    "¤",
                    WHOLE),
            new Rule("((?:project_)?irr|wacc|return_on_equity|matched_share)", "", "0.00%"),
            new Rule("(payback)_years", "years", TENTHS),
            new Rule("(.*)[_:]t_per_year", "t a year", TENTHS),
            new Rule("(.*)[_:]t_per_day", "t/day", THOUSANDTHS),
            new Rule("(.*)_mwh_per_day", "MWh/day", TENTHS),
            new Rule("(.*)_kg_per_kg", "kg/kg", THOUSANDTHS),
            new Rule(
                    "(.*(?:cost|bound|payment|estimate|at_least|at_most|given|idle|power|production|conditioning|storage|transport|station|rationing))_per_year",
                    "¤ a year",
                    WHOLE),
            new Rule("(.*)_per_year", "a year", TENTHS),
            new Rule("(.*)_per_day", "a day", THOUSANDTHS),
            new Rule("(.*)[_:]per_kg", "¤/kg", THOUSANDTHS),
            new Rule("(.*):per_mwh", "¤/MWh", "#,##0.00"),
            new Rule("(investment|(?:net_)?present_cost)", "¤", WHOLE),
            new Rule("(.*)[_:]mw", "MW", TENTHS),
            new Rule("(.*)_mwh", "MWh", TENTHS),
            new Rule("(.*)_km", "km", TENTHS),
            new Rule("(.*)_m", "m", THOUSANDTHS),
            new Rule("(.*)_t", "t", THOUSANDTHS),
            new Rule("(step|edge|year|stations)", "", "0"),
            new Rule("(gap)", "", "0.000%"),
            new Rule("(.*(?:size|room|peak|factor|seconds|days))", "", THOUSANDTHS));

    static Heading of(String key, String currency) {
        for (Rule rule : RULES) {
            Matcher matcher = rule.key.matcher(key.equals("t_per_day") ? "flow_t_per_day" : key);
            if (matcher.matches()) {
                return new Heading(words(matcher.group(1), key), rule.unit.replace("¤", currency), rule.numberFormat);
            }
        }
        return new Heading(words(key, key), "", "General");
    }

    String text() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** A key with a colon starts with a user's id, which stays as it is. */
    private static String words(String name, String key) {
        return key.contains(":") ? name : inWords(name);
    }

    static String inWords(String id) {
        return (id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1))
                .replace('_', ' ')
                .replaceAll("\\b[Cc]o2\\b", "CO₂")
                .replaceAll("\\b[Nn]pv\\b", "NPV")
                .replaceAll("\\b[Ii]rr\\b", "IRR");
    }
}
