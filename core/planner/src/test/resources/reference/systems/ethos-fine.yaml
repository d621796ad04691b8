# The minimal test system of ETHOS.FINE. It measures hydrogen in kWh; here a kg holds 33.6 kWh, which cancels out.
version: 1
discount_rate: 0.08
time: {hours_per_step: 2190}
nodes:
  - {id: works}
  # 6,000 kW
  - {id: industry, demand_t_per_day: 4.285714285714286}
units:
  - {id: market, node: works, makes: power, existing_mw: 1000, price_per_mwh: [50, -10, 100, 51]}
  # 70% efficient
  - {id: electrolyser, node: works, makes: hydrogen, kwh_per_kg: 48, capex_per_kw: 500, life_years: 10, om_share: 0.025}
stores:
  # 0.5 a kWh
  - {id: tank, node: all, holds: hydrogen, capex_per_kg: 16.8, life_years: 30, min_level_share: 0.33}
links:
  # 0.177 a kW
  - {id: pipe, from: works, to: industry, carries: hydrogen, capex_per_kg_per_h: 5.9472, life_years: 40}
