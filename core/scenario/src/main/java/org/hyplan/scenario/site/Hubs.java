package org.hyplan.scenario.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Row;

/** Reads the rows of the hubs table. */
final class Hubs {
    private Hubs() {}

    /** The hubs of the modes that are switched on. */
    static List<Hub> read(List<Row> rows, Node table, Modes modes, Findings findings) {
        List<Hub> hubs = new ArrayList<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        for (Row row : rows) {
            String mode = row.get("mode").text().toLowerCase(Locale.ROOT);
            Node compressor = row.get("existing_compressor_t_per_day");
            Sites.checkAtMost(row, row.get("existing_storage_t"), row.get("max_storage_t"), findings);
            if (!modes.exists(mode, row.get("mode"))) {
                continue;
            }
            if (!modes.isOn(mode)) {
                leftOut.merge(mode, 1, Integer::sum);
                continue;
            }
            if (!modes.allowsHubs(mode)) {
                findings.error(
                        row.get("mode"),
                        mode + " has no hubs. Choose another mode, or set modes." + mode + ".allow_hubs to true.");
            }
            if (compressor.number() > 0
                    && modes.find(mode).filter(m -> m.hubCompressor() == null).isPresent()) {
                findings.error(compressor, "hubs of " + mode + " have no compressor. Leave this empty.");
            }
            hubs.add(new Hub(
                    row.id(),
                    row.get("name").text(row.id()),
                    row.location(findings).orElse(null),
                    mode,
                    row.get("max_storage_t").number(),
                    row.get("existing_storage_t").number(0),
                    compressor.number(0)));
        }
        leftOut.forEach((mode, count) ->
                findings.warn(table, "the hubs of " + mode + " (" + count + ") are left out: it is switched off."));
        return hubs;
    }
}
