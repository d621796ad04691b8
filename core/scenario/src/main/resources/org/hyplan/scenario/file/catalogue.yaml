# The built-in figures. Each is the default of the scenario key that it stands under.
version: 1

sources:
  parolin: F. Parolin, P. Colbertaldo and S. Campanari, "Design and Optimization of a Multi-Mode Hydrogen Delivery Infrastructure for Clean Mobility".
  him: The data tables and cost functions of the Hydrogen Infrastructure Model by M. Reuß and others, repository FZJ-IEK3-VSA/HIM, commit 638a72a.
  h2integrate: The compression formulas of the repository NREL/H2Integrate, commit d51a3cd9, with a motor efficiency of 92%.
  bodal: 'E. F. Bødal, D. Mallapragada, A. Botterud and M. Korpås, "Decarbonization synergies from joint planning of electricity and hydrogen production: A Texas case study".'
  technology_data: The costs for 2050 of the repository PyPSA/technology-data, commit 634cdc1, in EUR of 2025.
  iea: The assumptions annex of IEA, "The Future of Hydrogen", as transcribed in the repository act-elegancy/chain_tool, commit 0dba7a3.
  blendpath: The pipe sizes and hydraulics of the repository NREL/BlendPATH.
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
  modes.lohc_truck.enabled: {value: false, source: assumption, note: "A liquid organic carrier; off unless the scenario enables it"}
  modes.lohc_truck.allow_hubs: {value: true, source: assumption}
  modes.lohc_truck.conditioning.capex_if_built: {value: 8380000, money: true, source: him, note: "Derived: the chord from 50 to 300 t/day of 40 MEUR at 300 t/day with exponent 0.6"}
  modes.lohc_truck.conditioning.capex_per_kg_per_day: {value: 105.4, money: true, source: him, note: "Derived: the slope of that chord"}
  modes.lohc_truck.conditioning.max_t_per_day: {value: 300, source: assumption, note: "The end of that chord"}
  modes.lohc_truck.conditioning.kwh_per_kg: {value: 0.37, source: him}
  modes.lohc_truck.conditioning.loss: {value: 0.0199, source: him, note: "Derived: 1% on loading and 1% on release, both counted here"}
  modes.lohc_truck.conditioning.life_years: {value: 20, source: him}
  modes.lohc_truck.conditioning.om_share: {value: 0.03, source: him}
  modes.lohc_truck.storage.capex_per_kg: {value: 50, money: true, source: him}
  modes.lohc_truck.storage.life_years: {value: 20, source: assumption}
  modes.lohc_truck.storage.om_share: {value: 0.02, source: assumption}
  modes.lohc_truck.truck.payload_t: {value: 1.62, source: him}
  modes.lohc_truck.truck.trailer_capex_per_kg: {value: 92.6, money: true, source: him, note: "Derived: 150 kEUR a trailer"}
  modes.lohc_truck.truck.handling_hours: {value: 1.5, source: assumption, note: "As for gas"}
  modes.lohc_truck.truck.life_years: {value: 12, source: assumption, note: "As other trailers"}
  modes.lohc_truck.truck.om_share: {value: 0.02, source: assumption, note: "Likewise"}
  modes.lohc_truck.station.capex_per_peak_kg_per_day: {value: 1029, money: true, source: him, note: "Derived: its release plant (30 MEUR at 300 t/day, exponent 0.6) at 1 t/day, and one day's tank"}
  modes.lohc_truck.station.kwh_per_kg: {value: 12.07, source: him, note: "Derived: 0.37 of power, and 11.7 of heat that is taken as electric"}
  modes.lohc_truck.station.life_years: {value: 20, source: him}
  modes.lohc_truck.station.om_share: {value: 0.03, source: him}
  hub_picking.per_mode: {value: 15, source: parolin}
  hub_picking.min_distance_km: {value: 20, source: parolin}
  hub_picking.max_storage_t: {value: 1000, source: assumption, note: "The largest hub in the paper's plan"}
  hub_picking.seed: {value: 1, source: assumption, note: "Any seed would do"}
  unit_types.wind.makes: {value: power, source: technology_data}
  unit_types.wind.availability_profile: {value: wind, source: assumption, note: "The scenario's profile of this name"}
  unit_types.wind.capex_per_kw: {value: 1286, money: true, source: technology_data, note: "Onshore"}
  unit_types.wind.life_years: {value: 30, source: technology_data}
  unit_types.wind.om_share: {value: 0.0118, source: technology_data}
  unit_types.wind.cost_per_mwh: {value: 1.62, money: true, source: technology_data}
  unit_types.solar.makes: {value: power, source: technology_data}
  unit_types.solar.availability_profile: {value: solar, source: assumption, note: "The scenario's profile of this name"}
  unit_types.solar.capex_per_kw: {value: 368, money: true, source: technology_data, note: "Utility scale"}
  unit_types.solar.life_years: {value: 40, source: technology_data}
  unit_types.solar.om_share: {value: 0.0253, source: technology_data}
  unit_types.electrolyser.makes: {value: hydrogen, source: parolin}
  unit_types.electrolyser.clean: {value: true, source: assumption, note: "Whatever its power: set false where that is fossil"}
  unit_types.electrolyser.capex_per_kw: {value: 580, money: true, source: parolin, note: "Per kW of input, with one change of the stack"}
  unit_types.electrolyser.kwh_per_kg: {value: 49, source: parolin}
  unit_types.electrolyser.life_years: {value: 20, source: assumption, note: "Two stacks of ten years"}
  unit_types.electrolyser.om_share: {value: 0.03, source: him}
  unit_types.reformer.makes: {value: hydrogen, source: bodal}
  unit_types.reformer.capex_per_kg_per_h: {value: 29912, money: true, source: bodal, note: "33800 USD there, at 1.13 to the euro"}
  unit_types.reformer.life_years: {value: 25, source: bodal}
  unit_types.reformer.fuel: {value: gas, source: bodal}
  unit_types.reformer.fuel_mmbtu_per_kg: {value: 0.146, source: bodal}
  unit_types.reformer.co2_kg_per_kg: {value: 10, source: bodal}
  unit_types.reformer.ramp_share_per_hour: {value: 0.1, source: bodal}
  unit_types.reformer.min_committed_share: {value: 0.9, source: bodal}
  unit_types.reformer_ccs.makes: {value: hydrogen, source: bodal}
  unit_types.reformer_ccs.capex_per_kg_per_h: {value: 65027, money: true, source: bodal, note: "73480 USD there, at 1.13 to the euro"}
  unit_types.reformer_ccs.life_years: {value: 25, source: bodal}
  unit_types.reformer_ccs.fuel: {value: gas, source: bodal}
  unit_types.reformer_ccs.fuel_mmbtu_per_kg: {value: 0.16, source: bodal}
  unit_types.reformer_ccs.co2_kg_per_kg: {value: 0.99, source: bodal}
  unit_types.reformer_ccs.captured_kg_per_kg: {value: 9.01, source: bodal}
  unit_types.reformer_ccs.ramp_share_per_hour: {value: 0.1, source: bodal}
  unit_types.reformer_ccs.min_committed_share: {value: 0.9, source: bodal}
  unit_types.gas_turbine.makes: {value: power, source: bodal}
  unit_types.gas_turbine.capex_per_kw: {value: 708, money: true, source: bodal, note: "800 USD there, at 1.13 to the euro"}
  unit_types.gas_turbine.life_years: {value: 55, source: bodal}
  unit_types.gas_turbine.yearly_cost_per_kw: {value: 10.62, money: true, source: bodal, note: "12 USD there, at 1.13 to the euro"}
  unit_types.gas_turbine.cost_per_mwh: {value: 6.195, money: true, source: bodal, note: "7 USD there, at 1.13 to the euro"}
  unit_types.gas_turbine.fuel: {value: gas, source: bodal}
  unit_types.gas_turbine.fuel_mmbtu_per_mwh: {value: 9.08, source: bodal}
  unit_types.gas_turbine.co2_t_per_mwh: {value: 0.4816, source: bodal}
  unit_types.combined_cycle.makes: {value: power, source: bodal}
  unit_types.combined_cycle.capex_per_kw: {value: 708, money: true, source: bodal, note: "800 USD there, at 1.13 to the euro"}
  unit_types.combined_cycle.life_years: {value: 55, source: bodal}
  unit_types.combined_cycle.yearly_cost_per_kw: {value: 9.735, money: true, source: bodal, note: "11 USD there, at 1.13 to the euro"}
  unit_types.combined_cycle.cost_per_mwh: {value: 2.655, money: true, source: bodal, note: "3 USD there, at 1.13 to the euro"}
  unit_types.combined_cycle.fuel: {value: gas, source: bodal}
  unit_types.combined_cycle.fuel_mmbtu_per_mwh: {value: 6.28, source: bodal}
  unit_types.combined_cycle.co2_t_per_mwh: {value: 0.333, source: bodal}
  unit_types.combined_cycle.ramp_share_per_hour: {value: 0.252, source: bodal}
  unit_types.combined_cycle_ccs.makes: {value: power, source: bodal}
  unit_types.combined_cycle_ccs.capex_per_kw: {value: 1531, money: true, source: bodal, note: "1730 USD there, at 1.13 to the euro"}
  unit_types.combined_cycle_ccs.life_years: {value: 55, source: bodal}
  unit_types.combined_cycle_ccs.yearly_cost_per_kw: {value: 30.09, money: true, source: bodal, note: "34 USD there, at 1.13 to the euro"}
  unit_types.combined_cycle_ccs.cost_per_mwh: {value: 6.195, money: true, source: bodal, note: "7 USD there, at 1.13 to the euro"}
  unit_types.combined_cycle_ccs.fuel: {value: gas, source: bodal}
  unit_types.combined_cycle_ccs.fuel_mmbtu_per_mwh: {value: 7.49, source: bodal}
  unit_types.combined_cycle_ccs.co2_t_per_mwh: {value: 0.0398, source: bodal}
  unit_types.combined_cycle_ccs.captured_t_per_mwh: {value: 0.3582, source: bodal}
  unit_types.combined_cycle_ccs.ramp_share_per_hour: {value: 0.252, source: bodal}
  unit_types.hydrogen_turbine.makes: {value: power, source: bodal}
  unit_types.hydrogen_turbine.capex_per_kw: {value: 531, money: true, source: bodal, note: "600 USD there, at 1.13 to the euro"}
  unit_types.hydrogen_turbine.life_years: {value: 25, source: bodal}
  unit_types.hydrogen_turbine.yearly_cost_per_kw: {value: 5.31, money: true, source: bodal, note: "6 USD there, at 1.13 to the euro"}
  unit_types.hydrogen_turbine.cost_per_mwh: {value: 7.788, money: true, source: bodal, note: "8.8 USD there, at 1.13 to the euro"}
  unit_types.hydrogen_turbine.hydrogen_kg_per_mwh: {value: 75.08, source: bodal, note: "Derived: 8.54 million Btu per MWh"}
  unit_types.hydrogen_combined_cycle.makes: {value: power, source: bodal}
  unit_types.hydrogen_combined_cycle.capex_per_kw: {value: 796.5, money: true, source: bodal, note: "900 USD there, at 1.13 to the euro"}
  unit_types.hydrogen_combined_cycle.life_years: {value: 25, source: bodal}
  unit_types.hydrogen_combined_cycle.yearly_cost_per_kw: {value: 11.5, money: true, source: bodal, note: "13 USD there, at 1.13 to the euro"}
  unit_types.hydrogen_combined_cycle.cost_per_mwh: {value: 2.478, money: true, source: bodal, note: "2.8 USD there, at 1.13 to the euro"}
  unit_types.hydrogen_combined_cycle.hydrogen_kg_per_mwh: {value: 50.05, source: bodal, note: "Derived: 5.69 million Btu per MWh"}
  unit_types.hydrogen_combined_cycle.ramp_share_per_hour: {value: 0.252, source: bodal}
  unit_types.fuel_cell.makes: {value: power, source: bodal}
  unit_types.fuel_cell.capex_per_kw: {value: 964.6, money: true, source: bodal, note: "1090 USD there, at 1.13 to the euro"}
  unit_types.fuel_cell.life_years: {value: 10, source: bodal}
  unit_types.fuel_cell.cost_per_mwh: {value: 7.876, money: true, source: bodal, note: "8.9 USD there, at 1.13 to the euro"}
  unit_types.fuel_cell.hydrogen_kg_per_mwh: {value: 58.88, source: bodal, note: "Derived: 6.7 million Btu per MWh"}
  store_types.battery.holds: {value: power, source: bodal}
  store_types.battery.capex_per_kwh: {value: 74.34, money: true, source: bodal, note: "84 USD there, at 1.13 to the euro"}
  store_types.battery.life_years: {value: 15, source: bodal}
  store_types.battery.rate.capex_per_kw: {value: 241.6, money: true, source: bodal, note: "273 USD there, at 1.13 to the euro"}
  store_types.battery.rate.yearly_cost_per_kw: {value: 13.44, money: true, source: bodal, note: "15.19 USD there, at 1.13 to the euro"}
  store_types.battery.rate.life_years: {value: 15, source: bodal}
  store_types.battery.efficiency_in: {value: 0.92, source: bodal}
  store_types.battery.efficiency_out: {value: 0.92, source: bodal}
  store_types.salt_cavern.holds: {value: hydrogen, source: him}
  store_types.salt_cavern.capex_per_kg: {value: 15, money: true, source: him, note: "Derived: a site with one cavern of 4,100 t; smaller ones cost more"}
  store_types.salt_cavern.life_years: {value: 30, source: him}
  store_types.salt_cavern.om_share: {value: 0.02, source: him}
  store_types.salt_cavern.rate.capex_per_kg_per_day: {value: 57, money: true, source: him, note: "Derived: its compressor cost law at 50 t/day"}
  store_types.salt_cavern.rate.life_years: {value: 15, source: him}
  store_types.salt_cavern.rate.om_share: {value: 0.04, source: him}
  store_types.salt_cavern.efficiency_in: {value: 0.995, source: him}
  store_types.salt_cavern.kwh_per_kg: {value: 0.81, source: h2integrate, note: "Derived: 30 to 160 bar"}
  store_types.tank.holds: {value: hydrogen, source: him}
  store_types.tank.capex_per_kg: {value: 500, money: true, source: him, note: "Pressure vessels"}
  store_types.tank.life_years: {value: 20, source: him}
  store_types.tank.om_share: {value: 0.02, source: him}
  store_types.tank.rate.capex_per_kg_per_day: {value: 57, money: true, source: him, note: "Derived: its compressor cost law at 50 t/day"}
  store_types.tank.rate.life_years: {value: 15, source: him}
  store_types.tank.rate.om_share: {value: 0.04, source: him}
  store_types.tank.efficiency_in: {value: 0.995, source: him}
  store_types.tank.kwh_per_kg: {value: 0.81, source: h2integrate, note: "Derived: 30 to 160 bar"}

# In version 2 of a scenario, these replace the figures above, or add to them.
figures_of_version_2:
  technology.reformer.cost_per_kg: {value: 1.35, money: true, source: assumption, note: "Without capture. Derived: the reformer unit's investment and fuel, at the gas price (7 EUR per million Btu) that gives 1.9 with capture"}
  technology.reformer.co2_kg_per_kg: {value: 10, source: bodal, note: "As the reformer unit; without upstream methane"}
  modes.pipeline.station.capex_per_peak_kg_per_day: {value: 1850, money: true, source: him, note: "Derived: its station cost law at 1 t/day"}
  modes.pipeline.station.kwh_per_kg: {value: 2.0, source: him}
  modes.pipeline.station.loss: {value: 0.005, source: him}
  modes.pipeline.station.life_years: {value: 10, source: him}
  modes.pipeline.station.om_share: {value: 0.05, source: him}
  modes.gas_truck.station.capex_per_peak_kg_per_day: {value: 1745, money: true, source: him, note: "Derived: its station cost law at 1 t/day, and one parked trailer"}
  modes.gas_truck.station.kwh_per_kg: {value: 1.6, source: him}
  modes.gas_truck.station.loss: {value: 0.005, source: him}
  modes.gas_truck.station.life_years: {value: 10, source: him}
  modes.gas_truck.station.om_share: {value: 0.05, source: him}
  modes.liquid_truck.station.capex_per_peak_kg_per_day: {value: 1780, money: true, source: him, note: "Derived: its station cost law at 1 t/day"}
  modes.liquid_truck.station.kwh_per_kg: {value: 0.6, source: him}
  modes.liquid_truck.station.loss: {value: 0.03, source: him}
  modes.liquid_truck.station.life_years: {value: 10, source: him}
  modes.liquid_truck.station.om_share: {value: 0.05, source: him}
  modes.lohc_truck.conditioning.loss: {value: 0.01, source: him}
  modes.lohc_truck.reconversion.capex_per_kg_per_day: {value: 1029, money: true, source: him, note: "Derived: its release plant (30 MEUR at 300 t/day, exponent 0.6) at 1 t/day, and one day's tank"}
  modes.lohc_truck.reconversion.kwh_per_kg: {value: 12.07, source: him, note: "Derived: 0.37 of power, and 11.7 of heat that is taken as electric"}
  modes.lohc_truck.reconversion.loss: {value: 0.01, source: him}
  modes.lohc_truck.reconversion.life_years: {value: 20, source: him}
  modes.lohc_truck.reconversion.om_share: {value: 0.03, source: him}
  modes.lohc_truck.station.capex_per_peak_kg_per_day: {value: 1850, money: true, source: assumption, note: "As a station on a pipeline, which also starts from low pressure"}
  modes.lohc_truck.station.kwh_per_kg: {value: 4.4, source: iea}
  modes.lohc_truck.station.loss: {value: 0.005, source: assumption, note: "As a station on a pipeline"}
  modes.lohc_truck.station.life_years: {value: 10, source: him}
  modes.lohc_truck.station.om_share: {value: 0.05, source: him}
  unit_types.solar.capex_per_kw: {value: 523, money: true, source: parolin, note: "Derived: three quarters of 51 EUR/MWh, at 1,280 hours a year. Also that of solar plants"}
  unit_types.solar.life_years: {value: 25, source: assumption}
  unit_types.solar.om_share: {value: 0.031, source: parolin, note: "Derived: the other quarter"}
  technology.hydraulics.max_bar: {value: 100, source: him, note: "What the pipeline's conditioning compresses to"}
  technology.hydraulics.min_bar: {value: 30, source: assumption, note: "The inlet pressure that the compressors' figures assume"}
  technology.hydraulics.max_m_per_s: {value: 20, source: assumption, note: "Under half the erosional speed of ASME B31.12 at 100 bar"}
  technology.hydraulics.roughness_mm: {value: 0.012, source: blendpath}
  technology.hydraulics.booster.capex_if_built: {value: 1130000, money: true, source: him, note: "Derived: the tangent to its compressor cost law at 50 t/day"}
  technology.hydraulics.booster.capex_per_kg_per_day: {value: 35, money: true, source: him, note: "Derived: likewise"}
  technology.hydraulics.booster.kwh_per_kg: {value: 0.58, source: h2integrate, note: "Derived: 30 to 100 bar"}
  technology.hydraulics.booster.life_years: {value: 15, source: him}
  technology.hydraulics.booster.om_share: {value: 0.04, source: him}
  technology.hydraulics.booster.max_per_100_km: {value: 1, source: assumption}
  technology.hydraulics.sizes.DN50.inner_diameter_cm: {value: 5.25, source: blendpath}
  technology.hydraulics.sizes.DN80.inner_diameter_cm: {value: 7.79, source: blendpath}
  technology.hydraulics.sizes.DN100.inner_diameter_cm: {value: 10.23, source: blendpath}
  technology.hydraulics.sizes.DN150.inner_diameter_cm: {value: 15.41, source: blendpath}
  technology.hydraulics.sizes.DN200.inner_diameter_cm: {value: 20.27, source: blendpath}
  technology.hydraulics.sizes.DN250.inner_diameter_cm: {value: 25.45, source: blendpath}
  technology.hydraulics.sizes.DN300.inner_diameter_cm: {value: 30.49, source: blendpath}
  technology.hydraulics.sizes.DN400.inner_diameter_cm: {value: 38.74, source: blendpath}
  technology.hydraulics.sizes.DN500.inner_diameter_cm: {value: 48.9, source: blendpath}
  technology.hydraulics.sizes.DN600.inner_diameter_cm: {value: 59.06, source: blendpath}
  technology.hydraulics.sizes.DN750.inner_diameter_cm: {value: 74.3, source: blendpath}
  technology.hydraulics.sizes.DN900.inner_diameter_cm: {value: 89.54, source: blendpath}
  technology.hydraulics.sizes.DN1050.inner_diameter_cm: {value: 104.78, source: blendpath}
  technology.hydraulics.sizes.DN1200.inner_diameter_cm: {value: 120.02, source: blendpath}
