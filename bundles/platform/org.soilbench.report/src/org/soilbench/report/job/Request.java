package org.soilbench.report.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Headers;
import org.soilbench.project.Project;

/** What to print, and how. Immutable: it no longer needs the project that it was made from. */
public record Request(
        String template, String language, LabProfile profile, Job job, List<Entry> entries, Optional<Issuing> issuing) {
    public static final String DEFAULT_TEMPLATE = "certificate";

    /** Certificates of some of a project's records, in the lab's language. */
    public static Request of(Project project, List<SoilRecord> records, LabProfile profile) throws Failure {
        List<Entry> entries = new ArrayList<>();
        for (SoilRecord record : inOrder(records)) {
            entries.add(ProjectEntries.of(project, record));
        }
        return of(Job.of(project.site()), entries, profile);
    }

    /** Tests on samples, down each location in turn, and then the analyses of a location or of the whole project. */
    private static List<SoilRecord> inOrder(List<SoilRecord> records) {
        Map<Object, List<SoilRecord>> byLocation = new LinkedHashMap<>();
        List<SoilRecord> others = new ArrayList<>();
        for (SoilRecord record : records.stream().distinct().toList()) {
            if (record.eContainer() instanceof Sample sample) {
                byLocation
                        .computeIfAbsent(sample.eContainer(), any -> new ArrayList<>())
                        .add(record);
            } else {
                others.add(record);
            }
        }
        Comparator<SoilRecord> downwards =
                Comparator.comparingDouble(record -> Headers.depth((Sample) record.eContainer()));
        return Stream.concat(
                        byLocation.values().stream()
                                .flatMap(there -> there.stream().sorted(downwards)),
                        others.stream())
                .toList();
    }

    /** Certificates of any entries, in the lab's language. */
    public static Request of(Job job, List<Entry> entries, LabProfile profile) {
        return new Request(
                DEFAULT_TEMPLATE,
                profile.laboratory().language(),
                profile,
                job,
                List.copyOf(entries),
                Optional.empty());
    }

    public Request using(String otherTemplate) {
        return new Request(otherTemplate, language, profile, job, entries, issuing);
    }

    public Request in(String otherLanguage) {
        return new Request(template, otherLanguage, profile, job, entries, issuing);
    }

    public Request about(Job other) {
        return new Request(template, language, profile, other, entries, issuing);
    }

    public Request issued(Issuing issue) {
        return new Request(template, language, profile, job, entries, Optional.of(issue));
    }
}
