package org.soilbench.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.soilbench.engine.text.Failure;

/** The pages of a PDF as pictures. Safe for any thread. */
public final class Preview implements AutoCloseable {
    private final PDDocument document;
    private final PDFRenderer renderer;

    private Preview(PDDocument document) {
        this.document = document;
        renderer = new PDFRenderer(document);
    }

    public static Preview of(byte[] pdf) throws Failure {
        try {
            return new Preview(Loader.loadPDF(pdf));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public int pages() {
        return document.getNumberOfPages();
    }

    /** A page, counted from 0, as {@code TYPE_INT_RGB}. */
    public synchronized BufferedImage image(int page, double dotsPerInch) throws Failure {
        try {
            return renderer.renderImageWithDPI(page, (float) dotsPerInch, ImageType.RGB);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            document.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Failure unreadable(IOException cause) {
        return new Failure(Reports.MESSAGES.text("preview.failed", cause.getMessage()), cause);
    }
}
