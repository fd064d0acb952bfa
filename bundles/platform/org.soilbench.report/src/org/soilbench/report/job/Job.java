package org.soilbench.report.job;

import org.soilbench.model.site.Site;
import org.soilbench.report.feed.Particulars;

/** The project that a report is of, with the texts that its author wrote. What is not known is empty. */
public record Job(
        String identifier,
        String name,
        String address,
        String client,
        String clientContact,
        String contractor,
        String engineer,
        String summary,
        String conclusion)
        implements Particulars {
    /** For sheets that belong to no project. */
    public static final Job NONE = new Job("", "", "", "", "", "", "", "", "");

    /** For sheets whose project and client are given by name. */
    public static Job named(String name, String client) {
        return new Job("", name, "", client, "", "", "", "", "");
    }

    /** The same with another abstract and conclusion; an empty one leaves what there was. */
    public Job withTexts(String newSummary, String newConclusion) {
        return new Job(
                identifier,
                name,
                address,
                client,
                clientContact,
                contractor,
                engineer,
                newSummary.isEmpty() ? summary : newSummary,
                newConclusion.isEmpty() ? conclusion : newConclusion);
    }

    static Job of(Site site) {
        return new Job(
                site.getIdentifier(),
                site.getName(),
                site.getAddress(),
                site.getClient(),
                site.getClientContact(),
                site.getContractor(),
                site.getEngineer(),
                site.getReportAbstract(),
                site.getReportConclusion());
    }
}
