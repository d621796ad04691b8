# One reformer, two towns in a row, growing demand. Gas trucks carry everything; design/rollout.md has the arithmetic.
version: 1
currency: USD
discount_rate: 0.1
time: {days_per_step: [365]}
rollout: {years: [2030, 2031, 2032], annuities: in_advance}
nodes:
  - {id: works}
  - {id: town, demand_t_per_day: {2030: 3.92, 2031: 7.84, 2032: 11.76}}
  - {id: village, demand_t_per_day: {2030: 0.98, 2031: 1.96, 2032: 2.94}}
routes:
  - {from: works, to: town, length_km: 100}
  - {from: town, to: village, length_km: 50}
units:
  - {id: reformer, node: works, makes: hydrogen, capex_per_kg_per_day: 1200, yearly_cost_per_kg_per_day: 50, cost_per_kg: 1.2}
pathways:
  liquid_truck:
    stages:
      - {id: liquefier, loss: 0.02, capex_per_kg_per_day: 2000, yearly_cost_per_kg_per_day: 80, cost_per_kg: 0.55}
      - {id: truck, kind: link, capex_per_kg_per_day: 50, yearly_cost_per_kg_per_day: 2, cost_per_kg: 0.02, capex_per_kg_per_day_per_km: 0.7, yearly_cost_per_kg_per_day_per_km: 0.028, cost_per_kg_per_km: 0.0005}
      - {id: end_use, capex_per_kg_per_day: 1800, yearly_cost_per_kg_per_day: 90, cost_per_kg: 0.05}
  pipeline:
    stages:
      - {id: compressor, loss: 0.02, capex_per_kg_per_day: 65, yearly_cost_per_kg_per_day: 2.6, cost_per_kg: 0.05}
      - {id: pipe, kind: link, capex_per_kg_per_day_per_km: 5, yearly_cost_per_kg_per_day_per_km: 0.15, cost_per_kg_per_km: 2e-05}
      - {id: end_use, capex_per_kg_per_day: 2000, yearly_cost_per_kg_per_day: 100, cost_per_kg: 0.16}
  gas_truck:
    stages:
      - {id: terminal, loss: 0.02, capex_per_kg_per_day: 150, yearly_cost_per_kg_per_day: 6, cost_per_kg: 0.1}
      - {id: truck, kind: link, capex_per_kg_per_day: 50, yearly_cost_per_kg_per_day: 2, cost_per_kg: 0.04, capex_per_kg_per_day_per_km: 1.5, yearly_cost_per_kg_per_day_per_km: 0.08, cost_per_kg_per_km: 0.002}
      - {id: end_use, capex_per_kg_per_day: 1600, yearly_cost_per_kg_per_day: 80, cost_per_kg: 0.13}
