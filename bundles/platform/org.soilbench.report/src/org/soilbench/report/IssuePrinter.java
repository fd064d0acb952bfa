package org.soilbench.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Issue;
import org.soilbench.project.Project;
import org.soilbench.project.job.Issuer;
import org.soilbench.project.job.Release;
import org.soilbench.report.job.Issuing;
import org.soilbench.report.job.Request;

/**
 * Prints the PDF of a project's issue.
 *
 * @param language empty for the lab profile's
 * @param notes hears what the report has to remark
 */
public record IssuePrinter(Project project, String template, String language, Consumer<Text> notes)
        implements Issuer.Printer {
    @Override
    public byte[] print(Release release) throws Failure {
        return print(release, page -> {});
    }

    /** @param pageDone as for {@link Reports#print(Request, IntConsumer)} */
    public byte[] print(Release release, IntConsumer pageDone) throws Failure {
        var reports = new Reports(project.engine());
        if (!reports.needsResults(template)) {
            throw Issuer.printsNoResults(template);
        }
        List<Issuing.Change> changes = release.amendments().stream()
                .map(one -> new Issuing.Change(one.subject(), one.label(), one.unit(), one.before(), one.after()))
                .toList();
        var issuing = new Issuing(
                release.reportNumber(),
                release.number(),
                release.date(),
                release.signatory(),
                release.replaces().map(Issue::getReportNumber).orElse(""),
                release.reason(),
                changes);
        Request request = Request.of(project, release.records(), project.lab())
                .using(template)
                .issued(issuing);
        Printed printed = reports.print(language.isEmpty() ? request : request.in(language), pageDone);
        printed.remarks().forEach(notes);
        return printed.pdf();
    }
}
