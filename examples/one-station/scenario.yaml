# One plant and one station, for sweeps over demand and distance: see docs/commands.md. All costs are the catalogue's.
version: 2
name: One station
carbon_price_per_t: 90
time: {steps: 1, days_per_step: 364}
plants:
  - {id: reformer, type: reformer_ccs, max_t_per_day: 300}
stations:
  - {id: station, demand_t_per_day: 2}
hubs: none
roads:
  links:
    rows: [{from: reformer, to: station}]
    defaults: {length_km: 50}
corridors:
  links:
    rows: [{from: reformer, to: station}]
    defaults: {length_km: 50}
