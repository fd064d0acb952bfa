package org.soilbench.workbench.logger;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.project.Readings.Taken;
import org.soilbench.sheets.LoggerSurvey;
import org.soilbench.sheets.Proposal;

/**
 * What a plan gives, found by reading its files whole.
 *
 * @param file the start of the first file as it stands
 * @param stages those of each file
 * @param fault why nothing is taken
 */
record Trial(Plan plan, Optional<Proposal> file, Map<Path, List<String>> stages, Optional<Taken> taken, Text fault) {
    static Trial of(Plan plan) {
        Optional<Proposal> file = Optional.empty();
        Map<Path, List<String>> stages = new HashMap<>();
        Text unsurveyed = Text.EMPTY;
        try {
            for (Path path : plan.files()) {
                file = file.isPresent() ? file : Optional.of(Proposal.of(path, plan.table(), plan.profile()));
                stages.put(path, LoggerSurvey.stages(path, plan.profile()));
            }
        } catch (Failure unreadable) {
            unsurveyed = unreadable.text();
        }
        try {
            return new Trial(
                    plan,
                    file,
                    stages,
                    Optional.of(plan.readings().into(plan.target().input())),
                    Text.EMPTY);
        } catch (Failure refused) {
            boolean unopened = file.isEmpty() && !unsurveyed.isEmpty();
            return new Trial(plan, file, stages, Optional.empty(), unopened ? unsurveyed : refused.text());
        }
    }

    List<String> headings() {
        return file.map(Proposal::headings).orElse(List.of());
    }
}
