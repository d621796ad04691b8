# A rising clean share moves production to a desert with cheap spring power and a salt cavern. The grid model asks for
# electrolysers at the port and for storage. A three-day winter peak draws on line-pack.
version: 1
currency: USD
discount_rate: 0.07
time: {days_per_step: [120, 122, 3, 120]}
rollout: {years: [2030, 2031, 2032, 2033, 2034], annuities: in_advance}
policy: {min_clean_share: {2030: 0.1, 2031: 0.25, 2032: 0.4, 2033: 0.6, 2034: 0.8}, min_storage_t: {2030: 400, 2031: 900, 2032: 900, 2033: 900, 2034: 900}}
nodes:
  - {id: desert}
  - {id: port}
  - {id: city, demand_t_per_day: {2030: [20, 20, 30, 22], 2031: [30, 30, 45, 33], 2032: [42, 42, 63, 46.2], 2033: [56, 56, 84, 61.6], 2034: [70, 70, 105, 77]}}
  - {id: valley, demand_t_per_day: {2030: 2, 2031: 3, 2032: 4, 2033: 5, 2034: 6}}
routes:
  - {from: desert, to: city, length_km: 320}
  - {from: port, to: city, length_km: 60}
  - {from: city, to: valley, length_km: 140, pathways: [liquid_truck, gas_truck]}
units:
  - {id: reformer, node: port, makes: hydrogen, capex_per_kg_per_day: 1260, yearly_cost_per_kg_per_day: 55, cost_per_kg: {2030: 1.3, 2031: 1.35, 2032: 1.4, 2033: 1.45, 2034: 1.5}, life_years: 25}
  - {id: desert_electrolyser, node: desert, makes: hydrogen, clean: true, capex_per_kg_per_day: {2030: 1500, 2031: 1400, 2032: 1300, 2033: 1200, 2034: 1100}, yearly_cost_per_kg_per_day: 25, cost_per_kg: {2030: [0.9, 2.2, 5, 3.6], 2031: [0.873, 2.134, 4.85, 3.492], 2032: [0.846, 2.068, 4.7, 3.384], 2033: [0.819, 2.002, 4.55, 3.276], 2034: [0.792, 1.936, 4.4, 3.168]}, life_years: 20, max_new_t_per_day_per_year: 22}
  - {id: grid_electrolyser, node: port, makes: hydrogen, clean: true, capex_per_kg_per_day: 1400, yearly_cost_per_kg_per_day: 25, cost_per_kg: 4.2, life_years: 20, min_t_per_day: {2030: 0, 2031: 5, 2032: 10, 2033: 10, 2034: 15}}
pathways:
  liquid_truck:
    stages:
      - {id: liquefier, loss: 0.0165, capex_per_kg_per_day: 2000, yearly_cost_per_kg_per_day: 80, cost_per_kg: 0.55, life_years: 20, storage: {capex_per_kg: 40, yearly_cost_per_kg: 0.8, cost_per_kg_out: 0.01, life_years: 20}}
      - {id: truck, kind: link, loss: 0.005, capex_per_kg_per_day: 50, yearly_cost_per_kg_per_day: 2, cost_per_kg: 0.02, capex_per_kg_per_day_per_km: 0.7, yearly_cost_per_kg_per_day_per_km: 0.028, cost_per_kg_per_km: 0.0005, life_years: 12}
      - {id: end_use, loss: 0.03, capex_per_kg_per_day: 1800, yearly_cost_per_kg_per_day: 90, cost_per_kg: 0.05, life_years: 10}
  pipeline:
    stages:
      - {id: compressor, loss: 0.005, capex_per_kg_per_day: 65, yearly_cost_per_kg_per_day: 2.6, cost_per_kg: 0.05, life_years: 15, storage: {capex_per_kg: 19, yearly_cost_per_kg: 0.38, cost_per_kg_in: 0.04, cost_per_kg_out: 0.01, life_years: 30, nodes: [desert], max_new_t_per_year: 450}, max_new_t_per_day_per_year: 18}
      - {id: pipe, kind: link, loss: 0.002, capex_per_kg_per_day_per_km: 3, yearly_cost_per_kg_per_day_per_km: 0.09, cost_per_kg_per_km: 2e-05, life_years: 40, line_pack_days_per_km: 0.002}
      - {id: end_use, loss: 0.005, capex_per_kg_per_day: 2000, yearly_cost_per_kg_per_day: 100, cost_per_kg: 0.16, life_years: 10}
  gas_truck:
    stages:
      - {id: terminal, loss: 0.005, capex_per_kg_per_day: 140, yearly_cost_per_kg_per_day: 5.6, cost_per_kg: 0.12, life_years: 15, storage: {capex_per_kg: 550, yearly_cost_per_kg: 11, life_years: 20}}
      - {id: truck, kind: link, capex_per_kg_per_day: 50, yearly_cost_per_kg_per_day: 2.5, cost_per_kg: 0.04, capex_per_kg_per_day_per_km: 1.4, yearly_cost_per_kg_per_day_per_km: 0.07, cost_per_kg_per_km: 0.0022, life_years: 12}
      - {id: end_use, loss: 0.005, capex_per_kg_per_day: 1600, yearly_cost_per_kg_per_day: 80, cost_per_kg: 0.13, life_years: 10}
