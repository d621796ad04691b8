#!/usr/bin/env python3
"""Writes a seeded linear system with four futures, and solves it with PyPSA's own two-stage model. Prints the optimum
a year: of all futures together and, without a weight on the worst, with perfect information and with the mean's design.
Usage: peer.py SEED SCENARIO.json      An odd seed puts a weight on the worst futures.
"""
import json
import logging
import math
import random
import sys

import pypsa

HOURS = 168
REPEATS = 8760 / HOURS
KWH_PER_KG, RATIONING_PER_KG = 52, 8
# A year: per MW, per t/h and per t.
CAPITAL = {"wind": 130e3, "solar": 55e3, "electrolyser": 90e3, "reformer": 9.6e6, "tank": 45e3}


def draw_futures(seed):
    draw = random.Random(seed)
    odds = [draw.uniform(1, 3) for _ in range(4)]
    futures = {}
    for index, own in enumerate(odds):
        wind, level = [], draw.random()
        for _ in range(HOURS):
            level = min(1, max(0, 0.9 * level + 0.04 + draw.gauss(0, 0.12)))
            wind.append(round(level, 4))
        clear = draw.uniform(0.4, 0.9)
        futures[f"f{index}"] = {
            "probability": own / sum(odds), "wind": wind,
            "solar": [round(clear * max(0, math.sin(math.pi * (hour % 24 - 6) / 12)), 4) for hour in range(HOURS)],
            "t_per_day": round(draw.uniform(20, 80), 2), "gas_per_kg": round(draw.uniform(0.8, 4), 2)}
    return futures


def scenario(futures, risk):
    hydrogen = {"node": "town", "makes": "hydrogen"}
    return {
        "version": 2, "time": {"steps": HOURS, "hours_per_step": 1, "repeats": REPEATS},
        "nodes": [{"id": "town", "demand_t_per_day": 1, "rationing_per_kg": RATIONING_PER_KG}],
        "units": [*({"id": name, "node": "town", "makes": "power", "annuity_per_kw": CAPITAL[name] / 1e3} for name in ("wind", "solar")),
                  {"id": "electrolyser", **hydrogen, "kwh_per_kg": KWH_PER_KG, "annuity_per_kw": CAPITAL["electrolyser"] / 1e3},
                  {"id": "reformer", **hydrogen, "annuity_per_kg_per_day": CAPITAL["reformer"] / 24e3}],
        "stores": [{"id": "tank", "node": "town", "holds": "hydrogen", "annuity_per_kg": CAPITAL["tank"] / 1e3}],
        "futures": {name: {"probability": own["probability"], "set": {
            "demand_scale": own["t_per_day"], "units.reformer.cost_per_kg": own["gas_per_kg"],
            "units.wind.availability": own["wind"], "units.solar.availability": own["solar"]}} for name, own in futures.items()},
        **({"risk": risk} if risk else {})}


def solve(futures, risk=None, sizes=None):
    """Returns the cost and the sizes. Hydrogen is in t and t/h."""
    def sized(name, key="p_nom"):
        held = {f"{key}_min": sizes[name], f"{key}_max": sizes[name]} if sizes else {}
        return {f"{key}_extendable": True, "capital_cost": CAPITAL[name], **held}

    net = pypsa.Network()
    net.set_snapshots(range(HOURS))
    net.snapshot_weightings["objective"] = REPEATS
    net.add("Bus", ["power", "hydrogen"])
    net.add("Load", "town", bus="hydrogen")
    for name in ("wind", "solar"):
        net.add("Generator", name, bus="power", p_max_pu=[1.0] * HOURS, **sized(name))
    net.add("Generator", "reformer", bus="hydrogen", **sized("reformer"))
    net.add("Generator", "shortfall", bus="hydrogen", p_nom=1e3, marginal_cost=1e3 * RATIONING_PER_KG)
    net.add("Link", "electrolyser", bus0="power", bus1="hydrogen", efficiency=1 / KWH_PER_KG, **sized("electrolyser"))
    net.add("Store", "tank", bus="hydrogen", e_cyclic=True, **sized("tank", "e_nom"))
    net.set_scenarios({name: own["probability"] for name, own in futures.items()})
    for name, own in futures.items():
        net.loads.loc[(name, "town"), "p_set"] = own["t_per_day"] / 24
        net.generators.loc[(name, "reformer"), "marginal_cost"] = 1e3 * own["gas_per_kg"]
        for farm in ("wind", "solar"):
            net.generators_t.p_max_pu[(name, farm)] = own[farm]
    if risk:
        net.set_risk_preference(alpha=1 - risk["worst_share"], omega=risk["weight"])
    _, condition = net.optimize(solver_name="highs", solver_options={"log_to_console": False}, io_api="direct",
                                include_objective_constant=False)
    if condition != "optimal":
        sys.exit(f"PyPSA ended with {condition}.")
    first = next(iter(futures))
    return net.objective, {**net.generators.p_nom_opt[first], **net.links.p_nom_opt[first], **net.stores.e_nom_opt[first]}


def mean_of(futures):
    def expected(figure):
        return sum(own["probability"] * figure(own) for own in futures.values())

    return {"probability": 1.0, **{key: expected(lambda own: own[key]) for key in ("t_per_day", "gas_per_kg")},
            **{farm: [expected(lambda own: own[farm][hour]) for hour in range(HOURS)] for farm in ("wind", "solar")}}


def main(seed, file):
    futures = draw_futures(seed)
    risk = {"weight": 0.6, "worst_share": 0.3} if seed % 2 else None
    with open(file, "w", encoding="utf-8") as out:
        json.dump(scenario(futures, risk), out)
    optima = {"together": solve(futures, risk)[0]}
    if not risk:
        optima["cost_with_perfect_information"] = sum(
            own["probability"] * solve({name: {**own, "probability": 1.0}})[0] for name, own in futures.items())
        optima["cost_with_mean_design"] = solve(futures, sizes=solve({"mean": mean_of(futures)})[1])[0]
    print(json.dumps(optima))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    logging.disable(logging.WARNING)
    main(int(sys.argv[1]), sys.argv[2])
