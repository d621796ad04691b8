# Texas in 2050, after Bødal, Mallapragada, Botterud and Korpås, "Decarbonization synergies from joint planning of
# electricity and hydrogen production: A Texas case study". Give the folder of the first author's data (demo/data of
# the repository espenfb/HEIM, with its folder of series named series) with --data.
#
#   Eight sampled days:  --set 'time.sample_days=[15, 60, 105, 150, 195, 240, 285, 330]'
#   Four sampled days:   --set 'time.sample_days=[15, 105, 195, 285]'
#   Other cases:         --set carbon_price_per_t=120 --set demand_scale=10
version: 1
name: texas
currency: USD
discount_rate: 0.066
carbon_price_per_t: 60
time: {hours_per_step: 1}

fuels:
  gas: {price_per_mmbtu: 5.24}
prices: {co2_storage_per_t: 11}

# The rows are in time order, whatever their stamps say. Wind and solar end six hours early.
profiles:
  load: {file: series/bus_loads_2050.csv, column_per_id: true}
  wind: {file: series/pot_wind_profile.csv, column_per_id: true, complete_last_day: true}
  solar: {file: series/solar_profiles_adj.csv, column_per_id: true, complete_last_day: true}

nodes:
  defaults: {power_profile: load, rationing_per_mwh: 10000, rationing_per_kg: 10000}
  parts:
    buses: {file: bus_data.csv, columns: {id: Bus}}
    hydrogen:
      file: hydrogen_load_fixed.csv
      columns: {id: Bus, demand_t_per_day: high}
      scale: {demand_t_per_day: 0.001}

# The paper's Tables B.3 and B.4, with investments as the authors' yearly payments. A node takes at most 500 plants of
# a type's typical size, and retiring a plant costs a tenth of its annuity.
unit_types:
  wind: {makes: power, availability_profile: wind, annuity_per_kw: 78.22, yearly_cost_per_kw: 33}
  solar: {makes: power, availability_profile: solar, annuity_per_kw: 52.85, yearly_cost_per_kw: 8}
  ct_gas:
    {makes: power, max_mw: 120000, annuity_per_kw: 54.42, yearly_cost_per_kw: 12, yearly_retirement_cost_per_kw: 5.442,
     cost_per_mwh: 7, fuel: gas, fuel_mmbtu_per_mwh: 9.08, co2_t_per_mwh: 0.4816}
  cc_gas:
    {makes: power, max_mw: 550000, annuity_per_kw: 54.42, yearly_cost_per_kw: 11, yearly_retirement_cost_per_kw: 5.442,
     cost_per_mwh: 3, fuel: gas, fuel_mmbtu_per_mwh: 6.28, co2_t_per_mwh: 0.333, ramp_share_per_hour: 0.252}
  ccs_gas:
    {makes: power, max_mw: 170000, annuity_per_kw: 117.41, yearly_cost_per_kw: 34,
     cost_per_mwh: 7, fuel: gas, fuel_mmbtu_per_mwh: 7.49, co2_t_per_mwh: 0.0398, captured_t_per_mwh: 0.3582,
     ramp_share_per_hour: 0.252}
  coal:
    {makes: power, max_mw: 325000, annuity_per_kw: 242.18, yearly_cost_per_kw: 33, yearly_retirement_cost_per_kw: 24.218,
     cost_per_mwh: 24.1, co2_t_per_mwh: 0.8347, ramp_share_per_hour: 0.1584, min_committed_share: 0.4}
  ccs_coal:
    {makes: power, max_mw: 325000, annuity_per_kw: 348.46, yearly_cost_per_kw: 80,
     cost_per_mwh: 30.2, co2_t_per_mwh: 0.0884, captured_t_per_mwh: 0.7956,
     ramp_share_per_hour: 0.1584, min_committed_share: 0.5}
  nuclear:
    {makes: power, max_mw: 1100000, annuity_per_kw: 373.04, yearly_cost_per_kw: 101, yearly_retirement_cost_per_kw: 37.304,
     cost_per_mwh: 9.6, ramp_share_per_hour: 0.156, min_committed_share: 1}
  biomass:
    {makes: power, max_mw: 42500, annuity_per_kw: 244.17, yearly_cost_per_kw: 112, yearly_retirement_cost_per_kw: 24.417,
     cost_per_mwh: 46.9, ramp_share_per_hour: 0.32, min_committed_share: 0.4}
  cc_hydrogen:
    {makes: power, max_mw: 550000, annuity_per_kw: 74.203, yearly_cost_per_kw: 13.07,
     cost_per_mwh: 2.78, hydrogen_kg_per_mwh: 50.05, ramp_share_per_hour: 0.252}
  ct_hydrogen:
    {makes: power, max_mw: 120000, annuity_per_kw: 49.208, yearly_cost_per_kw: 5.989,
     cost_per_mwh: 8.83, hydrogen_kg_per_mwh: 75.08}
  fuel_cell: {makes: power, max_mw: 25000, annuity_per_kw: 152.214, cost_per_mwh: 8.85, hydrogen_kg_per_mwh: 58.88}
  smr:
    {makes: hydrogen, max_kg_per_h: 4583500, annuity_per_kg_per_h: 2797,
     fuel: gas, fuel_mmbtu_per_kg: 0.146, co2_kg_per_kg: 10, ramp_share_per_hour: 0.1, min_committed_share: 0.899967274}
  smr_ccs:
    {makes: hydrogen, max_kg_per_h: 4583500, annuity_per_kg_per_h: 6080,
     fuel: gas, fuel_mmbtu_per_kg: 0.16, co2_kg_per_kg: 0.99, captured_kg_per_kg: 9.01,
     ramp_share_per_hour: 0.1, min_committed_share: 0.899967274}
  electrolyser:
    {makes: hydrogen, max_kg_per_h: 1250000, annuity_per_kg_per_h: 1954, yearly_cost_per_kg_per_h: 1915, kwh_per_kg: 51.3}

units:
  parts:
    candidates:
      - node: all
        type: [ct_gas, cc_gas, ccs_gas, coal, ccs_coal, nuclear, biomass, cc_hydrogen, ct_hydrogen, fuel_cell,
               smr, smr_ccs, electrolyser]
    potential:
      file: renewable_pot.csv
      columns: {node: Bus}
      wide: {column: max_new_mw, types: {wind: Onshore Wind, solar: Solar}}
    existing:
      file: installed_cap_needs_mod.csv
      columns: {node: Bus}
      wide:
        column: existing_mw
        types: {wind: Onshore Wind, solar: Solar, ct_gas: CT Gas, cc_gas: CC Gas, coal: Coal, nuclear: Nuclear,
                biomass: Biomass}

# The authors' data, which has cheaper batteries than the paper's Table B.5.
store_types:
  battery:
    {holds: power, annuity_per_kwh: 5.71, yearly_cost_per_kwh: 2.1, efficiency_in: 0.92, efficiency_out: 0.92,
     rate: {annuity_per_kw: 19.09, yearly_cost_per_kw: 6.825}}
  hydrogen_store:
    {holds: hydrogen, annuity_per_kg: 39.9, yearly_cost_per_kg: 2, kwh_per_kg: 1.284,
     rate: {annuity_per_kg_per_h: 215, yearly_cost_per_kg_per_h: 46}}
stores:
  - {node: all, type: [battery, hydrogen_store]}

link_types:
  line: {carries: power}
  pipeline: {carries: hydrogen}
# Each new row of the file is a tier, and its cost is yearly, for all of its size.
links:
  parts:
    existing:
      file: lines_and_pipes_aggr_2tier.csv
      filter: {Type: Existing}
      columns: {existing_mw: Cap}
      ignore_columns: [Type, Cost]
      defaults: {type: line}
    new:
      file: lines_and_pipes_aggr_2tier.csv
      filter: {Type: New}
      columns: {max_new_mw: Cap, reference_mw: Cap, reference_annuity: Cost}
      ignore_columns: Type
      defaults: {type: line}
    pipelines:
      file: lines_and_pipes_aggr_2tier.csv
      filter: {Type: H2}
      columns: {max_new_kg_per_h: Cap, reference_kg_per_h: Cap, reference_annuity: Cost}
      ignore_columns: Type
      defaults: {type: pipeline}
