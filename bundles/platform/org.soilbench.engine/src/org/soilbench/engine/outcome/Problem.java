package org.soilbench.engine.outcome;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.engine.text.Text;

/**
 * Why an input gives no results.
 *
 * @param labels the sheet labels of the places: "dry mass"
 * @param cause such as "'abc' is not a number"
 */
public record Problem(List<Place> where, Text labels, Text cause) {
    /** The labels and the cause. Whoever knows the file and its rows puts those first. */
    public Text message() {
        return labels.isEmpty() ? cause : Text.join(": ", List.of(labels, cause));
    }
}
