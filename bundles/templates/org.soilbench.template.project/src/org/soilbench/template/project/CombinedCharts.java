package org.soilbench.template.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.text.Text;
import org.soilbench.report.layout.Setting;
import org.soilbench.report.layout.TestParts;

/** Draws together the charts that modules mark as combined: curves sample by sample, and points by location. */
final class CombinedCharts {
    /** As many as can be told apart in black and white. */
    static final int MOST_SETS = 7;

    private record Drawn(TestParts test, Figure figure) {}

    private CombinedCharts() {}

    static List<Figure> of(Setting setting, List<TestParts> tests) {
        // Curves divided by different fraction systems must not share one set of bands.
        Map<List<Object>, List<Drawn>> alike = new LinkedHashMap<>();
        for (TestParts test : tests) {
            for (Figure figure : test.outcome().charts()) {
                if (figure.combined()) {
                    List<Object> key = List.of(
                            figure.key(),
                            figure.bands(),
                            figure.x().unit(),
                            figure.y().unit());
                    alike.computeIfAbsent(key, any -> new ArrayList<>()).add(new Drawn(test, figure));
                }
            }
        }
        // A chart of one record would only repeat its certificate's.
        return alike.values().stream()
                .filter(charts -> charts.size() > 1)
                .flatMap(charts -> combine(setting, charts).stream())
                .toList();
    }

    private static List<Figure> combine(Setting setting, List<Drawn> charts) {
        boolean curves = charts.stream()
                .anyMatch(drawn -> !measured(drawn.figure(), Figure.Shape.LINE).isEmpty());
        long places =
                charts.stream().map(drawn -> drawn.test().place()).distinct().count();
        Map<String, List<Drawn>> sets = new LinkedHashMap<>();
        for (Drawn drawn : charts) {
            TestParts test = drawn.test();
            boolean alone = curves || test.place().isEmpty();
            String key = alone ? test.id() : places <= MOST_SETS ? test.place() : test.field("location");
            sets.computeIfAbsent(key, any -> new ArrayList<>()).add(drawn);
        }
        List<List<Drawn>> all = List.copyOf(sets.values());
        int count = Math.ceilDiv(all.size(), MOST_SETS);
        int each = Math.ceilDiv(all.size(), count);
        Figure first = charts.getFirst().figure();
        List<Figure> figures = new ArrayList<>();
        for (int start = 0; start < all.size(); start += each) {
            Text title = count == 1
                    ? first.title()
                    : Text.of(setting.word(
                            "chart.part", first.title(), start / each + 1, Math.ceilDiv(all.size(), each)));
            figures.add(figure(first, title, all.subList(start, Math.min(all.size(), start + each))));
        }
        return figures;
    }

    private static Figure figure(Figure frame, Text title, List<List<Drawn>> sets) {
        List<Figure.Mark> marks = new ArrayList<>(frame.marks().stream()
                .filter(mark -> mark.role() == Figure.Role.REFERENCE)
                .toList());
        for (int set = 0; set < sets.size(); set++) {
            TestParts first = sets.get(set).getFirst().test();
            boolean onePlace = sets.get(set).stream()
                    .allMatch(drawn -> drawn.test().place().equals(first.place()));
            Text name = Text.of(
                    first.place().isEmpty()
                            ? first.name() + " " + (set + 1)
                            : onePlace ? first.place() : first.field("location"));
            for (Drawn drawn : sets.get(set)) {
                for (Figure.Mark mark : data(drawn.figure())) {
                    marks.add(new Figure.Mark(mark.shape(), mark.role(), name, set, false, mark.x(), mark.y()));
                    name = Text.EMPTY;
                }
            }
        }
        List<Figure.Caption> captions =
                frame.captions().stream().filter(caption -> !caption.callout()).toList();
        return new Figure(
                frame.key(),
                title,
                frame.x(),
                frame.y(),
                marks,
                captions,
                frame.bands(),
                List.of(),
                frame.equalScale(),
                false,
                true);
    }

    /** A record's own marks, without points that only mark the corners of its lines. */
    private static List<Figure.Mark> data(Figure figure) {
        List<Figure.Mark> lines = measured(figure, Figure.Shape.LINE);
        Set<Double> corners = lines.stream()
                .flatMap(line -> Arrays.stream(line.x().numbers()).boxed())
                .collect(Collectors.toSet());
        Stream<Figure.Mark> points = measured(figure, Figure.Shape.POINTS).stream()
                .filter(mark -> !Arrays.stream(mark.x().numbers()).allMatch(corners::contains));
        return Stream.concat(points, lines.stream()).toList();
    }

    private static List<Figure.Mark> measured(Figure figure, Figure.Shape shape) {
        return figure.marks().stream()
                .filter(mark -> mark.role() == Figure.Role.MEASURED && mark.shape() == shape)
                .toList();
    }
}
