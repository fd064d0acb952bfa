package org.soilbench.project;

import java.util.List;
import java.util.Optional;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.text.Text;

/**
 * A record as it stands, for showing, printing or exporting.
 *
 * @param outcome the frozen one of an approved record; none where the input is refused or empty
 * @param problems why there is no outcome
 * @param locked why its input cannot be edited: it is approved, reported, or its module is missing or too old
 * @param outdated whether a changed link or this version of its module would alter an approved outcome
 */
public record RecordView(
        Content content, Optional<Outcome> outcome, List<Problem> problems, Optional<Text> locked, boolean outdated) {}
