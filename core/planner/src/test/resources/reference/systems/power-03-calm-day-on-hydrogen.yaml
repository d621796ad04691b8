# A cycle of hours with the figures of Bødal and others, Appendix B. Its optimum is in expected.json.
version: 1
currency: USD
carbon_price_per_t: 270
time: {hours_per_step: 1, steps: 72, repeats: 121.5}
fuels: {gas: {price_per_mmbtu: 5.24}}
prices: {co2_storage_per_t: 11}
nodes:
  - {id: hills, rationing_per_mwh: 10000, demand_mw: [180, 165, 165, 165, 165, 180, 210, 240, 240, 240, 240, 240, 255, 255, 255, 255, 270, 285, 300, 300, 285, 255, 225, 195, 180, 165, 165, 165, 165, 180, 210, 240, 240, 240, 240, 240, 255, 255, 255, 255, 270, 285, 300, 300, 285, 255, 225, 195, 180, 165, 165, 165, 165, 180, 210, 240, 240, 240, 240, 240, 255, 255, 255, 255, 270, 285, 300, 300, 285, 255, 225, 195]}
  - {id: town, rationing_per_mwh: 10000, rationing_per_kg: 10000, demand_t_per_day: 120, demand_mw: [1080, 990, 990, 990, 990, 1080, 1260, 1440, 1440, 1440, 1440, 1440, 1530, 1530, 1530, 1530, 1620, 1710, 1800, 1800, 1710, 1530, 1350, 1170, 1200, 1100, 1100, 1100, 1100, 1200, 1400, 1600, 1600, 1600, 1600, 1600, 1700, 1700, 1700, 1700, 1800, 1900, 2000, 2000, 1900, 1700, 1500, 1300, 1200, 1100, 1100, 1100, 1100, 1200, 1400, 1600, 1600, 1600, 1600, 1600, 1700, 1700, 1700, 1700, 1800, 1900, 2000, 2000, 1900, 1700, 1500, 1300]}
unit_types:
  wind: {makes: power, annuity_per_kw: 78.22, yearly_cost_per_kw: 33}
  solar: {makes: power, annuity_per_kw: 52.85, yearly_cost_per_kw: 8}
  ct_gas: {makes: power, annuity_per_kw: 54.42, yearly_cost_per_kw: 12, yearly_retirement_cost_per_kw: 5.442, cost_per_mwh: 7, fuel: gas, fuel_mmbtu_per_mwh: 9.08, co2_t_per_mwh: 0.4816}
  cc_h2: {makes: power, annuity_per_kw: 74.47, yearly_cost_per_kw: 13, yearly_retirement_cost_per_kw: 7.447, cost_per_mwh: 2.8, hydrogen_kg_per_mwh: 50.05, ramp_share_per_hour: 0.252}
  ct_h2: {makes: power, annuity_per_kw: 49.64, yearly_cost_per_kw: 6, yearly_retirement_cost_per_kw: 4.964, cost_per_mwh: 8.8, hydrogen_kg_per_mwh: 75.08}
  fuel_cell: {makes: power, annuity_per_kw: 152.33, yearly_retirement_cost_per_kw: 15.233, cost_per_mwh: 8.9, hydrogen_kg_per_mwh: 58.88}
  smr_ccs: {makes: hydrogen, annuity_per_kg_per_h: 6080, yearly_retirement_cost_per_kg_per_h: 608, fuel: gas, fuel_mmbtu_per_kg: 0.16, co2_kg_per_kg: 0.99, captured_kg_per_kg: 9.01, ramp_share_per_hour: 0.1, min_committed_share: 0.9}
  electrolyser: {makes: hydrogen, annuity_per_kg_per_h: 1954, yearly_cost_per_kg_per_h: 1915, yearly_retirement_cost_per_kg_per_h: 195.4, kwh_per_kg: 51.3}
units:
  - {node: hills, type: wind, max_new_mw: 15000, availability: [0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4]}
  - {node: hills, type: electrolyser}
  - {node: town, type: solar, existing_mw: 100, max_new_mw: 3000, availability: [0, 0, 0, 0, 0, 0, 0.1, 0.3, 0.5, 0.7, 0.85, 0.95, 1, 0.95, 0.85, 0.7, 0.45, 0.15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.08, 0.24, 0.4, 0.56, 0.68, 0.76, 0.8, 0.76, 0.68, 0.56, 0.36, 0.12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.03, 0.09, 0.15, 0.21, 0.26, 0.28, 0.3, 0.28, 0.26, 0.21, 0.14, 0.04, 0, 0, 0, 0, 0, 0]}
  - {node: town, type: ct_gas, existing_mw: 300, max_new_mw: 0}
  - {node: town, type: cc_h2}
  - {node: town, type: ct_h2}
  - {node: town, type: fuel_cell}
  - {node: town, type: electrolyser}
  - {node: town, type: smr_ccs, max_new_kg_per_h: 4000}
store_types:
  battery: {holds: power, annuity_per_kwh: 8.99, efficiency_in: 0.92, efficiency_out: 0.92, rate: {annuity_per_kw: 29.22, yearly_cost_per_kw: 15.19}}
  tank: {holds: hydrogen, annuity_per_kg: 36.9, yearly_cost_per_kg: 2, kwh_per_kg: 1.284, rate: {annuity_per_kg_per_h: 110.2, yearly_cost_per_kg_per_h: 46}}
stores:
  - {node: hills, type: battery}
  - {node: hills, type: tank}
  - {node: town, type: tank}
link_types:
  line: {carries: power}
  pipeline: {carries: hydrogen}
links:
  - {type: line, from: hills, to: town, existing_mw: 600, tiers: [{max_new_mw: 400, annuity_per_kw: 38.637}, {max_new_mw: 400, annuity_per_kw: 51.516}]}
  - {type: pipeline, from: hills, to: town, existing_kg_per_h: 0, tiers: [{max_new_kg_per_h: 300000, annuity_per_kg_per_h: 183.8}]}
