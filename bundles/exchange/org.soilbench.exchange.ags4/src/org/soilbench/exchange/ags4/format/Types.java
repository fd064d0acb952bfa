package org.soilbench.exchange.ags4.format;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.soilbench.api.Rounding;

/** The data types of AGS4: what each looks like, and how a number is written in it. */
public final class Types {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern ROUNDED = Pattern.compile("(\\d{1,2})(DP|SF|SCI)");
    private static final Pattern DEGREES = Pattern.compile("-?\\d+:[0-5]\\d:[0-5]\\d(\\.\\d+)?");

    private Types() {}

    /** The number that a text is, or NaN. */
    public static double number(String text) {
        double value = !text.isEmpty() && NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether a type says how to round. */
    public static boolean isRounded(String type) {
        return ROUNDED.matcher(type).matches() && !type.equals("0SF");
    }

    /** A finite value in a type that {@link #isRounded}. */
    public static String format(double value, String type) {
        int digits = digits(type);
        if (type.endsWith("DP")) {
            return Rounding.atStep(value, BigDecimal.ONE.movePointLeft(digits).doubleValue())
                    .setScale(digits)
                    .toPlainString();
        }
        if (type.endsWith("SF")) {
            return Rounding.atFigures(value, digits).toPlainString();
        }
        return value == 0
                ? BigDecimal.ZERO.setScale(digits).toPlainString() + "E0"
                : Rounding.exponentText(value, digits + 1).replace('e', 'E');
    }

    /** Whether a value that is not empty may stand under a type and a unit. */
    public static boolean fits(String text, String type, String unit) {
        if (isRounded(type)) {
            return !Double.isNaN(number(text)) && isRoundedTo(text, type);
        }
        return switch (type) {
            case "X", "XN", "ID", "PT", "PU" -> true;
            case "PA" -> !text.startsWith("+") && !text.endsWith("+") && !text.contains("++") && !text.isBlank();
            case "U", "MC" -> !Double.isNaN(number(text));
            case "YN" -> text.matches("[YNyn]");
            case "DMS" -> DEGREES.matcher(text).matches();
            case "DT", "T" -> text.replaceAll("\\d", "0").equals(unit.replaceAll("[ymdhs]", "0"));
            default -> false;
        };
    }

    /** What a type means, for the TYPE group. */
    public static String describe(String type) {
        return isRounded(type)
                ? Dictionary.term("type." + type.replaceAll("\\d", ""))
                        .orElseThrow()
                        .replace("{0}", String.valueOf(digits(type)))
                : Dictionary.term("type." + type).orElse(type);
    }

    private static boolean isRoundedTo(String text, String type) {
        int digits = digits(type);
        if (type.endsWith("SF")) {
            return number(text) == 0 || format(number(text), type).equals(text);
        }
        int exponent = Math.max(text.indexOf('E'), text.indexOf('e'));
        String mantissa = text.substring(text.startsWith("-") ? 1 : 0, exponent < 0 ? text.length() : exponent);
        int point = mantissa.indexOf('.');
        int whole = point < 0 ? mantissa.length() : point;
        boolean decimals =
                mantissa.length() - whole == (digits == 0 ? 0 : digits + 1) && Character.isDigit(mantissa.charAt(0));
        return decimals && (type.endsWith("DP") ? exponent < 0 : exponent > 0 && whole == 1);
    }

    private static int digits(String type) {
        return Integer.parseInt(type, 0, Character.isDigit(type.charAt(1)) ? 2 : 1, 10);
    }
}
