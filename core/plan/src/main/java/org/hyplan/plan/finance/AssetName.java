package org.hyplan.plan.finance;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.component.Components;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Stage;

/**
 * Something that has cash flows of its own. Power belongs to what uses it, trips to their fleet, and a credit to its producer.
 *
 * @param site empty for a pipe along a corridor, and for a fleet
 * @param mode empty for production, and in the energy system
 */
public record AssetName(String id, String technology, Stage stage, String site, String mode) {
    static AssetName of(LedgerKey key, Components components) {
        String mode = Objects.requireNonNullElse(key.mode(), "");
        if (key.place() instanceof Place.OfAsset asset) {
            return new AssetName(asset.id(), asset.technology(), asset.stage(), asset.node(), mode);
        }
        String technology = technology(key, components);
        String site = key.place() instanceof Place.AtSite at
                ? at.site()
                : key.place() instanceof Place.AtNode at ? at.node() : "";
        String id = Stream.of(key.place() instanceof Place.OnCorridor on ? "edge" + on.edge() : site, mode, technology)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("."));
        return new AssetName(
                id, technology, new CostLine(key.item(), key.place(), key.mode(), 0, 0).stage(), site, mode);
    }

    private static String technology(LedgerKey key, Components components) {
        return switch (key.item()) {
            case REFORMING, REFORMING_CARBON -> "reformer";
            case POWER_BOUGHT -> "electrolyser";
            case POWER_SOLD -> seller(((Place.AtSite) key.place()).site(), components);
            case CONDITIONER, CONDITIONER_POWER -> "conditioning";
            case HUB_COMPRESSOR_POWER -> "hub_compressor";
            case TRIPS -> "fleet";
            case STATION_EQUIPMENT, STATION_POWER -> "station";
            default -> key.item().name().toLowerCase(Locale.ROOT);
        };
    }

    /** The ledger does not tell the sales of two farms apart. */
    private static String seller(String plant, Components components) {
        String type = components.parameters().of("plants", plant).text("type", "solar");
        return type.equals("solar_wind") ? "power_sales" : type;
    }
}
