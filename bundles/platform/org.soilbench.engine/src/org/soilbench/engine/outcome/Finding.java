package org.soilbench.engine.outcome;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.engine.text.Text;

/**
 * Something that the user should know about a result.
 *
 * @param where places in the input, or failing that in the results
 * @param message the whole message, which names the row where there is one
 */
public record Finding(String code, Severity severity, List<Place> where, Text message) {
    /** In rising order. */
    public enum Severity {
        INFO,
        WARNING
    }
}
