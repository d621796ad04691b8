# A schematic chain, hour by hour: the places, the weather, the prices and the demands are invented.
# Wind, sun and bought power feed an electrolyser and a cavern. Trucks or pipes take a steady flow to three towns.
version: 2
name: Hourly chain (schematic)
time: {hours_per_step: 1}

profiles:
  wind: weather.csv
  solar: weather.csv
  price: weather.csv
prices: {water_per_m3: 4, oxygen_per_kg: 0.02}

vehicle_types:
  bus: {hydrogen_share: 0.3, km_per_year: 60000, kg_per_100_km: 8}
  lorry: {hydrogen_share: 0.15, km_per_year: 100000, kg_per_100_km: 8.5}

nodes:
  - {id: plateau, lon: -1.2, lat: 41.9}
  - {id: city, lon: -0.9, lat: 41.65, vehicles: {bus: 900, lorry: 9000}}
  - {id: market_town, lon: -0.4, lat: 42.15, vehicles: {bus: 100, lorry: 1500}}
  - {id: border_town, lon: 0.6, lat: 41.6, vehicles: {bus: 150, lorry: 2500}}

units:
  - {node: plateau, type: [wind, solar]}
  - {node: plateau, type: electrolyser, min_load_share: 0.1, water_l_per_kg: 10, oxygen_kg_per_kg: 7.94}
  # A connection of 40 MW that buys at hourly prices, some of them negative, and sells nothing.
  - {id: grid, node: plateau, makes: power, existing_mw: 40, price_profile: price, co2_t_per_mwh: 0.12}
stores:
  - {node: plateau, type: salt_cavern, min_level_share: 0.1}

pathways:
  gas_truck: {steady: true}
  liquid_truck: {steady: true}
  pipeline: {steady: true}
routes:
  defaults: {from: plateau, one_way: true}
  rows:
    - {to: city, length_km: 45}
    - {to: market_town, length_km: 90}
    - {to: border_town, length_km: 190}
