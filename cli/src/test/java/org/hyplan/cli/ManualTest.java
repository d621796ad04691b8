package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyplan.cli.Invocation.hyplan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the manual's links and index, and that the tutorial's scenario is read as the tutorial shows. */
class ManualTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("THIRD-PARTY.md")));
        for (String folder : List.of("docs", "examples", "benchmarks")) {
            pages.addAll(pagesIn(folder));
        }
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            Matcher link = LOCAL_LINK.matcher(prose(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                String anchor = link.group(2);
                if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
                    broken.add(ROOT.relativize(page) + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        String readme = prose(ROOT.resolve("README.md"));
        assertThat(pagesIn("docs"))
                .isNotEmpty()
                .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
    }

    @Test
    void theTutorialQuotesWhatCheckPrints(@TempDir Path study) throws IOException {
        String tutorial = Files.readString(ROOT.resolve("docs/tutorial.md"));
        Files.writeString(study.resolve("scenario.yaml"), between(tutorial, "```yaml\n", "```"));
        Invocation check = hyplan("check", study, "--data", ROOT.resolve("examples/po-valley"));
        assertThat(check.out()).startsWith(between(tutorial, "$ ./hyplan check study\n", "…"));
    }

    private static String between(String text, String start, String end) {
        assertThat(text).contains(start);
        int from = text.indexOf(start) + start.length();
        return text.substring(from, text.indexOf(end, from));
    }

    private static List<Path> pagesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder), 2)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    /** As GitHub derives them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
