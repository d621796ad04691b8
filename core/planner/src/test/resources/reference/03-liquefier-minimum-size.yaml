version: 1
carbon_price_per_t: 90
time: {steps: 1, days_per_step: 364}
modes:
  pipeline: {enabled: false}
  gas_truck: {enabled: false}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 300}
hubs: none
stations:
  - {id: station, demand_t_per_day: [15]}
roads:
  links:
    - {from: reformer, to: station, length_km: 300}
corridors:
  reduction: full
  links:
    - {from: reformer, to: station, length_km: 300}
