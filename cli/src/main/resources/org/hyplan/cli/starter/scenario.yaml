# A made-up region to start from. Costs that are not given here come from the built-in catalogue.
version: 2
name: First plan
discount_rate: 0.08
carbon_price_per_t: 90
time:
  steps: 4 # winter, spring, summer, autumn
  days_per_step: 91.25
plants: plants.csv
stations: stations.csv
hubs: none
profiles:
  demand: [0.9, 1.0, 1.15, 0.95] # shapes each station's yearly demand
  solar:
    file: solar.csv # the 24 hours of a typical day, for each step
    resolution: typical_day
roads:
  links: roads.csv # or a shapefile, as file: roads.shp
corridors:
  links: corridors.csv
