version: 1
carbon_price_per_t: 90
time: {steps: 4, days_per_step: 91}
technology:
  grid: {buy_per_mwh: 250}
modes:
  liquid_truck: {conditioning: {capex_if_built: 5000000, kwh_per_kg: 3}}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 22, max_storage_t: {pipeline: 50, liquid_truck: 500}}
  - {id: solar-1, type: solar, max_solar_mw: 2800, solar_profile: solar-1, max_storage_t: {gas_truck: 50, liquid_truck: 500}}
  - {id: solar-2, type: solar, max_solar_mw: 1900, solar_profile: solar-2, max_storage_t: {gas_truck: 50, liquid_truck: 500}}
hubs:
  - {id: gas-hub, mode: pipeline, max_storage_t: 1000}
  - {id: liquid-hub, mode: liquid_truck, max_storage_t: 5000}
stations:
  - {id: station-1, demand_t_per_day: [1.9126, 2, 2.0874, 2]}
  - {id: station-2, demand_t_per_day: [11.4906, 10, 8.5094, 10]}
  - {id: station-3, demand_t_per_day: [9.3502, 10, 10.6498, 10]}
  - {id: station-4, demand_t_per_day: [50.4231, 45, 39.5769, 45]}
  - {id: station-5, demand_t_per_day: [2.3233, 2, 1.6767, 2]}
  - {id: station-6, demand_t_per_day: [53.8906, 45, 36.1094, 45]}
  - {id: station-7, demand_t_per_day: [38.3711, 45, 51.6289, 45]}
roads:
  links:
    - {from: reformer, to: station-5, length_km: 5.3}
    - {from: solar-1, to: solar-2, length_km: 21.6}
    - {from: solar-2, to: station-6, length_km: 5.3}
    - {from: solar-2, to: liquid-hub, length_km: 6.9}
    - {from: liquid-hub, to: station-2, length_km: 4.1}
    - {from: liquid-hub, to: junction-3, length_km: 15.7}
    - {from: station-1, to: junction-1, length_km: 6.4}
    - {from: station-1, to: station-3, length_km: 15.5}
    - {from: station-3, to: junction-2, length_km: 12.6}
    - {from: station-3, to: station-7, length_km: 33.6}
    - {from: station-4, to: station-7, length_km: 21.2}
    - {from: station-5, to: junction-1, length_km: 6.1}
    - {from: station-5, to: junction-3, length_km: 11.9}
    - {from: station-2, to: station-6, length_km: 7.0}
    - {from: liquid-hub, to: station-6, length_km: 8.9}
    - {from: solar-2, to: station-2, length_km: 9.4}
    - {from: reformer, to: junction-1, length_km: 9.6}
    - {from: station-1, to: station-5, length_km: 11.7}
    - {from: reformer, to: station-1, length_km: 12.9}
    - {from: reformer, to: junction-3, length_km: 13.8}
    - {from: reformer, to: liquid-hub, length_km: 18.3}
corridors:
  reduction: full
  links:
    - {from: reformer, to: station-5, length_km: 5.4}
    - {from: reformer, to: junction-3, length_km: 11.9}
    - {from: reformer, to: station-2, length_km: 16.7}
    - {from: solar-1, to: gas-hub, length_km: 6.4}
    - {from: solar-2, to: station-6, length_km: 5.3}
    - {from: gas-hub, to: station-6, length_km: 15.9}
    - {from: station-1, to: junction-1, length_km: 5.5}
    - {from: station-1, to: station-3, length_km: 13.7}
    - {from: station-2, to: station-6, length_km: 7.0}
    - {from: station-3, to: junction-2, length_km: 10.4}
    - {from: station-3, to: station-7, length_km: 25.2}
    - {from: station-4, to: station-7, length_km: 16.4}
    - {from: station-5, to: junction-1, length_km: 4.4}
profiles:
  solar-1:
    - [0, 0, 0, 0, 0, 0, 0.026, 0.077, 0.123, 0.16, 0.187, 0.2, 0.2, 0.187, 0.16, 0.123, 0.077, 0.026, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.07, 0.206, 0.328, 0.427, 0.498, 0.534, 0.534, 0.498, 0.427, 0.328, 0.206, 0.07, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.103, 0.302, 0.481, 0.627, 0.73, 0.783, 0.783, 0.73, 0.627, 0.481, 0.302, 0.103, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.069, 0.203, 0.323, 0.421, 0.49, 0.526, 0.526, 0.49, 0.421, 0.323, 0.203, 0.069, 0, 0, 0, 0, 0, 0]
  solar-2:
    - [0, 0, 0, 0, 0, 0, 0.041, 0.121, 0.193, 0.251, 0.292, 0.314, 0.314, 0.292, 0.251, 0.193, 0.121, 0.041, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.078, 0.229, 0.364, 0.474, 0.552, 0.592, 0.592, 0.552, 0.474, 0.364, 0.229, 0.078, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.103, 0.302, 0.48, 0.626, 0.729, 0.782, 0.782, 0.729, 0.626, 0.48, 0.302, 0.103, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.058, 0.17, 0.27, 0.352, 0.41, 0.44, 0.44, 0.41, 0.352, 0.27, 0.17, 0.058, 0, 0, 0, 0, 0, 0]
