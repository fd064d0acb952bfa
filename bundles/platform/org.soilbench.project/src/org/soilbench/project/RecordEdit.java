package org.soilbench.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.CalibrationExpiry;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Health;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.profile.Autofill;
import org.soilbench.project.Link.Rule;
import org.soilbench.project.Link.Source;

/**
 * Changes what a record holds. Each change makes it a draft, calculates it, and carries its results on to the records
 * that link to it. An input that the module refuses is stored like any other.
 */
public final class RecordEdit {
    private final Project project;
    private final Transaction transaction;
    private final SoilRecord record;
    private final Linking linking;
    private DoubleConsumer progress = fraction -> {};

    RecordEdit(Project project, Transaction transaction, SoilRecord record) {
        this.project = project;
        this.transaction = transaction;
        this.record = record;
        linking = new Linking(project);
    }

    /** Tells a listener how far the calculation is. By throwing {@code CancellationException} it undoes the edit. */
    public RecordEdit reporting(DoubleConsumer listener) {
        progress = listener;
        return this;
    }

    /** The listener of {@link #reporting}, for a calculation that is part of this edit. */
    public DoubleConsumer progress() {
        return progress;
    }

    /** Sets one field or cell; null empties it. */
    public void set(Place place, @Nullable Object value) throws Failure {
        setInput(content().input().with(place, value));
    }

    /** Replaces the input. A typed value wins: a link whose value this changes is dropped. */
    public void setInput(Data input) throws Failure {
        setSheet(content().header(), input);
    }

    /** Replaces the header. The fields that the record's sample gives are not stored with it. */
    public void setHeader(Data header) throws Failure {
        if (record.getStatus() == Status.SCHEDULED
                && content().input().isEmpty()
                && header.text(CalibrationExpiry.EQUIPMENT).isEmpty()) {
            store(StoredContent.withoutInput(own(header)), Optional.empty());
        } else {
            setSheet(header, content().input());
        }
    }

    /** Replaces header and input. A container or an instrument brings its values from the lab profile. */
    public void setSheet(Data header, Data input) throws Failure {
        Content old = content();
        Autofill.Values filled = new Autofill(project.lab(), module().inputForm())
                .afterEdit(new Autofill.Values(old.header(), old.input()), new Autofill.Values(header, input));
        replace(filled.header(), filled.input());
    }

    /** Replaces header and input with exactly these. */
    void replace(Data header, Data input) throws Failure {
        Content old = content();
        List<Link> links = old.links().stream()
                .filter(link -> holdsSame(link.place(), old.input(), input))
                .toList();
        setContent(new Content(header, input, links));
    }

    /**
     * Inserts, deletes or moves the rows of a table, and the links into and out of them.
     *
     * @param rows for each new row the old row that it is, or -1 for an empty one
     */
    public void rearrangeRows(String table, int[] rows) throws Failure {
        Content old = content();
        UnaryOperator<Place> moved = place -> place.table().equals(table) && place.row() >= 0
                ? place.inRow(Arrays.stream(rows).boxed().toList().indexOf(place.row()))
                : place;
        List<Link> links = old.links().stream()
                .map(link -> new Link(moved.apply(link.place()), link.rule(), link.sources(), link.reason()))
                .filter(link ->
                        !link.place().table().equals(table) || link.place().row() >= 0)
                .toList();
        save(new Content(
                old.header(), old.input().with(table, old.input().table(table).select(rows)), links));
        carryOn(moved);
    }

    /** Makes an input take other records' results, in place of any value or link that it has. A cycle is refused. */
    public void link(Link link) throws Failure {
        link(List.of(link));
    }

    /** Makes several links at once. */
    public void link(List<Link> added) throws Failure {
        Content old = content();
        List<Link> links = new ArrayList<>(old.links());
        Data input = old.input();
        for (Link link : added) {
            linking.check(record, link);
            if (link.rule() == Rule.ROWS && !continues(link, old)) {
                String table = link.place().table();
                input = input.with(table, Linking.withoutExclusions(input.table(table)));
            }
            links.removeIf(other -> other.place().equals(link.place())
                    || link.rule() == Rule.ROWS
                            && other.place().table().equals(link.place().table()));
            links.add(link);
        }
        setContent(linking.followed(module(), new Content(old.header(), input, links)));
    }

    /** Whether a link keeps a source that its place has already, so that the rows excluded from that stay so. */
    private static boolean continues(Link link, Content old) {
        return old.links().stream()
                .filter(other -> other.place().equals(link.place()))
                .flatMap(other -> other.sources().stream())
                .anyMatch(kept -> link.sources().stream().anyMatch(source -> source.record() == kept.record()));
    }

    /** Sets a design value of the engineer's own, traced to the results that they considered. */
    public void setDesignValue(Place place, double value, List<Source> considered, String reason) throws Failure {
        set(place, value);
        link(new Link(place, Rule.OWN, considered, reason));
    }

    /** Drops a link, and keeps its value as if it had been typed. */
    public void unlink(Place place) throws Failure {
        Content old = content();
        setContent(new Content(
                old.header(),
                old.input(),
                old.links().stream().filter(link -> !link.place().equals(place)).toList()));
    }

    /** Gives a record results that someone else reported, in place of readings. */
    public void setReported(Data header, Outcome outcome) throws Failure {
        refuseIfClosed();
        Optional<Outcome> old = project.records().storedOutcome(record);
        if (old.isPresent()) {
            Differences.between(old.get(), outcome)
                    .forEach(changed -> transaction.note(
                            record,
                            changed.place(),
                            changed.before().english(),
                            changed.after().english()));
        }
        transaction.change(record, () -> record.setReported(true));
        becomeDraft();
        store(StoredContent.withoutInput(own(header)), Optional.of(outcome));
        carryOn(UnaryOperator.identity());
    }

    void setContent(Content content) throws Failure {
        save(content);
        carryOn(UnaryOperator.identity());
    }

    /** Takes the links' present values and calculates again with the installed module. */
    void refresh() throws Failure {
        Content content = linking.followed(module(), content());
        Optional<Outcome> outcome = calculate(content);
        boolean altered = !content.input().equals(content().input())
                || !Records.isAlike(outcome, project.records().storedOutcome(record));
        if (altered) {
            becomeDraft();
        }
        ContentChanges.note(transaction, record, content(), content);
        String before = record.getOutcome();
        store(StoredContent.of(content, module()), outcome);
        if (!before.equals(record.getOutcome())) {
            carryOn(UnaryOperator.identity());
        }
    }

    /** Brings the records that link to this one up to date. An approved one is marked instead. */
    void carryOn(UnaryOperator<Place> moved) throws Failure {
        if (transaction.isNew(record) && !transaction.hasLinked()) {
            return;
        }
        for (SoilRecord taker : project.all(SoilRecord.class)) {
            if (taker.getSources().contains(record.getNumber())
                    && project.records().usableModule(taker).isPresent()) {
                new RecordEdit(project, transaction, taker).follow(record, moved);
            }
        }
    }

    private void follow(SoilRecord source, UnaryOperator<Place> moved) throws Failure {
        Content old = content();
        List<Link> links = old.links().stream()
                .map(link -> Linking.withRowsMoved(link, source, moved))
                .toList();
        var content = new Content(old.header(), old.input(), links);
        if (!links.equals(old.links())) {
            store(StoredContent.of(content, module()), project.records().storedOutcome(record));
        }
        if (record.getStatus() == Status.APPROVED) {
            transaction.touch(record);
            record.setOutdated(linking.hasMovedOn(module(), content));
        } else if (record.getStatus() != Status.NOT_TESTABLE) {
            refresh();
        }
    }

    private void save(Content given) throws Failure {
        refuseIfClosed();
        SoilModule module = module();
        var content = new Content(own(given.header()), given.input(), given.links());
        if (!content.equals(content())) {
            Optional<Outcome> outcome = calculate(content);
            ContentChanges.note(transaction, record, content(), content);
            becomeDraft();
            store(StoredContent.of(content, module), outcome);
        }
    }

    private Optional<Outcome> calculate(Content content) throws Failure {
        SoilModule module = module();
        try {
            return Optional.of(linking.calculate(module, content, progress));
        } catch (Refused e) {
            return Optional.empty();
        }
    }

    private void store(StoredContent content, Optional<Outcome> outcome) throws Failure {
        transaction.touch(record);
        record.setContent(project.records().save(content));
        record.setOutcome(outcome.isPresent() ? project.records().save(outcome.get()) : "");
        record.setSpecimen(content.header().text("specimen"));
        record.setHealth(
                outcome.map(RecordEdit::health).orElse(content.input().isEmpty() ? Health.EMPTY : Health.REFUSED));
        record.getSources().clear();
        content.links().stream()
                .flatMap(link -> link.sources().stream())
                .map(Source::record)
                .distinct()
                .forEach(record.getSources()::add);
        if (!record.getSources().isEmpty()) {
            transaction.linked();
        }
    }

    private void becomeDraft() {
        transaction.change(record, () -> {
            record.setStatus(Status.DRAFT);
            record.setEditedBy(transaction.who());
            record.setEditedAt(transaction.at());
            record.setCheckedBy("");
            record.setCheckedAt("");
        });
    }

    private void refuseIfClosed() throws Failure {
        if (record.getStatus() == Status.APPROVED || record.getStatus() == Status.NOT_TESTABLE) {
            throw Project.failure(
                    "record.named",
                    Titles.full(project, record),
                    Project.MESSAGES.text("record." + record.getStatus().getLiteral()));
        }
    }

    private static Health health(Outcome outcome) {
        boolean warned =
                outcome.findings().stream().anyMatch(finding -> finding.severity() == Finding.Severity.WARNING);
        return warned ? Health.WARNING : outcome.findings().isEmpty() ? Health.CLEAN : Health.INFO;
    }

    private static boolean holdsSame(Place place, Data one, Data other) {
        return place.name().isEmpty()
                ? Linking.withoutExclusions(one.table(place.table()))
                        .equals(Linking.withoutExclusions(other.table(place.table())))
                : Objects.equals(one.get(place), other.get(place));
    }

    private Data own(Data header) {
        return Headers.own((Holder) record.eContainer(), header);
    }

    private Content content() throws Failure {
        return project.content(record);
    }

    private SoilModule module() throws Failure {
        return project.records().module(record);
    }
}
