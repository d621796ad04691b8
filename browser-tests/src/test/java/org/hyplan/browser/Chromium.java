package org.hyplan.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real browser for a test class. A test fails if its pages log an error, open a dialog or ask another host. */
final class Chromium implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
    // Only a hang should fail a test, not a busy machine.
    private static final int PATIENCE_MILLIS = 90_000;

    private final List<String> faults = new ArrayList<>();
    private final List<String> agreed = new ArrayList<>();
    private Playwright playwright;
    private Browser browser;

    @Override
    public void beforeEach(ExtensionContext context) {
        Optional<Path> executable = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(executable.isPresent(), "chromium is not on the PATH");
        faults.clear();
        if (browser == null) {
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
            playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable.orElseThrow())
                            .setArgs(List.of("--disable-gpu", "--disable-quic", "--disable-background-networking")));
        }
    }

    /** A laptop's screen that shows {@code address}, and may ask only for what starts with {@code allowed}. */
    Page open(String address, String allowed) {
        Page page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1366, 768));
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text());
            }
        });
        page.onDialog(dialog -> {
            if (agreed.removeIf(dialog.message()::contains)) {
                dialog.accept();
            } else {
                faults.add("dialog: " + dialog.message());
                dialog.dismiss();
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(?s)(blob|data):.*") && !request.url().startsWith(allowed)) {
                faults.add("request: " + request.url());
            }
        });
        page.navigate(address);
        return page;
    }

    /** The next question that has these words is answered with yes. */
    void agreeTo(String words) {
        agreed.add(words);
    }

    /** Chromium logs each refused request as an error, also one that the test provokes. */
    void expectRefusal(int status) {
        assertThat(faults.removeIf(fault -> fault.contains("responded with a status of " + status)))
                .as("a refusal with status %d among %s", status, faults)
                .isTrue();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (browser != null) {
            List.copyOf(browser.contexts()).forEach(open -> open.close());
            assertThat(faults).isEmpty();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (playwright != null) {
            playwright.close();
        }
    }
}
