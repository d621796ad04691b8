package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.hyplan.input.InputException;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.hyplan.scenario.file.ScenarioWriter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users type 1e9 for "never" or "no limit". Whichever figure gets it, both methods agree, or the input is refused with the reason. */
class BillionTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern LIMIT_OR_PRICE =
            Pattern.compile(".*(max|capex|cost|price|per_mwh|annuity|upkeep|rationing|driver).*");

    @TempDir
    Path folder;

    /** The first of each key, among all that a snapshot of the scenario spells out. */
    @ParameterizedTest
    @ValueSource(strings = {"store-limit-by-year/scenario.yaml", "billion.yaml"})
    void inAnyLimitOrPrice(String name) throws IOException {
        Path file = folder.resolve("snapshot.json");
        ScenarioWriter.write(
                ScenarioReader.read(ProofCasesTest.CASES.resolve(name)).scenario(), file);
        JsonNode root = JSON.readTree(file.toFile());
        Map<String, JsonPointer> figures = new TreeMap<>();
        collect(root, JsonPointer.empty(), figures);

        assertThat(figures).hasSizeGreaterThan(10);
        SoftAssertions softly = new SoftAssertions();
        for (JsonPointer figure : figures.values()) {
            JsonNode changed = root.deepCopy();
            ((ObjectNode) changed.at(figure.head())).put(figure.last().getMatchingProperty(), 1e9);
            JSON.writeValue(file.toFile(), changed);
            Scenario scenario;
            try {
                scenario = ScenarioReader.read(file).scenario();
            } catch (InputException refused) {
                assertThat(refused.problems())
                        .as("%s", figure)
                        .allMatch(problem -> !problem.place().isEmpty());
                continue;
            }
            softly.assertThatCode(() -> Enclosure.assertMethodsAgree(scenario, 0.001))
                    .as("%s", figure)
                    .doesNotThrowAnyException();
        }
        softly.assertAll();
    }

    private static void collect(JsonNode node, JsonPointer at, Map<String, JsonPointer> figures) {
        if (node.isNumber() && LIMIT_OR_PRICE.matcher(at.toString()).matches()) {
            figures.putIfAbsent(at.toString().replaceAll("/\\d+", ""), at);
        }
        node.properties().forEach(entry -> collect(entry.getValue(), at.appendProperty(entry.getKey()), figures));
        for (int i = 0; node.isArray() && i < node.size() && node.get(i).isObject(); i++) {
            collect(node.get(i), at.appendIndex(i), figures);
        }
    }
}
