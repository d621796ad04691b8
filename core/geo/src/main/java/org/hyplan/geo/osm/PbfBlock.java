package org.hyplan.geo.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One block's nodes, ways and relations, decoded only as far as they are asked for. Field numbers are osmformat.proto's. */
final class PbfBlock {
    static final int NODE = 1;
    static final int DENSE_NODES = 2;
    static final int WAY = 3;
    static final int RELATION = 4;

    private static final long[] NONE = {};
    private static final int WAY_MEMBER = 1;

    interface NodeVisitor {
        /** @param tags null unless they were asked for, and the node has a wanted one */
        void visit(long id, double lon, double lat, String @Nullable [] tags);
    }

    /** A message's fields by number. A packed list, or a part, is a field of bytes. */
    static final class Element {
        private final long[] numbers = new long[21];
        private final ByteString[] lists = new ByteString[21];

        private Element(ByteString message) throws IOException {
            Arrays.fill(lists, ByteString.EMPTY);
            CodedInputStream in = open(message);
            while (!in.isAtEnd()) {
                int tag = in.readTag();
                int field = tag >>> 3;
                if (field < numbers.length && (tag & 7) == 0) {
                    numbers[field] = in.readInt64();
                } else if (field < lists.length && (tag & 7) == 2) {
                    lists[field] = lists[field].concat(in.readBytes());
                } else {
                    in.skipField(tag);
                }
            }
        }

        long id() {
            return numbers[1];
        }

        long[] nodeIds() throws IOException {
            return sums(lists[8]);
        }

        long[] wayIds() throws IOException {
            long[] members = sums(lists[9]);
            long[] types = unpack(lists[10]);
            return IntStream.range(0, members.length)
                    .filter(i -> types[i] == WAY_MEMBER)
                    .mapToLong(i -> members[i])
                    .toArray();
        }
    }

    private final List<ByteString> groups;
    private final ByteString table;
    private final Map<String, Integer> columns;
    private final long granularity;
    private final long latOffset;
    private final long lonOffset;
    private final List<String> strings = new ArrayList<>();
    private int[] columnOf = {};

    /** @param columns the keys that are wanted, with their places in an element's tags */
    PbfBlock(ByteString block, Map<String, Integer> columns) throws IOException {
        this.columns = columns;
        Element fields = new Element(block);
        table = fields.lists[1];
        groups = repeated(block, 2);
        granularity = fields.numbers[17] == 0 ? 100 : fields.numbers[17];
        latOffset = fields.numbers[19];
        lonOffset = fields.numbers[20];
    }

    /** A group holds elements of one kind. */
    boolean has(int kind) throws IOException {
        for (ByteString group : groups) {
            if (open(group).readTag() >>> 3 == kind) {
                return true;
            }
        }
        return false;
    }

    List<Element> elements(int kind) throws IOException {
        List<Element> elements = new ArrayList<>();
        for (ByteString group : groups) {
            for (ByteString element : repeated(group, kind)) {
                elements.add(new Element(element));
            }
        }
        return elements;
    }

    /** The values of the wanted keys; null if it has none of them. */
    String @Nullable [] tags(Element element) throws IOException {
        long[] keys = unpack(element.lists[2]);
        long[] values = unpack(element.lists[3]);
        String[] tags = null;
        for (int i = 0; i < keys.length; i++) {
            tags = with(tags, keys[i], values[i]);
        }
        return tags;
    }

    void nodes(boolean withTags, NodeVisitor visitor) throws IOException {
        for (Element node : elements(NODE)) {
            visitor.visit(
                    signed(node.id()),
                    degrees(lonOffset, signed(node.numbers[9])),
                    degrees(latOffset, signed(node.numbers[8])),
                    withTags ? tags(node) : null);
        }
        for (Element dense : elements(DENSE_NODES)) {
            long[] ids = sums(dense.lists[1]);
            long[] lats = sums(dense.lists[8]);
            long[] lons = sums(dense.lists[9]);
            // Each node's keys and values in turn, and then a 0.
            long[] pairs = withTags ? unpack(dense.lists[10]) : NONE;
            int next = 0;
            for (int i = 0; i < ids.length; i++, next++) {
                String[] tags = null;
                for (; next < pairs.length && pairs[next] != 0; next += 2) {
                    tags = with(tags, pairs[next], pairs[next + 1]);
                }
                visitor.visit(ids[i], degrees(lonOffset, lons[i]), degrees(latOffset, lats[i]), tags);
            }
        }
    }

    private String @Nullable [] with(String @Nullable [] tags, long key, long value) throws IOException {
        if (strings.isEmpty()) {
            repeated(table, 1).forEach(text -> strings.add(text.toStringUtf8()));
            columnOf = strings.stream()
                    .mapToInt(text -> columns.getOrDefault(text, -1))
                    .toArray();
        }
        int column = columnOf[(int) key];
        if (column < 0) {
            return tags;
        }
        String[] filled = tags;
        if (filled == null) {
            filled = new String[columns.size()];
            Arrays.fill(filled, "");
        }
        filled[column] = strings.get((int) value);
        return filled;
    }

    private double degrees(long offset, long steps) {
        return (offset + granularity * steps) / 1e9;
    }

    private static List<ByteString> repeated(ByteString message, int field) throws IOException {
        List<ByteString> items = new ArrayList<>();
        CodedInputStream in = open(message);
        while (!in.isAtEnd()) {
            int tag = in.readTag();
            if (tag == (field << 3 | 2)) {
                items.add(in.readBytes());
            } else {
                in.skipField(tag);
            }
        }
        return items;
    }

    /** Ids and coordinates are stored as the difference from the one before. */
    private static long[] sums(ByteString packed) throws IOException {
        long[] values = unpack(packed);
        long sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += signed(values[i]);
            values[i] = sum;
        }
        return values;
    }

    private static long[] unpack(ByteString packed) throws IOException {
        if (packed.isEmpty()) {
            return NONE;
        }
        long[] values = new long[packed.size()];
        int count = 0;
        CodedInputStream in = packed.newCodedInput();
        while (!in.isAtEnd()) {
            values[count++] = in.readInt64();
        }
        return Arrays.copyOf(values, count);
    }

    private static long signed(long zigZag) {
        return CodedInputStream.decodeZigZag64(zigZag);
    }

    private static CodedInputStream open(ByteString message) {
        CodedInputStream in = message.newCodedInput();
        in.enableAliasing(true);
        return in;
    }
}
