package org.soilbench.workbench.report;

import java.util.List;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.project.job.Issuer;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Job;
import org.soilbench.report.job.Request;
import org.soilbench.workbench.kit.Words;

/** What is to be printed. */
sealed interface Subject {
    /** The records at and below some parts of a project. */
    record Within(Project project, List<? extends Node> nodes) implements Subject {
        List<SoilRecord> records() {
            return nodes.stream()
                    .filter(project::contains)
                    .flatMap(node -> project.all(node, SoilRecord.class).stream())
                    .distinct()
                    .toList();
        }

        boolean isWhole() {
            return nodes.contains(project.site());
        }

        @Override
        public Request request(LabProfile lab, boolean approvedOnly) throws Failure {
            List<SoilRecord> chosen = records().stream()
                    .filter(record -> !approvedOnly || Issuer.isIssuable(record))
                    .toList();
            return Request.of(project, chosen, lab);
        }

        @Override
        public String name() {
            return nodes.size() == 1
                    ? Words.show(Titles.full(project, nodes.getFirst()))
                    : Words.show(Titles.of(project, project.site()));
        }
    }

    /** A test that has no sample and no readings. */
    record Blank(SoilModule module) implements Subject {
        @Override
        public Request request(LabProfile lab, boolean approvedOnly) {
            return Request.of(Job.NONE, List.of(Entry.unfinished(module, Data.EMPTY, Data.EMPTY)), lab);
        }

        @Override
        public String name() {
            return Words.show(module.name());
        }
    }

    /** It reads the project, so keep it off the UI thread. */
    Request request(LabProfile lab, boolean approvedOnly) throws Failure;

    /** For the name of its file. */
    String name();
}
