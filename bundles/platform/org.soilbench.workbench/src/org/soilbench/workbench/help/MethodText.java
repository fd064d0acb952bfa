package org.soilbench.workbench.help;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.workbench.kit.Palette;

/** Shows a module's help page, which has headings, paragraphs, lists and indented formulae. */
final class MethodText {
    private static final int MARGIN = 12;

    private final StyledText text;

    MethodText(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.setAlwaysShowScrollBars(false);
        text.setBackground(Palette.PAPER);
        text.setForeground(Palette.INK);
    }

    void show(String title, String page) {
        text.setText("");
        add(title, Palette.heading(), Palette.INK, 0);
        int gap = MARGIN;
        for (String line : page.lines().toList()) {
            if (line.startsWith("#")) {
                add(line.replaceFirst("#+ *", ""), Palette.bold(), Palette.ACCENT, MARGIN);
            } else if (line.startsWith("    ")) {
                add(line.strip(), JFaceResources.getTextFont(), Palette.INK, gap);
                text.setLineIndent(text.getLineCount() - 2, 1, MARGIN);
            } else if (!line.isBlank()) {
                add(line.replaceFirst("^- ", "• "), Palette.plain(), Palette.INK, gap);
            }
            gap = line.isBlank() ? MARGIN / 2 : 0;
        }
        text.setTopIndex(0);
    }

    void focus() {
        text.setFocus();
    }

    private void add(String line, Font font, Color colour, int gapAbove) {
        var style = new StyleRange(text.getCharCount(), line.length(), colour, null);
        style.font = font;
        text.append(line + "\n");
        text.setStyleRange(style);
        text.setLineVerticalIndent(text.getLineCount() - 2, gapAbove);
    }
}
