#!/usr/bin/env python3
"""Writes one of a seeded family of hourly hydrogen systems, with made-up weather, as FOLDER/scenario.json.

Sites, topology, prices, power demand, losses, back-up, CO2 caps and cost curves vary. No size has a limit that binds,
and no demand may be rationed. Even seeds are for work on the method, and odd seeds for reporting.
Usage: family.py SEED FOLDER
"""
import json
import math
import pathlib
import random
import sys

HOURS = 8760
SITES_BY_PAIR = [1, 2, 3, 4, 2, 6, 3, 5]


def drift(draw, hours_of_memory):
    """Red noise with a variance of 1."""
    kept, level, series = math.exp(-1 / hours_of_memory), 0, []
    for _ in range(HOURS):
        level = kept * level + math.sqrt(1 - kept**2) * draw.gauss(0, 1)
        series.append(level)
    return series


def winter(hour):
    return math.cos(2 * math.pi * (hour + 240) / HOURS)


def wind(draw, fronts):
    mean_m_per_s, season, local = draw.uniform(6, 8.5), draw.uniform(0.05, 0.25), drift(draw, 12)
    speeds = (mean_m_per_s * (1 + season * winter(h)) * math.exp(0.3 * fronts[h] + 0.25 * local[h] - 0.08)
              for h in range(HOURS))
    return [round(min(1, max(0, (speed**3 - 27) / (12**3 - 27))), 4) for speed in speeds]


def sun(draw, latitude):
    clouds, series = drift(draw, 20), []
    for h in range(HOURS):
        tilt = -0.41 * winter(h)
        height = math.sin(latitude) * math.sin(tilt) - math.cos(latitude) * math.cos(tilt) * math.cos(math.pi * (h % 24) / 12)
        series.append(round(max(0, height) / (1 + math.exp(-1.3 - clouds[h])), 4))
    return series


def edges(draw, shape, count):
    tree = [(0 if shape == "star" else draw.randrange(i) if shape == "tree" else i - 1, i) for i in range(1, count)]
    return tree + ([(count - 1, 0)] if shape == "ring" and count > 2 else [])


def system(seed):
    draw = random.Random(seed)
    count = SITES_BY_PAIR[seed // 2 % len(SITES_BY_PAIR)]
    shape = draw.choice(["chain", "star", "ring", "tree"])
    odds = {"power demand": 0.5, "lines": 0.4, "losses": 0.6, "CO2 cap": 0.4, "minimum load": 0.25, "cost curves": 0.25}
    traits = [trait for trait, share in odds.items() if draw.random() < share and (count > 1 or trait != "lines")]
    fronts, latitude = drift(draw, 60), math.radians(draw.uniform(25, 55))

    def near(price):
        return round(price * draw.uniform(0.6, 1.5), 4)

    nodes, units, stores, links = [], [], [], []
    for i in range(count):
        at = {"node": f"n{i}"}
        nodes.append({"id": f"n{i}", "demand_t_per_day": round(draw.uniform(20, 500))})
        electrolyser = {**at, "id": f"electrolyser{i}", "makes": "hydrogen", "kwh_per_kg": round(draw.uniform(48, 56))}
        if "cost curves" in traits and i < 2:
            per_mw = near(700_000)
            points = [{"mw": mw, "capex": round(per_mw * 1000 * (mw / 1000) ** 0.85)} for mw in (0, 300, 1500, 20_000)]
            electrolyser |= {"capex_curve": points, "life_years": 20}
        else:
            electrolyser["annuity_per_kw"] = near(70)
        if "minimum load" in traits:
            electrolyser["min_load_share"] = 0.1
        units += [electrolyser,
                  {**at, "id": f"wind{i}", "makes": "power", "annuity_per_kw": near(115), "availability": wind(draw, fronts)},
                  {**at, "id": f"sun{i}", "makes": "power", "annuity_per_kw": near(50), "availability": sun(draw, latitude)}]
        battery = {**at, "id": f"battery{i}", "holds": "power", "annuity_per_kwh": near(18)}
        store = {**at, "id": f"store{i}", "holds": "hydrogen", "annuity_per_kg": near(1.5 if i == 0 or draw.random() < 0.3 else 40)}
        if "losses" in traits:
            battery |= {"efficiency_in": 0.95, "efficiency_out": 0.95, "rate": {"annuity_per_kw": near(15)}}
            store["efficiency_in"] = 0.99
        stores += [battery, store]
        if "power demand" in traits:
            mean_mw = draw.uniform(50, 600)
            nodes[i]["demand_mw"] = [round(mean_mw * (1 + 0.15 * winter(h) - 0.2 * math.cos(math.pi * (h % 24 - 2) / 12)), 2)
                                     for h in range(HOURS)]
            units.append({**at, "id": f"turbine{i}", "makes": "power", "annuity_per_kw": near(60), "hydrogen_kg_per_mwh": 60})
        if "CO2 cap" in traits and i % 2 == 0:
            units.append({**at, "id": f"reformer{i}", "makes": "hydrogen", "annuity_per_kg_per_day": near(110),
                          "cost_per_kg": near(1.3), "co2_kg_per_kg": 9})
    for a, b in edges(draw, shape, count):
        ends, km = {"from": f"n{a}", "to": f"n{b}"}, draw.uniform(50, 400)
        links.append({**ends, "id": f"pipe{a}-{b}", "carries": "hydrogen", "annuity_per_kg_per_day": near(0.04 * km)})
        if "lines" in traits:
            links.append({**ends, "id": f"line{a}-{b}", "carries": "power", "annuity_per_kw": near(0.1 * km)})
    scenario = {"version": 1, "name": ", ".join([f"{count} in a {shape}" if count > 2 else f"{count} site" + "s" * (count - 1), *traits]),
                "time": {"hours_per_step": 1}, "nodes": nodes, "units": units, "stores": stores}
    if links:
        scenario["links"] = links
    if "cost curves" in traits:
        scenario["discount_rate"] = 0.08
    if "CO2 cap" in traits:
        all_reformed_t = 9 * 365 * sum(node["demand_t_per_day"] for node in nodes)
        scenario["policy"] = {"max_co2_t_per_year": round(draw.uniform(0.01, 0.3) * all_reformed_t)}
    return scenario


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    folder = pathlib.Path(sys.argv[2])
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "scenario.json").write_text(json.dumps(system(int(sys.argv[1]))))
