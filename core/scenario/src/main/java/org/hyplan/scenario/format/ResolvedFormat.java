package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.FLAG;
import static org.hyplan.scenario.format.Format.LOSS;
import static org.hyplan.scenario.format.Format.POSITIVE;
import static org.hyplan.scenario.format.Format.SHARE;
import static org.hyplan.scenario.format.Format.SIGNED;
import static org.hyplan.scenario.format.Format.TEXT;
import static org.hyplan.scenario.format.Format.either;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.section;

import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Named;
import org.hyplan.scenario.document.Shape.Section;

/** The keys of an energy system as the planner gets it: rates in MW or t/day, and amounts in MWh or t. */
public final class ResolvedFormat {
    private static final Field SERIES_NAME = key("series", TEXT, "A name under resolved_series.");
    private static final Shape SERIES = either(SIGNED, section(SERIES_NAME));
    private static final Shape EXCHANGES = rows(text("node"), text("carrier"), number("per_rate", SIGNED));

    public static final Section SIZING = section(
            amount("existing"),
            amount("min"),
            amount("max"),
            amount("max_new_per_year"),
            amount("upkeep_per_unit"),
            amount("retire_per_unit"),
            key(
                    "tiers",
                    rows(
                            amount("max"),
                            amount("capex_per_unit"),
                            amount("annuity_per_unit"),
                            key("capex_curve", rows(amount("size"), amount("capex")), ""),
                            number("life_years", POSITIVE),
                            number("om_share", SHARE)),
                    ""));

    static final Section SYSTEM = section(
            key("nodes", rows(text("id"), text("name"), number("lon", SIGNED), number("lat", SIGNED)), ""),
            key(
                    "demands",
                    rows(text("node"), text("carrier"), number("rate", SERIES), amount("rationing_per_amount")),
                    ""),
            key(
                    "units",
                    rows(
                            text("id"),
                            text("technology"),
                            text("node"),
                            text("measure"),
                            key("exchanges", EXCHANGES, ""),
                            key("sizing", SIZING, ""),
                            number("availability", SERIES),
                            number("min_load_share", SHARE),
                            number("min_committed_share", SHARE),
                            number("ramp_share_per_hour", POSITIVE),
                            number("min_utilisation", SHARE),
                            key("steady", FLAG, ""),
                            key("costs", rows(text("item"), number("per_amount", SERIES)), ""),
                            amount("co2_t_per_amount"),
                            key("clean", FLAG, ""),
                            key("on_site", FLAG, "")),
                    ""),
            key(
                    "stores",
                    rows(
                            text("id"),
                            text("technology"),
                            text("node"),
                            text("carrier"),
                            key("room", SIZING, ""),
                            key("rate", SIZING, ""),
                            number("efficiency_in", SHARE.withoutMin()),
                            number("efficiency_out", SHARE.withoutMin()),
                            number("loss_per_day", LOSS),
                            number("min_level_share", LOSS),
                            key("auxiliaries", EXCHANGES, ""),
                            amount("cost_per_amount_in"),
                            amount("cost_per_amount_out")),
                    ""),
            key(
                    "links",
                    rows(
                            text("id"),
                            text("technology"),
                            text("from"),
                            text("to"),
                            text("carrier"),
                            amount("length_km"),
                            key("sizing", SIZING, ""),
                            number("yield", SHARE.withoutMin()),
                            amount("cost_per_amount"),
                            key("one_way", FLAG, ""),
                            amount("min_rate"),
                            number("min_utilisation", SHARE),
                            key("steady", FLAG, ""),
                            amount("line_pack_days"),
                            key("geometry", new ListOf(new ListOf(SIGNED)), "")),
                    ""));

    public static final Section KEYS = section(
            key("resolved_system", SYSTEM, "In a plan's folder: the energy system as the planner got it."),
            key(
                    "resolved_parameters",
                    new Named(new Named(
                            either(SIGNED, section(text("text"), text("profile"), key("sizing", SIZING, ""))))),
                    "In a plan's folder: the further parameters of each row."),
            key("resolved_series", new Named(new ListOf(SIGNED)), "Its values by step, each series once."));

    private ResolvedFormat() {}

    private static Shape rows(Field... keys) {
        return new ListOf(section(keys));
    }

    private static Field text(String name) {
        return key(name, TEXT, "");
    }

    private static Field amount(String name) {
        return number(name, AMOUNT);
    }

    private static Field number(String name, Shape shape) {
        return key(name, shape, "");
    }
}
