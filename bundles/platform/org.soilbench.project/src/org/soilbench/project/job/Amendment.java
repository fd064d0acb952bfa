package org.soilbench.project.job;

import java.util.List;
import org.soilbench.engine.text.Text;

/**
 * One thing that differs from the issue before.
 *
 * @param subject the record, with its sample and location
 * @param before empty where there was nothing
 * @param after empty where there is nothing now
 */
public record Amendment(Text subject, Text label, String unit, Text before, Text after) {
    /** The change in one line. */
    public Text text() {
        Text name = unit.isEmpty() ? label : Text.join(" ", List.of(label, Text.of("(" + unit + ")")));
        return Issuer.MESSAGES.text("amendment.line", subject, name, shown(before), shown(after));
    }

    private static Text shown(Text value) {
        return value.isEmpty() ? Text.of("-") : value;
    }
}
