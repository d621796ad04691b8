package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.FLAG;
import static org.hyplan.scenario.format.Format.LOSS;
import static org.hyplan.scenario.format.Format.POSITIVE;
import static org.hyplan.scenario.format.Format.SHARE;
import static org.hyplan.scenario.format.Format.SIGNED;
import static org.hyplan.scenario.format.Format.TEXT;
import static org.hyplan.scenario.format.Format.YEAR;
import static org.hyplan.scenario.format.Format.either;
import static org.hyplan.scenario.format.Format.joined;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.section;
import static org.hyplan.scenario.format.Format.words;

import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Named;
import org.hyplan.scenario.document.Shape.Quantity;
import org.hyplan.scenario.document.Shape.Section;

/** The top level of a scenario, with its time, profiles, policy and roll-out. */
public final class ScenarioFormat {

    private static final Quantity COUNT = Quantity.between(0, 1e9).wholeOnly();
    private static final Shape VALUES = new ListOf(either(SIGNED, new ListOf(SIGNED)));

    public static final Section PROFILE = section(
            key("file", TEXT, "A CSV or .xlsx file with one row per value, as it was downloaded."),
            TableFormat.SHEET,
            key("unit", TEXT, "Such as kW, MWh or ct/kWh. Default: what the header or the file's notes say."),
            key("scale", POSITIVE, "Multiplies the file's values, in place of converting their unit."),
            key(
                    "column",
                    TEXT,
                    "Default: the column with the profile's name, the only one, or a known download's main one."),
            key(
                    "filter",
                    new Named(Format.TEXTS),
                    "Keeps the rows that have one of these values under each named header."),
            key("year", YEAR, "Picks this year out of a longer file."),
            key(
                    "zone",
                    TEXT,
                    "The time zone of timestamps that name none, such as Europe/Rome or UTC. Default: what the file says."),
            key(
                    "stamps",
                    words("start", "end"),
                    "Which end of its period a timestamp marks. Default: start, unless the file says end."),
            key(
                    "order",
                    words("time", "rows"),
                    "With rows, timestamps are ignored and the order of the rows counts. Default: time."),
            key("no_data", Format.TEXTS, "Further cells that mean a missing value."),
            key(
                    "fill_gaps",
                    words("linear", "previous_day", "zero"),
                    "What takes the place of missing values. Default: they are an error."),
            key("column_per_id", FLAG, "Whether each node or site takes the column headed by its id. Default: false."),
            key("clip_at", SIGNED, "Lowers the file's values to this, after scale, where they are above it."),
            key("complete_last_day", FLAG, "Whether hours missing from the file's last day repeat the day before."),
            key(
                    "values",
                    VALUES,
                    "Instead of a file: numbers, or for each step a list of equally long parts of its typical day."),
            key(
                    "resolution",
                    words("hourly", "daily", "weekly", "monthly", "step", "typical_day"),
                    "What one value stands for. Default: inferred from the number of values."),
            TableFormat.ENCODING,
            TableFormat.DECIMAL_MARK);

    private static final Section SUPPLY_CHAIN = section(
            key(
                    "version",
                    Format.VERSIONS,
                    "The version of this format, which chooses the defaults. Write 2 in a new file. Required."),
            key("$schema", TEXT, "For editors; not read."),
            key("name", TEXT, "Default: the file's name, or its folder's for scenario.yaml."),
            key("currency", TEXT, "A label for all money. Nothing is converted."),
            key("discount_rate", LOSS.usually(0, 0.3), "Per year, as a fraction."),
            key(
                    "carbon_price_per_t",
                    AMOUNT.usually(1, 2000),
                    "Charged on the CO2 of reformers, bought power and units."),
            key(
                    "time",
                    section(
                            key(
                                    "days_per_step",
                                    either(POSITIVE, new ListOf(POSITIVE)),
                                    "The length of a step, or a list with each step's. Default: 7."),
                            key(
                                    "zone",
                                    TEXT,
                                    "The time zone of the steps, and of profiles that name none. Default: that of the profiles."),
                            key("hours_per_step", POSITIVE, "Instead of days_per_step. At least 1."),
                            key("steps", Quantity.between(1, 8784).wholeOnly(), "Default: as many as fit in 365 days."),
                            key(
                                    "repeats",
                                    Quantity.between(1, 8784),
                                    "How often the steps run in a year. Only without plants and stations. Default: 1."),
                            key(
                                    "sample_days",
                                    new ListOf(Quantity.between(1, 366).wholeOnly()),
                                    "Plans only these days of the profiles, in a cycle. Only without plants and stations.")),
                    "The steps of the year."),
            key(
                    "options",
                    section(
                            key(
                                    "whole_trucks",
                                    FLAG,
                                    "Whether each step's trips, and the fleets, are whole numbers. Default: false."),
                            key(
                                    "simplify",
                                    FLAG,
                                    "Whether unused edges and stages are dropped, and chains of edges merged, before solving. The optimum is the same either way. Default: true, but false for the plain formulation."),
                            key(
                                    "station_stores",
                                    FLAG,
                                    "Whether a station's buffer carries hydrogen between steps. Default: true if whole_trucks is."),
                            key(
                                    "plant_buffers",
                                    FLAG,
                                    "Whether a plant's electrolyser needs a gas store for the hours inside a step. Default: true, but false for solar plants in version 1."),
                            key(
                                    "hydraulics",
                                    FLAG,
                                    "Whether pipes along corridors have standard sizes, and obey the flow law. Default: true, but false in version 1."),
                            key(
                                    "free_electrolyser_size",
                                    FLAG,
                                    "Whether the planner sizes electrolysers, free of mw_per_solar_mw. Default: false.")),
                    "Variants of the model."),
            key("technology", TechnologyFormat.TECHNOLOGY, "Parameters that replace the catalogue's."),
            key(
                    "modes",
                    new Named(TechnologyFormat.MODE),
                    "Changes to the built-in modes, and modes of your own, by name."),
            key(
                    "profiles",
                    new Named(either(TEXT, VALUES, PROFILE)),
                    "Capacity factors, demand shapes and prices, by name."),
            key(
                    "plants",
                    TableFormat.sites(SiteFormat.PLANT),
                    "A table of production sites. Default: proposed along a GIS network."),
            key(
                    "plant_picking",
                    section(
                            key(
                                    "count",
                                    Quantity.between(1, 200).wholeOnly(),
                                    "How many plants to propose. Default: 8."),
                            key("min_distance_km", AMOUNT, "The least distance between two. Default: 10."),
                            key(
                                    "inside",
                                    TableFormat.POLYGONS,
                                    "GIS layers of polygons, in one of which each must lie."),
                            key("outside", TableFormat.POLYGONS, "GIS layers of polygons in which none may lie."),
                            key(
                                    "defaults",
                                    SiteFormat.PLANT,
                                    "Their columns. Default: solar if that profile exists, else reformers, each large enough for all demand.")),
                    "Proposes plants, beside any that are listed."),
            key(
                    "stations",
                    TableFormat.sites(SiteFormat.STATION, SiteFormat.TOTAL, SiteFormat.SHARE_BY),
                    "A table of demand sites. Required, unless there are only nodes."),
            key(
                    "hubs",
                    TableFormat.sites(SiteFormat.HUB),
                    "A table of candidate hubs, or none. Default: picked as hub_picking says."),
            key(
                    "hub_picking",
                    section(
                            key("per_mode", COUNT, "How many hubs to pick for each mode that allows them."),
                            key("min_distance_km", AMOUNT, "The least distance between two hubs of a mode."),
                            key("max_storage_t", AMOUNT, "The largest store of each."),
                            key("seed", COUNT, "The same seed picks the same junctions.")),
                    "How hubs are picked when none are listed."),
            key("roads", NetworkFormat.ROADS, "The network where trucks may drive."),
            key("corridors", NetworkFormat.CORRIDORS, "The network where pipelines may be laid."),
            key(
                    "pipelines",
                    TableFormat.table(NetworkFormat.PIPELINE),
                    "A table of existing, required and forbidden pipelines."));

    static final Section POLICY = section(
            key("max_co2_t_per_year", AMOUNT, "A cap on all emissions that pay the carbon price."),
            key(
                    "min_clean_share",
                    SHARE,
                    "The minimum share of hydrogen demand from clean units, and from plants' own solar and wind power."),
            key("min_storage_t", AMOUNT, "The minimum capacity of all hydrogen stores and line-pack together."),
            key("max_new_solar_mw_per_year", AMOUNT, "The most that all solar plants together add in a year."),
            key("max_new_pipeline_km_per_year", AMOUNT, "The most that is laid along the corridors in a year."));

    public static final Section VEHICLE_TYPE = section(
            key("hydrogen_share", SHARE, "The share of the stock that runs on hydrogen. Required."),
            key("km_per_year", AMOUNT.usually(1000, 300_000), "How far one vehicle goes. Required."),
            key("kg_per_100_km", AMOUNT.usually(0.3, 40), "Its use of hydrogen. Required."));

    static final Section ONE_YEAR = joined(
            false,
            SUPPLY_CHAIN,
            SystemFormat.KEYS,
            section(
                    key("vehicle_types", new Named(VEHICLE_TYPE), "What turns vehicle stocks into demand, by name."),
                    key("demand_scale", AMOUNT, "Multiplies all demand for hydrogen. Default: 1."),
                    key("power_demand_scale", AMOUNT, "Multiplies all demand for power. Default: 1."),
                    key(
                            "rationing_per_kg",
                            AMOUNT,
                            "The cost of hydrogen left unmet at stations, and at nodes without their own. Default: all must be met."),
                    key("policy", POLICY, "Limits on the whole region, in each year."),
                    key(
                            "clean_hydrogen",
                            CleanHydrogenFormat.KEYS,
                            "Matched power, a CO2 ceiling and a credit. See [Clean hydrogen](clean-hydrogen.md#keys)."),
                    key(
                            "finance",
                            FinanceFormat.KEYS,
                            "The terms of the cash flows. They change no decision. See [Finance](finance.md#keys).")),
            ResolvedFormat.KEYS);

    public static final Section ROLLOUT = section(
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

    public static final Section SCENARIO = joined(
            false,
            ONE_YEAR,
            section(key("rollout", ROLLOUT, "Plans several investment years together.")),
            FutureFormat.KEYS);

    private ScenarioFormat() {}
}
