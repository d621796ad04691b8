package org.hyplan.scenario.document;

import java.util.List;
import java.util.Optional;
import org.hyplan.geo.Location;
import org.hyplan.scenario.document.Node.Kind;

/** One checked row of a table, with the table's defaults behind it. */
public record Row(Node own, Node defaults) {
    public Node get(String column) {
        Node cell = own.get(column);
        return cell.given() || !defaults.get(column).given() ? cell : defaults.get(column);
    }

    /** A per-mode cell: the row's before the defaults', and one for this mode before one for all modes. */
    public Node get(String column, String mode) {
        for (Node source : List.of(own, defaults)) {
            Node cell = source.get(column);
            if (cell.get(mode).given()) {
                return cell.get(mode);
            }
            if (cell.given() && !cell.is(Kind.MAP)) {
                return cell;
            }
        }
        return own.get(column).get(mode);
    }

    /** The same row with one more cell of its own. */
    public Row with(String column, Node cell) {
        Node copy = own.shallowCopy();
        copy.put(column, cell);
        return new Row(copy, defaults);
    }

    public String id() {
        return get("id").text();
    }

    public Optional<Location> location(Findings findings) {
        if (!get("lon").given() && !get("lat").given()) {
            return Optional.empty();
        }
        return location(
                findings.require(get("lon")).number(),
                findings.require(get("lat")).number(),
                own,
                findings);
    }

    public static Optional<Location> location(double lon, double lat, Node at, Findings findings) {
        if (Math.abs(lon) <= 180 && Math.abs(lat) <= 90) {
            return Optional.of(new Location(lon, lat));
        }
        if (!Double.isNaN(lon + lat)) {
            findings.error(
                    at,
                    "lon " + Findings.show(lon) + ", lat " + Findings.show(lat) + " is not on Earth. "
                            + (Math.abs(lat) <= 180 && Math.abs(lon) <= 90
                                    ? "Are lon and lat swapped?"
                                    : "Give WGS 84 degrees, not projected coordinates."));
        }
        return Optional.empty();
    }
}
