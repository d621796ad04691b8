version: 1
carbon_price_per_t: 90
time: {steps: 7, days_per_step: 52}
modes:
  pipeline: {storage: {capex_per_kg: 20}}
  gas_truck: {storage: {capex_per_kg: 20}}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 13, max_storage_t: {pipeline: 50, liquid_truck: 500}}
  - {id: solar-1, type: solar, max_solar_mw: 1700, solar_profile: solar-1, max_storage_t: {gas_truck: 50}}
  - {id: solar-2, type: solar, max_solar_mw: 1500, solar_profile: solar-2, max_storage_t: {liquid_truck: 500}}
hubs:
  - {id: gas-hub, mode: pipeline, max_storage_t: 1000}
  - {id: liquid-hub, mode: liquid_truck, max_storage_t: 5000}
stations:
  - {id: station-1, demand_t_per_day: [8.4898, 9.0939, 10.302, 11.3592, 11.3592, 10.302, 9.0939]}
  - {id: station-2, demand_t_per_day: [2.3936, 2.2361, 1.9213, 1.6458, 1.6458, 1.9213, 2.2361]}
  - {id: station-3, demand_t_per_day: [9.6415, 9.7849, 10.0717, 10.3227, 10.3227, 10.0717, 9.7849]}
  - {id: station-4, demand_t_per_day: [0.5945, 0.5567, 0.4811, 0.4149, 0.4149, 0.4811, 0.5567]}
  - {id: station-5, demand_t_per_day: [2.2, 2.12, 1.96, 1.82, 1.82, 1.96, 2.12]}
  - {id: station-6, demand_t_per_day: [44.6305, 44.7783, 45.0739, 45.3326, 45.3326, 45.0739, 44.7783]}
  - {id: station-7, demand_t_per_day: [9.2215, 9.5329, 10.1557, 10.7007, 10.7007, 10.1557, 9.5329]}
roads:
  links:
    - {from: reformer, to: junction-3, length_km: 11.3}
    - {from: solar-1, to: liquid-hub, length_km: 87.9}
    - {from: solar-1, to: station-2, length_km: 147.3}
    - {from: solar-2, to: station-2, length_km: 80.6}
    - {from: solar-2, to: junction-2, length_km: 185.1}
    - {from: liquid-hub, to: station-6, length_km: 120.7}
    - {from: station-1, to: junction-1, length_km: 167.6}
    - {from: station-3, to: junction-2, length_km: 63.3}
    - {from: station-3, to: junction-1, length_km: 136.8}
    - {from: station-4, to: junction-2, length_km: 59.0}
    - {from: station-4, to: station-5, length_km: 120.0}
    - {from: station-4, to: station-7, length_km: 157.5}
    - {from: station-6, to: junction-3, length_km: 140.7}
    - {from: station-3, to: station-4, length_km: 123.3}
    - {from: station-5, to: junction-2, length_km: 129.8}
    - {from: station-3, to: station-5, length_km: 137.9}
    - {from: reformer, to: station-6, length_km: 150.5}
    - {from: solar-1, to: junction-3, length_km: 185.8}
    - {from: junction-1, to: junction-2, length_km: 188.4}
    - {from: reformer, to: solar-1, length_km: 189.1}
    - {from: solar-2, to: station-7, length_km: 189.2}
corridors:
  reduction: full
  links:
    - {from: reformer, to: junction-3, length_km: 9.9}
    - {from: reformer, to: station-6, length_km: 146.3}
    - {from: solar-1, to: gas-hub, length_km: 107.7}
    - {from: solar-1, to: station-6, length_km: 168.9}
    - {from: solar-2, to: station-2, length_km: 74.5}
    - {from: solar-2, to: station-7, length_km: 156.9}
    - {from: gas-hub, to: station-2, length_km: 63.6}
    - {from: station-1, to: junction-1, length_km: 183.1}
    - {from: station-3, to: junction-2, length_km: 66.2}
    - {from: station-3, to: junction-1, length_km: 137.8}
    - {from: station-4, to: junction-2, length_km: 53.2}
    - {from: station-4, to: station-5, length_km: 123.9}
    - {from: station-4, to: station-7, length_km: 127.7}
    - {from: station-3, to: station-4, length_km: 99.2}
    - {from: station-3, to: station-5, length_km: 128.3}
    - {from: solar-2, to: gas-hub, length_km: 134.1}
    - {from: station-5, to: junction-2, length_km: 139.6}
    - {from: station-6, to: junction-3, length_km: 149.2}
profiles:
  solar-1:
    - [0, 0, 0, 0, 0, 0, 0.026, 0.075, 0.119, 0.155, 0.181, 0.194, 0.194, 0.181, 0.155, 0.119, 0.075, 0.026, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.039, 0.115, 0.183, 0.238, 0.278, 0.298, 0.298, 0.278, 0.238, 0.183, 0.115, 0.039, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.08, 0.234, 0.372, 0.484, 0.564, 0.605, 0.605, 0.564, 0.484, 0.372, 0.234, 0.08, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.099, 0.291, 0.464, 0.604, 0.703, 0.755, 0.755, 0.703, 0.604, 0.464, 0.291, 0.099, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.093, 0.273, 0.435, 0.566, 0.659, 0.708, 0.708, 0.659, 0.566, 0.435, 0.273, 0.093, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.075, 0.22, 0.35, 0.456, 0.531, 0.57, 0.57, 0.531, 0.456, 0.35, 0.22, 0.075, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.04, 0.116, 0.185, 0.241, 0.281, 0.301, 0.301, 0.281, 0.241, 0.185, 0.116, 0.04, 0, 0, 0, 0, 0, 0]
  solar-2:
    - [0, 0, 0, 0, 0, 0, 0.051, 0.148, 0.236, 0.308, 0.358, 0.385, 0.385, 0.358, 0.308, 0.236, 0.148, 0.051, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.061, 0.179, 0.285, 0.371, 0.433, 0.464, 0.464, 0.433, 0.371, 0.285, 0.179, 0.061, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.075, 0.219, 0.349, 0.454, 0.529, 0.568, 0.568, 0.529, 0.454, 0.349, 0.219, 0.075, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.092, 0.27, 0.43, 0.561, 0.653, 0.701, 0.701, 0.653, 0.561, 0.43, 0.27, 0.092, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.093, 0.273, 0.434, 0.565, 0.658, 0.707, 0.707, 0.658, 0.565, 0.434, 0.273, 0.093, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.075, 0.221, 0.352, 0.458, 0.534, 0.573, 0.573, 0.534, 0.458, 0.352, 0.221, 0.075, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.053, 0.155, 0.247, 0.322, 0.375, 0.402, 0.402, 0.375, 0.322, 0.247, 0.155, 0.053, 0, 0, 0, 0, 0, 0]
