package org.hyplan.scenario.table;

import java.math.BigDecimal;
import java.util.Objects;
import org.hyplan.input.DecimalMark;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Node.Origin;
import org.jspecify.annotations.Nullable;

/** Turns the cells of a table's file into values. */
public record Cells(DecimalMark mark) {
    public static Cells of(TextTable table, Node source) {
        return new Cells(Objects.requireNonNullElse(stated(source), table.decimalMark()));
    }

    public static @Nullable DecimalMark stated(Node source) {
        Node stated = source.get("decimal_mark");
        return stated.isWord("point")
                ? DecimalMark.STATED_POINT
                : stated.isWord("comma") ? DecimalMark.STATED_COMMA : null;
    }

    public Node get(TextTable.Row row, int column, Origin origin) {
        String text = row.cells().get(column);
        if (text.isEmpty()) {
            return Node.of(Kind.EMPTY, origin);
        }
        return row.numberCells().contains(column) ? Node.storedNumber(text, origin) : Node.scalar(text, origin);
    }

    /** Scaled before it is checked, so that ranges apply in our units. What is no number stays, for the check to report. */
    Node scaled(Node cell, double factor) {
        if (factor == 1 || !Double.isFinite(factor) || !cell.is(Kind.SCALAR)) {
            return cell;
        }
        try {
            double value = cell.parse(mark);
            // In decimal, so that 7 percent is the same number as 0.07.
            BigDecimal product = BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor));
            return Node.storedNumber(product.stripTrailingZeros().toPlainString(), cell.origin());
        } catch (NumberFormatException e) {
            return cell;
        }
    }
}
