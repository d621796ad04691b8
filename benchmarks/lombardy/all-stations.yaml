# Lombardy at ten times the size: every filling station of the region, and the secondary roads too.
# Give the folder of the data with --data.
version: 1
name: lombardy-all-stations
discount_rate: 0.08
carbon_price_per_t: 90
time: {steps: 52, days_per_step: 7}

roads: {file: roads_with_secondary.shp, reduction: full}
corridors: {file: railways.shp, reduction: tree}

plants:
  file: plants.csv
  defaults:
    max_storage_t: {pipeline: 50, gas_truck: 50, liquid_truck: 500}
stations:
  file: fuel_stations.csv
  # The 145,000 t a year of the other scenarios, shared equally among 3,146 stations.
  defaults: {demand_t_per_year: 46.090273}
hubs: hubs.csv

profiles:
  solar: {file: solar_hourly.csv, column: pv}
  demand: {file: demand_profile.csv, column: demand_index}
