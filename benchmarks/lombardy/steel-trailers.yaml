# Lombardy in 2050, after Parolin, Colbertaldo and Campanari, "Design and Optimization of a Multi-Mode Hydrogen
# Delivery Infrastructure for Clean Mobility". Give the folder of the data with --data.
# Trucks drive on all main roads, and gas trailers carry 0.4 t instead of 1 t.
version: 1
name: lombardy-steel-trailers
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

modes:
  gas_truck:
    truck: {payload_t: 0.4}
