# Zuid-Holland on OpenStreetMap's roads, railways and filling stations. Give the folder of the data with --data.
# The plants, the demand and the sunshine are invented: this tries the readers on a second region, and is no forecast.
version: 1
name: Zuid-Holland
carbon_price_per_t: 90
time: {days_per_step: [90, 91, 92, 92]}

roads:
  file: roads_main.shp
  km_per_hour: {class: {motorway: 75, trunk: 60, primary: 45}}
corridors: railways.shp

plants:
  rows:
    - {id: botlek, name: Botlek reformer, type: reformer, lon: 4.28, lat: 51.88, max_t_per_day: 60}
    - {id: maasvlakte, name: Maasvlakte solar plant, type: solar, lon: 4.03, lat: 51.95, max_solar_mw: 1500}
    - {id: gouda, name: Gouda solar plant, type: solar, lon: 4.68, lat: 52.03, max_solar_mw: 600}
  defaults:
    max_storage_t: {pipeline: 50, gas_truck: 50, liquid_truck: 500}
stations:
  file: fuel_stations.shp
  defaults: {demand_t_per_year: 50}
hub_picking: {per_mode: 3}

profiles:
  # A typical day of each quarter: the sun's height at 52° N, scaled to means of 0.06, 0.17, 0.16 and 0.04.
  solar:
    values:
      - [0, 0, 0, 0, 0, 0, 0, 0.02, 0.1, 0.16, 0.21, 0.23, 0.23, 0.21, 0.16, 0.1, 0.02, 0, 0, 0, 0, 0, 0, 0]
      - [0, 0, 0, 0, 0.02, 0.09, 0.17, 0.25, 0.31, 0.37, 0.41, 0.43, 0.43, 0.41, 0.37, 0.31, 0.25, 0.17, 0.09, 0.02, 0, 0, 0, 0]
      - [0, 0, 0, 0, 0, 0.06, 0.14, 0.23, 0.3, 0.36, 0.4, 0.42, 0.42, 0.4, 0.36, 0.3, 0.23, 0.14, 0.06, 0, 0, 0, 0, 0]
      - [0, 0, 0, 0, 0, 0, 0, 0, 0.05, 0.11, 0.15, 0.17, 0.17, 0.15, 0.11, 0.05, 0, 0, 0, 0, 0, 0, 0, 0]
