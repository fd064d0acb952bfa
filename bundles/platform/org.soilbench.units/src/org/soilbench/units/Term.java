package org.soilbench.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One factor of a unit, such as the cm to the power of -2 in kgf/cm2. */
record Term(String symbol, int exponent) {
    private static final int MAX_LENGTH = 40;
    private static final Pattern TERM = Pattern.compile("([\\p{L}%‰]+)(?:\\^?(-?[1-9]))?(?:$| ?[.·⋅*×-] ?(?!$)| )");
    private static final Pattern TEMPERATURE = Pattern.compile("(?i)(?:°|deg\\.?) ?([CF])\\b|^o?([CF])$");

    /** The terms of a unit. Everything after the first slash divides, as in m3/s/m and kg/m.s. */
    static List<Term> parse(String text) throws UnitException {
        if (text.length() > MAX_LENGTH) {
            throw new UnitException(text.substring(0, MAX_LENGTH) + "…");
        }
        List<Term> terms = new ArrayList<>();
        String[] parts = plain(text).split("/", -1);
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i].strip();
            if (i == 0 && (part.isEmpty() || part.equals("1") || part.equals("-"))) {
                continue;
            }
            if (part.startsWith("(") && part.endsWith(")")) {
                part = part.substring(1, part.length() - 1);
            }
            if (!addProduct(part, i == 0 ? 1 : -1, terms)) {
                throw new UnitException(text);
            }
        }
        return List.copyOf(terms);
    }

    private static boolean addProduct(String product, int sign, List<Term> terms) {
        Matcher matcher = TERM.matcher(product);
        int from = 0;
        do {
            if (!matcher.region(from, product.length()).lookingAt()) {
                return false;
            }
            String symbol = Symbols.spelling(matcher.group(1));
            if (symbol == null) {
                return false;
            }
            terms.add(new Term(symbol, sign * (matcher.group(2) == null ? 1 : Integer.parseInt(matcher.group(2)))));
            from = matcher.end();
        } while (from < product.length());
        return true;
    }

    /** Superscripts, full-width letters and signs such as ℃ and µ, in the ASCII that the symbols are listed in. */
    private static String plain(String text) {
        String plain = Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
                .replace('μ', 'u')
                .replace('Μ', 'u')
                .replace('−', '-')
                .replace('–', '-')
                .replace('∕', '/')
                .strip();
        plain = TEMPERATURE.matcher(plain).replaceAll("deg$1$2").replace("°", "deg");
        // Whatever their case, no soil weighs milligrams a cubic metre and no pore fluid is as stiff as pitch.
        return switch (plain.toLowerCase(Locale.ROOT)) {
            case "mg/m3", "mg/m^3" -> "Mg/m3";
            case "mpa.s", "mpa·s", "mpa s" -> "mPa.s";
            default -> plain;
        };
    }

    /** The symbol and the size of its exponent, as they are printed. */
    String pretty() {
        String sign = switch (symbol) {
            case "degC" -> "°C";
            case "degF" -> "°F";
            case "deg" -> "°";
            default -> symbol.startsWith("u") ? "µ" + symbol.substring(1) : symbol;
        };
        int size = Math.abs(exponent);
        return size == 1 ? sign : sign + "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(size);
    }
}
