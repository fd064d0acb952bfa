package org.soilbench.report.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.openpdf.text.FontFactory;
import org.openpdf.text.pdf.BaseFont;
import org.soilbench.charts.Typeface;

/** The charts' typefaces, as a PDF embeds them. The Chinese ones are read only for a text that needs them. */
public final class Fonts {
    /** What is printed for a character that no typeface has. */
    private static final int REPLACEMENT = 0xFFFD;

    private static final Map<Typeface, Optional<BaseFont>> LOADED = new ConcurrentHashMap<>();

    private Fonts() {}

    /** Makes the families "soilbench latin" and "soilbench chinese" known to BIRT's layout. */
    public static void register() {
        register("soilbench latin", Typeface.LATIN, Typeface.LATIN_BOLD);
        register("soilbench chinese", Typeface.CHINESE, Typeface.CHINESE_BOLD);
    }

    /** A typeface; the Latin one in place of a Chinese one that this installation lacks. */
    public static BaseFont of(Typeface face) {
        return LOADED.computeIfAbsent(face, Fonts::load)
                .or(() -> LOADED.computeIfAbsent(Typeface.LATIN, Fonts::load))
                .orElseThrow();
    }

    /** The first typeface that has a character. */
    public static BaseFont having(int character, boolean bold) {
        BaseFont latin = of(bold ? Typeface.LATIN_BOLD : Typeface.LATIN);
        return latin.charExists(character) ? latin : of(bold ? Typeface.CHINESE_BOLD : Typeface.CHINESE);
    }

    /** The width of one line, in points. */
    public static double width(String text, double size, boolean bold) {
        int thousandths = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            thousandths += having(character, bold).getWidth(character);
        }
        return thousandths * size / 1000;
    }

    /** A text with a mark for each character that cannot be printed, so that none vanishes unseen. */
    public static String printable(String text, IntConsumer missing) {
        var kept = new StringBuilder();
        text.replace("\r\n", "\n").codePoints().forEach(character -> {
            if (character == '\n' || character == '\r') {
                kept.append('\n');
            } else if (Character.isISOControl(character)) {
                kept.append(' ');
            } else if (Character.getType(character) == Character.FORMAT) {
                // Marks of direction and joining have no shape, and could reorder what is printed beside them.
                return;
            } else if (Character.isBmpCodePoint(character)
                    && having(character, false).charExists(character)) {
                // BIRT chooses a font for each UTF-16 unit, so it can set nothing beyond the first plane.
                kept.appendCodePoint(character);
            } else {
                missing.accept(character);
                kept.appendCodePoint(REPLACEMENT);
            }
        });
        return kept.toString();
    }

    private static void register(String family, Typeface regular, Typeface bold) {
        var factory = FontFactory.getFontImp();
        factory.registerFamily(
                family,
                family + " regular",
                path(regular).or(() -> path(Typeface.LATIN)).orElseThrow());
        factory.registerFamily(
                family,
                family + " bold",
                path(bold).or(() -> path(Typeface.LATIN_BOLD)).orElseThrow());
    }

    private static Optional<String> path(Typeface face) {
        return face.file().map(Object::toString);
    }

    private static Optional<BaseFont> load(Typeface face) {
        return path(face).map(file -> {
            try {
                BaseFont font = BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
                // OpenPDF's list of a subset's glyphs is incomplete, and PDF/A-2 allows none rather than a wrong one.
                font.setIncludeCidSet(false);
                return font;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
