package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest extends ReaderFixture {
    @Test
    void defaultsFillTheRest() {
        Scenario scenario = read();
        assertThat(warnings()).isEmpty();
        assertThat(scenario.name()).isEqualTo(folder.getFileName().toString());
        assertThat(scenario.time()).isEqualTo(TimeGrid.even(52, 7));
        assertThat(scenario.discountRate()).isEqualTo(0.08);
        assertThat(scenario.modes()).extracting(Mode::name).containsExactly("pipeline", "gas_truck", "liquid_truck");
        assertThat(scenario.modes().get(2).conditioning())
                .isEqualTo(new Mode.Conditioning(52_600_000, 1048, 50, 200, 6.78, 0.0165, new Lifetime(20, 0.04)));
        assertThat(scenario.stations().get(0).demandTPerDay().toArray()).containsOnly(2);
        assertThat(scenario.stationStores()).isFalse();
    }

    @Test
    void namesStayText() {
        write("scenario.yaml", """
                version: 1
                name: 1e3
                plants: [{id: P, type: reformer, max_t_per_day: 10}]
                stations: [{id: NO, name: "=a \\"b\\" 🚚", demand_t_per_day: 1}, {id: 007, name: 1.10, demand_t_per_day: 010}]
                roads: {links: [{from: P, to: NO, length_km: 5}, {from: P, to: 007, length_km: 5}]}
                """);
        Scenario scenario = read();
        assertThat(scenario.name()).isEqualTo("1e3");
        assertThat(scenario.stations()).extracting(Station::id).containsExactly("NO", "007");
        assertThat(scenario.stations()).extracting(Station::name).containsExactly("=a \"b\" 🚚", "1.10");
        assertThat(scenario.stations().get(1).peakTPerDay()).isEqualTo(10);
    }

    @Test
    void allErrorsComeAtOnceWithTheirLines() {
        write("scenario.yaml", """
                version: 1
                discount_rate: 8
                discount_rate: 0.07
                technology:
                  electrolyser: {capex_per_mw: 500}
                plants: [{id: P, type: reformer, max_t_per_day: -1}]
                stations:
                  - {id: S, demand_t_per_day: 1}
                  - {id: P, demand_t_per_day: 1}
                  - {id: T, demand_t_per_day: 1}
                roads: {links: [{from: P, to: S, length_km: 5}]}
                """);
        assertThat(errors())
                .satisfiesExactly(
                        e -> assertThat(e).contains("line 3", "twice, first on line 2"),
                        e -> assertThat(e).contains("line 2, discount_rate", "found 8", "8% is 0.08"),
                        e -> assertThat(e).contains("line 5", "Did you mean capex_per_kw?"),
                        e -> assertThat(e).contains("line 6, plants.P.max_t_per_day", "found -1"),
                        e -> assertThat(e).contains("line 9", "the id P is taken", "line 6"),
                        e -> assertThat(e).contains("line 10", "no plant can reach T"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version=3 | this release reads version
            version=2 | Read the scenario with org.hyplan.api.Study
            staions=x.csv | Did you mean stations?
            discount_rate | write key=value
            discount_rate= | found nothing
            discount_rate=.nan | is not a number
            carbon_price_per_t=1,500 | thousands separator
            technology.tractor={capex: 160,000} | a comma splits the number
            technology.grid.buy_per_mwh=-1 | at least 0
            technology.driving.hours_per_day=25 | at most 24
            technology.tractor.life_years=0 | above 0
            options.whole_trucks=yes | true or false
            options.free_electrolyser_size=true & technology.electrolyser.mw_per_solar_mw=0.4 | conflicts
            time.steps=13 | 91 days
            time.hours_per_step=0.5 | at least an hour
            time={days_per_step: 1, hours_per_step: 24} | either
            time={steps: 3, days_per_step: [182, 183]} | 2 listed lengths
            modes.pipeline.conditioning.loss=1 | below 1
            modes.pipeline.conditioning.capex_if_built=1e6 | needs a largest size
            modes.liquid_truck.conditioning.max_t_per_day=20 | min_t_per_day 50 is above max_t_per_day 20
            modes.gas_trucks.enabled=false | Did you mean gas_truck?
            modes.pipeline.truck.payload_t=1 | either pipe or truck
            modes={pipeline: {enabled: false}, gas_truck: {enabled: false}, liquid_truck: {enabled: false}} | every mode
            modes.pipeline.enabled=false & stations.S.modes=pipeline | none of its modes
            modes.pipeline.enabled=false & plants.P.conditioning.pipeline=required | switched off
            modes.pipeline.enabled=false & pipelines=[{from: P, to: S, build: required}] | switched off
            stations.S.modes=pipelin | Did you mean pipeline?
            stations.S.demand_t_per_year=0 | total demand is 0
            stations.S.demand_t_per_day=2 | either demand_t_per_year or
            stations.S.peak_t_per_day=1 | below the highest daily demand, 2
            stations.S.demand_profile=buses | no profile named buses
            stations.X.name=x | no row with the id X
            stations.S.lon=9 | stations.S.lat: this value is missing
            stations.S.lon=514000 & stations.S.lat=5034000 | projected
            stations=[] | there are none
            stations=gone.csv | no file gone.csv
            plants.P.max_solar_mw=5 | does not apply to a reformer
            plants.P.max_storage_t=5 & plants.P.existing_storage_t.pipeline=6 | is above
            plants.P.max_storage_t=5 & plants.P.max_storage_t.pipeline=6 | Set it as a whole
            plants.P.existing_storage_t=6 | say which mode
            plants.P.max_storage_t.liquid=5 | Did you mean liquid_truck?
            plants.P.conditioning=forbidden | no plant can reach S
            hubs=[{id: H, mode: gas_truck, max_storage_t: 5}] | gas_truck has no hubs
            hubs=[{id: H, mode: pipeline, max_storage_t: 5, existing_storage_t: 6}] | is above
            hubs=[{id: H, mode: liquid_truck, max_storage_t: 5, existing_compressor_t_per_day: 1}] | no compressor
            hub_picking.seed=2 | only when hubs is not given
            roads.snap_m=5 | only with file
            roads=links.csv | {links: links.csv}
            pipelines=[{from: P, to: Z, build: required}] | no site Z
            pipelines=[{from: P, to: S, build: required}, {from: S, to: P, build: forbidden}] | another forbids
            """)
    void aFaultGetsOneMessage(String overrides, String message) {
        assertThat(error(overrides.split(" & "))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            modes.pipeline.pipe.capex_per_km=336 | far from the usual
            technology.grid.buy_per_mwh=0.15 | far from the usual
            technology.solar.lcoe_per_mwh=25 | just to sell it
            currency=USD | not converted to USD
            hubs=[{id: H, mode: pipeline, max_storage_t: 5}] | no plant can reach this hub
            """)
    void aDoubtGetsAWarning(String override, String message) {
        assertThat(warnings(override)).singleElement().asString().contains(message);
    }

    @Test
    void brokenDocumentsSayWhere() {
        write("scenario.yaml", "version: 1\ntime:\n\tsteps: 52\n");
        assertThat(error()).contains("line 3", "spaces");
        write("scenario.yaml", BASE + "---\nname: other\n");
        assertThat(error()).contains("second document");
        write("scenario.yaml", "");
        assertThat(error()).contains("not a scenario");
        write("scenario.yaml", "version: &a [*a]\n");
        assertThat(error()).contains("nested");
    }

    @Test
    void options() {
        assertThat(read("options.whole_trucks=true").stationStores()).isTrue();
        assertThat(read("options={whole_trucks: true, station_stores: false}").stationStores())
                .isFalse();
        assertThat(read("options.free_electrolyser_size=true")
                        .technology()
                        .electrolyser()
                        .mwPerSolarMw())
                .isEmpty();
    }

    @Test
    void aModeOfOnesOwnNeedsOnlyEntries() {
        write("scenario.yaml", BASE + """
                modes:
                  gas_truck: {enabled: false}
                  lohc:
                    conditioning: {capex_per_kg_per_day: 133, kwh_per_kg: 0.37, life_years: 20, om_share: 0.03}
                    storage: {capex_per_kg: 50, life_years: 20, om_share: 0.02}
                    truck: {payload_t: 1.62, trailer_capex_per_kg: 93, handling_hours: 1.5, life_years: 12, om_share: 0.02, existing_vehicles: 3}
                    station: {capex_per_peak_kg_per_day: 900, kwh_per_kg: 12, life_years: 20, om_share: 0.03}
                """);
        Scenario scenario = read();
        assertThat(scenario.stations().get(0).modes()).containsExactly("pipeline", "liquid_truck", "lohc");
        assertThat(scenario.mode("lohc").orElseThrow().transport())
                .isEqualTo(new Mode.Truck(1.62, 93, 1.5, new Lifetime(12, 0.02), 3));
        assertThat(error("modes.lohc.storage={life_years: 20, om_share: 0}")).contains("capex_per_kg", "missing");
    }

    @Test
    void hubsOfAModeThatIsOffAreLeftOut() {
        String[] overrides = {"hubs=[{id: H, mode: liquid_truck, max_storage_t: 5}]", "modes.liquid_truck.enabled=false"
        };
        assertThat(read(overrides).hubs()).isEmpty();
        assertThat(warnings(overrides)).singleElement().asString().contains("left out");
    }
}
