package org.soilbench.workbench.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.project.Headers;
import org.soilbench.project.Project;

/** The order in which the window lists the parts of a project: samples go down the hole. */
public final class Order {
    private Order() {}

    public static List<Sample> samples(Project project, Location location) {
        Map<Sample, Double> depths = new LinkedHashMap<>();
        project.children(location.getSamples()).forEach(sample -> depths.put(sample, Headers.depth(sample)));
        return depths.keySet().stream()
                .sorted(Comparator.comparing(depths::get))
                .toList();
    }

    /** A holder and all the holders below it. */
    public static List<Holder> holders(Project project, Holder top) {
        List<Holder> holders = new ArrayList<>(List.of(top));
        if (top instanceof Site site) {
            project.children(site.getLocations()).forEach(location -> holders.addAll(holders(project, location)));
        } else if (top instanceof Location location) {
            holders.addAll(samples(project, location));
        }
        return holders;
    }
}
