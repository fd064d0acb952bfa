package org.soilbench.template.project;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.report.feed.Certificate;
import org.soilbench.report.layout.Chapters;
import org.soilbench.report.layout.Plots;
import org.soilbench.report.layout.ReportFeed;
import org.soilbench.report.layout.Setting;
import org.soilbench.report.layout.TestParts;
import org.soilbench.report.part.Part;

/** The chapters that come before the certificates. */
public final class Front {
    private static final double COMBINED_HEIGHT = 300;
    private static final double PROFILE_HEIGHT = 320;

    /** With more certificates than this, the contents list each location's first. The bookmarks still have them all. */
    private static final int MOST_LISTED = 100;

    private final Chapters chapters;
    private final Part summary;
    private final Part combined;
    private final Part profiles;
    private final Part start;

    Front(ReportFeed report) {
        Setting setting = report.setting();
        chapters = new Chapters(setting);
        report.listAmendment(chapters);
        summary = chapters.chapter(report.word("chapter.summary"), new Summary(setting, report.tests()).part());
        combined = chapters.chapter(
                report.word("chapter.combined"),
                Plots.across(setting, CombinedCharts.of(setting, report.tests()), 1, COMBINED_HEIGHT));
        List<Figure> depths = DepthCharts.of(setting, report.tests());
        profiles = chapters.chapter(
                report.word("chapter.profiles"),
                Plots.across(setting, depths, depths.size() > 2 ? 3 : 2, PROFILE_HEIGHT));
        List<Certificate> certificates = report.certificates();
        start = certificates.isEmpty() ? Part.NOTHING : chapters.unprinted(report.word("chapter.certificates"));
        Set<String> listed = new HashSet<>();
        for (Certificate certificate : certificates) {
            String location = certificates.size() > MOST_LISTED && certificate instanceof TestParts test
                    ? test.field("location")
                    : "";
            if (location.isEmpty() || listed.add(location)) {
                chapters.list(certificate.id(), location.isEmpty() ? certificate.title() : location, 2);
            }
        }
    }

    public Part contents() {
        return chapters.contents();
    }

    public Part summary() {
        return summary;
    }

    public Part combined() {
        return combined;
    }

    /** Where the certificates start. */
    public Part certificates() {
        return start;
    }

    public Part profiles() {
        return profiles;
    }
}
