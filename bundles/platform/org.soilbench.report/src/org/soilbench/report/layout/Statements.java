package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilbench.engine.text.Text;
import org.soilbench.report.job.Issuing;
import org.soilbench.report.job.Job;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** What a report says of itself as a whole: its cover, its amendment and its end. */
final class Statements {
    /** The anchor of the amendment. */
    static final String AMENDMENT = "amendment";

    private final Setting setting;
    private final List<TestParts> records;
    private final boolean draft;
    private final Optional<Issuing> issuing;

    Statements(Setting setting, List<TestParts> records, boolean draft) {
        this.setting = setting;
        this.records = records;
        this.draft = draft;
        issuing = setting.request().issuing();
    }

    Part cover(String title, String number) {
        Job job = setting.request().job();
        var particulars = new Pairs(setting)
                .add("projectId", job.identifier())
                .add("address", job.address())
                .add("client", job.client())
                .add("clientContact", job.clientContact())
                .add("contractor", job.contractor())
                .add("engineer", job.engineer())
                .add(
                        "laboratory",
                        Setting.join(
                                "\n",
                                Stream.concat(
                                                Stream.of(setting.laboratory().name()),
                                                setting.laboratory().address().stream())
                                        .toList()))
                .add("receivedOn", span("receivedOn"))
                .add("testedOn", span("testedOn"))
                .add("reportNumber", number)
                .add("issue", issuing.map(issue -> "" + issue.issueNumber()).orElse(setting.word("cover.not-issued")))
                .add("issuedOn", issuing.map(issue -> issue.date().toString()).orElse(""))
                .add("replaces", issuing.map(Issuing::replaces).orElse(""))
                .add("authorisedBy", signatory());
        return Part.stack(
                "own-page",
                Part.gap(110),
                Part.words("cover-title", title),
                Part.words("cover-project", job.name()),
                Part.gap(40),
                particulars.large(),
                Part.words("cover-draft", draft ? setting.word("cover.draft") : ""));
    }

    Part amendment() {
        if (issuing.isEmpty() || issuing.get().replaces().isEmpty()) {
            return Part.NOTHING;
        }
        Issuing issue = issuing.get();
        List<List<String>> rows = issue.changes().stream()
                .map(change -> List.of(
                        setting.say(change.record()),
                        setting.say(change.label()),
                        value(change.before(), change.unit()),
                        value(change.after(), change.unit())))
                .toList();
        var changes = Listing.of(setting, List.of("record", "result", "before", "after"), rows);
        String title = setting.word("amendment.title");
        return Part.stack(
                "own-page",
                Part.anchor(AMENDMENT, title, 1, Part.words("chapter", title)),
                Part.words("paragraph", setting.word("amendment.replaces", issue.replaces())),
                Part.words("paragraph", setting.labelled(setting.label("reason"), issue.reason())),
                rows.isEmpty()
                        ? Part.words("paragraph", setting.word("amendment.no-change"))
                        : Listings.whole(changes, setting.width()));
    }

    Part notReported() {
        List<List<String>> rows = records.stream()
                .filter(test -> test.entry().outcome().isEmpty())
                .map(test -> List.of(test.place(), test.name(), test.status(), reason(test)))
                .toList();
        var listing = Listing.of(setting, List.of("sample", "test", "status", "reason"), rows);
        return Part.headed(
                "heading", setting.word("heading.not-reported"), Listings.lay(List.of(listing), setting.width()));
    }

    Part closing() {
        List<String> statements =
                new ArrayList<>(List.of(setting.word("closing.items"), setting.word("closing.client")));
        if (!setting.laboratory().name().isEmpty()) {
            statements.add(setting.word("closing.place"));
        }
        statements.add(setting.word("closing.whole"));
        String authority = issuing.isPresent()
                ? setting.word("closing.authorised", signatory(), issuing.get().date())
                : setting.word(draft ? "closing.draft" : "closing.not-issued");
        Part signature = Part.words("signature-line", issuing.isPresent() ? setting.word("closing.signature") : "");
        return Part.stack(
                "closing",
                Part.row(
                        "",
                        List.of(5.0, 2.0),
                        Cell.of("statements", String.join(setting.word("text.space", "", ""), statements)),
                        Cell.of("authority", Part.stack("", Part.words("", authority), signature))),
                Part.words("end", setting.word("closing.end")));
    }

    private String reason(TestParts test) {
        return setting.say(test.entry().standing().reason());
    }

    private String value(Text text, String unit) {
        return text.isEmpty() ? "–" : setting.quantity(setting.say(text), unit);
    }

    private String signatory() {
        return issuing.map(issue -> setting.laboratory().person(issue.signatory()))
                .map(person -> setting.list(List.of(person.name(), person.role())))
                .orElse("");
    }

    /** From the first to the last of the records' dates. */
    private String span(String field) {
        List<String> dates = records.stream()
                .map(test -> test.field(field))
                .filter(date -> !date.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return dates.size() < 2 ? String.join("", dates) : setting.word("text.span", dates.getFirst(), dates.getLast());
    }
}
