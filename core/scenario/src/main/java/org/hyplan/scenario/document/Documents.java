package org.hyplan.scenario.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyplan.input.InputException;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Node.Origin;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Parses YAML or JSON into {@link Node}s. No scalar is interpreted, so {@code NO} and {@code 007} stay text. */
public final class Documents {
    private static final int MAX_DEPTH = 30;
    private static final int MAX_VALUES = 20_000_000;
    private static final int MAX_YAML_MARKS = 2_000_000;
    private static final Set<String> NULLS = Set.of("", "~", "null");

    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2000-\\u200B\\u202F\\u3000]");
    private static final Pattern ODD_SPACE_IN_SYNTAX =
            Pattern.compile("(?:^[ -]*+|[:,\\[{] ?)" + ODD_SPACE + "|" + ODD_SPACE + " ?(?:[:,\\]}]|$)");

    private final String file;
    private final Findings findings;
    private final Map<Integer, Origin> lines = new HashMap<>();
    private final ReadLimit values;
    private int lastLine;
    private Origin lastOrigin;

    private Documents(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
        lastOrigin = new Origin(file, "");
        values = new ReadLimit(file, "values, with those that aliases repeat", MAX_VALUES, 160);
    }

    public static Node yaml(String text, String file, Findings findings) {
        Documents reader = new Documents(file, findings);
        // The parser builds its whole tree first, and each value comes after one of these marks.
        new ReadLimit(file, "lines and values", MAX_YAML_MARKS, 1200)
                .spend(text.chars().filter(c -> ",:?[{\n".indexOf(c) >= 0).count());
        refuseOddSpaces(text, file);
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                // One buffer for it all: the parser fails on a surrogate pair that straddles two.
                .setBufferSize(text.length() + 1)
                .setMaxAliasesForCollections(100_000)
                .build();
        try {
            List<Node> documents = new ArrayList<>();
            for (var document : new Compose(settings).composeAllFromString(text)) {
                documents.add(reader.convert(document, reader.originOf(document), 0));
            }
            documents.removeIf(document -> !document.given());
            if (documents.size() > 1) {
                throw new InputException(
                        file, documents.get(1).origin().place(), "a second document starts here. Remove the ---.");
            }
            return documents.isEmpty() ? Node.of(Kind.EMPTY, new Origin(file, "")) : documents.get(0);
        } catch (MarkedYamlEngineException e) {
            String place =
                    e.getProblemMark().map(m -> "line " + (m.getLine() + 1)).orElse("");
            String start = e.getContextMark()
                    .map(m -> " (" + e.getContext() + " from line " + (m.getLine() + 1) + ")")
                    .orElse("");
            throw new InputException(
                    file,
                    place,
                    "this is not YAML: " + e.getProblem() + start
                            + ". Indent with spaces, close each bracket, and quote text that holds a colon.");
        } catch (YamlEngineException e) {
            throw new InputException(file, "", "this is not YAML: " + e.getMessage());
        } catch (StackOverflowError e) {
            throw reader.tooDeep(new Origin(file, ""));
        }
    }

    /** Text pasted from a web page or a word processor has spaces that look plain, and that YAML takes for letters. */
    private static void refuseOddSpaces(String text, String file) {
        int number = 0;
        for (String line : ODD_SPACE.matcher(text).find() ? text.lines().toList() : List.<String>of()) {
            number++;
            Matcher odd = ODD_SPACE_IN_SYNTAX.matcher(
                    line.replaceAll("\"[^\"]*+\"|'[^']*+'", "q").replaceFirst("(^| )#.*", ""));
            if (odd.find()) {
                throw new InputException(
                        file,
                        "line " + number,
                        "there is a no-break space in \""
                                + TextTable.trim(line.substring(0, Math.min(60, line.length())))
                                + "\", as pasting leaves them. Type a plain space in its place, or quote the text that holds it.");
            }
        }
    }

    /** JSON is YAML too, but this parser is many times faster on the large files of plan folders. */
    public static Node json(String text, String file, Findings findings) {
        Documents reader = new Documents(file, findings);
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            if (parser.nextToken() == null) {
                return Node.of(Kind.EMPTY, new Origin(file, ""));
            }
            Node root = reader.convert(parser, 0);
            if (parser.nextToken() != null) {
                throw new InputException(
                        file, "line " + parser.currentTokenLocation().getLineNr(), "there is text after the end.");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException(
                    file,
                    at == null ? "" : "line " + at.getLineNr(),
                    "this is not JSON: " + withoutParserSettings(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String withoutParserSettings(String message) {
        return message.replaceFirst("(: enable `| \\(not recognized| \\(start marker).*", "");
    }

    private Node convert(org.snakeyaml.engine.v2.nodes.Node yaml, Origin origin, int depth) {
        values.spend(1);
        if (depth > MAX_DEPTH) {
            throw tooDeep(origin);
        }
        if (yaml instanceof ScalarNode scalar) {
            return scalar.isPlain() && NULLS.contains(scalar.getValue())
                    ? Node.of(Kind.EMPTY, origin)
                    : Node.scalar(scalar.getValue(), origin);
        }
        if (yaml instanceof SequenceNode sequence) {
            Node list = Node.of(Kind.LIST, origin);
            sequence.getValue().forEach(item -> list.add(convert(item, originOf(item), depth + 1)));
            return list;
        }
        Node map = Node.of(Kind.MAP, origin);
        for (NodeTuple entry : ((MappingNode) yaml).getValue()) {
            Origin at = originOf(entry.getKeyNode());
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw new InputException(file, at.place(), "a key must be a plain word.");
            }
            put(map, key.getValue(), convert(entry.getValueNode(), at, depth + 1));
        }
        return map;
    }

    private Node convert(JsonParser parser, int depth) throws IOException {
        Origin origin = line(parser.currentTokenLocation().getLineNr());
        values.spend(1);
        if (depth > MAX_DEPTH) {
            throw tooDeep(origin);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            Node list = Node.of(Kind.LIST, origin);
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(convert(parser, depth + 1));
            }
            return list;
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Node map = Node.of(Kind.MAP, origin);
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                put(map, key, convert(parser, depth + 1));
            }
            return map;
        }
        if (parser.currentToken().isNumeric()) {
            return Node.jsonNumber(parser.getText(), origin);
        }
        return parser.hasToken(JsonToken.VALUE_NULL)
                ? Node.of(Kind.EMPTY, origin)
                : Node.scalar(parser.getText(), origin);
    }

    private void put(Node map, String key, Node value) {
        Node first = map.entries().get(key);
        if (first == null) {
            map.put(key, value);
        } else {
            findings.error(
                    value,
                    "the key " + key + " is given twice, first on "
                            + first.origin().place() + ". Keep one.");
        }
    }

    private InputException tooDeep(Origin at) {
        return new InputException(
                file, at.place(), "values are nested more than " + MAX_DEPTH + " deep, which is the limit.");
    }

    private Origin originOf(org.snakeyaml.engine.v2.nodes.Node yaml) {
        return line(yaml.getStartMark().map(Mark::getLine).orElse(0) + 1);
    }

    private Origin line(int number) {
        if (number != lastLine) {
            lastLine = number;
            lastOrigin = lines.computeIfAbsent(number, n -> new Origin(file, "line " + n));
        }
        return lastOrigin;
    }
}
