version: 1
carbon_price_per_t: 90
time: {steps: 4, days_per_step: 91}
technology:
  grid: {buy_per_mwh: 250}
modes:
  pipeline: {storage: {capex_per_kg: 20}}
  gas_truck: {storage: {capex_per_kg: 20}, truck: {payload_t: 0.4}}
  liquid_truck: {conditioning: {kwh_per_kg: 3}}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 8, max_storage_t: {pipeline: 50, gas_truck: 50}}
  - {id: solar-1, type: solar, max_solar_mw: 1900, solar_profile: solar-1, max_storage_t: {pipeline: 50, gas_truck: 50}}
  - {id: solar-2, type: solar, max_solar_mw: 1000, solar_profile: solar-2, max_storage_t: {gas_truck: 50}}
hubs:
  - {id: gas-hub, mode: pipeline, max_storage_t: 1000}
  - {id: liquid-hub, mode: liquid_truck, max_storage_t: 5000}
stations:
  - {id: station-1, demand_t_per_day: [10.1007, 10, 9.8993, 10]}
  - {id: station-2, demand_t_per_day: [9.166, 10, 10.834, 10]}
  - {id: station-3, demand_t_per_day: [1.6307, 2, 2.3693, 2]}
  - {id: station-4, demand_t_per_day: [1.6772, 2, 2.3228, 2]}
  - {id: station-5, demand_t_per_day: [48.7458, 45, 41.2542, 45]}
  - {id: station-6, demand_t_per_day: [45.2225, 45, 44.7775, 45]}
  - {id: station-7, demand_t_per_day: [37.7814, 45, 52.2186, 45]}
roads:
  links:
    - {from: reformer, to: junction-3, length_km: 6.7}
    - {from: reformer, to: station-2, length_km: 9.4}
    - {from: solar-1, to: station-2, length_km: 1.3}
    - {from: solar-2, to: junction-1, length_km: 5.3}
    - {from: liquid-hub, to: station-1, length_km: 6.8}
    - {from: station-1, to: junction-3, length_km: 7.5}
    - {from: station-2, to: station-5, length_km: 19.3}
    - {from: station-3, to: junction-2, length_km: 18.8}
    - {from: station-4, to: station-7, length_km: 6.8}
    - {from: station-4, to: station-6, length_km: 15.6}
    - {from: station-5, to: station-6, length_km: 19.0}
    - {from: station-6, to: junction-2, length_km: 11.9}
    - {from: station-7, to: junction-1, length_km: 1.2}
    - {from: solar-2, to: station-7, length_km: 6.4}
    - {from: liquid-hub, to: junction-3, length_km: 7.7}
    - {from: reformer, to: solar-1, length_km: 9.9}
    - {from: reformer, to: liquid-hub, length_km: 10.1}
    - {from: station-4, to: junction-1, length_km: 10.7}
    - {from: liquid-hub, to: station-2, length_km: 11.2}
    - {from: solar-1, to: liquid-hub, length_km: 12.2}
    - {from: solar-2, to: station-4, length_km: 12.8}
corridors:
  reduction: full
  links:
    - {from: reformer, to: junction-3, length_km: 7.1}
    - {from: reformer, to: station-2, length_km: 7.4}
    - {from: solar-1, to: station-2, length_km: 1.0}
    - {from: solar-2, to: junction-1, length_km: 4.9}
    - {from: gas-hub, to: station-5, length_km: 28.9}
    - {from: station-1, to: junction-3, length_km: 6.8}
    - {from: station-2, to: station-5, length_km: 18.3}
    - {from: station-3, to: station-6, length_km: 16.2}
    - {from: station-4, to: station-7, length_km: 7.7}
    - {from: station-4, to: station-6, length_km: 16.0}
    - {from: station-5, to: station-6, length_km: 17.3}
    - {from: station-6, to: junction-2, length_km: 10.7}
    - {from: station-7, to: junction-1, length_km: 1.3}
profiles:
  solar-1:
    - [0, 0, 0, 0, 0, 0, 0.022, 0.066, 0.105, 0.136, 0.159, 0.17, 0.17, 0.159, 0.136, 0.105, 0.066, 0.022, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.06, 0.175, 0.278, 0.363, 0.422, 0.453, 0.453, 0.422, 0.363, 0.278, 0.175, 0.06, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.122, 0.358, 0.569, 0.742, 0.864, 0.927, 0.927, 0.864, 0.742, 0.569, 0.358, 0.122, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.078, 0.228, 0.362, 0.472, 0.55, 0.59, 0.59, 0.55, 0.472, 0.362, 0.228, 0.078, 0, 0, 0, 0, 0, 0]
  solar-2:
    - [0, 0, 0, 0, 0, 0, 0.028, 0.081, 0.129, 0.168, 0.196, 0.21, 0.21, 0.196, 0.168, 0.129, 0.081, 0.028, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.06, 0.175, 0.278, 0.363, 0.422, 0.453, 0.453, 0.422, 0.363, 0.278, 0.175, 0.06, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.104, 0.305, 0.486, 0.633, 0.737, 0.791, 0.791, 0.737, 0.633, 0.486, 0.305, 0.104, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.061, 0.18, 0.286, 0.373, 0.434, 0.466, 0.466, 0.434, 0.373, 0.286, 0.18, 0.061, 0, 0, 0, 0, 0, 0]
