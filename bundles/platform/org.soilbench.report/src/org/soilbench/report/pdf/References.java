package org.soilbench.report.pdf;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openpdf.text.pdf.PdfAction;
import org.openpdf.text.pdf.PdfAnnotation;
import org.openpdf.text.pdf.PdfDestination;
import org.openpdf.text.pdf.PdfOutline;
import org.openpdf.text.pdf.PdfTemplate;
import org.openpdf.text.pdf.PdfWriter;
import org.soilbench.report.layout.Fonts;
import org.soilbench.report.part.impl.Piece;

/** Bookmarks, and the page numbers that are known only when the last page is done. */
final class References {
    /** Room on a page for a number. */
    record Blank(PdfTemplate template, Rectangle2D.Float box, float size, Color colour) {
        void fill(String text) {
            float left = (float) (box.width - Fonts.width(text, size, false));
            PdfPage.write(template, text, left, box.height / 2 - 0.35f * size, size, false, colour);
        }
    }

    private final PdfWriter writer;
    private final Map<String, Integer> pages = new HashMap<>();
    private final List<PdfOutline> open = new ArrayList<>();
    private final List<Runnable> later = new ArrayList<>();

    References(PdfWriter writer) {
        this.writer = writer;
    }

    /** Notes where an anchor is. One in a repeated heading counts where it first comes. */
    void mark(Piece.Anchor anchor, float top) {
        if (pages.putIfAbsent(anchor.id(), writer.getPageNumber()) != null) {
            return;
        }
        writer.getDirectContent().localDestination(anchor.id(), new PdfDestination(PdfDestination.XYZ, -1, top, 0));
        while (open.size() >= Math.max(1, anchor.level())) {
            open.removeLast();
        }
        PdfOutline parent = open.isEmpty() ? writer.getRootOutline() : open.getLast();
        open.add(new PdfOutline(parent, PdfAction.gotoLocalPage(anchor.id(), false), anchor.title()));
    }

    void pageOf(String anchor, Blank blank) {
        Rectangle2D.Float box = blank.box();
        var link = new PdfAnnotation(
                writer, box.x, box.y, box.x + box.width, box.y + box.height, PdfAction.gotoLocalPage(anchor, false));
        link.setFlags(PdfAnnotation.FLAGS_PRINT);
        writer.addAnnotation(link);
        later.add(() -> {
            if (!pages.containsKey(anchor)) {
                throw new IllegalStateException("the contents list '" + anchor + "', which is not printed");
            }
            blank.fill(pages.get(anchor).toString());
        });
    }

    void pageCount(String pattern, Blank blank) {
        String numbered = pattern.replace("{0}", Integer.toString(writer.getPageNumber()));
        later.add(() -> blank.fill(numbered.replace("{1}", Integer.toString(writer.getPageNumber()))));
    }

    /** Fills in the numbers, while the last page is still open. */
    void resolve() {
        later.forEach(Runnable::run);
        if (pages.size() > 1) {
            writer.setViewerPreferences(PdfWriter.PageModeUseOutlines);
        }
    }
}
