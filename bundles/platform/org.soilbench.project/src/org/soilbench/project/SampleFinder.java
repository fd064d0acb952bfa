package org.soilbench.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.sheets.Sheet;

/** Finds the sample that a sheet describes, by its lab number or by the keys that it gives, and adds a new one. */
final class SampleFinder {
    /** A client's depths have two decimals. */
    private static final double DEPTH_STEP = 0.01;

    private static final double FINEST_DEPTH_STEP = 1e-6;

    private SampleFinder() {}

    static Holder holder(Edit edit, Sheet sheet) throws Failure {
        Data header = sheet.header();
        Project project = edit.project();
        String labNumber = header.text("labNumber");
        if (Stream.of("sample", "depth", "labNumber", "sampleId").noneMatch(header.fields()::containsKey)) {
            return header.text("location").isEmpty() ? project.site() : edit.location(header.text("location"));
        }
        Optional<Sample> numbered = project.tree().labNumbers().sample(labNumber);
        if (numbered.isPresent()) {
            if (!agrees(numbered.get(), header)) {
                throw Project.failure(
                        "import.other-sample", sheet.origin().name(), labNumber, Titles.full(project, numbered.get()));
            }
            return numbered.get();
        }
        List<Sample> candidates = candidates(project, header);
        if (candidates.size() > 1) {
            List<Text> titles = candidates.stream()
                    .map(sample -> withNumber(project, sample))
                    .toList();
            throw Project.failure("import.ambiguous", sheet.origin().name(), Text.join("; ", titles));
        }
        if (!candidates.isEmpty() && !labNumber.isEmpty()) {
            Sample found = candidates.getFirst();
            throw Project.failure(
                    "import.other-number",
                    sheet.origin().name(),
                    labNumber,
                    Titles.full(project, found),
                    found.getLabNumber());
        }
        return candidates.isEmpty() ? add(edit, header) : candidates.getFirst();
    }

    /** A sheet with no location does not join a sample that has one: other boreholes have an S-3 too. */
    private static List<Sample> candidates(Project project, Data header) {
        boolean described = Stream.of("sample", "depth", "sampleId").anyMatch(header.fields()::containsKey);
        String place = header.text("location");
        boolean anywhere = place.isEmpty() && header.fields().containsKey("sampleId");
        return project.children(project.site().getLocations()).stream()
                .filter(location -> anywhere || location.getIdentifier().strip().equals(place))
                .flatMap(location -> project.children(location.getSamples()).stream())
                .filter(sample -> described && agrees(sample, header))
                .toList();
    }

    private static boolean agrees(Sample sample, Data header) {
        double depth = header.number("depth");
        return agrees(locationOf(sample), header.text("location"))
                && agrees(sample.getReference(), header.text("sample"))
                && agrees(sample.getSampleType(), header.text("sampleType"))
                && agrees(sample.getIdentifier(), header.text("sampleId"))
                && (Double.isNaN(depth)
                        || Rounding.toStep(Headers.depth(sample), DEPTH_STEP) == Rounding.toStep(depth, DEPTH_STEP));
    }

    /** A sheet's cells come without the padding that a client's key may have. */
    private static boolean agrees(String key, String given) {
        return given.isEmpty() || key.strip().equals(given);
    }

    private static Sample add(Edit edit, Data header) {
        return edit.addSample(edit.location(header.text("location")), sample -> {
            sample.setLabNumber(header.text("labNumber"));
            sample.setTop(top(header.number("depth")));
            sample.setReference(header.text("sample"));
            sample.setSampleType(header.text("sampleType"));
            sample.setIdentifier(header.text("sampleId"));
            sample.setDescription(header.text("description"));
        });
    }

    private static String top(double depth) {
        if (Double.isNaN(depth)) {
            return "";
        }
        BigDecimal exact = Rounding.atStep(depth, FINEST_DEPTH_STEP).stripTrailingZeros();
        return exact.setScale(Math.max(2, exact.scale())).toPlainString();
    }

    private static String locationOf(Sample sample) {
        return ((Location) sample.eContainer()).getIdentifier().strip();
    }

    private static Text withNumber(Project project, Sample sample) {
        return Text.join(" ", List.of(Titles.full(project, sample), Text.of("[" + sample.getLabNumber() + "]")));
    }
}
