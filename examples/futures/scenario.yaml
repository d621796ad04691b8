# A schematic region that must be built before its demand, its prices and its sunshine are known.
version: 2
name: Three futures (schematic)
time: {steps: 4, days_per_step: 91.25}
carbon_price_per_t: 90
# What it costs to leave a kilogram undelivered. Without this, the design must meet the highest demand.
rationing_per_kg: 12

futures:
  slow:
    probability: 0.3
    set: {demand_scale: 0.5, technology.grid.buy_per_mwh: 90}
  steady:
    probability: 0.5
  boom:
    probability: 0.2
    set:
      demand_scale: 2
      carbon_price_per_t: 180
      plants.refinery.cost_per_kg: 4.5
      plants.plain.solar_profile: dull

profiles:
  # For each season, eight parts of its typical day.
  solar:
    - [0, 0, 0.05, 0.35, 0.4, 0.1, 0, 0]
    - [0, 0.02, 0.3, 0.65, 0.65, 0.3, 0.02, 0]
    - [0, 0.02, 0.3, 0.7, 0.7, 0.3, 0.02, 0]
    - [0, 0, 0.05, 0.3, 0.3, 0.05, 0, 0]
  dull:
    - [0, 0, 0.04, 0.28, 0.32, 0.08, 0, 0]
    - [0, 0.02, 0.25, 0.55, 0.55, 0.25, 0.02, 0]
    - [0, 0.02, 0.28, 0.65, 0.65, 0.28, 0.02, 0]
    - [0, 0, 0.04, 0.22, 0.22, 0.04, 0, 0]

plants:
  - {id: refinery, type: reformer_ccs, max_t_per_day: 30, lon: 9.0, lat: 45.1}
  - {id: plain, type: solar, max_solar_mw: 900, lon: 10.0, lat: 45.15}
stations:
  - {id: steelworks, kind: industry, demand_t_per_day: 24, lon: 9.25, lat: 45.25}
  - {id: depot, demand_t_per_day: 6, lon: 9.6, lat: 45.5}
  - {id: motorway, demand_t_per_day: 2, lon: 10.2, lat: 45.5}
hubs: none
roads:
  links: &links
    - {from: refinery, to: steelworks, length_km: 30}
    - {from: steelworks, to: depot, length_km: 45}
    - {from: steelworks, to: plain, length_km: 65}
    - {from: plain, to: motorway, length_km: 45}
    - {from: depot, to: motorway, length_km: 50}
corridors:
  links: *links
