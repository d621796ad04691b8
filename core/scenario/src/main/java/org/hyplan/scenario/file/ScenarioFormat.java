package org.hyplan.scenario.file;

import static org.hyplan.scenario.file.Format.AMOUNT;
import static org.hyplan.scenario.file.Format.SHARE;
import static org.hyplan.scenario.file.Format.either;
import static org.hyplan.scenario.file.Format.key;
import static org.hyplan.scenario.file.Format.section;
import static org.hyplan.scenario.file.Format.words;

import org.hyplan.scenario.file.Shape.ListOf;
import org.hyplan.scenario.file.Shape.Named;
import org.hyplan.scenario.file.Shape.Quantity;
import org.hyplan.scenario.file.Shape.Section;

/** The top level of a scenario: the keys of {@link Format}, of the energy system, and of policy and roll-out. */
final class ScenarioFormat {
    private static final Quantity YEAR = Quantity.between(1900, 2200).wholeOnly();

    static final Section POLICY = section(
            key("max_co2_t_per_year", AMOUNT, "A cap on all emissions that pay the carbon price."),
            key("min_clean_share", SHARE, "Of the demand for hydrogen: from clean units, and solar plants' own power."),
            key("min_storage_t", AMOUNT, "The least room of all hydrogen stores and line-pack together."),
            key("max_new_solar_mw_per_year", AMOUNT, "The most that all solar plants together add in a year."),
            key("max_new_pipeline_km_per_year", AMOUNT, "The most that is laid along the corridors in a year."));

    static final Section VEHICLE_TYPE = section(
            key("hydrogen_share", SHARE, "The share of the stock that runs on hydrogen. Required."),
            key("km_per_year", AMOUNT.usually(1000, 300_000), "How far one vehicle goes. Required."),
            key("kg_per_100_km", AMOUNT.usually(0.3, 40), "Its use of hydrogen. Required."));

    static final Section ONE_YEAR = SystemFormat.joined(
            false,
            Format.SUPPLY_CHAIN,
            SystemFormat.KEYS,
            section(
                    key("vehicle_types", new Named(VEHICLE_TYPE), "What turns vehicle stocks into demand, by name."),
                    key("demand_scale", AMOUNT, "Multiplies all demand for hydrogen. Default: 1."),
                    key("power_demand_scale", AMOUNT, "Multiplies all demand for power. Default: 1."),
                    key("policy", POLICY, "Limits on the whole region, in each year.")),
            ResolvedFormat.KEYS);

    static final Section ROLLOUT = section(
            key("years", new ListOf(YEAR), "The investment years, rising. Required."),
            key("end_year", YEAR, "The last year that counts. Default: the last spacing once more, less one."),
            key(
                    "foresight",
                    either(words("perfect"), Quantity.between(1, 1000).wholeOnly()),
                    "How many investment years each decision sees, its own included. Default: perfect."),
            key(
                    "annuities",
                    words("in_arrears", "in_advance"),
                    "Whether investments are repaid at the end of each year, or at its start. Default: in_arrears."),
            key(
                    "resolved_years",
                    new ListOf(ONE_YEAR),
                    "In a plan's folder: for each year but the last, the top-level keys that differ."));

    static final Section SCENARIO = SystemFormat.joined(
            false, ONE_YEAR, section(key("rollout", ROLLOUT, "Plans several investment years together.")));

    private ScenarioFormat() {}
}
