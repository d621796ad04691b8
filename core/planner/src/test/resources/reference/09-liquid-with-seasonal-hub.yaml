version: 1
carbon_price_per_t: 90
time: {steps: 7, days_per_step: 52}
technology:
  grid: {buy_per_mwh: 250}
modes:
  gas_truck: {truck: {payload_t: 0.4}}
  liquid_truck: {conditioning: {capex_if_built: 5000000, kwh_per_kg: 3}}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 13, max_storage_t: {gas_truck: 50}}
  - {id: solar-1, type: solar, max_solar_mw: 2800, solar_profile: solar-1, max_storage_t: {pipeline: 50, liquid_truck: 500}}
  - {id: solar-2, type: solar, max_solar_mw: 2100, solar_profile: solar-2, max_storage_t: {pipeline: 50, gas_truck: 50}}
hubs:
  - {id: gas-hub, mode: pipeline, max_storage_t: 1000}
  - {id: liquid-hub, mode: liquid_truck, max_storage_t: 5000}
stations:
  - {id: station-1, demand_t_per_day: [2.2181, 2.1309, 1.9564, 1.8037, 1.8037, 1.9564, 2.1309]}
  - {id: station-2, demand_t_per_day: [8.8567, 9.314, 10.2287, 11.029, 11.029, 10.2287, 9.314]}
  - {id: station-3, demand_t_per_day: [53.8642, 50.3185, 43.2272, 37.0222, 37.0222, 43.2272, 50.3185]}
  - {id: station-4, demand_t_per_day: [0.4043, 0.4426, 0.5191, 0.5861, 0.5861, 0.5191, 0.4426]}
  - {id: station-5, demand_t_per_day: [2.2856, 2.1714, 1.9429, 1.7429, 1.7429, 1.9429, 2.1714]}
  - {id: station-6, demand_t_per_day: [0.5024, 0.5014, 0.4995, 0.4978, 0.4978, 0.4995, 0.5014]}
  - {id: station-7, demand_t_per_day: [1.6176, 1.7705, 2.0765, 2.3442, 2.3442, 2.0765, 1.7705]}
roads:
  links:
    - {from: reformer, to: station-3, length_km: 83.8}
    - {from: solar-1, to: junction-1, length_km: 58.6}
    - {from: solar-2, to: station-7, length_km: 69.2}
    - {from: solar-2, to: station-6, length_km: 88.4}
    - {from: liquid-hub, to: junction-3, length_km: 148.7}
    - {from: liquid-hub, to: station-2, length_km: 246.5}
    - {from: station-1, to: station-3, length_km: 62.7}
    - {from: station-1, to: station-7, length_km: 230.2}
    - {from: station-2, to: junction-2, length_km: 16.8}
    - {from: station-2, to: station-5, length_km: 195.6}
    - {from: station-2, to: junction-1, length_km: 205.5}
    - {from: station-4, to: station-6, length_km: 122.4}
    - {from: station-4, to: station-5, length_km: 198.2}
    - {from: solar-2, to: station-4, length_km: 143.8}
    - {from: station-4, to: station-7, length_km: 150.2}
    - {from: station-6, to: station-7, length_km: 150.7}
    - {from: reformer, to: station-1, length_km: 177.3}
    - {from: station-5, to: junction-2, length_km: 232.5}
    - {from: solar-1, to: station-2, length_km: 241.4}
    - {from: station-3, to: station-5, length_km: 243.0}
    - {from: station-1, to: station-4, length_km: 250.5}
corridors:
  reduction: full
  links:
    - {from: reformer, to: station-3, length_km: 85.0}
    - {from: solar-1, to: junction-1, length_km: 54.0}
    - {from: solar-2, to: station-7, length_km: 61.1}
    - {from: solar-2, to: station-6, length_km: 82.4}
    - {from: gas-hub, to: station-4, length_km: 94.0}
    - {from: gas-hub, to: station-6, length_km: 98.4}
    - {from: gas-hub, to: junction-1, length_km: 187.9}
    - {from: station-1, to: station-3, length_km: 63.8}
    - {from: station-1, to: station-4, length_km: 189.8}
    - {from: station-2, to: junction-2, length_km: 19.3}
    - {from: station-2, to: junction-1, length_km: 185.6}
    - {from: station-5, to: junction-2, length_km: 179.0}
    - {from: station-5, to: junction-3, length_km: 212.1}
    - {from: station-4, to: station-6, length_km: 106.6}
    - {from: station-4, to: station-7, length_km: 115.8}
    - {from: solar-2, to: station-4, length_km: 117.1}
    - {from: station-6, to: station-7, length_km: 132.0}
    - {from: reformer, to: station-1, length_km: 154.2}
profiles:
  solar-1:
    - [0, 0, 0, 0, 0, 0, 0.036, 0.106, 0.168, 0.219, 0.255, 0.274, 0.274, 0.255, 0.219, 0.168, 0.106, 0.036, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.048, 0.141, 0.224, 0.292, 0.34, 0.365, 0.365, 0.34, 0.292, 0.224, 0.141, 0.048, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.077, 0.225, 0.359, 0.467, 0.544, 0.584, 0.584, 0.544, 0.467, 0.359, 0.225, 0.077, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.092, 0.27, 0.43, 0.56, 0.652, 0.7, 0.7, 0.652, 0.56, 0.43, 0.27, 0.092, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.084, 0.245, 0.39, 0.508, 0.592, 0.635, 0.635, 0.592, 0.508, 0.39, 0.245, 0.084, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.075, 0.22, 0.35, 0.456, 0.531, 0.57, 0.57, 0.531, 0.456, 0.35, 0.22, 0.075, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.053, 0.157, 0.249, 0.325, 0.378, 0.406, 0.406, 0.378, 0.325, 0.249, 0.157, 0.053, 0, 0, 0, 0, 0, 0]
  solar-2:
    - [0, 0, 0, 0, 0, 0, 0.036, 0.105, 0.168, 0.218, 0.254, 0.273, 0.273, 0.254, 0.218, 0.168, 0.105, 0.036, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.05, 0.147, 0.234, 0.305, 0.355, 0.381, 0.381, 0.355, 0.305, 0.234, 0.147, 0.05, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.079, 0.23, 0.367, 0.478, 0.556, 0.597, 0.597, 0.556, 0.478, 0.367, 0.23, 0.079, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.087, 0.255, 0.406, 0.529, 0.616, 0.661, 0.661, 0.616, 0.529, 0.406, 0.255, 0.087, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.108, 0.318, 0.505, 0.659, 0.767, 0.823, 0.823, 0.767, 0.659, 0.505, 0.318, 0.108, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.076, 0.223, 0.355, 0.463, 0.539, 0.579, 0.579, 0.539, 0.463, 0.355, 0.223, 0.076, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.055, 0.162, 0.257, 0.335, 0.39, 0.419, 0.419, 0.39, 0.335, 0.257, 0.162, 0.055, 0, 0, 0, 0, 0, 0]
