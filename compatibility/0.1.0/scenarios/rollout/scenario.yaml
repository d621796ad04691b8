# All is invented. Demand grows, and a rising clean share brings in the solar farm.
version: 1
name: Roll-out
rollout: {years: [2030, 2040]}
time: {steps: 2, days_per_step: 182}
demand_scale: {2030: 0.2, 2040: 1}
carbon_price_per_t: {2030: 60, 2040: 120}
technology:
  electrolyser: {capex_per_kw: {2030: 1100, 2040: 700}}
policy:
  min_clean_share: {2030: 0, 2040: 0.4}
plants:
  - {id: refinery, lon: 10.0, lat: 45.0, type: reformer, max_t_per_day: 60}
  - {id: solar-farm, lon: 10.5, lat: 45.1, type: solar, max_solar_mw: 600}
stations:
  - {id: steelworks, lon: 10.15, lat: 45.05, demand_t_per_year: 15000}
  - {id: motorway, lon: 10.7, lat: 45.0, demand_t_per_year: 600}
hubs: none
profiles:
  solar: [0.15, 0.22]
roads:
  links:
    - {from: refinery, to: steelworks, length_km: 15}
    - {from: steelworks, to: solar-farm, length_km: 32}
    - {from: solar-farm, to: motorway, length_km: 24}
corridors:
  links:
    - {from: refinery, to: steelworks, length_km: 14}
    - {from: steelworks, to: solar-farm, length_km: 30}
