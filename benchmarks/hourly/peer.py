#!/usr/bin/env python3
"""Solves a Hyplan scenario with PyPSA and HiGHS, and prints its yearly cost. It knows the keys that family.py writes,
but for cost curves, and exits with 3 on any other. Hydrogen is in t and t/h.
Usage: peer.py SCENARIO.json METHOD      METHOD is HiGHS's: simplex or ipx
"""
import json
import logging
import sys

import pypsa

KNOWN = {"id", "node", "from", "to", "makes", "holds", "carries", "demand_t_per_day", "demand_mw", "availability",
         "annuity_per_kw", "annuity_per_kwh", "annuity_per_kg", "annuity_per_kg_per_day", "kwh_per_kg", "cost_per_kg",
         "hydrogen_kg_per_mwh", "co2_kg_per_kg", "min_load_share", "efficiency_in", "efficiency_out", "rate"}


def per_rate(asset):
    """A year, per MW or per t/h."""
    return 1e3 * asset.get("annuity_per_kw", 0) + 24e3 * asset.get("annuity_per_kg_per_day", 0)


def add_unit(net, unit):
    name, power, hydrogen = unit["id"], f"{unit['node']} power", f"{unit['node']} hydrogen"
    sized = {"p_nom_extendable": True, "p_min_pu": unit.get("min_load_share", 0)}
    if "kwh_per_kg" in unit:
        net.add("Link", name, bus0=power, bus1=hydrogen, efficiency=1 / unit["kwh_per_kg"], capital_cost=per_rate(unit), **sized)
    elif "hydrogen_kg_per_mwh" in unit:
        mwh_per_t = 1e3 / unit["hydrogen_kg_per_mwh"]
        net.add("Link", name, bus0=hydrogen, bus1=power, efficiency=mwh_per_t, capital_cost=mwh_per_t * per_rate(unit), **sized)
    else:
        net.add("Carrier", name, co2_emissions=unit.get("co2_kg_per_kg", 0))
        net.add("Generator", name, bus=f"{unit['node']} {unit['makes']}", carrier=name, capital_cost=per_rate(unit),
                p_max_pu=unit.get("availability", 1), marginal_cost=1e3 * unit.get("cost_per_kg", 0), **sized)


def add_store(net, store):
    name, bus = store["id"], f"{store['node']} {store['holds']}"
    if store.keys() & {"efficiency_in", "efficiency_out", "rate"}:
        net.add("Bus", name)
        net.add("Link", f"{name} in", bus0=bus, bus1=name, efficiency=store.get("efficiency_in", 1),
                capital_cost=per_rate(store.get("rate", {})), p_nom_extendable=True)
        net.add("Link", f"{name} out", bus0=name, bus1=bus, efficiency=store.get("efficiency_out", 1), p_nom_extendable=True)
        bus = name
    net.add("Store", name, bus=bus, e_nom_extendable=True, e_cyclic=True,
            capital_cost=1e3 * (store.get("annuity_per_kwh", 0) + store.get("annuity_per_kg", 0)))


def solve(scenario, method):
    net = pypsa.Network()
    net.set_snapshots(range(8760))
    for node in scenario["nodes"]:
        power, hydrogen = f"{node['id']} power", f"{node['id']} hydrogen"
        net.add("Bus", [power, hydrogen])
        net.add("Load", hydrogen, bus=hydrogen, p_set=node["demand_t_per_day"] / 24)
        net.add("Load", power, bus=power, p_set=node.get("demand_mw", 0))
    for unit in scenario["units"]:
        add_unit(net, unit)
    for store in scenario["stores"]:
        add_store(net, store)
    for link in scenario.get("links", []):
        net.add("Link", link["id"], bus0=f"{link['from']} {link['carries']}", bus1=f"{link['to']} {link['carries']}",
                p_min_pu=-1, p_nom_extendable=True, capital_cost=per_rate(link))
    if "policy" in scenario:
        net.add("GlobalConstraint", "co2", sense="<=", constant=scenario["policy"]["max_co2_t_per_year"])

    def one_rate_both_ways(network, _):
        sizes = network.model["Link-p_nom"] if len(network.links) else None
        for store in scenario["stores"]:
            if "rate" in store:
                network.model.add_constraints(
                    sizes.loc[f"{store['id']} in"] == store.get("efficiency_out", 1) * sizes.loc[f"{store['id']} out"])

    # Crossover runs only if the interior point method ends short of the optimum.
    options = {"solver": method, "run_crossover": "choose", "log_to_console": False}
    _, condition = net.optimize(solver_name="highs", solver_options=options, io_api="direct",
                                include_objective_constant=False, extra_functionality=one_rate_both_ways)
    if condition != "optimal":
        sys.exit(f"PyPSA ended with {condition}.")
    return net.objective


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    logging.disable(logging.WARNING)
    with open(sys.argv[1], encoding="utf-8") as file:
        given = json.load(file)
    unknown = {key for table in ("nodes", "units", "stores", "links") for row in given.get(table, []) for key in row} - KNOWN
    if unknown:
        print(f"Not stated for PyPSA: {', '.join(sorted(unknown))}", file=sys.stderr)
        sys.exit(3)
    print(solve(given, sys.argv[2]))
