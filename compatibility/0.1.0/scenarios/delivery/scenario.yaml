# All is invented. Each of the three modes serves a station, and the reformer is too small to serve them alone.
version: 1
name: Delivery
carbon_price_per_t: 90
time: {steps: 4, days_per_step: 91}
roads: lines.geojson
corridors: lines.geojson
plants:
  - {id: refinery, lon: 10.0, lat: 45.0, type: reformer, max_t_per_day: 30, max_storage_t: 50}
  - {id: solar-farm, lon: 10.9, lat: 45.1, type: solar, max_solar_mw: 400, max_storage_t: 50}
stations: stations.csv
hubs: [{id: cavern, lon: 10.4, lat: 45.2, mode: pipeline, max_storage_t: 500}]
profiles:
  demand: [0.9, 1.0, 1.15, 0.95]
  solar: [0.1, 0.2, 0.25, 0.12]
