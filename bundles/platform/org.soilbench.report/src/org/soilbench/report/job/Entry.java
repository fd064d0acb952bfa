package org.soilbench.report.job;

import java.util.List;
import java.util.Optional;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Status;
import org.soilbench.project.Link;

/**
 * One record or sheet, as a report needs it.
 *
 * @param header the fields of {@code Engine.HEADER}, and where known a sample's {@code condition}, {@code sampledOn}
 *     and {@code receivedOn} and a scheduled test's {@code dueOn}, and the name of the {@code file} that it came from
 * @param form of its input; empty where its module is missing and it has no outcome
 */
public record Entry(
        String type,
        Text name,
        Data header,
        Form form,
        Data input,
        Optional<Outcome> outcome,
        Standing standing,
        List<Linked> links) {
    /**
     * How far it has come. People are logins, and times ISO instants; each is empty until it applies.
     *
     * @param reported whether someone else gave its results
     * @param outdated whether it is approved although a linked value has changed since
     * @param reason why it is not testable, or has no results
     */
    public record Standing(
            Status status,
            int revision,
            String checkedBy,
            String checkedAt,
            String approvedBy,
            String approvedAt,
            boolean reported,
            boolean outdated,
            Text reason) {
        static final Standing SHEET = new Standing(Status.DRAFT, 1, "", "", "", "", false, false, Text.EMPTY);
    }

    /** A link, with what each of its sources is called. */
    public record Linked(Link link, List<Named> sources) {}

    /** A link's source, with the titles of its record and of its result. */
    public record Named(Link.Source source, Text record, Text result) {}

    /** A sheet and its results. No one has approved those, so they are a draft. */
    public static Entry of(Data header, Outcome outcome) {
        return new Entry(
                outcome.type(),
                outcome.name(),
                header,
                outcome.inputForm(),
                outcome.input(),
                Optional.of(outcome),
                Standing.SHEET,
                List.of());
    }

    /** A sheet that is still to be filled in, wholly or in part. */
    public static Entry unfinished(SoilModule module, Data header, Data input) {
        return new Entry(
                module.type(),
                module.name(),
                header,
                module.inputForm(),
                input,
                Optional.empty(),
                Standing.SHEET,
                List.of());
    }

    /** Whether it has results, or a reason why it never will. */
    public boolean isReportable() {
        return outcome.isPresent() || standing.status() == Status.NOT_TESTABLE;
    }
}
