package org.soilbench.template.worksheet;

import org.osgi.service.component.annotations.Component;
import org.soilbench.report.feed.Feed;
import org.soilbench.report.feed.Template;
import org.soilbench.report.layout.ReportFeed;

/** The form that a technician fills in at the bench, blank or with what is known already. */
@Component(property = {"type=worksheet", "kind=template"})
public final class WorksheetTemplate implements Template {
    @Override
    public Object data(Feed report) {
        return new Worksheets(ReportFeed.of(report));
    }

    @Override
    public boolean needsResults() {
        return false;
    }

    /** The worksheet of each record. */
    public record Worksheets(ReportFeed report) {
        public Worksheet of(int index) {
            return new Worksheet(report, report.records().get(index));
        }
    }
}
