package org.soilbench.charts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.URIUtil;

/** The fonts of charts and reports, which the build puts into this bundle. Each is read when it is first used. */
public enum Typeface {
    LATIN("DejaVuSansCondensed.ttf"),
    LATIN_BOLD("DejaVuSansCondensed-Bold.ttf"),
    CHINESE("NotoSansTC_400Regular.ttf"),
    CHINESE_BOLD("NotoSansTC_700Bold.ttf");

    /** Names a TrueType file to use for Chinese where the build could not fetch one. */
    public static final String CHINESE_FONT_VARIABLE = "SOILBENCH_CHINESE_FONT";

    private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

    private final String fileName;

    Typeface(String fileName) {
        this.fileName = fileName;
    }

    /** Its TrueType file. Only a Chinese one can be missing: in a build without npm, on a machine that has none. */
    public Optional<Path> file() {
        URL bundled = Typeface.class.getResource("/fonts/" + fileName);
        if (bundled != null) {
            return Optional.of(onDisk(bundled));
        }
        return this == CHINESE || this == CHINESE_BOLD ? installedChinese() : Optional.empty();
    }

    /** The typeface that a chart derived a font from; the Latin one for any other font. */
    public static Typeface of(Font font) {
        return LOADED.entrySet().stream()
                .filter(loaded -> loaded.getValue().getName().equals(font.getName()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(LATIN);
    }

    /** The font at a size of one point. */
    public Font font() {
        return LOADED.computeIfAbsent(this, Typeface::load);
    }

    private Font load() {
        Optional<Path> file = file();
        try {
            return file.isPresent()
                    ? Font.createFont(Font.TRUETYPE_FONT, file.get().toFile())
                    : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the font " + file.orElseThrow() + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static Path onDisk(URL resource) {
        try {
            URL file = resource.getProtocol().equals("file") ? resource : FileLocator.toFileURL(resource);
            Path escaped = new File(URIUtil.toURI(file)).toPath();
            return Files.exists(escaped) ? escaped : Path.of(file.toURI());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<Path> installedChinese() {
        return Stream.of(
                        System.getenv().getOrDefault(CHINESE_FONT_VARIABLE, ""),
                        "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",
                        "/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
                        System.getenv().getOrDefault("WINDIR", "") + "/Fonts/kaiu.ttf")
                .map(Path::of)
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
