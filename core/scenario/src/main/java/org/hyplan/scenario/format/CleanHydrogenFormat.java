package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.SHARE;
import static org.hyplan.scenario.format.Format.SIGNED;
import static org.hyplan.scenario.format.Format.TEXT;
import static org.hyplan.scenario.format.Format.TEXTS;
import static org.hyplan.scenario.format.Format.YEAR;
import static org.hyplan.scenario.format.Format.YEARS;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.section;
import static org.hyplan.scenario.format.Format.words;

import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Section;

/** The keys under {@code clean_hydrogen}. */
public final class CleanHydrogenFormat {
    public static final Section KEYS = section(
            key("preset", words("rfnbo", "45v"), "Gives the other keys the defaults of that rule."),
            key("year", YEAR, "The calendar year that the plan stands for. Only without a roll-out."),
            key(
                    "matching",
                    words("hour", "month", "year"),
                    "The window in which renewable power must be made and used. Default: each step."),
            key("hourly_from", YEAR, "From this year on, matching is by the hour. Default: never; 2030 in a preset."),
            key(
                    "min_matched_share",
                    SHARE,
                    "The least share of each electrolyser's power that is matched. Default: 1 with matching, else 0."),
            key("max_co2_kg_per_kg", AMOUNT.usually(0.1, 15), "A ceiling for each producer. Default: none."),
            key("co2_window", words("hour", "month", "year"), "What the ceiling is averaged over. Default: year."),
            key(
                    "other_co2_kg_per_kg",
                    AMOUNT.usually(0, 10),
                    "Counted against the ceiling for every kg, as for delivery or upstream methane. Default: 0."),
            key(
                    "unmatched_co2_t_per_mwh",
                    AMOUNT.usually(0, 1.5),
                    "What unmatched power counts for. Default: a plant's own figure; at a node, the highest on its grid."),
            key("credit_per_kg", AMOUNT.usually(0, 15), "Paid to the producer. Default: 0."),
            key(
                    "credit_on",
                    words("matched", "all"),
                    "Whether only hydrogen from matched power earns it. Default: matched, but all with a ceiling and no least share."),
            key("credit_from", YEAR, "The first year in which it is paid. Default: the plan's first."),
            key("credit_years", YEARS, "For how long it is paid. Default: always."),
            key(
                    "credit_spread_years",
                    YEARS,
                    "Without a roll-out: the project's life, over which a shorter credit is levelised. Default: 20."),
            key(
                    "cheap_below_per_mwh",
                    SIGNED,
                    "Hours in which bought power costs at most this need only a yearly match. Default: none."),
            key(
                    "applies_to",
                    TEXTS,
                    "Ids or types of the plants and units under the rule, or all. Default: the electrolysers."),
            key(
                    "renewables",
                    TEXTS,
                    "Ids or types of the units and stores whose power counts. Default: wind and solar units."),
            key(
                    "zones",
                    new ListOf(new ListOf(TEXT)),
                    "Lists of plants and nodes that share their renewable power. Default: each plant, and each power grid."));

    private CleanHydrogenFormat() {}
}
