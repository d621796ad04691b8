version: 1
carbon_price_per_t: 90
time: {steps: 4, days_per_step: 91}
technology:
  grid: {buy_per_mwh: 250}
modes:
  pipeline: {storage: {capex_per_kg: 20}}
  gas_truck: {storage: {capex_per_kg: 20}}
  liquid_truck: {conditioning: {capex_if_built: 5000000}}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 36}
  - {id: solar-1, type: solar, max_solar_mw: 800, solar_profile: solar-1, max_storage_t: {pipeline: 50, gas_truck: 50}}
  - {id: solar-2, type: solar, max_solar_mw: 1200, solar_profile: solar-2, max_storage_t: {pipeline: 50, gas_truck: 50, liquid_truck: 500}}
hubs:
  - {id: gas-hub, mode: pipeline, max_storage_t: 1000}
  - {id: liquid-hub, mode: liquid_truck, max_storage_t: 5000}
stations:
  - {id: station-1, demand_t_per_day: [1.6437, 2, 2.3563, 2]}
  - {id: station-2, demand_t_per_day: [0.5204, 0.5, 0.4796, 0.5]}
  - {id: station-3, demand_t_per_day: [1.7252, 2, 2.2748, 2]}
  - {id: station-4, demand_t_per_day: [2.0534, 2, 1.9466, 2]}
  - {id: station-5, demand_t_per_day: [11.1192, 10, 8.8808, 10]}
  - {id: station-6, demand_t_per_day: [0.5443, 0.5, 0.4557, 0.5]}
  - {id: station-7, demand_t_per_day: [53.8161, 45, 36.1839, 45]}
roads:
  links:
    - {from: reformer, to: liquid-hub, length_km: 36.5}
    - {from: solar-1, to: station-1, length_km: 47.9}
    - {from: solar-1, to: solar-2, length_km: 232.5}
    - {from: solar-2, to: station-5, length_km: 129.9}
    - {from: solar-2, to: junction-3, length_km: 284.8}
    - {from: liquid-hub, to: station-2, length_km: 24.3}
    - {from: liquid-hub, to: station-3, length_km: 86.5}
    - {from: station-3, to: junction-2, length_km: 84.2}
    - {from: station-3, to: station-6, length_km: 182.8}
    - {from: station-4, to: junction-1, length_km: 102.9}
    - {from: station-5, to: station-7, length_km: 57.8}
    - {from: station-5, to: station-6, length_km: 184.1}
    - {from: station-7, to: junction-1, length_km: 110.4}
    - {from: reformer, to: station-2, length_km: 43.4}
    - {from: station-2, to: station-3, length_km: 103.9}
    - {from: reformer, to: station-3, length_km: 106.0}
    - {from: solar-2, to: station-7, length_km: 145.2}
    - {from: reformer, to: junction-2, length_km: 165.9}
    - {from: station-4, to: station-7, length_km: 167.5}
    - {from: station-5, to: junction-1, length_km: 181.7}
    - {from: station-4, to: station-5, length_km: 188.6}
corridors:
  reduction: full
  links:
    - {from: reformer, to: station-2, length_km: 45.0}
    - {from: reformer, to: station-6, length_km: 174.1}
    - {from: solar-1, to: station-1, length_km: 45.6}
    - {from: solar-1, to: solar-2, length_km: 188.5}
    - {from: solar-2, to: station-5, length_km: 132.1}
    - {from: solar-2, to: junction-3, length_km: 241.7}
    - {from: gas-hub, to: junction-2, length_km: 30.4}
    - {from: gas-hub, to: junction-1, length_km: 162.5}
    - {from: station-2, to: station-3, length_km: 92.3}
    - {from: station-3, to: junction-2, length_km: 92.9}
    - {from: station-4, to: junction-1, length_km: 82.1}
    - {from: station-5, to: station-7, length_km: 52.3}
    - {from: station-7, to: junction-1, length_km: 107.0}
profiles:
  solar-1:
    - [0, 0, 0, 0, 0, 0, 0.035, 0.103, 0.164, 0.214, 0.249, 0.267, 0.267, 0.249, 0.214, 0.164, 0.103, 0.035, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.071, 0.209, 0.333, 0.434, 0.505, 0.542, 0.542, 0.505, 0.434, 0.333, 0.209, 0.071, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.1, 0.294, 0.468, 0.61, 0.71, 0.762, 0.762, 0.71, 0.61, 0.468, 0.294, 0.1, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.068, 0.201, 0.319, 0.416, 0.485, 0.52, 0.52, 0.485, 0.416, 0.319, 0.201, 0.068, 0, 0, 0, 0, 0, 0]
  solar-2:
    - [0, 0, 0, 0, 0, 0, 0.043, 0.126, 0.2, 0.261, 0.304, 0.326, 0.326, 0.304, 0.261, 0.2, 0.126, 0.043, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.069, 0.204, 0.324, 0.422, 0.492, 0.527, 0.527, 0.492, 0.422, 0.324, 0.204, 0.069, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.077, 0.224, 0.357, 0.465, 0.542, 0.581, 0.581, 0.542, 0.465, 0.357, 0.224, 0.077, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.064, 0.188, 0.3, 0.391, 0.455, 0.488, 0.488, 0.455, 0.391, 0.3, 0.188, 0.064, 0, 0, 0, 0, 0, 0]
