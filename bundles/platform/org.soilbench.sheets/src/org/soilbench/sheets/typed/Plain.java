package org.soilbench.sheets.typed;

import java.text.Normalizer;

/** Takes the typography out of a text. */
public final class Plain {
    private Plain() {}

    /** Full-width digits, letters and brackets, non-breaking spaces and the Unicode minus, as ASCII. */
    public static String of(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            if (Character.getType(c) != Character.FORMAT) {
                plain.append(of(c));
            }
        }
        return plain.toString().strip();
    }

    private static String of(char c) {
        return switch (c) {
            case '−', '–', '‐', '‑', '‒' -> "-";
            case '【', '〔' -> "[";
            case '】', '〕' -> "]";
            case '’', '′' -> "'";
            // Flattened, 10² would read as 102 and 1½ as 11/2.
            default ->
                Character.getType(c) == Character.OTHER_NUMBER || c == 'º' || c == '˚'
                        ? String.valueOf(c)
                        : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
        };
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
