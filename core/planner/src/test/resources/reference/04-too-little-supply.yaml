version: 1
carbon_price_per_t: 90
time: {steps: 1, days_per_step: 364}
plants:
  - {id: reformer, type: reformer, max_t_per_day: 19}
hubs: none
stations:
  - {id: station, demand_t_per_day: [20]}
roads:
  links:
    - {from: reformer, to: station, length_km: 50}
corridors:
  reduction: full
  links:
    - {from: reformer, to: station, length_km: 50}
