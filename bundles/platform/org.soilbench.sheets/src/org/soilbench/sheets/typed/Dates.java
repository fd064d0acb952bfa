package org.soilbench.sheets.typed;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilbench.sheets.cells.UnreadableException;

/** Reads ISO, Minguo and day-month dates. It never guesses which number is the day and which the month. */
public final class Dates {
    /** The Minguo calendar counts 1912 as its first year. */
    private static final int MINGUO_OFFSET = 1911;

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;
    private static final Pattern TIME_OF_DAY = Pattern.compile(
            "(?:t| +)(?:[上下]午 ?)?\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)? ?(?:[ap]m|z|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{3,4}|(?<=民國 ?)\\d\\d) ?[-/.年] ?(\\d\\d?) ?[-/.月] ?(\\d\\d?) ?日?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{3,4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_NAME =
            Pattern.compile("(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/. ]*(?<month>[a-z]{3,9})[-/., ]*(?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_DAY =
            Pattern.compile("(?<month>[a-z]{3,9})[-/. ]*(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/., ]+(?<year>\\d{4})");
    private static final Pattern ERA = Pattern.compile("^(?:中華)?民國 ?");

    private Dates() {}

    public static LocalDate read(String text) throws UnreadableException {
        String plain =
                TIME_OF_DAY.matcher(Plain.of(text).toLowerCase(Locale.ROOT)).replaceFirst("");
        try {
            LocalDate date = parse(plain, text);
            if (date.getYear() >= FIRST_YEAR && date.getYear() <= LAST_YEAR) {
                return date;
            }
            throw notADate(text);
        } catch (DateTimeException impossible) {
            throw notADate(text);
        }
    }

    private static LocalDate parse(String plain, String text) throws UnreadableException {
        Matcher era = ERA.matcher(plain);
        int start = era.find() ? era.end() : 0;
        for (Pattern form : new Pattern[] {YEAR_FIRST, COMPACT}) {
            Matcher date = form.matcher(plain).region(start, plain.length()).useTransparentBounds(true);
            if (date.matches()) {
                int year = number(date, 1) + (date.group(1).length() < 4 ? MINGUO_OFFSET : 0);
                return LocalDate.of(year, number(date, 2), number(date, 3));
            }
        }
        for (Pattern form : new Pattern[] {DAY_NAME, NAME_DAY}) {
            Matcher date = form.matcher(plain);
            if (date.matches()) {
                return named(date, text);
            }
        }
        return yearLast(YEAR_LAST.matcher(plain), text);
    }

    private static LocalDate named(Matcher date, String text) throws UnreadableException {
        // 04-Mar-25 is how a spreadsheet shows a date of this century.
        int year = Integer.parseInt(date.group("year")) + (date.group("year").length() == 2 ? 2000 : 0);
        for (Month month : Month.values()) {
            if (month.name().toLowerCase(Locale.ROOT).startsWith(date.group("month"))) {
                return LocalDate.of(year, month, Integer.parseInt(date.group("day")));
            }
        }
        throw notADate(text);
    }

    private static LocalDate yearLast(Matcher date, String text) throws UnreadableException {
        if (!date.matches()) {
            throw notADate(text);
        }
        if (date.group(3).length() == 2) {
            throw new UnreadableException("date.shortYear", text);
        }
        int year = number(date, 3);
        int smaller = Math.min(number(date, 1), number(date, 2));
        int larger = Math.max(number(date, 1), number(date, 2));
        LocalDate reading = LocalDate.of(year, smaller, larger);
        if (larger <= Month.DECEMBER.getValue() && smaller != larger) {
            String other = LocalDate.of(year, larger, smaller).toString();
            throw new UnreadableException("date.ambiguous", text, reading.toString(), other);
        }
        return reading;
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static UnreadableException notADate(String text) {
        return new UnreadableException("date.not", UnreadableException.quote(text));
    }
}
