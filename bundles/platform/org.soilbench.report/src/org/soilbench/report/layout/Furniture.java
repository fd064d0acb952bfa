package org.soilbench.report.layout;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.soilbench.profile.Laboratory;
import org.soilbench.report.job.Issuing;
import org.soilbench.report.job.Job;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** What every page carries. */
final class Furniture {
    private static final double LOGO_HEIGHT = 36;
    private static final double WIDEST_LOGO = 110;
    private static final double TITLE_WIDTH = 170;

    private final Setting setting;
    private final String title;
    private final boolean draft;
    private final boolean ofResults;
    private final Optional<Logo> logo;

    Furniture(Setting setting, String title, boolean draft, boolean ofResults, Optional<Logo> logo) {
        this.setting = setting;
        this.title = title;
        this.draft = draft;
        this.ofResults = ofResults;
        this.logo = logo;
    }

    /** The report's number; empty until it is issued. */
    String number() {
        return setting.request().issuing().map(Issuing::reportNumber).orElse("");
    }

    Part letterhead() {
        Laboratory laboratory = setting.laboratory();
        Part name = Part.stack(
                "",
                Part.words("laboratory", laboratory.name()),
                Part.words("address", address()),
                Part.words("address", laboratory.accreditation()));
        Part report = Part.stack(
                "right",
                Part.words("document", title),
                Part.words("address", numberLine()),
                Part.words(draft ? "draft" : "address", draft ? setting.word("page.draft") : dateLine()));
        if (logo.isEmpty()) {
            return Part.row(
                    "", List.of(nameWidth(), TITLE_WIDTH), Cell.of("masthead", name), Cell.of("masthead", report));
        }
        return Part.row(
                "",
                List.of(logoWidth(), nameWidth(), TITLE_WIDTH),
                Cell.of("logo", Part.picture(logo.get().png(), LOGO_HEIGHT)),
                Cell.of("masthead", name),
                Cell.of("masthead", report));
    }

    int letterheadHeight() {
        Laboratory laboratory = setting.laboratory();
        double left = 15 * lines(laboratory.name(), 11.5, nameWidth())
                + 9.5 * (lines(address(), 7, nameWidth()) + lines(laboratory.accreditation(), 7, nameWidth()));
        double right = 13 * lines(title, 9.5, TITLE_WIDTH) + 9.5 * lines(numberLine(), 7, TITLE_WIDTH) + 13;
        return (int) Math.ceil(Math.max(Math.max(left, right), logo.isPresent() ? LOGO_HEIGHT : 0) + 14);
    }

    Part footer() {
        Job job = setting.request().job();
        String project = Setting.join(" · ", List.of(number(), job.identifier(), job.name()))
                .replace('\n', ' ');
        return Part.row(
                "",
                List.of(4.0, 1.0),
                Cell.of("foot", shortened(project, 0.75 * setting.width())),
                Cell.of("foot", Part.pageCount(setting.word("page.count"))));
    }

    private String numberLine() {
        return setting.request()
                .issuing()
                .map(issue -> setting.word("page.number", issue.reportNumber(), issue.issueNumber()))
                .orElseGet(() -> setting.word(ofResults ? "page.not-issued" : "page.printed", LocalDate.now()));
    }

    private String dateLine() {
        return setting.request()
                .issuing()
                .map(issue -> setting.word("page.issued", issue.date()))
                .orElse("");
    }

    private String address() {
        return Setting.join(" · ", setting.laboratory().address());
    }

    private double logoWidth() {
        return logo.map(one -> Math.min(WIDEST_LOGO, LOGO_HEIGHT * one.proportion()) + 9)
                .orElse(0.0);
    }

    private double nameWidth() {
        return setting.width() - logoWidth() - TITLE_WIDTH;
    }

    /** How many lines a text takes, at the most: wrapping leaves the ends of lines empty. */
    private static double lines(String text, double size, double width) {
        return text.lines()
                .mapToDouble(line -> Math.ceil(Fonts.width(line, size, size > 7) / (0.85 * width)))
                .sum();
    }

    /** The footer has one line; the whole name is on the cover and on each certificate. */
    private static String shortened(String text, double width) {
        String kept = text;
        while (Fonts.width(kept, 7, false) > width) {
            kept = kept.substring(0, kept.offsetByCodePoints(0, kept.codePointCount(0, kept.length()) * 9 / 10));
        }
        return kept.equals(text) ? text : kept + "…";
    }
}
