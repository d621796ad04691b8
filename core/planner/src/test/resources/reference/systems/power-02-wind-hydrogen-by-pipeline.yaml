# A cycle of hours with the figures of Bødal and others, Appendix B. Its optimum is in expected.json.
version: 1
currency: USD
carbon_price_per_t: 120
time: {hours_per_step: 1, steps: 48, repeats: 182.5}
fuels: {gas: {price_per_mmbtu: 5.24}}
prices: {co2_storage_per_t: 11}
nodes:
  - {id: plains, rationing_per_mwh: 10000, demand_mw: [120, 110, 110, 110, 110, 120, 140, 160, 160, 160, 160, 160, 170, 170, 170, 170, 180, 190, 200, 200, 190, 170, 150, 130, 120, 110, 110, 110, 110, 120, 140, 160, 160, 160, 160, 160, 170, 170, 170, 170, 180, 190, 200, 200, 190, 170, 150, 130]}
  - {id: junction, rationing_per_mwh: 10000, rationing_per_kg: 10000, demand_t_per_day: 72, demand_mw: [360, 330, 330, 330, 330, 360, 420, 480, 480, 480, 480, 480, 510, 510, 510, 510, 540, 570, 600, 600, 570, 510, 450, 390, 324, 297, 297, 297, 297, 324, 378, 432, 432, 432, 432, 432, 459, 459, 459, 459, 486, 513, 540, 540, 513, 459, 405, 351]}
  - {id: coast, rationing_per_mwh: 10000, rationing_per_kg: 10000, demand_t_per_day: 720, demand_mw: [2400, 2200, 2200, 2200, 2200, 2400, 2800, 3200, 3200, 3200, 3200, 3200, 3400, 3400, 3400, 3400, 3600, 3800, 4000, 4000, 3800, 3400, 3000, 2600, 2160, 1980, 1980, 1980, 1980, 2160, 2520, 2880, 2880, 2880, 2880, 2880, 3060, 3060, 3060, 3060, 3240, 3420, 3600, 3600, 3420, 3060, 2700, 2340]}
unit_types:
  wind: {makes: power, annuity_per_kw: 78.22, yearly_cost_per_kw: 33}
  solar: {makes: power, annuity_per_kw: 52.85, yearly_cost_per_kw: 8}
  ct_gas: {makes: power, annuity_per_kw: 54.42, yearly_cost_per_kw: 12, yearly_retirement_cost_per_kw: 5.442, cost_per_mwh: 7, fuel: gas, fuel_mmbtu_per_mwh: 9.08, co2_t_per_mwh: 0.4816}
  cc_gas: {makes: power, annuity_per_kw: 54.42, yearly_cost_per_kw: 11, yearly_retirement_cost_per_kw: 5.442, cost_per_mwh: 3, fuel: gas, fuel_mmbtu_per_mwh: 6.28, co2_t_per_mwh: 0.333, ramp_share_per_hour: 0.252}
  smr: {makes: hydrogen, annuity_per_kg_per_h: 2797, yearly_retirement_cost_per_kg_per_h: 279.7, fuel: gas, fuel_mmbtu_per_kg: 0.146, co2_kg_per_kg: 10, ramp_share_per_hour: 0.1, min_committed_share: 0.9}
  smr_ccs: {makes: hydrogen, annuity_per_kg_per_h: 6080, yearly_retirement_cost_per_kg_per_h: 608, fuel: gas, fuel_mmbtu_per_kg: 0.16, co2_kg_per_kg: 0.99, captured_kg_per_kg: 9.01, ramp_share_per_hour: 0.1, min_committed_share: 0.9}
  electrolyser: {makes: hydrogen, annuity_per_kg_per_h: 1954, yearly_cost_per_kg_per_h: 1915, yearly_retirement_cost_per_kg_per_h: 195.4, kwh_per_kg: 51.3}
units:
  - {node: plains, type: wind, existing_mw: 500, max_new_mw: 12000, availability: [0.8, 0.8, 0.8, 0.8, 0.7, 0.7, 0.7, 0.7, 0.5, 0.5, 0.5, 0.5, 0.4, 0.4, 0.4, 0.4, 0.6, 0.6, 0.6, 0.6, 0.9, 0.9, 0.9, 0.9, 0.7, 0.7, 0.7, 0.7, 0.4, 0.4, 0.4, 0.4, 0.2, 0.2, 0.2, 0.2, 0.1, 0.1, 0.1, 0.1, 0.2, 0.2, 0.2, 0.2, 0.5, 0.5, 0.5, 0.5]}
  - {node: plains, type: electrolyser}
  - {node: junction, type: solar, max_new_mw: 2500, availability: [0, 0, 0, 0, 0, 0, 0.1, 0.3, 0.5, 0.7, 0.85, 0.95, 1, 0.95, 0.85, 0.7, 0.45, 0.15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.07, 0.21, 0.35, 0.49, 0.59, 0.66, 0.7, 0.66, 0.59, 0.49, 0.32, 0.1, 0, 0, 0, 0, 0, 0]}
  - {node: coast, type: cc_gas, existing_mw: 2500}
  - {node: coast, type: ct_gas, existing_mw: 500}
  - {node: coast, type: smr, existing_kg_per_h: 12000}
  - {node: coast, type: smr_ccs}
  - {node: coast, type: electrolyser}
store_types:
  battery: {holds: power, annuity_per_kwh: 8.99, efficiency_in: 0.92, efficiency_out: 0.92, rate: {annuity_per_kw: 29.22, yearly_cost_per_kw: 15.19}}
  tank: {holds: hydrogen, annuity_per_kg: 36.9, yearly_cost_per_kg: 2, kwh_per_kg: 1.284, rate: {annuity_per_kg_per_h: 110.2, yearly_cost_per_kg_per_h: 46}}
stores:
  - {node: plains, type: battery}
  - {node: plains, type: tank}
  - {node: junction, type: battery}
  - {node: coast, type: battery}
  - {node: coast, type: tank}
link_types:
  line: {carries: power}
  pipeline: {carries: hydrogen}
links:
  - {type: line, from: plains, to: junction, existing_mw: 800, tiers: [{max_new_mw: 2000, annuity_per_kw: 42.93}, {max_new_mw: 2000, annuity_per_kw: 57.24}]}
  - {type: line, from: junction, to: coast, existing_mw: 1500, tiers: [{max_new_mw: 1000, annuity_per_kw: 25.758}, {max_new_mw: 2000, annuity_per_kw: 34.344}]}
  - {type: pipeline, from: plains, to: junction, existing_kg_per_h: 0, tiers: [{max_new_kg_per_h: 300000, annuity_per_kg_per_h: 204.2}]}
  - {type: pipeline, from: coast, to: junction, existing_kg_per_h: 0, tiers: [{max_new_kg_per_h: 300000, annuity_per_kg_per_h: 122.5}]}
