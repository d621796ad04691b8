# A cycle of hours with the figures of Bødal and others, Appendix B. Its optimum is in expected.json.
version: 1
currency: USD
carbon_price_per_t: 20
time: {hours_per_step: 1, steps: 24, repeats: 365}
fuels: {gas: {price_per_mmbtu: 5.24}}
nodes:
  - {id: city, rationing_per_mwh: 10000, rationing_per_kg: 10000, demand_t_per_day: 96, demand_mw: [3000, 2750, 2750, 2750, 2750, 3000, 3500, 4000, 4000, 4000, 4000, 4000, 4250, 4250, 4250, 4250, 4500, 4750, 5000, 5000, 4750, 4250, 3750, 3250]}
  - {id: desert, rationing_per_mwh: 10000, demand_mw: [240, 220, 220, 220, 220, 240, 280, 320, 320, 320, 320, 320, 340, 340, 340, 340, 360, 380, 400, 400, 380, 340, 300, 260]}
unit_types:
  solar: {makes: power, annuity_per_kw: 52.85, yearly_cost_per_kw: 8}
  ct_gas: {makes: power, annuity_per_kw: 54.42, yearly_cost_per_kw: 12, yearly_retirement_cost_per_kw: 5.442, cost_per_mwh: 7, fuel: gas, fuel_mmbtu_per_mwh: 9.08, co2_t_per_mwh: 0.4816}
  cc_gas: {makes: power, annuity_per_kw: 54.42, yearly_cost_per_kw: 11, yearly_retirement_cost_per_kw: 5.442, cost_per_mwh: 3, fuel: gas, fuel_mmbtu_per_mwh: 6.28, co2_t_per_mwh: 0.333, ramp_share_per_hour: 0.252}
  coal: {makes: power, annuity_per_kw: 242.25, yearly_cost_per_kw: 33, yearly_retirement_cost_per_kw: 24.225, cost_per_mwh: 24.1, co2_t_per_mwh: 0.8347, ramp_share_per_hour: 0.1584, min_committed_share: 0.4}
  nuclear: {makes: power, annuity_per_kw: 373.04, yearly_cost_per_kw: 101, yearly_retirement_cost_per_kw: 37.304, cost_per_mwh: 9.6, ramp_share_per_hour: 0.156, min_committed_share: 1}
  smr: {makes: hydrogen, annuity_per_kg_per_h: 2797, yearly_retirement_cost_per_kg_per_h: 279.7, fuel: gas, fuel_mmbtu_per_kg: 0.146, co2_kg_per_kg: 10, ramp_share_per_hour: 0.1, min_committed_share: 0.9}
units:
  - {node: city, type: coal, existing_mw: 3000, max_new_mw: 0}
  - {node: city, type: nuclear, existing_mw: 800, max_new_mw: 0}
  - {node: city, type: cc_gas, existing_mw: 1000}
  - {node: city, type: ct_gas, existing_mw: 2500}
  - {node: city, type: smr}
  - {node: desert, type: solar, existing_mw: 200, max_new_mw: 9000, availability: [0, 0, 0, 0, 0, 0, 0.1, 0.3, 0.5, 0.7, 0.85, 0.95, 1, 0.95, 0.85, 0.7, 0.45, 0.15, 0, 0, 0, 0, 0, 0]}
store_types:
  battery: {holds: power, annuity_per_kwh: 8.99, efficiency_in: 0.92, efficiency_out: 0.92, rate: {annuity_per_kw: 29.22, yearly_cost_per_kw: 15.19}}
stores:
  - {node: city, type: battery}
  - {node: desert, type: battery}
link_types:
  line: {carries: power}
links:
  - {type: line, from: city, to: desert, existing_mw: 1000, tiers: [{max_new_mw: 1500, annuity_per_kw: 32.198}, {max_new_mw: 5000, annuity_per_kw: 42.93}]}
