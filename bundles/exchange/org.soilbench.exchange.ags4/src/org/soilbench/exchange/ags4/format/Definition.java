package org.soilbench.exchange.ags4.format;

import java.util.List;
import java.util.Optional;

/**
 * A group as a dictionary defines it.
 *
 * @param parent empty for a group that has none
 * @param headings in order, with the parent's keys
 */
public record Definition(String name, String parent, List<Heading> headings, List<String> keys, List<String> required) {
    public Optional<Heading> heading(String heading) {
        for (Heading known : headings) {
            if (known.name().equals(heading)) {
                return Optional.of(known);
            }
        }
        return Optional.empty();
    }
}
