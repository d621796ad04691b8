version: 1
carbon_price_per_t: 90
time: {steps: 7, days_per_step: 52}
modes:
  pipeline: {storage: {capex_per_kg: 20}}
  gas_truck: {storage: {capex_per_kg: 20}, truck: {payload_t: 0.4}}
  liquid_truck: {conditioning: {capex_if_built: 5000000}}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 25, max_storage_t: {pipeline: 50, liquid_truck: 500}}
  - {id: solar-1, type: solar, max_solar_mw: 2800, solar_profile: solar-1, max_storage_t: {pipeline: 50, gas_truck: 50, liquid_truck: 500}}
  - {id: solar-2, type: solar, max_solar_mw: 1400, solar_profile: solar-2, max_storage_t: {liquid_truck: 500}}
hubs:
  - {id: gas-hub, mode: pipeline, max_storage_t: 1000}
  - {id: liquid-hub, mode: liquid_truck, max_storage_t: 5000}
stations:
  - {id: station-1, demand_t_per_day: [11.3086, 10.7852, 9.7383, 8.8222, 8.8222, 9.7383, 10.7852]}
  - {id: station-2, demand_t_per_day: [1.7586, 1.8552, 2.0483, 2.2173, 2.2173, 2.0483, 1.8552]}
  - {id: station-3, demand_t_per_day: [10.2497, 10.1498, 9.9501, 9.7753, 9.7753, 9.9501, 10.1498]}
  - {id: station-4, demand_t_per_day: [2.2779, 2.1667, 1.9444, 1.7499, 1.7499, 1.9444, 2.1667]}
  - {id: station-5, demand_t_per_day: [9.7445, 9.8467, 10.0511, 10.2299, 10.2299, 10.0511, 9.8467]}
  - {id: station-6, demand_t_per_day: [1.7083, 1.825, 2.0583, 2.2626, 2.2626, 2.0583, 1.825]}
  - {id: station-7, demand_t_per_day: [36.4532, 39.8719, 46.7094, 52.6921, 52.6921, 46.7094, 39.8719]}
roads:
  links:
    - {from: reformer, to: liquid-hub, length_km: 18.3}
    - {from: reformer, to: solar-1, length_km: 19.6}
    - {from: solar-1, to: junction-1, length_km: 7.8}
    - {from: solar-2, to: station-5, length_km: 18.4}
    - {from: liquid-hub, to: station-2, length_km: 5.8}
    - {from: liquid-hub, to: junction-3, length_km: 15.7}
    - {from: station-1, to: station-2, length_km: 12.4}
    - {from: station-3, to: junction-3, length_km: 20.8}
    - {from: station-4, to: station-5, length_km: 8.1}
    - {from: station-4, to: junction-1, length_km: 14.8}
    - {from: station-6, to: junction-3, length_km: 23.9}
    - {from: station-7, to: junction-1, length_km: 12.6}
    - {from: junction-2, to: junction-3, length_km: 1.5}
    - {from: liquid-hub, to: station-1, length_km: 14.3}
    - {from: solar-1, to: station-7, length_km: 14.7}
    - {from: liquid-hub, to: junction-2, length_km: 15.8}
    - {from: station-2, to: junction-3, length_km: 17.0}
    - {from: solar-1, to: station-4, length_km: 18.4}
    - {from: station-2, to: junction-2, length_km: 19.3}
    - {from: reformer, to: station-1, length_km: 20.4}
    - {from: station-3, to: junction-2, length_km: 21.3}
corridors:
  reduction: full
  links:
    - {from: reformer, to: station-1, length_km: 16.8}
    - {from: reformer, to: station-7, length_km: 17.2}
    - {from: solar-1, to: junction-1, length_km: 8.3}
    - {from: solar-1, to: station-7, length_km: 12.4}
    - {from: solar-2, to: gas-hub, length_km: 17.6}
    - {from: gas-hub, to: station-3, length_km: 8.8}
    - {from: gas-hub, to: station-6, length_km: 15.6}
    - {from: station-1, to: station-2, length_km: 11.9}
    - {from: station-2, to: junction-3, length_km: 16.1}
    - {from: station-3, to: junction-2, length_km: 18.0}
    - {from: station-4, to: station-5, length_km: 7.8}
    - {from: station-4, to: junction-1, length_km: 16.6}
    - {from: junction-2, to: junction-3, length_km: 1.4}
profiles:
  solar-1:
    - [0, 0, 0, 0, 0, 0, 0.048, 0.141, 0.224, 0.292, 0.341, 0.365, 0.365, 0.341, 0.292, 0.224, 0.141, 0.048, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.058, 0.17, 0.27, 0.352, 0.41, 0.44, 0.44, 0.41, 0.352, 0.27, 0.17, 0.058, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.081, 0.237, 0.377, 0.491, 0.572, 0.614, 0.614, 0.572, 0.491, 0.377, 0.237, 0.081, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.078, 0.228, 0.362, 0.472, 0.55, 0.59, 0.59, 0.55, 0.472, 0.362, 0.228, 0.078, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.083, 0.244, 0.389, 0.507, 0.59, 0.633, 0.633, 0.59, 0.507, 0.389, 0.244, 0.083, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.069, 0.202, 0.322, 0.419, 0.488, 0.524, 0.524, 0.488, 0.419, 0.322, 0.202, 0.069, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.056, 0.163, 0.259, 0.338, 0.394, 0.422, 0.422, 0.394, 0.338, 0.259, 0.163, 0.056, 0, 0, 0, 0, 0, 0]
  solar-2:
    - [0, 0, 0, 0, 0, 0, 0.032, 0.093, 0.147, 0.192, 0.224, 0.24, 0.24, 0.224, 0.192, 0.147, 0.093, 0.032, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.05, 0.148, 0.235, 0.307, 0.357, 0.384, 0.384, 0.357, 0.307, 0.235, 0.148, 0.05, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.076, 0.222, 0.353, 0.46, 0.536, 0.575, 0.575, 0.536, 0.46, 0.353, 0.222, 0.076, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.102, 0.301, 0.478, 0.623, 0.725, 0.779, 0.779, 0.725, 0.623, 0.478, 0.301, 0.102, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.115, 0.337, 0.536, 0.699, 0.814, 0.873, 0.873, 0.814, 0.699, 0.536, 0.337, 0.115, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.081, 0.236, 0.376, 0.49, 0.57, 0.612, 0.612, 0.57, 0.49, 0.376, 0.236, 0.081, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.047, 0.139, 0.221, 0.288, 0.336, 0.36, 0.36, 0.336, 0.288, 0.221, 0.139, 0.047, 0, 0, 0, 0, 0, 0]
