package org.soilbench.report.job;

import java.time.LocalDate;
import java.util.List;
import org.soilbench.engine.text.Text;

/**
 * What makes a report an issued one.
 *
 * @param signatory the login or name of whoever authorises it
 * @param replaces the number of the report that it replaces; empty for a first issue
 * @param changes each value that differs from that report's
 */
public record Issuing(
        String reportNumber,
        int issueNumber,
        LocalDate date,
        String signatory,
        String replaces,
        String reason,
        List<Change> changes) {
    /** A value as it was and as it is; either is empty where there was or is none. */
    public record Change(Text record, Text label, String unit, Text before, Text after) {}
}
