package com.example.starter;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.soilbench.report.feed.Feed;
import org.soilbench.report.feed.Template;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** An example to replace: a list of the tests, and then a certificate of each. The layout is in template.rptdesign. */
@Component(property = {"type=starter-type", "kind=template"})
public final class StarterTemplate implements Template {
    /** The design's scripts see this as {@code template}. */
    @Override
    public Object data(Feed report) {
        return new Pages(report);
    }

    /** The parts that this template adds to the shared ones. */
    public record Pages(Feed report) {
        public Part list() {
            List<Cell> head =
                    row("head", report.word("column.test"), report.word("column.place"), report.word("column.status"));
            List<List<Cell>> rows = report.tests().stream()
                    .map(test -> row("words", test.name(), test.place(), test.status()))
                    .toList();
            return report.headed("heading.list", Part.grid("listing", List.of(3.0, 3.0, 1.0), List.of(head), rows));
        }

        private static List<Cell> row(String style, String... texts) {
            return Stream.of(texts).map(text -> Cell.of(style, text)).toList();
        }
    }
}
