# A schematic roll-out over pathways: the places, demands and the ammonia chain's figures are invented.
# Four pathways come from the catalogue, and one is written out. A rising clean share moves production inland.
version: 2
name: Pathways (schematic)
time: {days_per_step: [90, 92, 92, 91]}
rollout: {years: [2030, 2035, 2040, 2050], end_year: 2059}
carbon_price_per_t: {2030: 60, 2050: 150}
demand_scale: {2030: 0.1, 2040: 0.5, 2050: 1}
policy:
  min_clean_share: {2030: 0, 2050: 0.8}

fuels:
  gas: {price_per_mwh: 30}

nodes:
  - {id: port, lon: -6.95, lat: 37.25}
  - {id: plain, lon: -4.1, lat: 38.7}
  - {id: city, lon: -5.98, lat: 37.39, demand_t_per_day: [130, 110, 100, 125]}
  - {id: town, lon: -4.78, lat: 37.88, demand_t_per_day: 25}
  - {id: hills, lon: -3.6, lat: 37.18, demand_t_per_day: 6}

units:
  - {node: port, type: reformer}
  # Its power is a running cost here, and is cheapest in summer.
  - id: electrolysis
    node: plain
    makes: hydrogen
    clean: true
    capex_per_kg_per_day: {2030: 2600, 2050: 1200}
    life_years: 20
    om_share: 0.03
    cost_per_kg: {2030: [3.6, 2.4, 2.2, 3.4], 2050: [2.4, 1.3, 1.2, 2.2]}
    max_new_t_per_day_per_year: 12
stores:
  - {id: cavern, node: plain, holds: hydrogen, capex_per_kg: 15, life_years: 30, om_share: 0.02, cost_per_kg_in: 0.1}

pathways:
  gas_truck: {}
  liquid_truck: {}
  lohc_truck: {}
  pipeline: {}
  ammonia:
    stages:
      - id: synthesis
        nodes: plain
        capex_per_kg_per_day: 1400
        life_years: 25
        om_share: 0.03
        kwh_per_kg: 7
        storage: {capex_per_kg: 6, life_years: 25}
      - id: truck
        kind: link
        truck: {payload_t: 2.6, trailer_capex_per_kg: 75, handling_hours: 1.5, life_years: 12, om_share: 0.02}
      - {id: cracker, capex_per_kg_per_day: 1200, life_years: 20, om_share: 0.04, kwh_per_kg: 1.5, loss: 0.25}

routes:
  - {from: port, to: city, length_km: 95, convertible_diameter_cm: 25, conversion_capex_per_km: 150000}
  - {from: city, to: town, length_km: 140}
  - {from: town, to: plain, length_km: 150}
  - {from: town, to: hills, length_km: 165, pathways: [gas_truck, liquid_truck, lohc_truck, ammonia]}
