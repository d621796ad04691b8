version: 1
carbon_price_per_t: 90
time: {steps: 7, days_per_step: 52}
technology:
  grid: {buy_per_mwh: 250}
modes:
  pipeline: {storage: {capex_per_kg: 20}}
  gas_truck: {storage: {capex_per_kg: 20}}
  liquid_truck: {conditioning: {capex_if_built: 5000000, kwh_per_kg: 3}}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 16, max_storage_t: {pipeline: 50, liquid_truck: 500}}
  - {id: solar-1, type: solar, max_solar_mw: 1300, solar_profile: solar-1, max_storage_t: {pipeline: 50, liquid_truck: 500}}
  - {id: solar-2, type: solar, max_solar_mw: 800, solar_profile: solar-2, max_storage_t: {liquid_truck: 500}}
hubs:
  - {id: gas-hub, mode: pipeline, max_storage_t: 1000}
  - {id: liquid-hub, mode: liquid_truck, max_storage_t: 5000}
stations:
  - {id: station-1, demand_t_per_day: [1.6911, 1.8146, 2.0618, 2.278, 2.278, 2.0618, 1.8146]}
  - {id: station-2, demand_t_per_day: [52.7313, 49.6388, 43.4537, 38.0418, 38.0418, 43.4537, 49.6388]}
  - {id: station-3, demand_t_per_day: [37.8378, 40.7027, 46.4324, 51.446, 51.446, 46.4324, 40.7027]}
  - {id: station-4, demand_t_per_day: [1.8488, 1.9093, 2.0302, 2.1361, 2.1361, 2.0302, 1.9093]}
  - {id: station-5, demand_t_per_day: [48.215, 46.929, 44.357, 42.1065, 42.1065, 44.357, 46.929]}
  - {id: station-6, demand_t_per_day: [50.6255, 48.3753, 43.8749, 39.9371, 39.9371, 43.8749, 48.3753]}
  - {id: station-7, demand_t_per_day: [0.5203, 0.5122, 0.4959, 0.4817, 0.4817, 0.4959, 0.5122]}
roads:
  links:
    - {from: reformer, to: station-1, length_km: 23.9}
    - {from: reformer, to: liquid-hub, length_km: 29.8}
    - {from: solar-1, to: junction-2, length_km: 52.6}
    - {from: solar-2, to: station-1, length_km: 86.2}
    - {from: liquid-hub, to: station-4, length_km: 48.5}
    - {from: liquid-hub, to: station-6, length_km: 52.0}
    - {from: station-2, to: station-3, length_km: 42.3}
    - {from: station-2, to: station-5, length_km: 105.4}
    - {from: station-3, to: station-7, length_km: 29.0}
    - {from: station-4, to: junction-1, length_km: 107.4}
    - {from: station-5, to: junction-1, length_km: 69.9}
    - {from: station-6, to: junction-2, length_km: 23.3}
    - {from: station-7, to: junction-3, length_km: 4.8}
    - {from: station-3, to: junction-3, length_km: 41.2}
    - {from: station-2, to: junction-3, length_km: 42.9}
    - {from: station-2, to: station-7, length_km: 43.3}
    - {from: liquid-hub, to: station-1, length_km: 45.1}
    - {from: liquid-hub, to: junction-2, length_km: 53.9}
    - {from: station-4, to: station-6, length_km: 62.6}
    - {from: station-4, to: junction-2, length_km: 63.1}
    - {from: reformer, to: station-4, length_km: 64.8}
corridors:
  reduction: full
  links:
    - {from: reformer, to: station-1, length_km: 24.4}
    - {from: reformer, to: station-4, length_km: 59.5}
    - {from: solar-1, to: junction-2, length_km: 45.3}
    - {from: solar-2, to: station-1, length_km: 97.9}
    - {from: gas-hub, to: station-7, length_km: 15.4}
    - {from: gas-hub, to: station-2, length_km: 25.1}
    - {from: gas-hub, to: station-3, length_km: 26.2}
    - {from: station-2, to: station-5, length_km: 93.7}
    - {from: station-4, to: junction-2, length_km: 60.5}
    - {from: station-4, to: junction-1, length_km: 99.6}
    - {from: station-5, to: junction-1, length_km: 65.9}
    - {from: station-6, to: junction-2, length_km: 21.2}
    - {from: station-7, to: junction-3, length_km: 5.2}
    - {from: gas-hub, to: junction-3, length_km: 18.3}
    - {from: station-3, to: station-7, length_km: 31.1}
    - {from: station-3, to: junction-3, length_km: 36.0}
    - {from: station-2, to: station-7, length_km: 37.4}
    - {from: station-2, to: junction-3, length_km: 41.1}
profiles:
  solar-1:
    - [0, 0, 0, 0, 0, 0, 0.047, 0.138, 0.219, 0.285, 0.332, 0.357, 0.357, 0.332, 0.285, 0.219, 0.138, 0.047, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.049, 0.143, 0.228, 0.297, 0.346, 0.371, 0.371, 0.346, 0.297, 0.228, 0.143, 0.049, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.065, 0.191, 0.304, 0.396, 0.461, 0.495, 0.495, 0.461, 0.396, 0.304, 0.191, 0.065, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.089, 0.26, 0.414, 0.539, 0.628, 0.674, 0.674, 0.628, 0.539, 0.414, 0.26, 0.089, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.09, 0.263, 0.419, 0.546, 0.636, 0.682, 0.682, 0.636, 0.546, 0.419, 0.263, 0.09, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.085, 0.249, 0.395, 0.515, 0.6, 0.644, 0.644, 0.6, 0.515, 0.395, 0.249, 0.085, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.062, 0.183, 0.291, 0.379, 0.441, 0.473, 0.473, 0.441, 0.379, 0.291, 0.183, 0.062, 0, 0, 0, 0, 0, 0]
  solar-2:
    - [0, 0, 0, 0, 0, 0, 0.053, 0.157, 0.249, 0.325, 0.378, 0.406, 0.406, 0.378, 0.325, 0.249, 0.157, 0.053, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.062, 0.181, 0.288, 0.375, 0.437, 0.469, 0.469, 0.437, 0.375, 0.288, 0.181, 0.062, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.083, 0.243, 0.387, 0.504, 0.587, 0.63, 0.63, 0.587, 0.504, 0.387, 0.243, 0.083, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.075, 0.221, 0.351, 0.458, 0.533, 0.572, 0.572, 0.533, 0.458, 0.351, 0.221, 0.075, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.084, 0.245, 0.391, 0.509, 0.593, 0.636, 0.636, 0.593, 0.509, 0.391, 0.245, 0.084, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.076, 0.222, 0.353, 0.46, 0.535, 0.575, 0.575, 0.535, 0.46, 0.353, 0.222, 0.076, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.057, 0.168, 0.267, 0.348, 0.405, 0.435, 0.435, 0.405, 0.348, 0.267, 0.168, 0.057, 0, 0, 0, 0, 0, 0]
