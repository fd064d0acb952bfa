package org.soilbench.template.project;

import org.osgi.service.component.annotations.Component;
import org.soilbench.report.feed.Feed;
import org.soilbench.report.feed.Template;
import org.soilbench.report.layout.ReportFeed;

/** A cover, contents, a summary by sample, combined charts, results against depth, and then the certificates. */
@Component(property = {"type=project", "kind=template"})
public final class ProjectTemplate implements Template {
    @Override
    public Object data(Feed report) {
        return new Front(ReportFeed.of(report));
    }
}
