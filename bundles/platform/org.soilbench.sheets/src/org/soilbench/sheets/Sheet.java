package org.soilbench.sheets;

import org.soilbench.engine.CalibrationExpiry;
import org.soilbench.engine.Engine;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.text.Failure;
import org.soilbench.profile.Autofill;
import org.soilbench.profile.LabProfile;

/**
 * A sheet that has been read, though not yet checked against its module's rules.
 *
 * @param header the fields of {@link Engine#HEADER}: location, sample, depth and so on
 */
public record Sheet(SoilModule module, Data header, Data input, Origin origin) {
    public String type() {
        return module.type();
    }

    /** Reduces the sheet. A refusal names the file, the row and the label. */
    public Outcome calculate() throws Failure {
        try {
            return CalibrationExpiry.check(module.calculate(input), header);
        } catch (Refused refused) {
            throw explain(refused);
        }
    }

    /** The same, with the tares and constants that it leaves to the lab profile. */
    public Sheet filledFrom(LabProfile lab) throws Failure {
        try {
            Autofill.Values filled = new Autofill(lab, module.inputForm()).fill(new Autofill.Values(header, input));
            return new Sheet(module, filled.header(), filled.input(), origin);
        } catch (Refused refused) {
            throw explain(refused);
        }
    }

    /** A refusal of this sheet's input, with the file and the row. */
    public Failure explain(Refused refused) {
        return new Failure(origin.explain(refused.problems().getFirst()), refused);
    }
}
