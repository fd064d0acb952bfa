package org.soilbench.profile;

import java.math.BigDecimal;
import org.soilbench.profile.Equipment.Constant;
import org.soilbench.profile.Laboratory.Signatory;

/** Writes a profile's text, as {@link ProfileReader} reads it. */
final class ProfileWriter {
    private final StringBuilder text = new StringBuilder("# A Soilbench lab profile.\n");

    private ProfileWriter() {}

    static String write(LabProfile profile) {
        var writer = new ProfileWriter();
        writer.laboratory(profile.laboratory());
        writer.section("containers");
        profile.tares().forEach((container, mass) -> writer.entry(container, number(mass) + " g"));
        for (Equipment instrument : profile.equipment()) {
            writer.section("equipment " + instrument.name());
            instrument.calibratedUntil().ifPresent(day -> writer.entry("calibrated until", day.toString()));
            for (Constant constant : instrument.constants()) {
                writer.entry(constant.name(), number(constant.value()) + " " + constant.unit());
            }
        }
        writer.section("tests");
        profile.tests().forEach(writer::entry);
        return writer.text.toString();
    }

    private void laboratory(Laboratory laboratory) {
        section("laboratory");
        entry("name", laboratory.name());
        laboratory.address().forEach(line -> entry("address", line));
        entry("logo", laboratory.logo());
        entry("accreditation", laboratory.accreditation());
        laboratory.accredited().forEach(method -> entry("accredited", method));
        for (Signatory signatory : laboratory.signatories()) {
            entry("signatory", String.join(" | ", signatory.name(), signatory.role(), signatory.login()));
        }
        entry("paper", laboratory.paper().name());
        entry("language", laboratory.language());
        entry("report number", laboratory.reportNumber());
    }

    private void section(String name) {
        text.append("\n[").append(name).append("]\n");
    }

    /** A name that would read as a comment or a section, such as a container "#12", is quoted. */
    private void entry(String name, String value) {
        String written = name.matches("[#\\[\"].*") ? '"' + name + '"' : name;
        text.append((written + " = " + value).strip()).append('\n');
    }

    static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
