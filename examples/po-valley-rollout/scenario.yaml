# The schematic Po valley, built up over three decades. The towns are real; the lines, plants, demands and the course
# of the costs are invented. It reads the files of the example beside it.
version: 2
name: Po valley roll-out (schematic)
rollout: {years: [2030, 2040, 2050]}
time: {steps: 13, days_per_step: 28}

demand_scale: {2030: 0.15, 2040: 0.5, 2050: 1}
carbon_price_per_t: {2030: 60, 2050: 150}
technology:
  solar: {lcoe_per_mwh: {2030: 60, 2050: 45}}
  electrolyser: {capex_per_kw: {2030: 1100, 2050: 580}}
policy:
  min_clean_share: {2030: 0, 2050: 0.6}

roads: ../po-valley/roads.shp
corridors: ../po-valley/railways.shp
plants:
  file: ../po-valley/plants.csv
  defaults:
    max_storage_t: {pipeline: 50, gas_truck: 50, liquid_truck: 500}
stations: ../po-valley/stations.csv
hub_picking: {per_mode: 3}

profiles:
  solar: ../po-valley/solar_hourly.csv
  demand: [0.93, 0.95, 0.98, 1.02, 1.05, 1.07, 1.08, 1.06, 1.03, 0.99, 0.96, 0.93, 0.92]
