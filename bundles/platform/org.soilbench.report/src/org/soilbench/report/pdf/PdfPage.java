package org.soilbench.report.pdf;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.eclipse.birt.report.engine.layout.emitter.AbstractPage;
import org.eclipse.birt.report.engine.nLayout.area.style.AreaConstants;
import org.eclipse.birt.report.engine.nLayout.area.style.TextStyle;
import org.jspecify.annotations.Nullable;
import org.openpdf.text.Image;
import org.openpdf.text.pdf.BaseFont;
import org.openpdf.text.pdf.FontMapper;
import org.openpdf.text.pdf.PdfContentByte;
import org.openpdf.text.pdf.PdfTemplate;
import org.soilbench.charts.ChartView;
import org.soilbench.charts.Typeface;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.report.layout.Fonts;

/** One page to draw on. BIRT measures down from its top, and PDF up from its bottom. */
@SuppressWarnings("rawtypes") // BIRT's signatures
final class PdfPage extends AbstractPage {
    /** From the middle of a line down to its baseline, in ems. */
    private static final float BASELINE = 0.36f;

    private static final float BORDER = 1;

    private final PdfContentByte canvas;
    private final PdfFile file;

    PdfPage(int width, int height, PdfContentByte canvas, PdfFile file) {
        super(width, height);
        this.canvas = canvas;
        this.file = file;
    }

    /** Writes a line with each character in the first typeface that has it. */
    static void write(PdfContentByte canvas, String text, float x, float y, float size, boolean bold, Color colour) {
        canvas.saveState();
        canvas.setColorFill(colour);
        canvas.beginText();
        canvas.setTextMatrix(x, y);
        for (int start = 0, end = 0; start < text.length(); start = end) {
            BaseFont font = Fonts.having(text.codePointAt(start), bold);
            while (end < text.length() && Fonts.having(text.codePointAt(end), bold) == font) {
                end = text.offsetByCodePoints(end, 1);
            }
            canvas.setFontAndSize(font, size);
            canvas.showText(text.substring(start, end));
        }
        canvas.endText();
        canvas.restoreState();
    }

    void drawChart(Figure figure, String language, Rectangle2D.Float box) {
        Graphics2D g = reserve(box).createGraphics(box.width, box.height, new ChartFonts());
        try {
            ChartView.of(figure, language).at(box.width, box.height).paint(g);
        } finally {
            g.dispose();
        }
    }

    /** Draws an image in its own proportions, at the left of a box. */
    void drawFitted(byte[] bytes, Rectangle2D.Float box) {
        Image image = file.image(bytes);
        float scale = Math.min(box.width / image.getWidth(), box.height / image.getHeight());
        float height = scale * image.getHeight();
        float bottom = transformY(box.y + (box.height - height) / 2, height);
        canvas.addImage(image, scale * image.getWidth(), 0, 0, height, box.x, bottom);
    }

    /** A part of the page that can be drawn on now, or when the last page is done. */
    PdfTemplate reserve(Rectangle2D.Float box) {
        PdfTemplate template = canvas.createTemplate(box.width, box.height);
        canvas.addTemplate(template, box.x, transformY(box.y, box.height));
        return template;
    }

    Rectangle2D.Float upright(Rectangle2D.Float box) {
        return new Rectangle2D.Float(box.x, transformY(box.y, box.height), box.width, box.height);
    }

    float top(Rectangle2D.Float box) {
        return transformY(box.y);
    }

    @Override
    protected void drawText(String text, float x, float y, float baseline, float width, float height, TextStyle style) {
        var font = style.getFontInfo();
        boolean bold = (font.getFontStyle() & org.openpdf.text.Font.BOLD) != 0;
        String printable = file.printing().printable(text).replace("\n", "");
        write(
                canvas,
                printable,
                x,
                transformY(y + height / 2 + BASELINE * font.getFontSize()),
                font.getFontSize(),
                bold,
                style.getColor());
    }

    @Override
    protected void drawLine(float x, float y, float toX, float toY, float width, @Nullable Color colour, int style) {
        if (colour == null || width == 0 || style == AreaConstants.BORDER_STYLE_NONE) {
            return;
        }
        canvas.saveState();
        if (style == AreaConstants.BORDER_STYLE_DASHED) {
            canvas.setLineDash(3 * width, 2 * width, 0);
        } else if (style == AreaConstants.BORDER_STYLE_DOTTED) {
            canvas.setLineDash(width, 2 * width, 0);
        }
        canvas.setColorStroke(colour);
        canvas.setLineWidth(width);
        canvas.moveTo(x, transformY(y));
        canvas.lineTo(toX, transformY(toY));
        canvas.stroke();
        canvas.restoreState();
    }

    @Override
    protected void drawBackgroundColor(@Nullable Color colour, float x, float y, float width, float height) {
        if (colour != null) {
            canvas.saveState();
            canvas.setColorFill(colour);
            canvas.rectangle(x, transformY(y, height), width, height);
            canvas.fill();
            canvas.restoreState();
        }
    }

    @Override
    protected void drawImage(
            String id, byte[] bytes, String ending, float x, float y, float high, float wide, String help, Map more) {
        canvas.addImage(file.image(bytes), wide, 0, 0, high, x, transformY(y, high));
    }

    @Override
    protected void drawImage(
            String uri, String ending, float x, float y, float high, float wide, String help, Map more) {
        throw new UnsupportedOperationException("an image must be embedded in the design or lie beside it");
    }

    @Override
    protected void drawBackgroundImage(
            float x,
            float y,
            float width,
            float height,
            float imageWidth,
            float imageHeight,
            int repeat,
            String uri,
            byte[] bytes,
            float offsetX,
            float offsetY) {
        throw new UnsupportedOperationException("background images are not supported; use an image item");
    }

    @Override
    protected void clip(float x, float y, float width, float height) {
        // A table's last border lies just outside its width.
        canvas.rectangle(x, transformY(y, height), width + BORDER, height);
        canvas.clip();
        canvas.newPath();
    }

    @Override
    protected void saveState() {
        canvas.saveState();
    }

    @Override
    protected void restoreState() {
        canvas.restoreState();
    }

    /** Sets a chart's texts in the page's own embedded fonts, so that they can be searched. */
    private static final class ChartFonts implements FontMapper {
        @Override
        public BaseFont awtToPdf(Font font) {
            return Fonts.of(Typeface.of(font));
        }

        @Override
        public Font pdfToAwt(BaseFont font, int size) {
            return Typeface.LATIN.font().deriveFont((float) size);
        }
    }
}
