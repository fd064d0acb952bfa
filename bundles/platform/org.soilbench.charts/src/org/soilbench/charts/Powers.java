package org.soilbench.charts;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets numbers as print does: with a true minus sign, and with powers of ten raised. */
public final class Powers {
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern EXPONENT = Pattern.compile("(?<![\\w.-])(-?\\d(?:\\.\\d+)?)e(-?\\d{1,3})(?![\\w])");

    private Powers() {}

    /** A text with each number such as {@code 5.4e-11} set as 5.4×10⁻¹¹. It is not for what a user typed. */
    public static String set(String text) {
        return text.indexOf('e') < 0
                ? text
                : EXPONENT.matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(1) + "×" + ofTen(Integer.parseInt(found.group(2)))));
    }

    static String plain(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }

    static String scientific(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = value.precision() - value.scale() - 1;
        String digits = plain(value.scaleByPowerOfTen(-exponent).stripTrailingZeros());
        return (digits.equals("1") ? "" : digits + "×") + ofTen(exponent);
    }

    static String shortest(BigDecimal value) {
        String plain = plain(value.stripTrailingZeros());
        return plain.length() > 7 ? scientific(value) : plain;
    }

    private static String ofTen(int exponent) {
        var power = new StringBuilder("10");
        for (char digit : Integer.toString(exponent).toCharArray()) {
            power.append(digit == '-' ? '⁻' : RAISED_DIGITS.charAt(digit - '0'));
        }
        return power.toString();
    }
}
