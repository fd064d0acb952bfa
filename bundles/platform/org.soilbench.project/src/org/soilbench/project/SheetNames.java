package org.soilbench.project;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;

/** The file name of a record's exported sheet, by which an import knows the record again. */
final class SheetNames {
    /** Short enough for a name of 255 bytes, whatever its script. */
    private static final int LONGEST_KEYS = 45;

    private SheetNames() {}

    /** Such as {@code BH-1_4.50_S-3_atterberg_12.csv}. A record that came from such a file keeps that name. */
    static String of(SoilRecord record) {
        List<String> keys = new ArrayList<>();
        if (record.eContainer() instanceof Sample sample) {
            keys.addAll(
                    List.of(((Location) sample.eContainer()).getIdentifier(), sample.getTop(), sample.getReference()));
        } else if (record.eContainer() instanceof Location location) {
            keys.add(location.getIdentifier());
        }
        keys.add(record.getSpecimen());
        String stem = Stream.of(
                        keys.stream().filter(key -> !key.isBlank()).collect(Collectors.joining("_")),
                        record.getModuleType())
                .map(SheetNames::safe)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("_", "", "_"));
        String origin = record.getOrigin().substring(record.getOrigin().lastIndexOf('/') + 1);
        return origin.matches(Pattern.quote(stem) + "\\d{1,9}\\.csv") ? origin : stem + record.getNumber() + ".csv";
    }

    /** Nothing that leaves the folder, hides the file, reads as an option, or is a device on Windows. */
    private static String safe(String text) {
        String plain = text.replaceAll("[^\\p{L}\\p{N}._-]+|[\\x{10000}-\\x{10FFFF}]", "-")
                .replaceFirst("^[._-]+", "")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)\\.", "$1-");
        return StringUtils.left(plain, LONGEST_KEYS);
    }
}
