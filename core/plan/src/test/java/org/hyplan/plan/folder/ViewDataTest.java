package org.hyplan.plan.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyplan.plan.Draft.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.geo.Network;
import org.hyplan.plan.Draft;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.api.Test;

class ViewDataTest {
    private final Draft draft = new Draft();

    @Test
    void keepsTheDirectionOfPipesAndTheRoadsOfRoutes() {
        JsonNode data = data();
        assertThat(data.at("/pipes/2/t_per_day")).hasToString("[4.0,12.0]");
        assertThat(data.at("/pipes/2/forward").asBoolean()).isFalse();
        assertThat(data.at("/pipes/2/backward").asBoolean()).isTrue();
        assertThat(data.at("/routes/1/edges")).hasToString("[1,2]");
    }

    @Test
    void drawsTheRoadThatTrucksTakeAndNotTheShortest() {
        // A short cut from the depot to the remote station, open only the other way.
        List<Network.Edge> edges = new ArrayList<>(draft.roads.edges());
        Network.Edge direct = edges.get(3);
        edges.set(3, new Network.Edge(direct.to(), direct.from(), 49.999999, List.of(), Network.Traffic.of(true, 0)));
        draft.roads = new Network(draft.roads.nodes(), edges);
        assertThat(data().at("/routes/1/edges")).hasToString("[1,2]");
    }

    @Test
    void tellsGridPowerFromSolar() {
        JsonNode sun = data().at("/sites/1");
        assertThat(sun.path("t_per_day")).hasToString("[9.0,7.0]");
        assertThat(sun.at("/on_bought_power/t_per_day")).hasToString("[0,1.0]");
    }

    @Test
    void putsAJunctionWithoutCoordinatesBetweenItsNeighbours() {
        // From the bend, halfway between 9.2° and 9.6° east, back to the depot.
        assertThat(data().at("/roads/1")).hasToString("[4600000,940000,0,-20000]");
    }

    @Test
    void doesNotInventAPlaceForOneSiteWithoutCoordinates() {
        draft.stations.set(1, new Station("far", "Far", null, series(4, 12), 12, Draft.BOTH));
        JsonNode data = data();
        assertThat(data.path("schematic").asBoolean()).isFalse();
        assertThat(data.at("/sites/5/at").isNull()).isTrue();
        assertThat(data.at("/corridors/2")).isEmpty();
    }

    @Test
    void showsAnHourlyYearByDays() {
        ViewFrames frames = new ViewFrames(TimeGrid.even(8760, 1 / 24.0));
        Series hour = Series.of(8760, step -> step);
        assertThat(frames.days()).hasSize(365);
        assertThat(frames.means(hour).get(1).asDouble()).isEqualTo(35.5);
        assertThat(frames.ends(hour).get(1).asDouble()).isEqualTo(47);
    }

    private JsonNode data() {
        ComponentModel model = Compiler.compile(Definition.of(draft.scenario()));
        CostedPlan costed = CostedYears.of(model, draft.plan(), Audited.of(model, draft.plan()))
                .last();
        return ViewData.of(costed.components(), costed, null, Json.MAPPER.createObjectNode());
    }
}
