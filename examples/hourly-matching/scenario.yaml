# What hourly matching costs. The place, the weather, the prices and the demand are invented.
# A works needs a steady 30 t a day. Its electrolyser trades with the grid, and all its power must be matched with new
# wind and solar farms. Compare the windows:
#   ./hyplan sweep examples/hourly-matching --vary clean_hydrogen.matching=year,month,hour --out out
version: 2
name: Hourly matching (schematic)
time: {hours_per_step: 1}

profiles:
  wind: ../hourly-chain/weather.csv
  solar: ../hourly-chain/weather.csv
  price: ../hourly-chain/weather.csv

nodes:
  - {id: works, lon: -1.2, lat: 41.9, demand_t_per_day: 30}
units:
  - {node: works, type: [wind, solar, electrolyser]}
  - {id: purchase, node: works, makes: power, existing_mw: 100, price_profile: price, co2_t_per_mwh: 0.25}
  - {id: sale, node: works, takes: power, existing_mw: 100, price_profile: price, price_scale: 0.8}
stores:
  - {node: works, type: [tank, battery]}

clean_hydrogen: {preset: rfnbo, matching: hour}

finance:
  price_per_kg: 7
  price_year: 2025
  start_year: 2030
  inflation: 0.02
  return_on_equity: 0.1
  debt_share: 0.6
  interest_rate: 0.05
  tax_rate: 0.25
  depreciation_years: 10
  grant_share: {electrolyser: 0.3}
