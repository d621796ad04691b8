package org.hyplan.plan.folder;

import java.util.List;

/** The files of a plan folder. None has a name that a scenario's own files are likely to have. */
final class FileNames {
    static final String SUMMARY = "summary.json";
    static final String PLAN = "plan.json";
    static final String SNAPSHOT = "scenario-snapshot.json";
    static final String MAP = "plan.geojson";
    static final String GEOPACKAGE = "plan.gpkg";
    static final String WORKBOOK = "plan.xlsx";
    static final String CAPACITIES = "capacities.csv";
    static final String PIPE_SIZES = "pipe_sizes.csv";
    static final String TRUCK_ROUTES = "truck_routes.csv";
    static final String PRODUCTION = "production.csv";
    static final String FLOWS = "flows.csv";
    static final String STORE_LEVELS = "store_levels.csv";
    static final String COST_LEDGER = "cost_ledger.csv";
    static final String COSTS_BY_STAGE = "costs_by_stage.csv";
    static final String COSTS_BY_MODE = "costs_by_mode.csv";
    static final String COSTS_BY_STATION = "costs_by_station.csv";
    static final String SYSTEM_CAPACITIES = "system_capacities.csv";
    static final String SYSTEM_DISPATCH = "system_dispatch.csv";
    static final String SYSTEM_LEVELS = "system_levels.csv";
    static final String SYSTEM_FLOWS = "system_flows.csv";
    static final String SYSTEM_PIPES = "system_pipes.csv";
    static final String PRICES = "prices.csv";
    static final String COSTS_BY_YEAR = "costs_by_year.csv";
    static final String COSTS_BY_FUTURE = "costs_by_future.csv";
    static final String APPRAISAL = "appraisal.csv";
    static final String INVESTMENTS = "investments.csv";
    static final String STATION_MODES = "station_modes.csv";
    static final String FOOTPRINT_BY_PLANT = "footprint_by_plant.csv";
    static final String FOOTPRINT_BY_STATION = "footprint_by_station.csv";
    static final String CASH_FLOWS = "cash_flows.csv";
    static final String RETURNS_BY_ASSET = "returns_by_asset.csv";
    static final String CASH_FLOWS_BY_ASSET = "cash_flows_by_asset.csv";
    static final String FINANCE = "finance.json";
    static final String FINANCE_WORKBOOK = "finance.xlsx";
    static final String CONVERGENCE = "convergence.csv";
    static final String SHORTFALLS = "shortfalls.csv";
    static final String SEARCH_STATE = "search-state.bin";
    static final String REPORT = "report.html";
    static final String MODEL = "model.mps";

    /** The summary is last, as it marks a folder as whole. */
    static final List<String> ALL = List.of(
            MODEL,
            SNAPSHOT,
            PLAN,
            MAP,
            GEOPACKAGE,
            WORKBOOK,
            CAPACITIES,
            PIPE_SIZES,
            TRUCK_ROUTES,
            PRODUCTION,
            FLOWS,
            STORE_LEVELS,
            COST_LEDGER,
            COSTS_BY_STAGE,
            COSTS_BY_MODE,
            COSTS_BY_STATION,
            SYSTEM_CAPACITIES,
            SYSTEM_DISPATCH,
            SYSTEM_LEVELS,
            SYSTEM_FLOWS,
            SYSTEM_PIPES,
            PRICES,
            COSTS_BY_YEAR,
            COSTS_BY_FUTURE,
            APPRAISAL,
            INVESTMENTS,
            STATION_MODES,
            FOOTPRINT_BY_PLANT,
            FOOTPRINT_BY_STATION,
            CASH_FLOWS,
            RETURNS_BY_ASSET,
            CASH_FLOWS_BY_ASSET,
            FINANCE,
            FINANCE_WORKBOOK,
            CONVERGENCE,
            SHORTFALLS,
            SEARCH_STATE,
            REPORT,
            SUMMARY);

    /** The tables that a folder of release 0.1.0 lacks, as it lacks the summary's {@code finance} and {@code clean_hydrogen}. */
    static final List<String> WITH_FINANCE =
            List.of(FOOTPRINT_BY_PLANT, FOOTPRINT_BY_STATION, CASH_FLOWS, RETURNS_BY_ASSET, CASH_FLOWS_BY_ASSET);

    private FileNames() {}
}
