package org.hyplan.plan.folder;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.hyplan.geo.Location;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.locationtech.jts.geom.Envelope;

/** The outlines of the countries around a scenario, as land.mjs writes them. */
final class ViewLand {
    private static final String OUTLINES = "/META-INF/resources/view/land.bin";
    private static final double LEAST_MARGIN_DEGREES = 2;

    private ViewLand() {}

    static ArrayNode around(Scenario scenario) {
        Envelope region = new Envelope();
        Stream<Location> sites = Stream.of(scenario.plants(), scenario.hubs(), scenario.stations())
                .flatMap(some -> some.stream().map(Site::location));
        Stream.concat(sites, scenario.system().nodes().stream().map(EnergySystem.Node::location))
                .filter(Objects::nonNull)
                .forEach(at -> region.expandToInclude(at.lon(), at.lat()));
        ArrayNode outlines = Json.MAPPER.createArrayNode();
        if (region.isNull()) {
            return outlines;
        }
        // A wide screen shows much to either side of a tall region.
        double margin = Math.max(LEAST_MARGIN_DEGREES, Math.max(region.getWidth() / 2, region.getHeight()));
        region.expandBy(1.5 * margin, margin);
        try (InputStream in =
                new GZIPInputStream(Objects.requireNonNull(ViewLand.class.getResourceAsStream(OUTLINES)), 1 << 16)) {
            new String(in.readAllBytes(), US_ASCII)
                    .lines()
                    .filter(outline -> box(outline).intersects(region))
                    .forEach(outlines::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return outlines;
    }

    private static Envelope box(String outline) {
        int[] sides = Stream.of(outline.substring(0, outline.indexOf(' ')).split(",", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        return new Envelope(sides[0], sides[2], sides[1], sides[3]);
    }
}
