package org.soilbench.sheets.typed;

/** A label and the unit in brackets after it, as in "wet mass (g)". The unit is empty where none is written. */
public record Heading(String label, String unit) {
    public static Heading of(String text) {
        String plain = withoutColon(Plain.of(text));
        int open = openingBracket(plain);
        if (open <= 0) {
            return new Heading(plain, "");
        }
        return new Heading(
                withoutColon(plain.substring(0, open)),
                plain.substring(open + 1, plain.length() - 1).strip());
    }

    private static String withoutColon(String text) {
        String label = text.strip();
        return label.endsWith(":") ? label.substring(0, label.length() - 1).strip() : label;
    }

    /** Where the bracket opens that the text ends with, or -1. */
    private static int openingBracket(String text) {
        int depth = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            char c = text.charAt(i);
            if (c == ')' || c == ']') {
                depth++;
            } else if (depth == 0) {
                return -1;
            } else if ((c == '(' || c == '[') && --depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
