package org.hyplan.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.hyplan.geo.Network.Edge;

/** Writes a network as GeoJSON (RFC 7946): one line for each edge. */
public final class NetworkGeoJson {
    private static final int FORMAT_VERSION = 1;
    private static final JsonFactory JSON =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private NetworkGeoJson() {}

    /** Components are numbered from 1, the longest first. An edge of unknown course has a null geometry. */
    public static void write(Network network, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeNumberField("format_version", FORMAT_VERSION);
            json.writeArrayFieldStart("features");
            List<Component> components = network.components();
            for (int component = 0; component < components.size(); component++) {
                for (int edge : components.get(component).edges()) {
                    writeEdge(json, network, network.edges().get(edge), component + 1);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeEdge(JsonGenerator json, Network network, Edge edge, int component) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("from", network.nodes().get(edge.from()).id());
        json.writeStringField("to", network.nodes().get(edge.to()).id());
        json.writeNumberField("length_km", rounded(edge.lengthKm()));
        json.writeNumberField("component", component);
        json.writeEndObject();
        List<Location> course = network.course(edge);
        if (course.isEmpty()) {
            json.writeNullField("geometry");
        } else {
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", "LineString");
            json.writeArrayFieldStart("coordinates");
            for (Location point : course) {
                json.writeArray(new double[] {rounded(point.lon()), rounded(point.lat())}, 0, 2);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** Seven decimals of a degree are a centimetre. */
    private static double rounded(double value) {
        return Math.rint(value * 1e7) / 1e7;
    }
}
