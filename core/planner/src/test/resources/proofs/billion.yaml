# An energy system with one of each kind of limit and price.
version: 1
time: {hours_per_step: 6, steps: 4, repeats: 365}
profiles: {wind: [0.1, 0.6, 0.4, 0.2]}
nodes:
  - {id: site, demand_mw: 5, rationing_per_mwh: 3000}
  - {id: town, demand_t_per_day: 10}
units:
  - {node: site, type: wind, max_mw: 400, max_new_mw_per_year: 300}
  - {node: site, type: electrolyser, capex_if_built: 1000000, max_t_per_day: 50}
  - {id: purchase, node: site, makes: power, price_per_mwh: [60, 80, -20, 90], existing_mw: 10}
  - {id: sale, node: site, takes: power, price_per_mwh: 15}
  - {id: bottles, node: town, makes: hydrogen, price_per_kg: 9}
stores: [{node: site, type: salt_cavern, max_t: 500}]
links:
  - {id: pipe, from: site, to: town, carries: hydrogen, capex_if_built: 5000000, capex_per_kg_per_day: 100, life_years: 30, max_t_per_day: 80}
policy: {max_co2_t_per_year: 5000}
