package org.soilbench.workbench.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.project.Headers;
import org.soilbench.project.Project;

/** The order in which the window lists the parts of a project: samples go down the hole. */
public final class Order {
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final int MOST_DIGITS = 12;

    private Order() {}

    /** By name, with BH-2 before BH-10. */
    public static List<Location> locations(Project project) {
        Map<Location, String> keys = new LinkedHashMap<>();
        project.children(project.site().getLocations())
                .forEach(location -> keys.put(location, padded(location.getIdentifier())));
        return keys.keySet().stream()
                .sorted(Comparator.comparing(keys::get, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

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
        if (top instanceof Site) {
            locations(project).forEach(location -> holders.addAll(holders(project, location)));
        } else if (top instanceof Location location) {
            holders.addAll(samples(project, location));
        }
        return holders;
    }

    private static String padded(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number ->
                        "0".repeat(Math.max(0, MOST_DIGITS - number.group().length())) + number.group());
    }
}
