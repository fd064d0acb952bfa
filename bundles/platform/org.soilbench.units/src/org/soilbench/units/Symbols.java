package org.soilbench.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilbench.units.Measure.Base;

/** The symbols that units are composed of. Sizes follow NIST Special Publication 811, appendix B. */
final class Symbols {
    private static final Measure METRE = Measure.of(Base.METRE);
    private static final Measure KILOGRAM = Measure.of(Base.KILOGRAM);
    private static final Measure SECOND = Measure.of(Base.SECOND);
    private static final Measure ACCELERATION = METRE.over(SECOND.power(2));
    private static final Measure GRAVITY = ACCELERATION.times("9.80665");
    private static final Measure NEWTON = KILOGRAM.times(ACCELERATION);
    private static final Measure PASCAL = NEWTON.over(METRE.power(2));
    private static final Measure POUND = KILOGRAM.times("0.45359237");
    private static final Measure FOOT = METRE.times("0.3048");
    private static final Measure INCH = METRE.times("0.0254");

    private static final Map<Character, String> PREFIXES = Map.of(
            'n', "1e-9", 'u', "1e-6", 'm', "1e-3", 'c', "1e-2", 'd', "1e-1", 'h', "1e2", 'k', "1e3", 'M', "1e6", 'G',
            "1e9");

    /** Where letter case was lost, these are meant. Milligram and megagram are equally likely, so neither is. */
    private static final String NOT_MEANT_WITHOUT_CASE = " mg Mg mPa mN mHz MHz ";

    private static final Map<String, Measure> EXACT = new HashMap<>();
    private static final Map<String, String> BY_LOWER_CASE = new HashMap<>();

    static {
        defineSi();
        defineTime();
        defineGravitational();
        defineRatiosAndAngles();
    }

    private Symbols() {}

    /** The symbol's proper spelling, or null where it is unknown. */
    static @Nullable String spelling(String symbol) {
        return EXACT.containsKey(symbol) ? symbol : BY_LOWER_CASE.get(symbol.toLowerCase(Locale.ROOT));
    }

    static Measure measure(String spelling) {
        return EXACT.get(spelling);
    }

    /** What the symbol means where its first meaning is of the wrong kind: labs write kg and t for forces. */
    static Measure secondMeaning(String spelling) {
        Measure first = measure(spelling);
        return switch (spelling) {
            case "kg", "t", "公斤", "公噸" -> first.times(GRAVITY);
            case "pcf" -> first.over(GRAVITY);
            default -> first;
        };
    }

    private static void defineSi() {
        Measure litre = METRE.power(3).times("1e-3");
        prefixed("m", METRE, "numcdk");
        prefixed("g", KILOGRAM.times("1e-3"), "umkM");
        prefixed("N", NEWTON, "mkMG");
        prefixed("Pa", PASCAL, "umhkMG");
        prefixed("bar", PASCAL.times("1e5"), "m");
        prefixed("L", litre, "umcd");
        prefixed("J", NEWTON.times(METRE), "kM");
        prefixed("V", Measure.of(Base.VOLT), "um");
        prefixed("Nm", NEWTON.times(METRE), "k");
        define("Nmm", NEWTON.times(METRE).times("1e-3"));
        define("cc", litre.times("1e-3"));
        define("t tonne 公噸", KILOGRAM.times("1000"));
        define("gal", ACCELERATION.times("0.01"));
        define("cP", PASCAL.times(SECOND).times("1e-3"));
        define("K degC", Measure.of(Base.KELVIN));
        define("degF", Measure.of(Base.KELVIN).times("5").over("9"));
        define("公尺", METRE);
        define("公分", METRE.times("0.01"));
        define("公釐 毫米", METRE.times("0.001"));
        define("公斤", KILOGRAM);
        define("公克 克", KILOGRAM.times("0.001"));
    }

    private static void defineTime() {
        prefixed("s", SECOND, "num");
        prefixed("Hz", SECOND.power(-1), "mkM");
        define("sec secs second seconds 秒", SECOND);
        define("min mins minute minutes 分 分鐘", SECOND.times("60"));
        define("h hr hrs hour hours 小時", SECOND.times("3600"));
        define("d day days 天 日", SECOND.times("86400"));
        define("yr year years 年", SECOND.times("86400").times("365"));
    }

    private static void defineGravitational() {
        Measure poundForce = POUND.times(GRAVITY);
        Measure psf = poundForce.over(FOOT.power(2));
        Measure psi = poundForce.over(INCH.power(2));
        prefixed("gf", KILOGRAM.times(GRAVITY).times("1e-3"), "k");
        define("tf", KILOGRAM.times(GRAVITY).times("1000"));
        define("atm", PASCAL.times("101325"));
        define("in inch", INCH);
        define("ft", FOOT);
        define("lb lbs", POUND);
        define("lbf", poundForce);
        define("kip", poundForce.times("1000"));
        define("psi", psi);
        define("ksi", psi.times("1000"));
        define("psf", psf);
        define("ksf", psf.times("1000"));
        define("tsf", psf.times("2000"));
        define("pcf", poundForce.over(FOOT.power(3)));
    }

    private static void defineRatiosAndAngles() {
        Measure degree = Measure.of(Base.DEGREE);
        define("% percent", Measure.of(Base.PERCENT));
        define("‰", Measure.of(Base.PERCENT).over("10"));
        define("uε microstrain", Measure.of(Base.PERCENT).over("1e4"));
        define("div division divisions 格", Measure.ONE);
        define("deg degree degrees 度", degree);
        define("rad", degree.times("180").over("3.14159265358979323846"));
        define("rev", degree.times("360"));
        define("rpm", degree.times("6").over(SECOND));
    }

    private static void prefixed(String symbol, Measure measure, String prefixes) {
        define(symbol, measure);
        for (char prefix : prefixes.toCharArray()) {
            define(prefix + symbol, measure.times(PREFIXES.get(prefix)));
        }
    }

    private static void define(String symbols, Measure measure) {
        for (String symbol : symbols.split(" ")) {
            EXACT.put(symbol, measure);
            if (!NOT_MEANT_WITHOUT_CASE.contains(" " + symbol + " ")) {
                BY_LOWER_CASE.putIfAbsent(symbol.toLowerCase(Locale.ROOT), symbol);
            }
        }
    }
}
