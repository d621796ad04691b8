package org.hyplan.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.text.Normalizer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;

/** What every page has to be, on a screen and on paper. */
final class Looks {
    private Looks() {}

    static void assertAccessible(Page page) {
        var results = new AxeBuilder(page).setLegacyMode(true).analyze();
        assertThat(results.getPasses()).isNotEmpty();
        assertThat(results.getViolations().stream()
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml()))
                .isEmpty();
    }

    static void assertFitsItsWidth(Page page) {
        // Charts follow a change of size only after some frames.
        page.evaluate("async () => { for (let i = 0; i < 10; i++) await new Promise(requestAnimationFrame); }");
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(
                        () -> "The width, with these beyond it: "
                                + page.evaluate(
                                        "[...document.querySelectorAll('body *:not(.leaflet-container *)')].filter(e => e.getBoundingClientRect().right > innerWidth).slice(-8).map(e => e.outerHTML.slice(0, 120))"))
                .isEqualTo(page.viewportSize().width);
    }

    /** The words on paper, which is A4, has no empty page, and shows no id, no endless number and no part of a truck. */
    static String printed(Page page) throws IOException {
        StringBuilder words = new StringBuilder();
        try (PDDocument paper = Loader.loadPDF(page.pdf(new Page.PdfOptions().setPreferCSSPageSize(true)))) {
            PDFTextStripper reader = new PDFTextStripper();
            for (int number = 1; number <= paper.getNumberOfPages(); number++) {
                assertThat(paper.getPage(number - 1).getMediaBox().getHeight())
                        .isCloseTo(PDRectangle.A4.getHeight(), within(1f));
                reader.setStartPage(number);
                reader.setEndPage(number);
                String text = reader.getText(paper);
                assertThat(text).as("page %d", number).hasSizeGreaterThan(60);
                words.append(text);
            }
        }
        String text = Normalizer.normalize(words, Normalizer.Form.NFKC).replaceAll("\\s+", " ");
        assertThat(text).doesNotContainPattern("[a-z]_[a-z]|\\d\\.\\d{8}|\\.\\d+ (trucks|vehicles)|NaN|undefined");
        return text;
    }
}
