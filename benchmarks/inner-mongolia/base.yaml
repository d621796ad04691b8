# One site at Bayan Obo supplies eight regions of Western Inner Mongolia in 2030, hour by hour. Give the folder of
# pypsa_china_2020_hourly.csv with --data. README.md says where the figures come from.
#
# As it stands, wind, solar and the three chains may mix. For one source and one chain:
#   --set units.source.type=wind --set pathways.liquid_truck.enabled=false --set pathways.pipeline.enabled=false
version: 1
name: inner-mongolia
currency: USD
discount_rate: 0.07
time: {hours_per_step: 1}

profiles:
  wind: {file: pypsa_china_2020_hourly.csv, column: wind, clip_at: 1}
  solar: {file: pypsa_china_2020_hourly.csv, column: pv, clip_at: 1}
prices: {water_per_m3: 4.52, oxygen_per_kg: 0.04}

nodes:
  - {id: site, name: Bayan Obo, lon: 109.97, lat: 41.77}
  - {id: Baotou, lon: 109.84, lat: 40.66, demand_t_per_day: 35}
  - {id: Hohhot, lon: 111.75, lat: 40.84, demand_t_per_day: 50}
  - {id: Ordos, lon: 109.78, lat: 39.61, demand_t_per_day: 40}
  - {id: Bayannur, lon: 107.39, lat: 40.74, demand_t_per_day: 20}
  - {id: Ulanqab, lon: 113.13, lat: 40.99, demand_t_per_day: 18}
  - {id: Wuhai, lon: 106.79, lat: 39.66, demand_t_per_day: 8}
  - {id: Alxa, lon: 105.73, lat: 38.85, demand_t_per_day: 5}
  - {id: Xilingol, lon: 116.05, lat: 43.93, demand_t_per_day: 12}

unit_types:
  wind: {makes: power, availability_profile: wind, capex_per_kw: 945, life_years: 25, om_share: 0.0118}
  solar: {makes: power, availability_profile: solar, capex_per_kw: 478, life_years: 25, om_share: 0.0253}
  electrolyser:
    {makes: hydrogen, capex_per_kw: 700, kwh_per_kg: 48.3, water_l_per_kg: 10, oxygen_kg_per_kg: 7.94,
     life_years: 20, om_share: 0.015}
units:
  - {id: source, node: site, type: [wind, solar]}
  - {node: site, type: electrolyser}
  - {id: grid, node: site, makes: power, price_per_mwh: 100}
stores:
  - {id: cavern, node: site, holds: hydrogen, capex_per_kg: 19, life_years: 30, om_share: 0.02,
     efficiency_in: 0.995, kwh_per_kg: 0.81, rate: {capex_per_kg_per_h: 1546, life_years: 15, om_share: 0.04}}

# 4,000 hours a year, and diesel without wages.
technology:
  tractor: {capex: 185000, life_years: 12, om_share: 0.12}
  driving: {km_per_hour: 50, hours_per_day: 10.958904109589, cost_per_km: 0.39, driver_per_hour: 0}

# The send-out is constant, and the site powers every stage.
pathways:
  gas_truck:
    steady: true
    power_from: site
    stages:
      - {id: compressor, reference_capex: 7062500, reference_t_per_day: 50, kwh_per_kg: 1.54, loss: 0.005,
         life_years: 15, om_share: 0.04}
      - id: truck
        kind: link
        # 650,000 a trailer
        truck: {payload_t: 0.67, trailer_capex_per_kg: 970.149253731, handling_hours: 1.5, life_years: 12, om_share: 0.02}
      - {id: station, figures_per: output, capex_per_kg_per_day: 1570.7, kwh_per_kg: 1.6, loss: 0.005,
         life_years: 10, om_share: 0.05}
  liquid_truck:
    steady: true
    power_from: site
    stages:
      - {id: liquefier, reference_capex: 118650000, reference_t_per_day: 50, scale_exponent: 0.66,
         min_new_t_per_day: 5, max_t_per_day: 200, kwh_per_kg: 6.78, loss: 0.0165, life_years: 20, om_share: 0.04}
      # Two days' buffer at 91 a kg
      - {id: tank, capex_per_kg_per_day: 182, loss: 0.002, life_years: 20, om_share: 0.02}
      - {id: pump, reference_capex: 1695000, reference_t_per_day: 50, kwh_per_kg: 0.1, life_years: 10, om_share: 0.03}
      - id: truck
        kind: link
        loss: 0.005
        # 1,000,000 a trailer
        truck: {payload_t: 4.3, trailer_capex_per_kg: 232.558139535, handling_hours: 3, life_years: 12, om_share: 0.02}
      - {id: station, figures_per: output, capex_per_kg_per_day: 2011.4, kwh_per_kg: 0.6, loss: 0.03,
         life_years: 10, om_share: 0.05}
  pipeline:
    steady: true
    power_from: site
    stages:
      - {id: compressor, reference_capex: 3277000, reference_t_per_day: 50, kwh_per_kg: 0.58, loss: 0.005,
         life_years: 15, om_share: 0.04}
      - id: pipe
        kind: link
        loss: 0.005
        # 4,000,000 times the diameter squared; 7.9 kg/m³ at 15 m/s. The largest region needs 8 cm.
        pipe: {capex_per_km: 329000, capex_per_km_per_m: 598600, capex_per_km_per_m2: 5092958.17894,
               t_per_day_per_m2: 10238.4, max_diameter_cm: 10, life_years: 40, om_share: 0.04}
      - {id: station, figures_per: output, capex_per_kg_per_day: 2090.5, kwh_per_kg: 2, loss: 0.005,
         life_years: 10, om_share: 0.05}

# Pipes run straight, and roads are 1.3 times as long.
routes:
  defaults: {from: site, one_way: true}
  rows:
    - {to: Baotou, length_km: 125, pathways: pipeline}
    - {to: Baotou, length_km: 162, pathways: [gas_truck, liquid_truck]}
    - {to: Hohhot, length_km: 180, pathways: pipeline}
    - {to: Hohhot, length_km: 234, pathways: [gas_truck, liquid_truck]}
    - {to: Ordos, length_km: 240, pathways: pipeline}
    - {to: Ordos, length_km: 312, pathways: [gas_truck, liquid_truck]}
    - {to: Bayannur, length_km: 245, pathways: pipeline}
    - {to: Bayannur, length_km: 318, pathways: [gas_truck, liquid_truck]}
    - {to: Ulanqab, length_km: 275, pathways: pipeline}
    - {to: Ulanqab, length_km: 358, pathways: [gas_truck, liquid_truck]}
    - {to: Wuhai, length_km: 355, pathways: pipeline}
    - {to: Wuhai, length_km: 462, pathways: [gas_truck, liquid_truck]}
    - {to: Alxa, length_km: 485, pathways: pipeline}
    - {to: Alxa, length_km: 630, pathways: [gas_truck, liquid_truck]}
    - {to: Xilingol, length_km: 555, pathways: pipeline}
    - {to: Xilingol, length_km: 722, pathways: [gas_truck, liquid_truck]}
