package org.soilbench.workbench.kit;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** The colours and fonts of the window. */
public final class Palette {
    public static final Color PAPER = new Color(255, 255, 255);
    public static final Color SHADE = new Color(244, 246, 248);
    public static final Color RULE = new Color(218, 223, 228);
    public static final Color INK = new Color(28, 35, 43);
    public static final Color FAINT = new Color(108, 118, 129);
    public static final Color ACCENT = new Color(23, 98, 160);
    public static final Color SELECTED = new Color(218, 233, 247);
    public static final Color CALCULATED = new Color(241, 247, 252);
    public static final Color GOOD = new Color(30, 122, 70);
    public static final Color WARNING = new Color(176, 108, 0);
    public static final Color WARNING_PAPER = new Color(255, 246, 222);
    public static final Color ERROR = new Color(188, 40, 40);
    public static final Color ERROR_PAPER = new Color(253, 232, 230);

    private Palette() {}

    public static Font plain() {
        return JFaceResources.getDefaultFont();
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    public static Font italic() {
        return JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT);
    }

    public static Font heading() {
        return larger(2);
    }

    /** For a headline result. */
    public static Font figure() {
        return larger(5);
    }

    public static Font title() {
        return larger(12);
    }

    private static Font larger(int points) {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        String name = "org.soilbench.larger" + points;
        if (!fonts.hasValueFor(name)) {
            FontDescriptor larger = FontDescriptor.createFrom(plain()).increaseHeight(points);
            fonts.put(name, larger.setStyle(SWT.BOLD).getFontData());
        }
        return fonts.get(name);
    }
}
