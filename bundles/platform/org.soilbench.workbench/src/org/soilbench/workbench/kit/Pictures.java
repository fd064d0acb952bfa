package org.soilbench.workbench.kit;

import java.awt.image.BufferedImage;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Hands SWT what was drawn with Java 2D. */
public final class Pictures {
    private static final PaletteData RGB = new PaletteData(0xFF0000, 0xFF00, 0xFF);

    private Pictures() {}

    /** The pixels of a picture that holds each as an RGB {@code int}. */
    public static ImageData data(BufferedImage picture) {
        int width = picture.getWidth();
        int[] pixels = (int[]) picture.getRaster().getDataElements(0, 0, width, picture.getHeight(), null);
        var data = new ImageData(width, picture.getHeight(), 24, RGB);
        data.setPixels(0, 0, pixels.length, pixels, 0);
        return data;
    }
}
