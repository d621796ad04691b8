version: 1
carbon_price_per_t: 90
time: {steps: 4, days_per_step: 91}
technology:
  grid: {buy_per_mwh: 250}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 13, max_storage_t: {gas_truck: 50}}
  - {id: solar-1, type: solar, max_solar_mw: 1400, solar_profile: solar-1, max_storage_t: {pipeline: 50, liquid_truck: 500}}
  - {id: solar-2, type: solar, max_solar_mw: 2600, solar_profile: solar-2, max_storage_t: {gas_truck: 50, liquid_truck: 500}}
hubs:
  - {id: gas-hub, mode: pipeline, max_storage_t: 1000}
  - {id: liquid-hub, mode: liquid_truck, max_storage_t: 5000}
stations:
  - {id: station-1, demand_t_per_day: [0.5759, 0.5, 0.4241, 0.5]}
  - {id: station-2, demand_t_per_day: [0.4251, 0.5, 0.5749, 0.5]}
  - {id: station-3, demand_t_per_day: [2.2641, 2, 1.7359, 2]}
  - {id: station-4, demand_t_per_day: [0.5174, 0.5, 0.4826, 0.5]}
  - {id: station-5, demand_t_per_day: [1.6849, 2, 2.3151, 2]}
  - {id: station-6, demand_t_per_day: [0.4786, 0.5, 0.5214, 0.5]}
  - {id: station-7, demand_t_per_day: [2.0817, 2, 1.9183, 2]}
roads:
  links:
    - {from: reformer, to: solar-2, length_km: 77.9}
    - {from: solar-1, to: junction-1, length_km: 90.5}
    - {from: solar-2, to: station-7, length_km: 95.8}
    - {from: solar-2, to: station-6, length_km: 193.5}
    - {from: liquid-hub, to: station-1, length_km: 54.9}
    - {from: liquid-hub, to: junction-3, length_km: 57.2}
    - {from: liquid-hub, to: station-7, length_km: 150.3}
    - {from: station-1, to: station-2, length_km: 63.9}
    - {from: station-3, to: station-7, length_km: 98.1}
    - {from: station-3, to: station-5, length_km: 123.5}
    - {from: station-3, to: junction-2, length_km: 136.0}
    - {from: station-4, to: junction-2, length_km: 105.4}
    - {from: junction-1, to: junction-2, length_km: 215.9}
    - {from: station-1, to: junction-3, length_km: 69.5}
    - {from: liquid-hub, to: station-2, length_km: 122.1}
    - {from: reformer, to: station-7, length_km: 133.1}
    - {from: station-2, to: junction-3, length_km: 137.1}
    - {from: reformer, to: station-3, length_km: 141.8}
    - {from: station-4, to: station-5, length_km: 147.2}
    - {from: solar-2, to: liquid-hub, length_km: 156.9}
    - {from: solar-2, to: station-3, length_km: 158.4}
corridors:
  reduction: full
  links:
    - {from: reformer, to: solar-2, length_km: 64.1}
    - {from: reformer, to: station-6, length_km: 162.1}
    - {from: solar-1, to: junction-1, length_km: 95.7}
    - {from: solar-2, to: station-7, length_km: 87.6}
    - {from: gas-hub, to: station-2, length_km: 98.2}
    - {from: station-1, to: station-2, length_km: 69.3}
    - {from: station-1, to: junction-3, length_km: 74.5}
    - {from: station-3, to: station-7, length_km: 82.7}
    - {from: station-3, to: station-5, length_km: 110.0}
    - {from: station-3, to: junction-2, length_km: 124.7}
    - {from: station-4, to: junction-2, length_km: 104.8}
    - {from: station-7, to: junction-3, length_km: 127.0}
    - {from: junction-1, to: junction-2, length_km: 200.6}
profiles:
  solar-1:
    - [0, 0, 0, 0, 0, 0, 0.036, 0.107, 0.17, 0.221, 0.258, 0.276, 0.276, 0.258, 0.221, 0.17, 0.107, 0.036, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.07, 0.204, 0.324, 0.423, 0.492, 0.528, 0.528, 0.492, 0.423, 0.324, 0.204, 0.07, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.102, 0.3, 0.477, 0.622, 0.724, 0.777, 0.777, 0.724, 0.622, 0.477, 0.3, 0.102, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.065, 0.192, 0.305, 0.398, 0.463, 0.497, 0.497, 0.463, 0.398, 0.305, 0.192, 0.065, 0, 0, 0, 0, 0, 0]
  solar-2:
    - [0, 0, 0, 0, 0, 0, 0.054, 0.159, 0.253, 0.33, 0.384, 0.412, 0.412, 0.384, 0.33, 0.253, 0.159, 0.054, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.065, 0.19, 0.303, 0.394, 0.459, 0.493, 0.493, 0.459, 0.394, 0.303, 0.19, 0.065, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.074, 0.216, 0.344, 0.448, 0.522, 0.56, 0.56, 0.522, 0.448, 0.344, 0.216, 0.074, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0.069, 0.204, 0.324, 0.422, 0.492, 0.528, 0.528, 0.492, 0.422, 0.324, 0.204, 0.069, 0, 0, 0, 0, 0, 0]
