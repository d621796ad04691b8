package org.hyplan.scenario.table;

import java.util.List;
import java.util.Map;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Overrides;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Spelling;

/** The values that a table gives for single rows of its file, as {@code --set TABLE.ID.COLUMN=VALUE} does. */
public final class RowChanges {
    private RowChanges() {}

    /** The table without its changes, for a reader that makes the rows' ids first. */
    public static Node without(Node table) {
        if (!table.entries().containsKey(Overrides.CHANGES)) {
            return table;
        }
        Node bare = table.shallowCopy();
        bare.remove(Overrides.CHANGES);
        return bare;
    }

    public static List<Row> apply(Node table, List<Row> rows, Findings findings) {
        Map<String, Node> changes = table.get(Overrides.CHANGES).entries();
        if (changes.isEmpty()) {
            return rows;
        }
        List<String> ids =
                rows.stream().map(Row::id).filter(id -> !id.isEmpty()).toList();
        changes.forEach((id, change) -> {
            if (!ids.contains(id) && !findings.isIncomplete()) {
                findings.error(
                        change,
                        table.path()
                                + (ids.isEmpty()
                                        ? " has no ids, so no single row can be named. Change the file, or set a default."
                                        : " has no row with the id " + id + "." + Spelling.suggest(id, ids)));
            }
        });
        return rows.stream()
                .map(row -> changed(row, table.get(Overrides.CHANGES).get(row.id()), findings))
                .toList();
    }

    private static Row changed(Row row, Node change, Findings findings) {
        Node own = row.own().shallowCopy();
        change.entries().forEach((column, value) -> {
            Node old = own.get(column);
            if (value.is(Node.Kind.MAP) && old.is(Node.Kind.MAP)) {
                Node merged = own.put(column, old.shallowCopy());
                value.entries().forEach(merged::share);
            } else if (value.is(Node.Kind.MAP) && old.given()) {
                findings.error(
                        value,
                        "the row has one value for all of " + column + ", which has no parts. Set it as a whole.");
            } else {
                own.share(column, value);
            }
        });
        return change.is(Node.Kind.MAP) ? new Row(own, row.defaults()) : row;
    }
}
