# The built-in figures. Each is the default of the scenario key that it stands under.
version: 1

sources:
  parolin: F. Parolin, P. Colbertaldo and S. Campanari, "Design and Optimization of a Multi-Mode Hydrogen Delivery Infrastructure for Clean Mobility".
  him: The data tables and cost functions of the Hydrogen Infrastructure Model by M. Reuß and others, repository FZJ-IEK3-VSA/HIM, commit 638a72a.
  h2integrate: The compression formulas of the repository NREL/H2Integrate, commit d51a3cd9, with a motor efficiency of 92%.
  bodal: 'E. F. Bødal, D. Mallapragada, A. Botterud and M. Korpås, "Decarbonization synergies from joint planning of electricity and hydrogen production: A Texas case study".'
  assumption: An assumption of this project, not a published figure.

figures:
  currency: {value: EUR, source: assumption, note: "The sources do not share a price year, and none is adjusted for inflation"}
  discount_rate: {value: 0.08, source: him}
  carbon_price_per_t: {value: 0, source: assumption, note: "No carbon price unless the scenario sets one"}
  technology.grid.buy_per_mwh: {value: 150, money: true, source: parolin, note: "Assumed there"}
  technology.grid.sell_per_mwh: {value: 30, money: true, source: parolin, note: "Assumed there"}
  technology.grid.co2_t_per_mwh: {value: 0.12, source: assumption, note: "For 2050; Italy's grid had 0.229 in 2019"}
  technology.solar.lcoe_per_mwh: {value: 51, money: true, source: parolin}
  technology.solar.capital_share: {value: 0.75, source: parolin}
  technology.solar.life_years: {value: 25, source: assumption}
  technology.electrolyser.capex_per_kw: {value: 580, money: true, source: parolin, note: "Includes one change of the stack"}
  technology.electrolyser.kwh_per_kg: {value: 49, source: parolin}
  technology.electrolyser.mw_per_solar_mw: {value: 0.5, source: parolin}
  technology.electrolyser.life_years: {value: 20, source: assumption, note: "Two stacks of ten years"}
  technology.electrolyser.om_share: {value: 0.03, source: him}
  technology.reformer.cost_per_kg: {value: 1.9, money: true, source: parolin, note: "With carbon capture"}
  technology.reformer.co2_kg_per_kg: {value: 1.0, source: bodal, note: "0.99 there, rounded; without upstream methane"}
  technology.tractor.capex: {value: 160000, money: true, source: him}
  technology.tractor.life_years: {value: 8, source: him}
  technology.tractor.om_share: {value: 0.12, source: him}
  technology.driving.km_per_hour: {value: 50, source: him}
  technology.driving.driver_per_hour: {value: 35, money: true, source: him}
  technology.driving.cost_per_km: {value: 0.63, money: true, source: him, note: "Derived: 27.6 l/100 km at 1.73 EUR/l, plus 0.15 EUR/km of tolls"}
  technology.driving.hours_per_day: {value: 5.5, source: him, note: "Derived: 2,000 hours a year"}
  technology.driving.co2_kg_per_km: {value: 0.851, source: him, note: "Derived: 27.6 l/100 km, 9.7 kWh/l and 318 g/kWh"}
  modes.pipeline.allow_hubs: {value: true, source: parolin}
  modes.pipeline.conditioning.capex_per_kg_per_day: {value: 58, money: true, source: him, note: "Derived: its compressor cost law at 50 t/day"}
  modes.pipeline.conditioning.kwh_per_kg: {value: 0.58, source: h2integrate, note: "Derived: 30 to 100 bar"}
  modes.pipeline.conditioning.loss: {value: 0.005, source: him}
  modes.pipeline.conditioning.life_years: {value: 15, source: him}
  modes.pipeline.conditioning.om_share: {value: 0.04, source: him}
  modes.pipeline.storage.capex_per_kg: {value: 500, money: true, source: him}
  modes.pipeline.storage.loss_per_day: {value: 0, source: assumption, note: "Pressure vessels are taken as tight"}
  modes.pipeline.storage.life_years: {value: 20, source: him}
  modes.pipeline.storage.om_share: {value: 0.02, source: him}
  modes.pipeline.pipe.capex_per_km: {value: 336000, money: true, source: parolin, note: "Its table prints EUR/km where kEUR/km is meant"}
  modes.pipeline.pipe.capex_per_km_per_m2: {value: 4000000, money: true, source: parolin, note: "Likewise"}
  modes.pipeline.pipe.t_per_day_per_m2: {value: 7387, source: him, note: "Derived: 5.7 kg/m³ at 15 m/s"}
  modes.pipeline.pipe.life_years: {value: 40, source: him}
  modes.pipeline.pipe.om_share: {value: 0.04, source: assumption}
  modes.pipeline.hub_compressor.capex_per_kg_per_day: {value: 57, money: true, source: him, note: "Derived: its compressor cost law at 50 t/day"}
  modes.pipeline.hub_compressor.kwh_per_kg: {value: 0.4, source: h2integrate, note: "Derived: 70 to 160 bar"}
  modes.pipeline.hub_compressor.life_years: {value: 15, source: him}
  modes.pipeline.hub_compressor.om_share: {value: 0.04, source: him}
  modes.pipeline.station.capex_per_peak_kg_per_day: {value: 650, money: true, source: assumption, note: "One day's storage and a compressor"}
  modes.pipeline.station.kwh_per_kg: {value: 0.4, source: assumption}
  modes.pipeline.station.life_years: {value: 20, source: assumption}
  modes.pipeline.station.om_share: {value: 0.02, source: assumption}
  modes.gas_truck.allow_hubs: {value: false, source: parolin}
  modes.gas_truck.conditioning.capex_per_kg_per_day: {value: 125, money: true, source: him, note: "Derived: its compressor cost law at 50 t/day"}
  modes.gas_truck.conditioning.kwh_per_kg: {value: 1.54, source: h2integrate, note: "Derived: 30 to 500 bar"}
  modes.gas_truck.conditioning.loss: {value: 0.005, source: him}
  modes.gas_truck.conditioning.life_years: {value: 15, source: him}
  modes.gas_truck.conditioning.om_share: {value: 0.04, source: him}
  modes.gas_truck.storage.capex_per_kg: {value: 500, money: true, source: him}
  modes.gas_truck.storage.loss_per_day: {value: 0, source: assumption, note: "Pressure vessels are taken as tight"}
  modes.gas_truck.storage.life_years: {value: 20, source: him}
  modes.gas_truck.storage.om_share: {value: 0.02, source: him}
  modes.gas_truck.truck.payload_t: {value: 1.0, source: parolin}
  modes.gas_truck.truck.trailer_capex_per_kg: {value: 355, money: true, source: parolin}
  modes.gas_truck.truck.handling_hours: {value: 1.5, source: him}
  modes.gas_truck.truck.life_years: {value: 12, source: him}
  modes.gas_truck.truck.om_share: {value: 0.02, source: him}
  modes.gas_truck.station.capex_per_peak_kg_per_day: {value: 355, money: true, source: assumption, note: "One day's storage"}
  modes.gas_truck.station.kwh_per_kg: {value: 0, source: assumption}
  modes.gas_truck.station.life_years: {value: 12, source: assumption}
  modes.gas_truck.station.om_share: {value: 0.02, source: assumption}
  modes.liquid_truck.allow_hubs: {value: true, source: parolin}
  modes.liquid_truck.conditioning.capex_if_built: {value: 52600000, money: true, source: him, note: "Derived: the chord of its cost law from 50 to 200 t/day, at most 5.1% too low"}
  modes.liquid_truck.conditioning.capex_per_kg_per_day: {value: 1048, money: true, source: him, note: "Derived: the slope of that chord"}
  modes.liquid_truck.conditioning.min_t_per_day: {value: 50, source: parolin}
  modes.liquid_truck.conditioning.max_t_per_day: {value: 200, source: assumption, note: "The end of that chord"}
  modes.liquid_truck.conditioning.kwh_per_kg: {value: 6.78, source: him}
  modes.liquid_truck.conditioning.loss: {value: 0.0165, source: him}
  modes.liquid_truck.conditioning.life_years: {value: 20, source: him}
  modes.liquid_truck.conditioning.om_share: {value: 0.04, source: him}
  modes.liquid_truck.storage.capex_per_kg: {value: 25, money: true, source: him}
  modes.liquid_truck.storage.loss_per_day: {value: 0.0003, source: him}
  modes.liquid_truck.storage.life_years: {value: 20, source: him}
  modes.liquid_truck.storage.om_share: {value: 0.02, source: him}
  modes.liquid_truck.truck.payload_t: {value: 4.3, source: parolin}
  modes.liquid_truck.truck.trailer_capex_per_kg: {value: 207, money: true, source: parolin}
  modes.liquid_truck.truck.handling_hours: {value: 3, source: him}
  modes.liquid_truck.truck.life_years: {value: 12, source: him}
  modes.liquid_truck.truck.om_share: {value: 0.02, source: him}
  modes.liquid_truck.station.capex_per_peak_kg_per_day: {value: 100, money: true, source: assumption, note: "One day's storage"}
  modes.liquid_truck.station.kwh_per_kg: {value: 0, source: assumption}
  modes.liquid_truck.station.life_years: {value: 20, source: assumption}
  modes.liquid_truck.station.om_share: {value: 0.02, source: assumption}
  hub_picking.per_mode: {value: 15, source: parolin}
  hub_picking.min_distance_km: {value: 20, source: parolin}
  hub_picking.max_storage_t: {value: 1000, source: assumption, note: "The largest hub in the paper's plan"}
  hub_picking.seed: {value: 1, source: assumption, note: "Any seed would do"}
