package org.hyplan.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hyplan.scenario.file.ScenarioReader;
import org.hyplan.service.Setting;
import org.jspecify.annotations.Nullable;

/** What the web app needs to know of this server. It is released with the app, and is no part of the API. */
@Startup
@Singleton
@Path("/app/settings")
public final class AppResource {
    public record Tiles(String url, String attribution) {}

    public record AppSettings(@Nullable Tiles tiles, String catalogueYaml) {}

    private final AppSettings settings;

    AppResource() throws IOException {
        try (InputStream in = Objects.requireNonNull(ScenarioReader.class.getResourceAsStream("catalogue.yaml"))) {
            settings = new AppSettings(tiles(), new String(in.readAllBytes(), UTF_8));
        }
    }

    @GET
    @Operation(hidden = true)
    public AppSettings settings() {
        return settings;
    }

    private static @Nullable Tiles tiles() {
        String url = Setting.TILE_URL.text();
        if (url.isEmpty()) {
            return null;
        }
        // Leaflet throws at a placeholder that it does not know, and no map would be drawn at all.
        String rest = url.replaceAll("\\{([zxysr]|-y)}", "");
        if (!rest.matches("(https?:/)?/[^{}\\s]+")
                || !Stream.of("{z}", "{x}", "y}").allMatch(url::contains)) {
            throw new IllegalStateException(Setting.TILE_URL.variable() + " is '" + url
                    + "'. Give an address such as https://tiles.example.org/{z}/{x}/{y}.png.");
        }
        return new Tiles(url, Setting.TILE_ATTRIBUTION.text());
    }
}
