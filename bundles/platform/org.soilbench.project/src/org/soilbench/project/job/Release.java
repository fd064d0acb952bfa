package org.soilbench.project.job;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Issue;
import org.soilbench.model.site.SoilRecord;

/**
 * What an issue is to hold and to say.
 *
 * @param signatory a login or a name
 * @param reason why it replaces the issue before
 * @param records those approved, and those closed as not testable
 * @param warnings what the signatory should know first
 */
public record Release(
        int number,
        String reportNumber,
        LocalDate date,
        String signatory,
        String reason,
        Optional<Issue> replaces,
        List<SoilRecord> records,
        List<Amendment> amendments,
        List<Text> warnings) {
    /** The same, for another reason. */
    public Release because(String other) {
        return new Release(
                number, reportNumber, date, signatory, other.strip(), replaces, records, amendments, warnings);
    }

    /** Whether the last issue says all this already, so that there is only its files to write out again. */
    public boolean repeatsLast() {
        return amendments.isEmpty()
                && replaces.filter(last -> reason.isBlank() || reason.equals(last.getReason()))
                        .isPresent();
    }
}
