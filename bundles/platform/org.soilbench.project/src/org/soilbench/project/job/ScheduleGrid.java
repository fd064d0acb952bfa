package org.soilbench.project.job;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;

/**
 * The samples of a project against its tests, as they stood when it was made.
 *
 * @param tests the columns: modules in the catalogue's order, then names that are mapped to none
 */
public record ScheduleGrid(List<Test> tests, List<Line> lines, LocalDate today) {
    /**
     * A column.
     *
     * @param type empty for a client's name that is mapped to no module
     */
    public record Test(String type, Text name) {}

    /** A sample, with its records under each test. Most cells have one or none. */
    public record Line(Sample sample, List<List<SoilRecord>> cells) {
        public boolean isEmpty() {
            return cells.stream().allMatch(List::isEmpty);
        }
    }

    /** Which of the records are wanted. Only {@link #ALL} keeps a sample that has none. */
    public enum Wanted {
        ANY_TEST,
        WAITING,
        OVERDUE,
        TO_CHECK,
        TO_APPROVE,
        ALL
    }

    public static ScheduleGrid of(Project project, LocalDate today) {
        Map<String, Test> modules = new LinkedHashMap<>();
        project.engine()
                .catalog()
                .modules()
                .forEach(plugin -> modules.put(plugin.type(), new Test(plugin.type(), plugin.name())));
        Function<SoilRecord, Test> column = record -> record.getModuleType().isEmpty()
                ? new Test("", Text.of(record.getScheduledAs()))
                : modules.computeIfAbsent(record.getModuleType(), missing -> new Test(missing, Text.of(missing)));
        Map<Sample, Map<Test, List<SoilRecord>>> bySample = new LinkedHashMap<>();
        Set<Test> used = new LinkedHashSet<>();
        for (Sample sample : project.all(Sample.class)) {
            List<SoilRecord> records = project.children(sample.getRecords());
            bySample.put(sample, records.stream().collect(Collectors.groupingBy(column)));
            records.forEach(record -> used.add(column.apply(record)));
        }
        List<Test> tests = Stream.concat(modules.values().stream().filter(used::contains), used.stream())
                .distinct()
                .toList();
        List<Line> lines = new ArrayList<>();
        bySample.forEach((sample, cells) -> lines.add(new Line(
                sample,
                tests.stream().map(test -> cells.getOrDefault(test, List.of())).toList())));
        return new ScheduleGrid(tests, lines, today);
    }

    public boolean is(Wanted wanted, SoilRecord record) {
        return switch (wanted) {
            case ALL, ANY_TEST -> true;
            case WAITING ->
                record.getStatus() == Status.SCHEDULED
                        || record.getStatus() == Status.DRAFT
                                && record.getOutcome().isEmpty();
            case OVERDUE -> isOverdue(record);
            case TO_CHECK ->
                record.getStatus() == Status.DRAFT && !record.getOutcome().isEmpty();
            case TO_APPROVE -> record.getStatus() == Status.CHECKED;
        };
    }

    public long count(Wanted wanted) {
        return lines.stream()
                .flatMap(line -> line.cells.stream())
                .flatMap(List::stream)
                .filter(record -> is(wanted, record))
                .count();
    }

    /** The same with some tests first, in their order, and then the others from the one with most records. */
    public ScheduleGrid busiestAfter(List<Test> first) {
        List<Integer> order = IntStream.range(0, tests.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                at -> first.contains(tests.get(at)) ? first.indexOf(tests.get(at)) : first.size())
                        .thenComparingInt(at -> -lines.stream()
                                .mapToInt(line -> line.cells.get(at).size())
                                .sum()))
                .toList();
        return new ScheduleGrid(
                order.stream().map(tests::get).toList(),
                lines.stream()
                        .map(line -> new Line(
                                line.sample, order.stream().map(line.cells::get).toList()))
                        .toList(),
                today);
    }

    /** The same columns, for those of some samples that have a wanted record. */
    public ScheduleGrid narrowed(Predicate<Sample> samples, Wanted wanted) {
        List<Line> kept = lines.stream()
                .filter(line -> samples.test(line.sample))
                .filter(line -> wanted == Wanted.ALL
                        || line.cells.stream().flatMap(List::stream).anyMatch(record -> is(wanted, record)))
                .toList();
        return new ScheduleGrid(tests, kept, today);
    }

    /** Whether its due date has passed while it is neither approved nor closed. Results from others are not the lab's to do. */
    public boolean isOverdue(SoilRecord record) {
        return record.getStatus() != Status.APPROVED
                && record.getStatus() != Status.NOT_TESTABLE
                && !record.isReported()
                && !record.getDueOn().isEmpty()
                && record.getDueOn().compareTo(today.toString()) < 0;
    }
}
