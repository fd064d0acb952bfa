package org.soilbench.template.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.text.Text;
import org.soilbench.report.feed.Setting;
import org.soilbench.report.feed.Test;

/** Draws together the charts that modules mark as combined: curves sample by sample, and points by location. */
final class CombinedCharts {
    /** As many as can be told apart in black and white. */
    static final int MOST_SETS = 8;

    private record Drawn(Test test, Figure figure) {}

    private CombinedCharts() {}

    static List<Figure> of(Setting setting, List<Test> tests) {
        // Curves divided by different fraction systems must not share one set of bands.
        Map<List<Object>, List<Drawn>> alike = new LinkedHashMap<>();
        for (Test test : tests) {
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
        return alike.values().stream()
                .flatMap(charts -> combine(setting, charts).stream())
                .toList();
    }

    private static List<Figure> combine(Setting setting, List<Drawn> charts) {
        boolean curves = charts.stream()
                .anyMatch(drawn -> !measured(drawn.figure(), Figure.Shape.LINE).isEmpty());
        Map<String, List<Drawn>> sets = new LinkedHashMap<>();
        for (Drawn drawn : charts) {
            String key = curves || charts.size() <= MOST_SETS
                    ? drawn.test().id()
                    : drawn.test().field("location");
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
            figures.add(figure(first, title, all.subList(start, Math.min(all.size(), start + each)), curves));
        }
        return figures;
    }

    private static Figure figure(Figure frame, Text title, List<List<Drawn>> sets, boolean curves) {
        List<Figure.Mark> marks = new ArrayList<>(frame.marks().stream()
                .filter(mark -> mark.role() == Figure.Role.REFERENCE)
                .toList());
        for (int set = 0; set < sets.size(); set++) {
            Test first = sets.get(set).getFirst().test();
            Text name = Text.of(sets.get(set).size() == 1 ? first.place() : first.field("location"));
            for (Drawn drawn : sets.get(set)) {
                List<Figure.Mark> lines = curves ? measured(drawn.figure(), Figure.Shape.LINE) : List.of();
                for (Figure.Mark mark : lines.isEmpty() ? measured(drawn.figure(), Figure.Shape.POINTS) : lines) {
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

    private static List<Figure.Mark> measured(Figure figure, Figure.Shape shape) {
        return figure.marks().stream()
                .filter(mark -> mark.role() == Figure.Role.MEASURED && mark.shape() == shape)
                .toList();
    }
}
