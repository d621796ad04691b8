# A schematic power system with hydrogen: the places, plants, weather and demands are invented.
# A windy, a mixed and a calm day repeat through the year. Try --set carbon_price_per_t=0, or 200.
version: 2
name: Power system (schematic)
carbon_price_per_t: 100
time: {hours_per_step: 1, steps: 72, repeats: 121.666666666667}

profiles:
  load: days.csv
  wind: days.csv
  solar: days.csv
fuels:
  gas: {price_per_mwh: 30}
prices: {co2_storage_per_t: 20}

nodes:
  defaults: {power_profile: load, rationing_per_mwh: 5000}
  rows:
    - {id: coast, lon: 8.1, lat: 53.5, demand_mw: 300}
    - {id: works, lon: 7.2, lat: 51.5, demand_mw: 1500, demand_t_per_day: 400}
    - {id: city, lon: 9.2, lat: 48.8, demand_mw: 2200, demand_t_per_day: 100}

unit_types:
  coal:
    makes: power
    yearly_cost_per_kw: 40
    yearly_retirement_cost_per_kw: 10
    cost_per_mwh: 28
    co2_t_per_mwh: 0.85
    ramp_share_per_hour: 0.15
    min_committed_share: 0.4
units:
  - {node: coast, type: wind, existing_mw: 1000, max_mw: 9000}
  - {node: coast, type: electrolyser}
  - {node: works, type: coal, existing_mw: 2000}
  - {node: works, type: reformer, existing_t_per_day: 300}
  - {node: works, type: [reformer_ccs, combined_cycle_ccs]}
  - {node: city, type: combined_cycle, existing_mw: 1200}
  - {node: city, type: solar, max_mw: 8000}
  - {node: city, type: [gas_turbine, hydrogen_turbine, fuel_cell, electrolyser]}
stores:
  - {node: all, type: battery}
  - {node: coast, type: salt_cavern}
  - {node: city, type: tank}

link_types:
  line:
    carries: power
    life_years: 40
    tiers:
      - {max_new_mw: 2000, capex_per_kw_per_km: 0.9}
      - {max_new_mw: 3000, capex_per_kw_per_km: 2.2}
  pipeline: {carries: hydrogen, life_years: 40, om_share: 0.04, line_pack_days_per_km: 0.0003}
links:
  - {type: line, from: coast, to: works, length_km: 250, existing_mw: 1000}
  - {type: line, from: works, to: city, length_km: 360, existing_mw: 1500}
  - {type: pipeline, from: works, to: city, length_km: 360, capex_per_kg_per_day_per_km: 2}
  # The first tier converts a gas pipeline.
  - type: pipeline
    from: coast
    to: works
    length_km: 250
    tiers:
      - {max_new_t_per_day: 300, capex_per_kg_per_day_per_km: 0.6}
      - {capex_per_kg_per_day_per_km: 2}
