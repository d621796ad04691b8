# A schematic Po valley: the towns are real, but the lines, plants and demands are invented.
version: 2
name: Po valley (schematic)
carbon_price_per_t: 90

roads: roads.shp
corridors: railways.shp

plants:
  file: plants.csv
  defaults:
    max_storage_t: {pipeline: 50, gas_truck: 50, liquid_truck: 500}
stations: stations.csv
hub_picking: {per_mode: 3}

profiles:
  solar: solar_hourly.csv
  demand: demand_profile.csv
