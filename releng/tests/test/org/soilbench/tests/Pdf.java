package org.soilbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.soilbench.report.Printed;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** A report as a reader's PDF viewer sees it. Pages count from 1. */
public final class Pdf {
    public record Bookmark(String title, int page) {}

    private static final float MARGIN = 20;

    public final byte[] bytes;
    public final List<String> pages = new ArrayList<>();
    public final List<Bookmark> bookmarks = new ArrayList<>();

    /** The characters that were drawn in a margin or off the page. */
    public final StringBuilder astray = new StringBuilder();

    public Pdf(Printed printed) throws IOException {
        this(printed.pdf());
    }

    public Pdf(byte[] bytes) throws IOException {
        this.bytes = bytes;
        try (PDDocument document = Loader.loadPDF(bytes)) {
            var stripper = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition at) {
                    boolean outside = at.getX() < MARGIN
                            || at.getX() > at.getPageWidth() - MARGIN
                            || at.getY() < MARGIN
                            || at.getY() > at.getPageHeight() - MARGIN;
                    if (outside && at.getDir() == 0) {
                        astray.append(at.getUnicode());
                    }
                    super.processTextPosition(at);
                }
            };
            stripper.setSuppressDuplicateOverlappingText(false);
            stripper.setPageEnd("\f");
            pages.addAll(List.of(stripper.getText(document).split("\f")));
            if (document.getDocumentCatalog().getDocumentOutline() != null) {
                collect(document.getDocumentCatalog().getDocumentOutline(), document);
            }
        }
    }

    /** Keeps it in {@code target/reports}, to be looked at. */
    public Pdf keptAs(String name) throws IOException {
        Files.write(Files.createDirectories(Path.of("target", "reports")).resolve(name + ".pdf"), bytes);
        return this;
    }

    /** All the text, with one space wherever there was any. */
    public String text() {
        return text(1, pages.size());
    }

    public String page(int number) {
        return text(number, number);
    }

    public String text(int from, int to) {
        return String.join(" ", pages.subList(from - 1, to)).replaceAll("\\s+", " ");
    }

    /** A text without its spaces, since a line may be broken anywhere in Chinese. */
    public static String unspaced(String text) {
        return text.replaceAll("[\\s\\u00a0]", "");
    }

    public void assertArchival() throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        try (var parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(bytes))) {
            assertThat(parser.getFlavour()).isEqualTo(PDFAFlavour.PDFA_2_B);
            var result = Foundries.defaultInstance()
                    .createValidator(PDFAFlavour.PDFA_2_B, false)
                    .validate(parser);
            assertThat(result.getTestAssertions())
                    .extracting(TestAssertion::getMessage)
                    .isEmpty();
            assertThat(result.isCompliant()).isTrue();
        }
    }

    private void collect(PDOutlineNode node, PDDocument document) throws IOException {
        for (PDOutlineItem item : node.children()) {
            bookmarks.add(
                    new Bookmark(item.getTitle(), document.getPages().indexOf(item.findDestinationPage(document)) + 1));
            collect(item, document);
        }
    }
}
