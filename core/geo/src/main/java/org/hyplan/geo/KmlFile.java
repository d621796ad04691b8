package org.hyplan.geo;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hyplan.input.DecimalMark;
import org.hyplan.input.FileSizes;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.TextTable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** The placemarks of a KML file (OGC 12-007), streamed twice: for their columns, then one by one. No link is followed. */
final class KmlFile implements FeatureSource {
    static final long MAX_BYTES = 2L << 30;
    private static final int MAX_COLUMNS = 10_000;
    private static final int MAX_TEXT_CHARS = 1 << 20;
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w-]+)");
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final Path path;
    private final String name;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final Deque<String> folders = new ArrayDeque<>();
    private BufferedReader text;
    private @Nullable XMLStreamReader xml;
    private int count;
    private boolean hasLinks;

    KmlFile(Path path, String name) throws IOException {
        FileSizes.requireFile(path, name, MAX_BYTES);
        this.path = path;
        this.name = name;
        column("name");
        column("folder");
        text = decoded();
        try (Closeable survey = text) {
            while (next() != null) {
                // Only the columns are kept.
            }
        }
        count = 0;
        xml = null;
        text = decoded();
    }

    @Override
    public List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    @Override
    public Optional<String> crsWkt() {
        return Optional.of("EPSG:4326");
    }

    @Override
    public List<Problem> warnings() {
        return hasLinks
                ? List.of(new Problem(
                        name, "", "it links to other files, which are not read. Export it with its data inside."))
                : List.of();
    }

    @Override
    public @Nullable Feature next() {
        try {
            if (xml == null) {
                xml = parser();
            }
            while (xml.hasNext()) {
                xml.next();
                if (xml.isEndElement() && open.pop().equals("Folder")) {
                    folders.pop();
                } else if (xml.isStartElement()) {
                    String element = element(xml);
                    hasLinks |= element.equals("NetworkLink");
                    if (element.equals("Placemark")) {
                        return placemark(xml);
                    } else if (element.equals("name") && "Folder".equals(open.peek())) {
                        folders.pop();
                        folders.push(content(xml, MAX_TEXT_CHARS));
                    } else {
                        open.push(element);
                        if (element.equals("Folder")) {
                            folders.push("");
                        }
                    }
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw new InputException(
                    name,
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber(),
                    "this is not KML that can be read: it is cut short, is in another encoding than it says, or has a bare & or <. Export it again.");
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private Feature placemark(XMLStreamReader in) throws XMLStreamException {
        count++;
        Map<Integer, String> values =
                new HashMap<>(Map.of(column("folder"), Objects.requireNonNullElse(folders.peek(), "")));
        ReadLimit vertices = FeatureSource.featureLimit(name);
        List<Geometry> shapes = new ArrayList<>();
        List<LinearRing> rings = new ArrayList<>();
        Deque<String> inside = new ArrayDeque<>(List.of("Placemark"));
        String key = "";
        while (!inside.isEmpty()) {
            in.next();
            if (in.isEndElement() && inside.pop().equals("Polygon")) {
                shapes.add(Rings.polygon(rings));
                rings.clear();
            } else if (in.isStartElement()) {
                String element = element(in);
                String parent = inside.element();
                key = element.endsWith("Data")
                        ? Objects.requireNonNullElse(in.getAttributeValue(null, "name"), "")
                        : key;
                if (element.equals("name") && parent.equals("Placemark")) {
                    values.put(column("name"), content(in, MAX_TEXT_CHARS));
                } else if (element.equals("SimpleData") || (element.equals("value") && parent.equals("Data"))) {
                    values.put(column(key), content(in, MAX_TEXT_CHARS));
                } else if (element.equals("coordinates")) {
                    Coordinate[] points = points(content(in, 100 * MAX_TEXT_CHARS), vertices);
                    if (parent.equals("Point")) {
                        shapes.add(GEOMETRIES.createMultiPointFromCoords(points));
                    } else if (inside.contains("Polygon")) {
                        rings.add(inside.contains("outerBoundaryIs") ? 0 : rings.size(), Rings.closed(points));
                    } else if (parent.startsWith("Line") && points.length > 1) {
                        shapes.add(GEOMETRIES.createLineString(points));
                    }
                } else {
                    inside.push(element);
                }
            }
        }
        // KML has no decimal comma, so 1.234 is a fraction.
        return new Feature(
                count,
                GEOMETRIES.buildGeometry(shapes),
                column -> values.getOrDefault(column, ""),
                column -> values.getOrDefault(column, "").matches("-?\\d+\\.\\d+"));
    }

    private Coordinate[] points(String tuples, ReadLimit vertices) {
        List<Coordinate> points = new ArrayList<>();
        for (StringTokenizer each = new StringTokenizer(tuples.replaceAll("\\s?,\\s++", ",")); each.hasMoreTokens(); ) {
            String tuple = each.nextToken();
            String[] numbers = tuple.split(",", 5);
            vertices.spend(1);
            try {
                if (numbers.length < 2 || numbers.length > 3) {
                    throw new NumberFormatException();
                }
                points.add(new Coordinate(DecimalMark.POINT.parse(numbers[0]), DecimalMark.POINT.parse(numbers[1])));
            } catch (NumberFormatException e) {
                throw new InputException(
                        name,
                        "placemark " + count,
                        '"' + tuple.substring(0, Math.min(60, tuple.length()))
                                + "\" is no longitude,latitude with decimal points. Export the layer again.");
            }
        }
        return points.toArray(Coordinate[]::new);
    }

    private String content(XMLStreamReader in, int maxChars) throws XMLStreamException {
        StringBuilder content = new StringBuilder();
        ReadLimit chars = new ReadLimit(name, "characters in one element", maxChars, 10);
        for (int depth = 1; depth > 0; ) {
            in.next();
            depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
            if (in.isCharacters()) {
                chars.spend(in.getTextLength());
                content.append(in.getText());
            }
        }
        return TextTable.trim(content.toString());
    }

    private int column(String key) {
        if (columns.size() > MAX_COLUMNS) {
            throw new InputException(
                    name, "", "it has more than " + MAX_COLUMNS + " attributes. Export only those that are needed.");
        }
        return columns.computeIfAbsent(key.equalsIgnoreCase("name") ? "name" : key, unused -> columns.size());
    }

    private static String element(XMLStreamReader in) {
        return in.getLocalName().substring(in.getLocalName().indexOf(':') + 1);
    }

    private XMLStreamReader parser() throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        // Exports often use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        return factory.createXMLStreamReader(text);
    }

    /** Decoded here, since the parser would print its own complaint about a bad byte. */
    private BufferedReader decoded() throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
            start = in.readNBytes(200);
        }
        Matcher declared = ENCODING.matcher(new String(start, StandardCharsets.ISO_8859_1));
        Charset charset = StandardCharsets.UTF_8;
        if (start.length > 1 && (start[0] & 0xFE) == 0xFE) {
            charset = StandardCharsets.UTF_16;
        } else if (declared.lookingAt() && declared.group(1).matches("(?i)iso-8859-[1259]|windows-125[0-8]")) {
            charset = Charset.forName(declared.group(1));
        }
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset.newDecoder()));
        try {
            int first;
            do {
                reader.mark(1);
                first = reader.read();
            } while (first == '\uFEFF' || Character.isWhitespace(first));
            reader.reset();
            return reader;
        } catch (IOException e) {
            reader.close();
            throw new InputException(name, "", "this is not " + charset + " text. Export it again as KML in UTF-8.");
        }
    }
}
