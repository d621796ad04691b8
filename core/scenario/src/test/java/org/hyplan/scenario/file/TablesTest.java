package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyplan.geo.Location;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest extends ReaderFixture {
    @Test
    void columnsAreMappedAndDefaulted() {
        write("s.csv", "Codice;Comune;LON;Lat;Modes;note\nS;Cantù;9,13;45,74;gas_truck pipeline;x\n");
        Station station =
                read("stations={file: s.csv, columns: {id: codice, name: Comune}, defaults: {demand_t_per_day: 3}}")
                        .stations()
                        .get(0);
        assertThat(station.name()).isEqualTo("Cantù");
        assertThat(station.location()).isEqualTo(new Location(9.13, 45.74));
        assertThat(station.peakTPerDay()).isEqualTo(3);
        assertThat(station.modes()).containsExactly("gas_truck", "pipeline");
    }

    @Test
    void aRowsValueForAModeBeatsTheDefault() {
        write("p.csv", """
                id,type,max_t_per_day,cost_per_kg,max_storage_t.pipeline,existing_storage_t.pipeline,conditioning.liquid_truck
                P,Reformer,10,2.5,7,4,Forbidden
                """);
        Plant plant = read("plants=p.csv", "plants.defaults.max_storage_t=50")
                .plants()
                .get(0);
        assertThat(plant.source()).isEqualTo(new Plant.Reformer(10, 2.5, 1));
        assertThat(plant.outlets())
                .containsEntry("pipeline", new Plant.Outlet(Build.OPTIONAL, 0, 7, 4))
                .containsEntry("gas_truck", new Plant.Outlet(Build.OPTIONAL, 0, 50, 0))
                .containsEntry("liquid_truck", new Plant.Outlet(Build.FORBIDDEN, 0, 50, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "max_storgae_t, max_storage_t",
        "max_storage_kg, max_storage_t",
        "max_storage_t_pipeline, max_storage_t.MODE",
        "cost, cost_per_kg",
        "longitude, lon",
        "long, lon",
        "existing_e, existing_electrolyser_mw"
    })
    void aNearMissIsNotIgnoredInSilence(String header, String meant) {
        write("p.csv", "id,type,max_t_per_day," + header + "\nP,reformer,10,5\n");
        assertThat(error("plants=p.csv")).contains("p.csv, header", header, "resembles " + meant);
        assertThat(read("plants={file: p.csv, ignore_columns: " + header + "}").plants())
                .hasSize(1);
    }

    @Test
    void aShortWordIsNoMisspeltCoordinate() {
        write("p.csv", "id,type,max_t_per_day,low,lot\nP,reformer,10,5,7\n");
        assertThat(warnings("plants=p.csv")).isEmpty();
    }

    @Test
    void aNearMissBesideTheRealColumnIsAWarning() {
        write("s.csv", "id,demand_t_per_year,demand_t_per_year2\nS,1,2\n");
        assertThat(warnings("stations={file: s.csv, ignore_columns: []}"))
                .singleElement()
                .asString()
                .contains("is not read");
    }

    @Test
    void errorsNameRowIdAndColumn() {
        write("s.csv", "id,demand_t_per_year\nS,12 t\n\nS,5\n");
        assertThat(errors("stations=s.csv"))
                .satisfiesExactly(
                        e -> assertThat(e).startsWith("s.csv, row 2 (S), demand_t_per_year: \"12 t\" is not a number"),
                        e -> assertThat(e).startsWith("s.csv, row 4 (S): the id S is taken by s.csv, row 2"));
    }

    @Test
    void anAmbiguousNumberNeedsItsMark() {
        write("s.csv", "id;demand_t_per_day\nS;1.500\n");
        assertThat(error("stations=s.csv")).contains("1.500", "decimal_mark");
        assertThat(read("stations={file: s.csv, decimal_mark: point}")
                        .stations()
                        .get(0)
                        .peakTPerDay())
                .isEqualTo(1.5);
    }

    @Test
    void headersMustBeThereOnce() {
        write("s.csv", "id,demand_t_per_day,Demand_t_per_day\nS,1,2\n");
        assertThat(error("stations=s.csv")).contains("appears twice");
        write("s.csv", "site,demand_t_per_day\nS,1\n");
        assertThat(error("stations=s.csv")).contains("no column id", "columns: {id:");
    }
}
