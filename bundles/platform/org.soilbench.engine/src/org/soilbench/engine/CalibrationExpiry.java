package org.soilbench.engine;

import java.time.LocalDate;
import java.util.List;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;

/** Warns where a test's equipment was out of calibration. It reads the header alone, so it needs no lab profile. */
public final class CalibrationExpiry {
    /** The header's field that names the instruments. */
    public static final String EQUIPMENT = "equipment";

    /** The header's field for the last day on which all their calibrations held. */
    public static final String CALIBRATED_UNTIL = "calibratedUntil";

    private CalibrationExpiry() {}

    /** The outcome, with a warning where the header calls for one. */
    public static Outcome check(Outcome outcome, Data header) {
        String until = header.text(CALIBRATED_UNTIL);
        String testedOn = header.text("testedOn");
        if (until.isEmpty()) {
            String equipment = header.text(EQUIPMENT);
            return equipment.isEmpty() ? outcome : warned(outcome, "calibration-unknown", "unknown", equipment);
        }
        // Dates are in ISO form, which sorts as text.
        if (testedOn.isEmpty()) {
            boolean expired = LocalDate.now().toString().compareTo(until) > 0;
            return expired ? warned(outcome, "calibration-expired", "expired-undated", until) : outcome;
        }
        return testedOn.compareTo(until) > 0
                ? warned(outcome, "calibration-expired", "expired", until, testedOn)
                : outcome;
    }

    private static Outcome warned(Outcome outcome, String code, String key, Object... arguments) {
        Text message = Engine.MESSAGES.text("calibration." + key, arguments);
        return outcome.with(new Finding(code, Finding.Severity.WARNING, List.of(), message));
    }
}
