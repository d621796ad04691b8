package org.hyplan.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.jspecify.annotations.Nullable;

/** A joined network as gzipped JSON, to the last bit, so that a plan on it equals a plan on its shapefile. */
public final class NetworkFile {
    private static final int VERSION = 1;

    private record Document(
            int version,
            List<Network.Node> nodes,
            List<Network.Edge> edges,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            List<List<Location>> structures) {}

    private NetworkFile() {}

    public static void write(Network network, Path file) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file), 1 << 16)) {
            Json.MAPPER.writeValue(out, new Document(VERSION, network.nodes(), network.edges(), network.structures()));
        }
    }

    public static Network read(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file), 1 << 16)) {
            Document document = Json.MAPPER.readValue(in, Document.class);
            if (document.version() != VERSION) {
                throw new IOException(
                        "The network has version " + document.version() + ", and this release reads " + VERSION + ".");
            }
            return new Network(document.nodes(), document.edges())
                    .withStructures(Objects.requireNonNullElse(document.structures(), List.of()));
        }
    }
}
