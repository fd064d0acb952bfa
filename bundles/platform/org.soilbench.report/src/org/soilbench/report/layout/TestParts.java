package org.soilbench.report.layout;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Status;
import org.soilbench.project.Link;
import org.soilbench.project.Titles;
import org.soilbench.report.feed.Certificate;
import org.soilbench.report.feed.Test;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Job;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** Sets one record's outcome in parts. */
public final class TestParts implements Test {
    /** A certificate lists a series up to this many rows. */
    private static final int SHORT_SERIES = 40;

    /** An appendix lists a series up to this many rows, and thins a longer one. */
    private static final int LONG_SERIES = 1000;

    /** Room above the charts, and for what the estimate of a certificate's height misses, in points. */
    private static final double SLACK = 12;

    private final Setting setting;
    private final Entry entry;
    private final String id;
    private final Help help;
    private final ToDoubleFunction<TestParts> room;

    TestParts(Setting setting, Entry entry, String id, Help help, ToDoubleFunction<TestParts> room) {
        this.room = room;
        this.setting = setting;
        this.entry = entry;
        this.id = id;
        this.help = help;
    }

    @Override
    public String id() {
        return id;
    }

    /** The record behind it. */
    public Entry entry() {
        return entry;
    }

    /** Its outcome. Only those of {@link ReportFeed#tests} are sure to have one. */
    public Outcome outcome() {
        return entry.outcome().orElseThrow();
    }

    /** Its module's apparatus, procedure, method and references. */
    public Help help() {
        return help;
    }

    @Override
    public String type() {
        return entry.type();
    }

    @Override
    public String name() {
        return setting.say(entry.name());
    }

    @Override
    public String field(String name) {
        Object value = entry.header().fields().get(name);
        if (value instanceof Double depth) {
            return Rounding.toStep(depth, 0.01) == depth
                    ? Rounding.stepText(depth, 0.01)
                    : Rounding.shortText(depth, 7);
        }
        return entry.header().text(name);
    }

    @Override
    public String result(String name) {
        return entry.outcome()
                .flatMap(outcome -> outcome.reported(Place.field(name)))
                .map(setting::say)
                .orElse("");
    }

    @Override
    public String headlines() {
        return Setting.join(
                setting.word("text.semicolon", ""),
                outcome().shownResults().stream()
                        .filter(field -> field.is("summary"))
                        .map(field -> setting.labelled(
                                setting.say(field.label()), setting.quantity(result(field.name()), field.unit())))
                        .toList());
    }

    @Override
    public String place() {
        String depth = setting.quantity(field("depth"), "m");
        String specimen = field("specimen").isEmpty() ? "" : setting.word("text.specimen", field("specimen"));
        String place = Setting.join(" · ", List.of(field("location"), field("sample"), depth, specimen));
        return place.isEmpty() ? Setting.join(" · ", List.of(field("labNumber"), field("file"))) : place;
    }

    @Override
    public String title() {
        return Setting.join(" · ", List.of(name(), place()));
    }

    @Override
    public String status() {
        return setting.say(Titles.of(entry.standing().status()));
    }

    @Override
    public boolean isDraft() {
        return entry.standing().status() != Status.APPROVED;
    }

    @Override
    public Part banner(int level) {
        return banner(
                setting,
                this,
                level,
                name(),
                place(),
                isDraft() && entry.outcome().isPresent());
    }

    /** Its banner with no status, for a form that shows no results. */
    public Part plainBanner() {
        return banner(setting, this, 1, name(), place(), false);
    }

    static Part banner(Setting setting, Certificate of, int level, String name, String place, boolean draft) {
        Part right = Part.stack(
                "right",
                Part.words("place", place),
                Part.words("unapproved", draft ? setting.word("text.unapproved") : ""));
        double left = Math.min(0.62 * setting.width(), Fonts.width(name, 13, true) + 20);
        Part row = Part.row(
                "",
                List.of(left, setting.width() - left),
                Cell.of(level > 2 ? "banner-small" : "banner", name),
                Cell.of("banner-place", right));
        return Part.anchor(of.id(), of.title(), level, Part.stack("banner-block", row));
    }

    @Override
    public Part identification() {
        return particulars(project(setting)).texts();
    }

    @Override
    public Part sample() {
        return particulars(new Pairs(setting)).texts();
    }

    static Pairs project(Setting setting) {
        Job job = setting.request().job();
        return new Pairs(setting)
                .add("project", Setting.join(" · ", List.of(job.identifier(), job.name())))
                .add("address", job.address())
                .add("client", setting.list(List.of(job.client(), job.clientContact())));
    }

    private Pairs particulars(Pairs pairs) {
        for (String name : List.of(
                "location",
                "sample",
                "depth",
                "sampleType",
                "sampleId",
                "labNumber",
                "specimen",
                "specimenDepth",
                "sampledOn",
                "receivedOn",
                "testedOn",
                "standard",
                "equipment",
                "calibratedUntil",
                "condition",
                "description")) {
            pairs.add(name, name.matches("depth|specimenDepth") ? setting.quantity(field(name), "m") : field(name));
        }
        return pairs;
    }

    @Override
    public Part results() {
        var headlines = new Pairs(setting);
        var others = new Pairs(setting);
        for (Field field : outcome().shownResults()) {
            String note = setting.say(outcome().notes().getOrDefault(Place.field(field.name()), Text.EMPTY));
            String label = setting.say(field.label());
            if (!note.isEmpty() && note.length() <= Remarks.SHORT_NOTE) {
                label = setting.word("text.noted", label, note);
            }
            (field.is("summary") ? headlines : others).add(label, result(field.name()), field.unit());
        }
        Part caution = Part.words("caution", hasWarning() ? setting.word("text.caution") : "");
        return Part.stack("", headlines.tiles(), others.figures("result"), caution);
    }

    @Override
    public boolean hasWarning() {
        return new Remarks(setting, this).all().stream().anyMatch(Remarks.Remark::warning);
    }

    @Override
    public Part charts() {
        List<Figure> figures = figures(false);
        if (figures.isEmpty()) {
            return Part.NOTHING;
        }
        Part rest = Part.stack(
                "",
                banner(1),
                identification(),
                Part.headed("heading", " ", results()),
                Part.headed("heading", " ", readings()),
                Part.headed("heading", " ", sources()),
                Part.headed("heading", " ", findings()),
                signOff());
        return Plots.lay(setting, figures, room.applyAsDouble(this) - Heights.of(rest, setting.width()) - SLACK);
    }

    /** Its main charts, or else those that only support a result, such as those of each increment. */
    public List<Figure> figures(boolean detail) {
        return outcome().charts().stream()
                .filter(chart -> chart.detail() == detail)
                .toList();
    }

    @Override
    public Part readings() {
        Part readings = Part.stack("", inputs(), Listings.lay(listings(), setting.width()));
        return entry.links().isEmpty() ? withFindings(readings) : readings;
    }

    /** Keeps a short part whole and with what follows, so that remarks and signatures have no page to themselves. */
    private Part withFindings(Part part) {
        return Heights.of(part, setting.width()) < setting.height() / 2 ? Part.stack("with-next", part) : part;
    }

    @Override
    public Part resultTables() {
        var tables = new Tables(setting, this);
        return Listings.lay(tables.listings(Tables.Columns.RESULTS, SHORT_SERIES, false), setting.width());
    }

    @Override
    public Part rawReadings() {
        var tables = new Tables(setting, this);
        return Part.stack(
                "",
                inputs(),
                Listings.lay(tables.listings(Tables.Columns.READINGS, LONG_SERIES, true), setting.width()));
    }

    List<Listing> listings() {
        return new Tables(setting, this).listings(Tables.Columns.BOTH, SHORT_SERIES, false);
    }

    @Override
    public Part inputs() {
        var given = new Pairs(setting);
        for (Field field : outcome().inputForm().fields()) {
            given.add(setting.say(field.label()), input(field), field.unit());
        }
        return Part.stack("", given.figures("reading"), Part.words("note", defaults()));
    }

    String input(Field field) {
        return input(field, Place.field(field.name()));
    }

    /** An input as it was typed. A linked one is an unrounded result, and is cut to four figures. */
    String input(Field field, Place place) {
        Object value = outcome().input().get(place);
        boolean linked = entry.links().stream()
                .map(Entry.Linked::link)
                .anyMatch(link -> link.rule() != Link.Rule.OWN
                        && (link.place().equals(place) || link.place().equals(Place.table(place.table()))));
        return linked && value instanceof Double number ? Rounding.shortText(number, 4) : setting.typed(field, value);
    }

    String defaults() {
        List<String> defaults = outcome().inputForm().fields().stream()
                .filter(field -> field.defaultValue() != null && !Boolean.FALSE.equals(field.defaultValue()))
                .filter(field -> !outcome().input().fields().containsKey(field.name()))
                .map(field -> setting.word(
                        "text.default",
                        field.label(),
                        setting.quantity(setting.typed(field, field.defaultValue()), field.unit())))
                .toList();
        return setting.labelled(
                setting.word("text.defaults"), Setting.join(setting.word("text.semicolon", ""), defaults));
    }

    @Override
    public Part findings() {
        return Remarks.lay(new Remarks(setting, this).all());
    }

    @Override
    public Part sources() {
        List<String> columns = List.of("input", "value", "rule", "source", "result", "sourceValue");
        Listing sources = Listing.of(setting, columns, new Remarks(setting, this).sources());
        return withFindings(Listings.lay(List.of(sources), setting.width()));
    }

    @Override
    public Part signOff() {
        String software = setting.word(
                entry.standing().reported() ? "text.presented" : "text.calculated",
                type(),
                outcome().version());
        return Part.row(
                "sign-off",
                List.of(1.0, 1.0, 1.15, 1.15),
                signature("testedBy", tester()),
                signature("checkedBy", checker()),
                signature("approvedBy", approver()),
                signature("software", software));
    }

    String tester() {
        String name = setting.laboratory().person(field("testedBy")).name();
        String date = field("testedOn");
        return name.isEmpty() && !date.isEmpty()
                ? setting.word("text.noted", "–", date)
                : setting.list(List.of(name, date));
    }

    String checker() {
        return person(entry.standing().checkedBy(), entry.standing().checkedAt());
    }

    String approver() {
        Entry.Standing standing = entry.standing();
        return isDraft()
                ? ""
                : setting.word(
                        "text.revision", person(standing.approvedBy(), standing.approvedAt()), standing.revision());
    }

    private String person(String login, String instant) {
        String date = instant.isEmpty()
                ? ""
                : LocalDate.ofInstant(Instant.parse(instant), ZoneId.systemDefault())
                        .toString();
        return setting.list(List.of(setting.laboratory().person(login).name(), date));
    }

    private Cell signature(String role, String who) {
        Part label = Part.words("tile-label", setting.label(role));
        return Cell.of("signature", Part.stack("", label, Part.words("", who.isEmpty() ? "–" : who)));
    }
}
