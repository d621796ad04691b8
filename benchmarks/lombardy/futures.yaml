# roads.yaml, with one design for five invented futures of demand and prices. Give the folder of the data with --data.
version: 1
name: lombardy-futures
discount_rate: 0.08
carbon_price_per_t: 90
time: {steps: 52, days_per_step: 7}

roads: {file: roads_main.shp, reduction: full}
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

futures:
  stalled: {probability: 0.1, set: {demand_scale: 0.4, carbon_price_per_t: 40}}
  slow: {probability: 0.25, set: {demand_scale: 0.7}}
  central: {probability: 0.35}
  dear-power: {probability: 0.2, set: {technology.grid.buy_per_mwh: 220, carbon_price_per_t: 150}}
  boom: {probability: 0.1, set: {demand_scale: 1.3}}
