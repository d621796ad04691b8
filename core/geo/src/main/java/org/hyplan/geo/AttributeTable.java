package org.hyplan.geo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a dBASE (.dbf) file, as text. */
final class AttributeTable {
    private static final int DESCRIPTOR_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final byte END_OF_HEADER = 0x0D;
    private static final Pattern TRAILING_ZEROS = Pattern.compile("^(-?\\d+)(?:\\.0*|(\\.\\d*[1-9])0*)$");

    private record Column(String name, boolean numeric, int offset, int width) {}

    private final BinaryFile file;
    private final CodePage codePage;
    private final List<Column> columns = new ArrayList<>();
    private final long rows;
    private final int headerBytes;
    private final int rowBytes;

    AttributeTable(BinaryFile file, String cpgText) throws IOException {
        this.file = file;
        ByteBuffer start = file.read(0, DESCRIPTOR_BYTES, "header");
        rows = Integer.toUnsignedLong(start.getInt(4));
        headerBytes = Short.toUnsignedInt(start.getShort(8));
        rowBytes = Short.toUnsignedInt(start.getShort(10));
        codePage = new CodePage(cpgText, Byte.toUnsignedInt(start.get(29)));
        byte[] header = file.read(0, headerBytes, "header").array();
        int offset = 1; // After the deletion mark.
        for (int at = DESCRIPTOR_BYTES;
                at + DESCRIPTOR_BYTES <= headerBytes && header[at] != END_OF_HEADER;
                at += DESCRIPTOR_BYTES) {
            byte type = header[at + NAME_BYTES];
            int width = Byte.toUnsignedInt(header[at + 16]);
            columns.add(new Column(text(header, at, NAME_BYTES), type == 'N' || type == 'F', offset, width));
            offset += width;
        }
        if (headerBytes < DESCRIPTOR_BYTES || offset > rowBytes) {
            throw file.damaged("header", "has columns of " + offset + " bytes in rows of " + rowBytes);
        }
        if (headerBytes + rows * rowBytes > file.sizeBytes()) {
            throw file.damaged(
                    "header",
                    "declares " + rows + " rows of " + rowBytes + " bytes, but the file has " + file.sizeBytes());
        }
    }

    List<String> columns() {
        return columns.stream().map(Column::name).toList();
    }

    boolean isNumeric(int column) {
        return columns.get(column).numeric();
    }

    /** Deleted rows count. */
    long rows() {
        return rows;
    }

    /** The values by column index, or null if the row is deleted. Numbers lose their trailing zeros. */
    @Nullable
    IntFunction<String> row(int index) throws IOException {
        byte[] row = file.read(headerBytes + (long) index * rowBytes, rowBytes, "row " + (index + 1))
                .array();
        if (row[0] == '*') {
            return null;
        }
        return columnIndex -> {
            Column column = columns.get(columnIndex);
            String value = text(row, column.offset(), column.width());
            // Stars fill a number that is null.
            if (column.numeric() && value.matches("\\*+")) {
                return "";
            }
            return column.numeric() ? TRAILING_ZEROS.matcher(value).replaceFirst("$1$2") : value;
        };
    }

    private String text(byte[] bytes, int offset, int width) {
        int length = 0;
        while (length < width && bytes[offset + length] != 0) {
            length++;
        }
        return codePage.decode(bytes, offset, length).strip();
    }
}
