package org.soilbench.charts;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** One line of text, measured, with each character in the first typeface that has it. */
final class Lettering {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final int LONGEST = 200;
    private static final float LEAST_SIZE = 5.5f;

    /** From the middle of a line down to its baseline, in ems. */
    private static final double BASELINE = 0.35;

    private static final double LINE_HEIGHT = 1.2;

    private final String text;
    private final float size;
    private final boolean bold;
    private final List<Run> runs = new ArrayList<>();

    private record Run(String text, Font font, double width) {}

    Lettering(String words, float size) {
        this(words, size, false);
    }

    Lettering(String words, float size, boolean bold) {
        this.size = size;
        this.bold = bold;
        var kept = new StringBuilder();
        words.codePoints().limit(LONGEST).forEach(c -> kept.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        text = kept.toString();
        int start = 0;
        for (int end = 0; end < text.length(); ) {
            Typeface face = faceOf(text.codePointAt(start));
            end = text.offsetByCodePoints(end, 1);
            if (end == text.length() || faceOf(text.codePointAt(end)) != face) {
                Font font = face.font().deriveFont(size);
                String part = text.substring(start, end);
                runs.add(new Run(part, font, font.getStringBounds(part, EXACT).getWidth()));
                start = end;
            }
        }
    }

    double width() {
        double width = 0;
        for (Run run : runs) {
            width += run.width;
        }
        return width;
    }

    double height() {
        return size * LINE_HEIGHT;
    }

    /** The same words made to fit: first smaller, then cut short with an ellipsis. */
    Lettering within(double room) {
        if (width() <= room) {
            return this;
        }
        float smaller = (float) Math.max(LEAST_SIZE, 0.99 * size * room / width());
        var fitted = new Lettering(text, smaller, bold);
        for (int end = text.length(); fitted.width() > room && end > 0; ) {
            end = text.offsetByCodePoints(end, -1);
            fitted = new Lettering(text.substring(0, end) + "…", smaller, bold);
        }
        return fitted;
    }

    /** Whether {@link #within} keeps every word. */
    boolean canFit(double room) {
        return width() * LEAST_SIZE / size <= room;
    }

    void draw(Graphics2D g, double left, double middle) {
        double x = left;
        for (Run run : runs) {
            g.setFont(run.font);
            g.drawString(run.text, (float) x, (float) (middle + BASELINE * size));
            x += run.width;
        }
    }

    void drawCentred(Graphics2D g, double x, double y) {
        draw(g, x - width() / 2, y);
    }

    /** Draws it centred on a point, reading upwards. */
    void drawUpwards(Graphics2D g, double x, double y) {
        var upright = g.getTransform();
        g.rotate(-Math.PI / 2, x, y);
        drawCentred(g, x, y);
        g.setTransform(upright);
    }

    private Typeface faceOf(int character) {
        Typeface latin = bold ? Typeface.LATIN_BOLD : Typeface.LATIN;
        if (latin.font().canDisplay(character)) {
            return latin;
        }
        return bold ? Typeface.CHINESE_BOLD : Typeface.CHINESE;
    }
}
