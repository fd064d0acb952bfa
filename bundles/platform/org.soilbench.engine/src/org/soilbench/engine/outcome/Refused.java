package org.soilbench.engine.outcome;

import java.util.List;
import org.soilbench.engine.text.Failure;

/** An input gave no results. The message is that of the first problem. */
public final class Refused extends Failure {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public Refused(List<Problem> problems) {
        super(problems.getFirst().message());
        this.problems = List.copyOf(problems);
    }

    /** One or more, in the order of the sheet. */
    public List<Problem> problems() {
        return problems;
    }
}
