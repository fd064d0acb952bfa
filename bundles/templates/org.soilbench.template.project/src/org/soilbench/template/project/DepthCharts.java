package org.soilbench.template.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.text.Text;
import org.soilbench.report.layout.Setting;
import org.soilbench.report.layout.TestParts;

/** A chart against depth for each headline result of a test that was found at more than one depth. */
final class DepthCharts {
    /** Values that span more than this ratio, as permeabilities do, are put on a log scale. */
    private static final double LOG_SPAN = 1000;

    /** In metres. */
    private static final double LONGEST_SAMPLE = 10;

    private record Point(TestParts test, Field field, double value, double depth) {}

    private DepthCharts() {}

    static List<Figure> of(Setting setting, List<TestParts> tests) {
        Map<List<String>, List<Point>> byResult = new LinkedHashMap<>();
        for (TestParts test : tests) {
            double depth = depth(test);
            for (Field field : test.outcome().shownResults()) {
                double value = test.outcome().results().number(field.name());
                if (test.outcome().kind().equals("lab") && field.is("summary") && Double.isFinite(value + depth)) {
                    byResult.computeIfAbsent(List.of(test.type(), field.name(), field.unit()), any -> new ArrayList<>())
                            .add(new Point(test, field, value, depth));
                }
            }
        }
        List<List<Point>> profiles = byResult.values().stream()
                .filter(points -> points.stream().map(Point::depth).distinct().count() > 1)
                .toList();
        List<Point> all = profiles.stream().flatMap(List::stream).toList();
        List<String> locations =
                all.stream().map(DepthCharts::location).distinct().toList();
        // One depth scale for all, so that they can be read across.
        double deepest = all.stream().mapToDouble(Point::depth).max().orElse(0);
        var depth = new Figure.Scale(
                Text.of(setting.label("depth")),
                "m",
                Figure.Spacing.LINEAR,
                true,
                Double.NaN,
                Double.NaN,
                List.of(0.0, 1.05 * deepest));
        return profiles.stream().map(points -> figure(points, locations, depth)).toList();
    }

    /** The specimen's depth, unless it has none or cannot be in its sample. One such slip would flatten every chart. */
    private static double depth(TestParts test) {
        double sample = number(test.field("depth"));
        double specimen = number(test.field("specimenDepth"));
        return Double.isNaN(specimen) || Math.abs(specimen - sample) > LONGEST_SAMPLE ? sample : specimen;
    }

    private static double number(String field) {
        return field.isEmpty() ? Double.NaN : Double.parseDouble(field);
    }

    private static Figure figure(List<Point> points, List<String> locations, Figure.Scale depth) {
        List<Figure.Mark> marks = new ArrayList<>();
        if (locations.size() > CombinedCharts.MOST_SETS) {
            marks.add(mark(points, "", -1));
        } else {
            points.stream()
                    .collect(Collectors.groupingBy(DepthCharts::location, LinkedHashMap::new, Collectors.toList()))
                    .forEach((location, there) -> marks.add(mark(there, location, locations.indexOf(location))));
        }
        var values = points.stream().mapToDouble(Point::value).summaryStatistics();
        Point first = points.getFirst();
        boolean percent = first.field().unit().equals("%");
        boolean log = !percent && values.getMin() > 0 && values.getMax() > LOG_SPAN * values.getMin();
        double end = Math.min(1.05 * values.getMax(), percent && values.getMax() <= 100 ? 100 : Double.MAX_VALUE);
        // From zero, so that small differences do not look large.
        var scale = new Figure.Scale(
                first.field().label(),
                first.field().unit(),
                log ? Figure.Spacing.LOG : Figure.Spacing.LINEAR,
                false,
                Double.NaN,
                Double.NaN,
                log ? List.of() : List.of(0.0, end));
        return new Figure(
                first.field().name(),
                first.test().outcome().name(),
                scale,
                depth,
                marks,
                List.of(),
                List.of(),
                List.of(),
                false,
                false,
                false);
    }

    private static Figure.Mark mark(List<Point> points, String name, int set) {
        return new Figure.Mark(
                Figure.Shape.POINTS,
                Figure.Role.MEASURED,
                Text.of(name),
                set,
                false,
                Column.of(points.stream().mapToDouble(Point::value).toArray()),
                Column.of(points.stream().mapToDouble(Point::depth).toArray()));
    }

    private static String location(Point point) {
        return point.test().field("location");
    }
}
