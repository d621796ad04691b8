# Lombardy built up over three decades: paper.yaml at 10%, 40% and 100% of its demand, with the same costs in every
# year. Give the folder of the data with --data.
version: 1
name: lombardy-rollout
discount_rate: 0.08
carbon_price_per_t: 90
time: {steps: 52, days_per_step: 7}
rollout: {years: [2030, 2040, 2050]}
demand_scale: {2030: 0.1, 2040: 0.4, 2050: 1}

roads: {file: roads_main.shp, reduction: tree}
corridors: {file: railways.shp, reduction: tree}

plants:
  file: plants.csv
  defaults:
    max_storage_t: {pipeline: 50, gas_truck: 50, liquid_truck: 500}
stations: stations.csv
hubs: hubs.csv

profiles:
  solar: {file: solar_hourly.csv, column: pv}
  demand: {file: demand_profile.csv, column: demand_index}
