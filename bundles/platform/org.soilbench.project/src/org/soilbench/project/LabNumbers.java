package org.soilbench.project;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.soilbench.model.site.Sample;

/** The samples by their lab numbers, so that an import need not search a large project for each sheet. */
final class LabNumbers {
    private static final Pattern COUNTED = Pattern.compile("\\d{1,9}");

    private final Map<String, Sample> samples = new HashMap<>();
    private long highest;

    void add(Sample sample) {
        String number = sample.getLabNumber();
        samples.putIfAbsent(number, sample);
        if (COUNTED.matcher(number).matches()) {
            highest = Math.max(highest, Long.parseLong(number));
        }
    }

    Optional<Sample> sample(String number) {
        return number.isEmpty() ? Optional.empty() : Optional.ofNullable(samples.get(number));
    }

    String next() {
        return String.valueOf(highest + 1);
    }
}
