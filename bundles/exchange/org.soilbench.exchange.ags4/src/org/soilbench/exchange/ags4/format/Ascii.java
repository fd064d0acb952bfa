package org.soilbench.exchange.ags4.format;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;

/** AGS4 holds printable ASCII alone. */
public final class Ascii {
    private static final String SIGNS = "‘’′“”″–—−⁄×µμ·±°≤≥";
    private static final List<String> SPELLINGS = List.of(
            "'", "'", "'", "\"", "\"", "\"", "-", "-", "-", "/", "x", "u", "u", ".", "+/-", " deg ", "<=", ">=");

    private Ascii() {}

    public static boolean holds(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** A text with its signs spelt out, its accents dropped and its lines joined; none where that is not enough. */
    public static Optional<String> spelt(String text) {
        if (holds(text)) {
            return Optional.of(text);
        }
        // Without the space and the caret, 1½ would read 11/2, and 10³ 103.
        String plain = text.replaceAll("(?<=\\d)(?=[¼-¾⅐-⅞])", " ").replaceAll("(?<=\\d)(?=[²³¹⁰-⁻])", "^");
        plain = Normalizer.normalize(plain.replace("″", "\""), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "");
        for (int i = 0; i < SIGNS.length(); i++) {
            plain = plain.replace(SIGNS.substring(i, i + 1), SPELLINGS.get(i));
        }
        return Optional.of(plain.replaceAll("\\s+", " ").strip()).filter(Ascii::holds);
    }
}
