package org.soilbench.template.full;

import org.osgi.service.component.annotations.Component;
import org.soilbench.engine.text.Failure;
import org.soilbench.report.feed.Feed;
import org.soilbench.report.feed.Template;
import org.soilbench.report.layout.ReportFeed;

/** A report as it is taught and used in research, from the abstract to the raw readings. */
@Component(property = {"type=full", "kind=template"})
public final class FullTemplate implements Template {
    @Override
    public Object data(Feed report) throws Failure {
        return new Manuscript(ReportFeed.of(report));
    }
}
