package org.soilbench.workbench.kit;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.Image;
import org.soilbench.model.site.Health;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Titles;

/** How a part's kind, status and worst finding are shown. */
public final class Badges {
    private Badges() {}

    /** The name of its icon. */
    public static String icon(Node node) {
        return switch (node) {
            case SoilRecord record ->
                switch (record.getStatus()) {
                    case NOT_TESTABLE -> "closed";
                    case DRAFT -> record.isReported() ? "reported" : "draft";
                    default -> record.getStatus().getLiteral();
                };
            case Sample sample -> "sample";
            case Location location -> "location";
            default -> "project";
        };
    }

    /** Its icon, with a corner for the worst finding among some records. */
    public static Image image(Node node, List<SoilRecord> records) {
        Health worst = records.stream()
                .map(Badges::health)
                .max(Comparator.naturalOrder())
                .orElse(Health.EMPTY);
        return switch (worst) {
            case REFUSED -> Icons.get(icon(node), "error-corner");
            case WARNING -> Icons.get(icon(node), "warning-corner");
            default -> Icons.get(icon(node));
        };
    }

    /** The status, with who gave it and when. */
    public static String describe(SoilRecord record) {
        String status = Words.sentence(Titles.of(record.getStatus()));
        String signed = switch (record.getStatus()) {
            case CHECKED -> signed(status, record.getCheckedBy(), record.getCheckedAt());
            case APPROVED -> signed(status, record.getApprovedBy(), record.getApprovedAt());
            case SCHEDULED ->
                record.getDueOn().isEmpty() ? status : Words.KIT.get("badge.due", status, record.getDueOn());
            default -> status;
        };
        return record.getRevision() > 1 ? Words.KIT.get("badge.revision", signed, record.getRevision()) : signed;
    }

    /** What needs attention, in a word or two; empty where nothing does. */
    public static String attention(SoilRecord record) {
        if (record.isOutdated()) {
            return Words.KIT.get("badge.outdated");
        }
        return health(record).compareTo(Health.WARNING) < 0
                ? ""
                : Words.KIT.get("badge." + record.getHealth().getLiteral());
    }

    private static Health health(SoilRecord record) {
        if (record.getStatus() == Status.NOT_TESTABLE) {
            return Health.EMPTY;
        }
        return record.isOutdated() ? Health.WARNING : record.getHealth();
    }

    private static String signed(String status, String who, String when) {
        return when.isEmpty() ? status : Words.KIT.get("badge.signed", status, who, Words.show(Instant.parse(when)));
    }
}
