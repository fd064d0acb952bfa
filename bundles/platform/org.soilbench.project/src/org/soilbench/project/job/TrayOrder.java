package org.soilbench.project.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.job.Tray.Line;

/** The lines of a tray, in the order of the bench. Taking one off changes no record. */
public final class TrayOrder {
    private final List<Line> lines = new ArrayList<>();

    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** Adds those of some lines that it lacks. */
    public void addAll(List<Line> more) {
        more.stream().filter(line -> !lines.contains(line)).forEach(lines::add);
    }

    /** Puts a test on a line, or at the end: from a first row, the next that is on no other, so a test named twice has two rows. */
    public void put(int at, Node owner, int firstRow) {
        if (at < lines.size() && lines.get(at).owner() == owner) {
            return;
        }
        int row = firstRow;
        while (lines.contains(new Line(owner, row))) {
            row++;
        }
        if (at < lines.size()) {
            lines.set(at, new Line(owner, row));
        } else {
            lines.add(new Line(owner, row));
        }
    }

    /** Another line that has the same text as one, such as its container. Case does not count, and no text is no match. */
    public OptionalInt twin(int at, Function<Line, String> text) {
        String own = text.apply(lines.get(at));
        return IntStream.range(0, own.isEmpty() ? 0 : lines.size())
                .filter(other -> other != at && own.equalsIgnoreCase(text.apply(lines.get(other))))
                .findFirst();
    }

    public void remove(int from, int to) {
        lines.subList(Math.min(from, lines.size()), Math.min(to, lines.size())).clear();
    }

    /** Follows the project: a sample's lines pass to its new record, and those of what is finished or gone leave. */
    public void follow(Project project, Tray tray) {
        List<Line> kept = lines.stream()
                .filter(line -> project.contains(line.owner()))
                .map(line -> line.owner() instanceof Sample sample ? new Line(tray.ownerOn(sample), line.row()) : line)
                .filter(line -> !(line.owner() instanceof SoilRecord record) || tray.isUnfinished(record))
                .distinct()
                .toList();
        lines.clear();
        lines.addAll(kept);
    }
}
