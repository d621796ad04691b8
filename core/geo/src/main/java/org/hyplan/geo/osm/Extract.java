package org.hyplan.geo.osm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.geo.osm.PbfBlock.Element;
import org.hyplan.geo.osm.PbfBlocks.Place;
import org.hyplan.input.ReadLimit;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * The objects of a PBF file that have some tags. The file is streamed: once for those objects, then for the ways of
 * their relations, then for the nodes of all their ways. Nothing else is held.
 */
public final class Extract {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    /**
     * A node, way or relation.
     *
     * @param id such as {@code w4711}
     * @param tags the value of each wanted key, or an empty string
     */
    public record Item(String id, List<String> tags, Geometry geometry) {}

    @SuppressWarnings("ArrayRecordComponent") // Millions of ids, and never compared.
    private record Found(long id, List<String> tags, long[] members) {}

    private interface BlockReader {
        void read(PbfBlock block, Place place) throws IOException;
    }

    private final Map<String, Integer> columns = new HashMap<>();
    private final Predicate<List<String>> wanted;
    private final boolean places;
    private final ReadLimit objects;
    private final ReadLimit vertices;
    private final List<Item> items = new ArrayList<>();
    private final List<Found> ways = new ArrayList<>();
    private final List<Found> relations = new ArrayList<>();
    private final Map<Long, long[]> memberWays = new HashMap<>();
    private long[] nodeIds = {};
    private double[] lonLats = {};
    private int cursor;
    private int incomplete;

    /**
     * @param keys the tags that are read
     * @param places whether nodes and areas are wanted, rather than lines
     * @throws InputException if the file is damaged, or holds too many such objects
     */
    public Extract(Path file, String name, List<String> keys, Predicate<List<String>> wanted, boolean places)
            throws IOException {
        this.wanted = wanted;
        this.places = places;
        keys.forEach(key -> columns.put(key, columns.size()));
        objects = new ReadLimit(name, "objects that the filter keeps", 5_000_000, 3000);
        vertices = new ReadLimit(name, "vertices that the filter keeps", 20_000_000, 500);
        try (PbfBlocks blocks = new PbfBlocks(file, name)) {
            List<Place> withNodes = new ArrayList<>();
            List<Place> withWays = new ArrayList<>();
            pass(blocks, blocks.places(), (block, place) -> {
                if (block.has(PbfBlock.DENSE_NODES) || block.has(PbfBlock.NODE)) {
                    withNodes.add(place);
                }
                if (block.has(PbfBlock.WAY)) {
                    withWays.add(place);
                }
                findObjects(block);
            });
            relations.forEach(
                    relation -> Arrays.stream(relation.members()).forEach(way -> memberWays.put(way, new long[0])));
            pass(blocks, relations.isEmpty() ? List.of() : withWays, (block, place) -> findMembers(block));
            nodeIds = sortedDistinct(Stream.concat(ways.stream().map(Found::members), memberWays.values().stream()));
            lonLats = new double[2 * nodeIds.length];
            Arrays.fill(lonLats, Double.NaN);
            pass(blocks, withNodes, (block, place) -> block.nodes(places, this::takeNode));
        }
        ways.forEach(way -> items.add(new Item("w" + way.id(), way.tags(), lines(way.members()))));
        relations.forEach(
                relation -> items.add(new Item("r" + relation.id(), relation.tags(), area(relation.members()))));
    }

    public List<Item> items() {
        return items;
    }

    /** How many ways have nodes that the file lacks, as at the edge of an extract. They are cut there. */
    public int incomplete() {
        return incomplete;
    }

    private void pass(PbfBlocks blocks, List<Place> some, BlockReader reader) {
        for (Place place : some) {
            try {
                reader.read(new PbfBlock(blocks.read(place), columns), place);
            } catch (IOException | IndexOutOfBoundsException e) {
                throw blocks.damaged(place.offset());
            }
        }
    }

    private void findObjects(PbfBlock block) throws IOException {
        for (Element way : block.elements(PbfBlock.WAY)) {
            List<String> tags = ifWanted(block.tags(way));
            if (tags != null) {
                ways.add(new Found(way.id(), tags, counted(way.nodeIds())));
            }
        }
        for (Element relation : places ? block.elements(PbfBlock.RELATION) : List.<Element>of()) {
            List<String> tags = ifWanted(block.tags(relation));
            if (tags != null) {
                relations.add(new Found(relation.id(), tags, counted(relation.wayIds())));
            }
        }
    }

    private void findMembers(PbfBlock block) throws IOException {
        for (Element way : block.elements(PbfBlock.WAY)) {
            if (memberWays.containsKey(way.id())) {
                memberWays.put(way.id(), counted(way.nodeIds()));
            }
        }
    }

    private void takeNode(long id, double lon, double lat, String @Nullable [] tags) {
        // Files are nearly always sorted by id, and then no search is needed.
        if ((cursor < nodeIds.length && nodeIds[cursor] < id) || (cursor > 0 && nodeIds[cursor - 1] >= id)) {
            int found = Arrays.binarySearch(nodeIds, id);
            cursor = found < 0 ? -found - 1 : found;
        }
        if (cursor < nodeIds.length && nodeIds[cursor] == id) {
            lonLats[2 * cursor] = lon;
            lonLats[2 * cursor++ + 1] = lat;
        }
        List<String> kept = ifWanted(tags);
        if (kept != null) {
            items.add(new Item("n" + id, kept, GEOMETRIES.createPoint(new Coordinate(lon, lat))));
        }
    }

    private @Nullable List<String> ifWanted(String @Nullable [] tags) {
        if (tags == null || !wanted.test(Arrays.asList(tags))) {
            return null;
        }
        objects.spend(1);
        return Arrays.asList(tags);
    }

    private long[] counted(long[] ids) {
        vertices.spend(ids.length);
        return ids;
    }

    private Geometry lines(long[] ids) {
        List<LineString> pieces = new ArrayList<>();
        double[] run = new double[2 * ids.length];
        int filled = 0;
        boolean lacks = false;
        for (int i = 0; i <= ids.length; i++) {
            int at = i < ids.length ? 2 * Arrays.binarySearch(nodeIds, ids[i]) : -1;
            if (at >= 0 && !Double.isNaN(lonLats[at])) {
                run[filled++] = lonLats[at];
                run[filled++] = lonLats[at + 1];
                continue;
            }
            lacks |= at >= 0;
            if (filled >= 4) {
                pieces.add(GEOMETRIES.createLineString(
                        new PackedCoordinateSequence.Double(Arrays.copyOf(run, filled), 2, 0)));
            }
            filled = 0;
        }
        incomplete += lacks ? 1 : 0;
        return GEOMETRIES.buildGeometry(pieces);
    }

    /** The outline of what is there, if the rings do not close. */
    private Geometry area(long[] wayIds) {
        List<Geometry> outlines = Arrays.stream(wayIds)
                .mapToObj(way -> lines(counted(memberWays.getOrDefault(way, new long[0]))))
                .toList();
        Polygonizer rings = new Polygonizer(true);
        outlines.forEach(rings::add);
        try {
            Geometry area = rings.getGeometry();
            if (!area.isEmpty()) {
                return area;
            }
        } catch (RuntimeException crossed) {
            // JTS gives up on rings that cross themselves, which mappers do draw.
        }
        return GEOMETRIES.buildGeometry(outlines).convexHull();
    }

    private static long[] sortedDistinct(Stream<long[]> lists) {
        long[] ids = lists.flatMapToLong(Arrays::stream).toArray();
        Arrays.sort(ids);
        return IntStream.range(0, ids.length)
                .filter(i -> i == 0 || ids[i] != ids[i - 1])
                .mapToLong(i -> ids[i])
                .toArray();
    }
}
