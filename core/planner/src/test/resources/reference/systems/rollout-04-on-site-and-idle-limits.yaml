# Nothing retires and investment is paid at once. A farm's cheap on-site electrolyser may serve the farm only; minimum
# utilisation caps the reformer, the pipeline and the gas terminals; an island is too far for gas trucks.
version: 1
currency: USD
discount_rate: 0.05
time: {days_per_step: [180, 5, 180]}
rollout: {years: [2030, 2031, 2032, 2033, 2034, 2035], annuities: in_advance}
nodes:
  - {id: coast}
  - {id: city, demand_t_per_day: {2030: [30, 42, 21], 2031: [36, 50.4, 25.2], 2032: [42, 58.8, 29.4], 2033: [48, 67.2, 33.6], 2034: [54, 75.6, 37.8], 2035: [60, 84, 42]}}
  - {id: farm, demand_t_per_day: {2030: 3, 2031: 3, 2032: 4, 2033: 4, 2034: 5, 2035: 5}}
  - {id: mill, demand_t_per_day: {2030: [14, 14, 4], 2031: [14, 14, 4], 2032: [14, 14, 4], 2033: [8, 8, 2], 2034: [8, 8, 2], 2035: [8, 8, 2]}}
  - {id: island, demand_t_per_day: {2030: 2, 2031: 2, 2032: 3, 2033: 3, 2034: 4, 2035: 4}}
routes:
  - {from: coast, to: city, length_km: 200}
  - {from: city, to: farm, length_km: 40}
  - {from: city, to: mill, length_km: 90}
  - {from: coast, to: mill, length_km: 240}
  - {from: mill, to: island, length_km: 800, pathways: [liquid_truck, gas_truck]}
units:
  - {id: reformer, node: coast, makes: hydrogen, capex_per_kg_per_day: 1260, yearly_cost_per_kg_per_day: 55, cost_per_kg: 1.2, min_utilisation: 0.85}
  - {id: electrolyser, node: coast, makes: hydrogen, clean: true, capex_per_kg_per_day: 1400, yearly_cost_per_kg_per_day: 25, cost_per_kg: 3.4}
  - {id: farm_electrolyser, node: farm, makes: hydrogen, clean: true, on_site: true, capex_per_kg_per_day: 1700, yearly_cost_per_kg_per_day: 40, cost_per_kg: 1.1}
pathways:
  liquid_truck:
    stages:
      - {id: liquefier, loss: 0.0165, capex_per_kg_per_day: 2000, yearly_cost_per_kg_per_day: 80, cost_per_kg: 0.55, storage: {capex_per_kg: 40, yearly_cost_per_kg: 0.8, cost_per_kg_out: 0.01}}
      - {id: truck, kind: link, loss: 0.005, capex_per_kg_per_day: 50, yearly_cost_per_kg_per_day: 2, cost_per_kg: 0.02, capex_per_kg_per_day_per_km: 0.7, yearly_cost_per_kg_per_day_per_km: 0.028, cost_per_kg_per_km: 0.0005}
      - {id: end_use, loss: 0.03, capex_per_kg_per_day: 1800, yearly_cost_per_kg_per_day: 90, cost_per_kg: 0.05}
  pipeline:
    stages:
      - {id: compressor, loss: 0.005, capex_per_kg_per_day: 65, yearly_cost_per_kg_per_day: 2.6, cost_per_kg: 0.05, storage: {capex_per_kg: 19, yearly_cost_per_kg: 0.38, cost_per_kg_in: 0.04, cost_per_kg_out: 0.01, nodes: [coast]}}
      - {id: pipe, kind: link, loss: 0.002, capex_per_kg_per_day_per_km: 2, yearly_cost_per_kg_per_day_per_km: 0.06, cost_per_kg_per_km: 2e-05, line_pack_days_per_km: 0.002, min_utilisation: 0.85}
      - {id: end_use, loss: 0.005, capex_per_kg_per_day: 2000, yearly_cost_per_kg_per_day: 100, cost_per_kg: 0.16}
  gas_truck:
    stages:
      - {id: terminal, loss: 0.005, capex_per_kg_per_day: 140, yearly_cost_per_kg_per_day: 5.6, cost_per_kg: 0.12, storage: {capex_per_kg: 550, yearly_cost_per_kg: 11}, min_utilisation: 0.6}
      - {id: truck, kind: link, capex_per_kg_per_day: 50, yearly_cost_per_kg_per_day: 2.5, cost_per_kg: 0.04, capex_per_kg_per_day_per_km: 1.4, yearly_cost_per_kg_per_day_per_km: 0.07, cost_per_kg_per_km: 0.0022}
      - {id: end_use, loss: 0.005, capex_per_kg_per_day: 1600, yearly_cost_per_kg_per_day: 80, cost_per_kg: 0.13, storage: {capex_per_kg: 550, yearly_cost_per_kg: 11}}
