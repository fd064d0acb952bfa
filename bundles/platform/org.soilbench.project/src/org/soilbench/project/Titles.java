package org.soilbench.project;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Issue;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Revision;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;

/** What the parts of a project are called, wherever they are shown. No module is loaded for it. */
public final class Titles {
    private Titles() {}

    /** The short title, as under its holder in a tree: "S-3 4.50 m", "Atterberg limits". */
    public static Text of(Project project, Node node) {
        return switch (node) {
            case Site site -> Text.of(site.getName());
            case Location location ->
                location.getIdentifier().isEmpty()
                        ? Project.MESSAGES.text("title.no-location")
                        : Text.of(location.getIdentifier());
            case Sample sample -> Text.of(ofSample(sample));
            case SoilRecord record -> ofRecord(project, record);
            case Attachment attachment -> Text.of(attachment.getName());
            case Revision revision -> Project.MESSAGES.text("title.revision", revision.getRevision());
            case Issue issue -> Project.MESSAGES.text("title.issue", issue.getIssueNumber());
            default -> Text.EMPTY;
        };
    }

    /** The title with those of its holders: "BH-1 / S-3 4.50 m / Atterberg limits". */
    public static Text full(Project project, Node node) {
        return node.eContainer() instanceof Node holder && !(holder instanceof Site)
                ? Text.join(" / ", List.of(full(project, holder), of(project, node)))
                : of(project, node);
    }

    public static Text of(Status status) {
        return Project.MESSAGES.text("status." + status.getLiteral());
    }

    /** The label of an attribute of a site, location, sample or record, such as {@code clientContact}. */
    public static Text ofAttribute(String name) {
        return Project.MESSAGES.label(name);
    }

    private static String ofSample(Sample sample) {
        String title = Stream.of(sample.getReference(), sample.getTop().isEmpty() ? "" : sample.getTop() + " m")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        title = title.isEmpty() ? "#" + sample.getLabNumber() : title;
        return sample.getSampleType().isEmpty() ? title : title + " (" + sample.getSampleType() + ")";
    }

    private static Text ofRecord(Project project, SoilRecord record) {
        if (!record.getName().isEmpty()) {
            return Text.of(record.getName());
        }
        Text name = project.engine().catalog().modules().stream()
                .filter(plugin -> plugin.type().equals(record.getModuleType()))
                .findFirst()
                .map(Plugin::name)
                .orElse(Text.of(record.getModuleType().isEmpty() ? record.getScheduledAs() : record.getModuleType()));
        String detail = record.getSpecimen();
        if (isNamedByFile(record)) {
            detail = "(" + record.getOrigin().substring(record.getOrigin().lastIndexOf('/') + 1) + ")";
        }
        if (repeatsEarlier(project, record)) {
            detail = (detail + " #" + record.getNumber()).strip();
        }
        return detail.isEmpty() ? name : Text.join(" ", List.of(name, Text.of(detail)));
    }

    /** Whether an older record beside it has the same title. */
    private static boolean repeatsEarlier(Project project, SoilRecord record) {
        return record.eContainer() instanceof Holder holder
                && !isNamedByFile(record)
                && project.children(holder.getRecords()).stream()
                        .anyMatch(other -> other.getNumber() < record.getNumber()
                                && other.getModuleType().equals(record.getModuleType())
                                && !other.getModuleType().isEmpty()
                                && other.getName().isEmpty()
                                && other.getSpecimen().equals(record.getSpecimen())
                                && !isNamedByFile(other));
    }

    /** With no sample, only their files tell records of one kind apart. */
    private static boolean isNamedByFile(SoilRecord record) {
        return record.getSpecimen().isEmpty()
                && !record.getOrigin().isEmpty()
                && !(record.eContainer() instanceof Sample);
    }
}
