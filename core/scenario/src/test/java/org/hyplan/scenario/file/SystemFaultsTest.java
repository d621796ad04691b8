package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault of an energy system gives one error, which names it. */
class SystemFaultsTest extends SystemFixture {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            units.maker.capex_per_mw=5 | unknown key capex_per_mw. Did you mean capex_per_kw?
            units.maker.type=electroliser | there is no type electroliser. Add it under unit_types. Did you mean electrolyser?
            units.maker.type=wind | this conflicts with unit_types.wind.makes, which is power
            units.maker.node=a | there is no node a. Did you mean A?
            units.maker.id=pipe | the id pipe is given twice
            units.maker.cost_per_mwh=5 | no effect on a unit of hydrogen
            units.grid.clean=true | no effect on a unit of power
            units.maker.min_load_share=0.2 | no effect on a unit without a size
            units.maker.existing_mw=50; units.maker.min_committed_share=0.2 | without ramp_share_per_hour
            units.maker.existing_mw=50; units.maker.max_new_mw=5 | no effect without a price
            units.maker.annuity_per_kw=50; units.maker.om_share=0.02 | no effect on an annuity
            units.maker.capex_per_kw=500 | life_years is missing
            units.maker.annuity_per_kw=5; units.maker.annuity_per_kg_per_day=9 | give either annuity_per_kw or annuity_per_kg_per_day
            units.maker.type=electrolyser; units.maker.kwh_per_kg=0.05 | needs kwh_per_kg of at least 33.3
            units.grid.max_mw=50 | nothing exists here, and nothing has a price
            units.grid.existing_mw=50; units.grid.max_mw=40 | 50 is above units.grid.max_mw 40
            units.grid.existing_mw=50; units.grid.min_mw=60 | more than what exists and may be added
            units.grid.existing_mw=50; units.grid.availability=[1, 0]; units.grid.min_load_share=0.1 | above the lowest availability
            units.grid.existing_mw=50; profiles.sun=[0.5, -0.1]; units.grid.availability_profile=sun | at least 0, but found -0.1
            units.grid.existing_mw=50; profiles.sun=[0.5, 60]; units.grid.availability_profile=sun | 60 is no capacity factor
            units.grid.type=wind | wind needs its capacity factors
            units.grid.price_per_mwh=[1, 2, 3] | there are 3 values for 2 steps
            units.maker.capex_if_built=1e6; units.maker.life_years=9 | need a largest size
            units.maker.type=electrolyser; units.maker.scale_exponent=0.7 | no effect without reference_capex
            units.maker.type=electrolyser; units.maker.reference_capex=1e6; units.maker.reference_mw=1; units.maker.scale_exponent=0.7; units.maker.max_mw=9 | needs the range of sizes
            units.maker.type=electrolyser; units.maker.capex_curve=[{mw: 9, capex: 1}, {mw: 5, capex: 2}] | Sort the points
            units.maker.type=reformer; units.maker.kwh_per_kg=1 | the fuel gas has no price
            units.maker.water_l_per_kg=10 | prices.water_per_m3: this value is missing
            prices.oxygen_per_kg=0.04 | no effect while no unit says
            units.maker.node=B | maker needs power at B, but none can get there
            units.maker.on_site=true | its node has no demand for hydrogen
            unit_types.wnid.capex_per_kw=900 | Did you mean wind?
            links.pipe.one_way=true; links.pipe.from=B; links.pipe.to=A | no hydrogen can get to B
            links.pipe.min_flow_t_per_day=1 | no effect on a two-way link
            links.pipe.cost_per_kg_per_km=0.001 | length_km: this value is missing
            links.pipe.to=A | both ends are A
            stores=[{id: s, node: A, holds: power, capex_per_kg: 5}] | this store has no room
            stores=[{node: A, type: tank, existing_t: 5}, {node: A, type: tank, existing_t: 5}] | tank@A has this already
            nodes.A.rationing_per_kg=9 | this node has no demand for hydrogen
            nodes=[{id: A}, {id: B, demand_t_per_day: 1}, {id: B}] | the node B is listed twice
            nodes=[{id: A}, {id: B}] | no node has a demand
            nodes=[{id: A}, {id: B, vehicles: {buss: 5}}]; vehicle_types.bus={hydrogen_share: 1} | Did you mean bus?
            power_demand_scale=2 | no node has a demand for power
            technology.electrolyser.capex_per_kw=900 | figures are under unit_types
            hubs=none | this is for plants and stations
            options.whole_trucks=true | nothing here goes by truck
            policy.min_clean_share=0.5 | nothing here is clean
            policy.min_storage_t=5 | nothing here can store hydrogen
            time={hours_per_step: 1, steps: 48} | A cycle needs repeats: 182.5
            time={hours_per_step: 5, sample_days: [1]} | do not fill a day
            time={sample_days: [3, 3]} | each day once
            time={sample_days: [3]}; profiles.p=[1, 2] | 2 values are no year to pick day 3 from
            time={hours_per_step: 12, steps: 2, repeats: 365}; profiles.p=[1, 2, 3] | 3 values do not fit a cycle of 2 steps
            routes=[{from: A, to: B, length_km: 5}] | only pathways take routes
            pathways.own.stages=[{id: a}]; routes=[{from: A, to: B, length_km: 5}] | has a stage of kind: link
            pathways=[gas_truk] | Did you mean gas_truck?
            pathways.gas_truck.enabled=false | no pathway is switched on
            pathways.own.stages=[{id: a}, {id: a}] | two stages are called a
            pathways.own.stages=[{id: a, line_pack_days_per_km: 0.01}] | no effect on a stage at nodes
            pathways.own={steady: true, stages: [{id: a, storage: {existing_t: 5}}]} | a steady pathway cannot use a store
            pathways.gas_truck.steady=true; nodes.B.demand_t_per_day=[1, 2] | every pathway to it is steady
            pathways.own.stages=[{id: a, kwh_per_kg: 1, power_from: own_node}] | own.a@B needs power at B
            pathways=[gas_truck]; routes=[{from: A, to: B, length_km: 5, pathways: gas_trucks}] | there is no pathway gas_trucks
            pathways=[gas_truck]; routes=[{from: A, to: B, length_km: 5}, {from: B, to: A, length_km: 6}] | has a route between these nodes already
            nodes.B.demand_t_per_day={2030: 1} | values by year need a roll-out
            rollout.years=[2040, 2030] | expected rising years
            rollout={years: [2030, 2040], end_year: 2035} | before the last investment year
            rollout.years=[2030]; discount_rate={2030: 0.1} | this is the same in all years
            rollout.years=[2030]; demand_scale={2030: 1, 2090: -1} | expected a number of at least 0
            rollout.years=[2030]; demand_scale={2030: 1, later: 2} | expected a year with its value
            rollout.years=[2035]; nodes.B.demand_t_per_day={2030: [1, 2], 2040: [1, 2, 3]} | no value for 2035 lies between
            """)
    void isReportedOnce(String overrides, String message) {
        assertThat(error(each(overrides))).contains(message);
    }

    @Test
    void faultsInSeveralPartsComeTogether() {
        assertThat(errors("units.grid.clean=true", "links.pipe.loss=2", "nodes.A.rationing_per_mwh=9"))
                .hasSize(3);
    }

    @Test
    void tradeWithoutALimitMustNotEarnMoney() {
        assertThat(error("units=[{id: buy, node: B, makes: hydrogen, price_per_kg: [5, 3]},"
                        + " {id: sell, node: B, takes: hydrogen, price_per_kg: 4}]"))
                .contains("in step 2 this earns more than buy costs");
    }

    @Test
    void plantsNeedAWholeYearAndANodeThatExists() {
        String sites = "stations=[{id: S, demand_t_per_day: 1}]; roads={links: [{from: P, to: S, length_km: 5}]}; ";
        assertThat(error(each(sites + "plants=[{id: P, type: node, node: C}]"))).contains("there is no node C");
        assertThat(error(each(sites
                        + "plants=[{id: P, type: node, node: A}]; time={days_per_step: 1, steps: 5, repeats: 73}")))
                .contains("plants and stations need the steps of a whole year");
    }

    @Test
    void aSnapshotIsCheckedLikeAnyInput() throws IOException {
        ScenarioWriter.write(read(), folder.resolve("scenario.json"));
        Files.delete(folder.resolve("scenario.yaml"));
        assertThat(error("resolved_system.links.pipe.to=C")).contains("there is no node C");
        assertThat(error("resolved_system.units.grid.min_load_share=0.5")).contains("a unit without a sizing");
        assertThat(error("demand_scale=2")).contains("cannot change a resolved_system");
    }
}
