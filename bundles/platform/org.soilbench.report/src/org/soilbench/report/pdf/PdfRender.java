package org.soilbench.report.pdf;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.logging.Level;
import org.eclipse.birt.report.engine.api.script.IReportContext;
import org.eclipse.birt.report.engine.content.IContent;
import org.eclipse.birt.report.engine.content.IReportContent;
import org.eclipse.birt.report.engine.css.engine.StyleConstants;
import org.eclipse.birt.report.engine.emitter.IEmitterServices;
import org.eclipse.birt.report.engine.layout.emitter.IPageDevice;
import org.eclipse.birt.report.engine.layout.emitter.PageDeviceRender;
import org.eclipse.birt.report.engine.layout.pdf.util.PropertyUtil;
import org.eclipse.birt.report.engine.nLayout.area.IArea;
import org.eclipse.birt.report.engine.nLayout.area.IContainerArea;
import org.eclipse.birt.report.engine.nLayout.area.ITemplateArea;
import org.eclipse.birt.report.engine.nLayout.area.ITextArea;
import org.eclipse.birt.report.engine.nLayout.area.impl.ContainerArea;
import org.eclipse.birt.report.engine.nLayout.area.impl.PageArea;
import org.eclipse.birt.report.engine.nLayout.area.style.TextStyle;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.impl.Piece;

/** Walks the areas of each page, and draws the parts that BIRT has only left room for. */
final class PdfRender extends PageDeviceRender {
    /** BIRT lays out in thousandths of a point. */
    private static final float PER_POINT = 1000;

    private final Printing printing;
    private final PdfFile file;

    /** Of the areas that are open, the innermost first. */
    private final Deque<Integer> heights = new ArrayDeque<>();

    PdfRender(IEmitterServices services) {
        this.services = services;
        context = services.getReportContext();
        printing = Printing.of(context);
        file = new PdfFile(printing);
    }

    @Override
    public String getOutputFormat() {
        return "pdf";
    }

    @Override
    public IPageDevice createPageDevice(
            String title, String author, String subject, String about, IReportContext run, IReportContent report) {
        return file;
    }

    @Override
    protected void visitPage(PageArea page) {
        try {
            super.visitPage(page);
            printing.pageDone();
        } catch (RuntimeException e) {
            throw printing.failed(e);
        }
    }

    @Override
    protected void log(Throwable fault, Level level) {
        printing.failed(fault instanceof RuntimeException known ? known : new IllegalStateException(fault));
    }

    @Override
    protected void drawContainer(IContainerArea area) {
        super.drawContainer(area);
        IContent content = area instanceof ContainerArea container ? container.getContent() : null;
        Map<String, Object> properties = content == null ? null : content.getUserProperties();
        if (content != null && properties != null && properties.get(Printing.PART) instanceof Part part) {
            draw(part, box(area), content);
        }
    }

    @Override
    protected void startContainer(IContainerArea area) {
        super.startContainer(area);
        heights.push(getHeight(area));
    }

    @Override
    protected void endContainer(IContainerArea area) {
        super.endContainer(area);
        heights.poll();
    }

    /** Gives a run its line's place. BIRT aligns runs by their fonts' bottoms, which sets Latin lower than Chinese. */
    @Override
    protected void drawTextAt(ITextArea text, int x, int y, int width, int height, TextStyle style) {
        super.drawTextAt(text, x, currentY, width, heights.element(), style);
    }

    @Override
    public void visitAutoText(ITemplateArea area) {
        throw new UnsupportedOperationException(
                "the auto-text for the number of pages is not supported; use report.footer()");
    }

    private void draw(Part part, Rectangle2D.Float box, IContent content) {
        var page = (PdfPage) pageGraphic;
        switch (part) {
            case Piece.Plot plot ->
                page.drawChart(plot.figure(), printing.properties().language(), box);
            case Piece.Picture picture -> page.drawFitted(picture.bytes(), box);
            case Piece.Anchor anchor -> file.references().mark(anchor, page.top(box));
            case Piece.PageOf target -> file.references().pageOf(target.anchor(), blank(page, box, content));
            case Piece.PageCount count ->
                file.references().pageCount(printing.printable(count.pattern()), blank(page, box, content));
            default -> {}
        }
    }

    private static References.Blank blank(PdfPage page, Rectangle2D.Float box, IContent content) {
        var style = content.getComputedStyle();
        float size = PropertyUtil.getDimensionValue(style.getProperty(StyleConstants.STYLE_FONT_SIZE)) / PER_POINT;
        Color colour = PropertyUtil.getColor(style.getProperty(StyleConstants.STYLE_COLOR));
        return new References.Blank(page.reserve(box), page.upright(box), size, colour);
    }

    private Rectangle2D.Float box(IArea area) {
        return new Rectangle2D.Float(
                (currentX + getX(area)) / PER_POINT,
                (currentY + getY(area)) / PER_POINT,
                getWidth(area) / PER_POINT,
                getHeight(area) / PER_POINT);
    }
}
