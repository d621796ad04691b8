# For three years the city needs hydrogen only in summer, and a pipeline would stand idle, so trucks carry it. From
# 2033 demand is steady and the pipeline takes over as fast as it can be built. The trucks last three years.
version: 1
currency: USD
discount_rate: 0.08
time: {days_per_step: [92, 273]}
rollout: {years: [2030, 2031, 2032, 2033, 2034, 2035], annuities: in_advance}
nodes:
  - {id: works}
  - {id: junction}
  - {id: city, demand_t_per_day: {2030: [12, 0], 2031: [16, 0], 2032: [20, 0], 2033: [40, 40], 2034: [55, 55], 2035: [60, 60]}}
routes:
  - {from: works, to: junction, length_km: 120}
  - {from: junction, to: city, length_km: 130}
units:
  - {id: reformer, node: works, makes: hydrogen, capex_per_kg_per_day: 1260, yearly_cost_per_kg_per_day: 55, cost_per_kg: 1.25, life_years: 25}
pathways:
  liquid_truck:
    stages:
      - {id: liquefier, loss: 0.0165, capex_per_kg_per_day: 2000, yearly_cost_per_kg_per_day: 80, cost_per_kg: 0.55, life_years: 20, storage: {capex_per_kg: 40, yearly_cost_per_kg: 0.8, cost_per_kg_out: 0.01, life_years: 20}}
      - {id: truck, kind: link, loss: 0.005, capex_per_kg_per_day: 50, yearly_cost_per_kg_per_day: 2, cost_per_kg: 0.02, capex_per_kg_per_day_per_km: 0.7, yearly_cost_per_kg_per_day_per_km: 0.028, cost_per_kg_per_km: 0.0005, life_years: 12}
      - {id: city_gate, loss: 0.005, capex_per_kg_per_day: 100, yearly_cost_per_kg_per_day: 4, cost_per_kg: 0.03, life_years: 15}
  pipeline:
    stages:
      - {id: compressor, loss: 0.005, capex_per_kg_per_day: 65, yearly_cost_per_kg_per_day: 2.6, cost_per_kg: 0.05, life_years: 15}
      - {id: pipe, kind: link, loss: 0.002, capex_per_kg_per_day_per_km: 8, yearly_cost_per_kg_per_day_per_km: 0.24, cost_per_kg_per_km: 2e-05, life_years: 40, line_pack_days_per_km: 0.002, max_new_t_per_day_per_year: 31}
      - {id: city_gate, loss: 0.005, capex_per_kg_per_day: 100, yearly_cost_per_kg_per_day: 4, cost_per_kg: 0.03, life_years: 15}
  gas_truck:
    stages:
      - {id: terminal, loss: 0.005, capex_per_kg_per_day: 140, yearly_cost_per_kg_per_day: 5.6, cost_per_kg: 0.12, life_years: 15, storage: {capex_per_kg: 550, yearly_cost_per_kg: 11, life_years: 20}}
      - {id: truck, kind: link, capex_per_kg_per_day: 20, yearly_cost_per_kg_per_day: 2.5, cost_per_kg: 0.04, capex_per_kg_per_day_per_km: 0.5, yearly_cost_per_kg_per_day_per_km: 0.07, cost_per_kg_per_km: 0.0022, life_years: 3}
      - {id: city_gate, loss: 0.005, capex_per_kg_per_day: 100, yearly_cost_per_kg_per_day: 4, cost_per_kg: 0.03, life_years: 15}
