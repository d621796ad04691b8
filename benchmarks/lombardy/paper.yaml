# Lombardy in 2050, after Parolin, Colbertaldo and Campanari, "Design and Optimization of a Multi-Mode Hydrogen
# Delivery Infrastructure for Clean Mobility". Give the folder of the data with --data.
# Trucks keep to the roads' minimum spanning tree, as in the paper.
version: 1
name: lombardy-paper
discount_rate: 0.08
carbon_price_per_t: 90
time: {steps: 52, days_per_step: 7}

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
