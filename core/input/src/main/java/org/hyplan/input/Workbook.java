package org.hyplan.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hyplan.input.TextTable.Row;
import org.jspecify.annotations.Nullable;

/**
 * The cells of an .xlsx workbook (ECMA-376). Formulas give their saved values, and no link is followed.
 *
 * <p>Uploads come through here, so every byte, string and cell counts against a limit. That is why this is not
 * fastexcel-reader: as of 0.20.2 it has no such limits, and it pads its table of shared strings up to any index that a
 * cell names, so a tiny file can exhaust the heap. It also leaves {@code _xHHHH_} escapes undecoded.
 */
final class Workbook {
    private static final ZipArchive.Limits LIMITS = new ZipArchive.Limits(TextTable.MAX_BYTES, 512L << 20, 10_000);
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d+");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private interface ElementReader {
        void read(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    private final String name;
    private final Map<String, Path> parts = new HashMap<>();
    private final Map<String, String> partBySheet = new LinkedHashMap<>();
    private final Set<String> hiddenSheets = new HashSet<>();
    private final List<String> strings = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private final ReadLimit cellLimit;

    private Workbook(String name) {
        this.name = name;
        cellLimit = TextTable.cellLimit(name);
    }

    /** The rows with a filled cell, of the named sheet or else of the only visible one that has any. */
    static List<Row> rows(Path file, String name, @Nullable String sheet) {
        Workbook book = new Workbook(name);
        try (ZipArchive.Scratch scratch = new ZipArchive.Scratch()) {
            ReadLimit xmlBytes = new ReadLimit(name, "bytes of XML", LIMITS.unpackedBytes(), 8);
            for (Path part : ZipArchive.unpack(
                    file, name, scratch.folder(), LIMITS, entry -> entry.matches("(?i)xl/.*\\.(xml|rels)"))) {
                xmlBytes.spend(Files.size(part));
                book.parts.put(
                        scratch.folder()
                                .relativize(part)
                                .toString()
                                .replace('\\', '/')
                                .toLowerCase(Locale.ROOT),
                        part);
            }
            book.readIndex();
            return book.choose(sheet);
        } catch (XMLStreamException | IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    name, "", "this is not a workbook that can be read. Save it again as .xlsx, or as CSV UTF-8.");
        }
    }

    private void readIndex() throws XMLStreamException, IOException {
        Map<String, String> partById = new HashMap<>();
        Map<String, String> partByType = new HashMap<>();
        scan("xl/_rels/workbook.xml.rels", (element, xml) -> {
            if (element.equals("Relationship")) {
                cellLimit.spend(1);
                String target = attribute(xml, "Target").toLowerCase(Locale.ROOT);
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                String type = attribute(xml, "Type");
                partByType.put(type.substring(type.lastIndexOf('/') + 1), part);
                if (type.endsWith("/worksheet")) {
                    partById.put(attribute(xml, "Id"), part);
                }
            }
        });
        scan("xl/workbook.xml", (element, xml) -> {
            String part = partById.remove(element.equals("sheet") ? attribute(xml, "id") : "");
            if (part != null && !partBySheet.containsValue(part)) {
                partBySheet.put(attribute(xml, "name"), part);
                if (attribute(xml, "state").matches("hidden|veryHidden")) {
                    hiddenSheets.add(attribute(xml, "name"));
                }
            } else if (element.equals("workbookPr")
                    && attribute(xml, "date1904").matches("1|true")) {
                formats.countFrom1904();
            }
        });
        if (partByType.containsKey("sharedStrings")) {
            scan(partByType.get("sharedStrings"), (element, xml) -> {
                if (element.equals("si")) {
                    cellLimit.spend(1);
                    strings.add(richText(xml));
                }
            });
        }
        if (partByType.containsKey("styles")) {
            scan(partByType.get("styles"), (element, xml) -> {
                cellLimit.spend(1);
                formats.read(element, attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            });
        }
    }

    private List<Row> choose(@Nullable String wanted) throws XMLStreamException, IOException {
        List<Row> chosen = null;
        String listed = "The sheets are " + String.join(", ", partBySheet.keySet()) + ".";
        for (Map.Entry<String, String> sheet : partBySheet.entrySet()) {
            if (wanted == null
                    ? hiddenSheets.contains(sheet.getKey())
                    : !wanted.equalsIgnoreCase(sheet.getKey().strip())) {
                continue;
            }
            List<Row> rows = sheet(sheet.getValue());
            if (chosen == null || chosen.isEmpty()) {
                chosen = rows;
            } else if (!rows.isEmpty()) {
                throw new InputException(name, "", "several sheets have cells. Name one with the key sheet. " + listed);
            }
        }
        if (chosen == null && wanted != null) {
            throw new InputException(name, "", "there is no sheet " + wanted + ". " + listed);
        }
        return chosen == null ? List.of() : chosen;
    }

    private List<Row> sheet(String part) throws XMLStreamException, IOException {
        List<Row> rows = new ArrayList<>();
        long[] number = {0};
        scan(part, (element, xml) -> {
            if (element.equals("row")) {
                String stated = attribute(xml, "r");
                number[0] = stated.isEmpty() ? number[0] + 1 : Long.parseLong(stated);
                Row row = row(xml, number[0]);
                if (row.filledWidth() > 0) {
                    rows.add(row);
                }
            }
        });
        return rows;
    }

    private Row row(XMLStreamReader xml, long number) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        Set<Integer> numberCells = new HashSet<>();
        int column = -1;
        while (nextInside(xml, "row")) {
            if (!xml.getLocalName().equals("c")) {
                continue;
            }
            String reference = attribute(xml, "r");
            Matcher letters = REFERENCE.matcher(reference);
            column = letters.matches()
                    ? letters.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1
                    : column + 1;
            String type = attribute(xml, "t");
            String style = attribute(xml, "s");
            String value = value(xml, type, reference);
            if (!value.isEmpty()) {
                boolean numeric = type.isEmpty() || type.equals("n");
                String text = numeric ? formats.show(Double.parseDouble(value), style) : TextTable.trim(value);
                cellLimit.spend(Math.max(1, column + 1 - cells.size()));
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(text);
                if (numeric) {
                    numberCells.add(column);
                }
            }
        }
        return new Row(number, cells, numberCells);
    }

    private String value(XMLStreamReader xml, String type, String reference) throws XMLStreamException {
        String value = "";
        boolean formula = false;
        while (nextInside(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "is" -> value = richText(xml);
                case "f" -> formula = true;
                default -> {}
            }
        }
        if (value.isEmpty() && formula && !type.equals("str")) {
            throw new InputException(
                    name,
                    "cell " + reference,
                    "this formula has no saved value. Open the workbook in a spreadsheet program and save it.");
        }
        return switch (value.isEmpty() ? "" : type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
            default -> value;
        };
    }

    /** The runs of a string, without the phonetic hints of Japanese text. */
    private static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String parent = xml.getLocalName();
        boolean phonetic = false;
        while (nextInside(xml, parent)) {
            phonetic |= xml.getLocalName().equals("rPh");
            if (xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** Moves to the next element that starts before the parent ends. */
    private static boolean nextInside(XMLStreamReader xml, String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                return true;
            }
            if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
        return false;
    }

    private void scan(String part, ElementReader reader) throws XMLStreamException, IOException {
        Path file = parts.get(part);
        if (file == null) {
            throw new IOException("No part " + part);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        // Decoded here, since the parser would print its own complaint about a bad byte.
        try (BufferedReader in = Files.newBufferedReader(file)) {
            in.mark(1);
            if (in.read() != '\uFEFF') {
                in.reset();
            }
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (nextInside(xml, "")) {
                reader.read(xml.getLocalName(), xml);
            }
        }
    }

    private static String attribute(XMLStreamReader xml, String localName) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, localName), "");
    }
}
