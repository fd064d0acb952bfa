package org.soilbench.tests.modules;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Link;
import org.soilbench.project.Offers;
import org.soilbench.project.Offers.Offer;
import org.soilbench.project.Project;

/** Calibrates a model against tests by a link, with nothing typed. */
final class Calibrations {
    private static final Place MEASUREMENTS = Place.table("measurements");

    private Calibrations() {}

    static SoilRecord add(Project project, String model, SoilRecord... tests) throws Failure {
        Declared input =
                project.engine().module(model).inputForm().at(MEASUREMENTS).orElseThrow();
        List<Offer> offers = Offers.from(project, List.of(tests), input);
        return project.editAndGet("link", edit -> {
            SoilRecord record = edit.addRecord((Holder) tests[0].eContainer(), model);
            edit.record(record)
                    .link(Link.to(
                            MEASUREMENTS, offers.stream().map(Offer::source).toList()));
            return record;
        });
    }
}
