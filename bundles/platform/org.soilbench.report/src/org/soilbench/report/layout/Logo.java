package org.soilbench.report.layout;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.profile.LabProfile;

/** The laboratory's logo, as a PNG in RGB, which PDF/A takes whatever the colours of the file were. */
record Logo(byte[] png, double proportion) {
    private static final Messages MESSAGES = Messages.of(Logo.class);

    /** More than a letterhead can show, in pixels. */
    private static final int LARGEST = 1200;

    static Optional<Logo> of(LabProfile profile) throws Failure {
        Optional<Path> file = profile.logo();
        if (file.isEmpty()) {
            return Optional.empty();
        }
        if (!Files.isRegularFile(file.get())) {
            throw new Failure(MESSAGES.text("logo.missing", profile.file(), file.get()));
        }
        try {
            BufferedImage image = ImageIO.read(file.get().toFile());
            if (image == null) {
                throw new Failure(MESSAGES.text("logo.unreadable", profile.file(), file.get()));
            }
            var png = new ByteArrayOutputStream();
            ImageIO.write(onWhite(image), "png", png);
            return Optional.of(new Logo(png.toByteArray(), (double) image.getWidth() / image.getHeight()));
        } catch (IOException | IllegalArgumentException e) {
            throw new Failure(MESSAGES.text("logo.unreadable", profile.file(), file.get()), e);
        }
    }

    private static BufferedImage onWhite(BufferedImage image) {
        double scale = Math.min(1, (double) LARGEST / Math.max(image.getWidth(), image.getHeight()));
        int width = (int) Math.max(1, scale * image.getWidth());
        int height = (int) Math.max(1, scale * image.getHeight());
        var flat = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = flat.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        g.drawImage(image, 0, 0, width, height, Color.WHITE, null);
        g.dispose();
        return flat;
    }
}
