package org.hyplan.scenario.site;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.ParameterSheet;
import org.hyplan.scenario.format.TechnologyFormat;

/** The scenario's delivery modes, built in or the user's own. */
public final class Modes {
    private final Node section;
    private final Findings findings;
    private final List<Mode> enabled = new ArrayList<>();

    public Modes(Node section, ParameterSheet sheet, Findings findings) {
        this.section = section;
        this.findings = findings;
        for (String name : order()) {
            Node mode = section.get(name);
            if (!mode.is(Kind.MAP)) {
                continue;
            }
            if (!name.matches("[a-z][a-z0-9_]*")) {
                findings.reject(
                        mode,
                        "a mode's name takes lower-case letters, digits and underscores."
                                + Spelling.suggest(name, Catalogue.modeNames()));
            } else if (!Catalogue.modeNames().contains(name) && !isComplete(mode)) {
                findings.reject(
                        mode,
                        name + " is not built in, and a mode of your own needs conditioning, storage, station, and"
                                + " truck or pipe." + Spelling.suggest(name, Catalogue.modeNames()));
            } else if (mode.get("pipe").given() && mode.get("truck").given()) {
                findings.reject(mode, "a mode has either pipe or truck.");
            } else if (isOn(name)) {
                enabled.add(read(name, mode));
                sheet.copy("modes." + name, TechnologyFormat.MODE, mode::get);
                if (reconverts(name)) {
                    Stream.of("capex_per_kg_per_day", "life_years")
                            .forEach(key -> number(mode.get("reconversion"), key));
                }
            }
        }
        if (section.is(Kind.MAP) && section.entries().keySet().stream().noneMatch(this::isOn)) {
            findings.error(section, "every mode is switched off. Enable at least one.");
        }
        if (enabled.isEmpty() || section.entries().values().stream().anyMatch(mode -> mode.is(Kind.INVALID))) {
            findings.markIncomplete();
        }
        List<String> piped =
                enabled.stream().filter(Modes::isPiped).map(Mode::name).toList();
        if (piped.size() > 1) {
            findings.error(section, "only one mode may use pipes, but " + String.join(" and ", piped) + " do.");
        }
    }

    public static boolean isPiped(Mode mode) {
        return mode.transport() instanceof Mode.Pipeline;
    }

    public List<Mode> enabled() {
        return enabled;
    }

    public Optional<Mode> find(String name) {
        return enabled.stream().filter(mode -> mode.name().equals(name)).findFirst();
    }

    boolean isOn(String name) {
        return section.get(name).get("enabled").flag(true);
    }

    boolean reconverts(String name) {
        return section.get(name).get("reconversion").given();
    }

    public boolean allowsHubs(String name) {
        return section.get(name).get("allow_hubs").flag(false);
    }

    /** Whether there is such a mode, on or off; an error if not. */
    boolean exists(String name, Node at) {
        boolean exists = section.get(name).given();
        if (!exists) {
            findings.error(
                    at,
                    "there is no mode " + name + "."
                            + Spelling.suggest(name, section.entries().keySet()));
        }
        return exists;
    }

    /** The catalogue's order, unless the scenario itself lists every mode. */
    private Set<String> order() {
        Set<String> names = new LinkedHashSet<>();
        if (section.entries().values().stream().anyMatch(Catalogue::supplied)) {
            names.addAll(Catalogue.modeNames());
        }
        names.addAll(section.entries().keySet());
        return names;
    }

    private static boolean isComplete(Node mode) {
        return mode.get("conditioning").given()
                && mode.get("storage").given()
                && mode.get("station").given()
                && (mode.get("truck").given() || mode.get("pipe").given());
    }

    private Mode read(String name, Node mode) {
        Node storage = mode.get("storage");
        Node compressor = mode.get("hub_compressor");
        Node station = mode.get("station");
        return new Mode(
                name,
                conditioning(mode.get("conditioning")),
                new Mode.Storage(
                        number(storage, "capex_per_kg"),
                        storage.get("loss_per_day").number(0),
                        Technologies.lifetime(storage, findings)),
                mode.get("pipe").given() ? pipe(mode.get("pipe")) : truck(mode.get("truck")),
                compressor.is(Kind.MAP)
                        ? new Mode.HubCompressor(
                                number(compressor, "capex_per_kg_per_day"),
                                number(compressor, "kwh_per_kg"),
                                Technologies.lifetime(compressor, findings))
                        : null,
                new Mode.StationEquipment(
                        number(station, "capex_per_peak_kg_per_day"),
                        number(station, "kwh_per_kg"),
                        Technologies.lifetime(station, findings)));
    }

    private Mode.Conditioning conditioning(Node unit) {
        Node min = unit.get("min_t_per_day");
        Node max = unit.get("max_t_per_day");
        double capexIfBuilt = unit.get("capex_if_built").number(0);
        double maxTPerDay = max.isWord("unlimited") ? Double.POSITIVE_INFINITY : max.number(Double.POSITIVE_INFINITY);
        if (Double.isInfinite(maxTPerDay) && (capexIfBuilt > 0 || min.number(0) > 0)) {
            findings.error(max, "a unit with capex_if_built or min_t_per_day needs a largest size. Give a number.");
        } else if (min.number(0) > maxTPerDay) {
            findings.error(
                    Catalogue.supplied(min) ? max : min,
                    "min_t_per_day " + min.text() + " is above max_t_per_day " + max.text() + ". Change one of them.");
        }
        return new Mode.Conditioning(
                capexIfBuilt,
                number(unit, "capex_per_kg_per_day"),
                min.number(0),
                maxTPerDay,
                number(unit, "kwh_per_kg"),
                unit.get("loss").number(0),
                Technologies.lifetime(unit, findings));
    }

    private Mode.Transport pipe(Node pipe) {
        return new Mode.Pipeline(
                number(pipe, "capex_per_km"),
                number(pipe, "capex_per_km_per_m2"),
                number(pipe, "t_per_day_per_m2"),
                Technologies.lifetime(pipe, findings));
    }

    private Mode.Transport truck(Node truck) {
        return new Mode.Truck(
                number(truck, "payload_t"),
                number(truck, "trailer_capex_per_kg"),
                number(truck, "handling_hours"),
                Technologies.lifetime(truck, findings),
                truck.get("existing_vehicles").number(0));
    }

    private double number(Node asset, String key) {
        return findings.require(asset.get(key)).number();
    }
}
