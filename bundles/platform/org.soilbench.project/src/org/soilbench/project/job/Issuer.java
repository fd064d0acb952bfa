package org.soilbench.project.job;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.Issue;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.profile.Laboratory;
import org.soilbench.project.Exchange;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;

/**
 * Issues a project's approved results. An issue goes into the project whole, with its files, or not at all; only then
 * are they written out, which can be done again at any time.
 */
public final class Issuer {
    static final Messages MESSAGES = Messages.of(Issuer.class);
    private static final int LONGEST_STEM = 60;

    private final Project project;
    private final Consumer<Text> notes;

    /** Makes the PDF of an issue. */
    @FunctionalInterface
    public interface Printer {
        byte[] print(Release release) throws Failure;
    }

    /** @param notes hears what an exchange format could not hold */
    public Issuer(Project project, Consumer<Text> notes) {
        this.project = project;
        this.notes = notes;
    }

    /** Whether an issue would hold a record: it is approved, or closed as not testable. */
    public static boolean isIssuable(SoilRecord record) {
        return record.getStatus() == Status.APPROVED || record.getStatus() == Status.NOT_TESTABLE;
    }

    /** The issues so far, in order. */
    public List<Issue> issues() {
        return project.children(project.site().getIssues());
    }

    public Issue numbered(int number) throws Failure {
        return issues().stream()
                .filter(issue -> issue.getIssueNumber() == number)
                .findFirst()
                .orElseThrow(() -> new Failure(MESSAGES.text("issue.unknown", project.path(), number)));
    }

    /** A {@link Printer}'s refusal of a template, such as a worksheet, that is no report. */
    public static Failure printsNoResults(String template) {
        return new Failure(MESSAGES.text("issue.no-results", template));
    }

    /**
     * What the next issue would be. It changes nothing.
     *
     * @param signatory empty for the user
     */
    public Release prepare(String reason, String signatory, LocalDate date) throws Failure {
        List<SoilRecord> records = project.all(SoilRecord.class).stream()
                .filter(Issuer::isIssuable)
                .toList();
        if (records.isEmpty()) {
            throw new Failure(MESSAGES.text("issue.nothing", project.path()));
        }
        Optional<Issue> last = issues().stream().reduce((earlier, later) -> later);
        int number = last.map(Issue::getIssueNumber).orElse(0) + 1;
        Site site = project.site();
        String reportNumber = project.lab()
                .laboratory()
                .numberOf(site.getIdentifier().isEmpty() ? site.getName() : site.getIdentifier(), number, date);
        // A pattern without {issue} would give two reports one number.
        boolean taken =
                issues().stream().anyMatch(issue -> issue.getReportNumber().equals(reportNumber));
        String signer = signatory.isBlank() ? project.user() : signatory.strip();
        List<Amendment> amendments = last.isPresent() ? Amendments.since(project, last.get(), records) : List.of();
        return new Release(
                number,
                taken ? reportNumber + "-" + number : reportNumber,
                date,
                signer,
                reason.strip(),
                last,
                records,
                amendments,
                warnings(records, signer));
    }

    /**
     * Makes the issue and writes its files to a folder. A release that {@link Release#repeatsLast} makes no new one.
     *
     * @param withExchange whether it has a file in each installed exchange format beside its PDF
     */
    public Issue issue(Release release, Printer printer, boolean withExchange, Path folder) throws Failure {
        if (release.repeatsLast()) {
            Issue last = release.replaces().orElseThrow();
            notes.accept(MESSAGES.text("issue.unchanged", last.getIssueNumber()));
            writeOut(last, folder);
            return last;
        }
        if (release.replaces().isPresent() && release.reason().isEmpty()) {
            throw new Failure(MESSAGES.text("issue.needs-reason", release.number() - 1));
        }
        Issue issue = project.editAndGet("issue", edit -> {
            if (!prepare(release.reason(), release.signatory(), release.date()).equals(release)) {
                throw new Failure(MESSAGES.text("issue.stale"));
            }
            Map<String, byte[]> files = withExchange ? exchangeFiles(release) : new LinkedHashMap<>();
            files.put(stem(release) + ".pdf", printer.print(release));
            requireRoom(files, folder);
            return edit.addIssue(added -> fill(added, release), files);
        });
        try {
            writeOut(issue, folder);
        } catch (Failure e) {
            throw new Failure(MESSAGES.text("issue.kept", issue.getIssueNumber(), e.text()), e);
        }
        return issue;
    }

    /** Writes an issue's files to a folder, byte for byte as they were issued. No other file is replaced. */
    public void writeOut(Issue issue, Path folder) throws Failure {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Attachment file : project.children(issue.getAttachments())) {
            files.put(fileName(file), project.bytes(file));
        }
        requireRoom(files, folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            AtomicFile.write(folder.resolve(file.getKey()), out -> out.write(file.getValue()));
        }
    }

    /** The name under which a file of an issue is written out. */
    public static String fileName(Attachment file) {
        return safe(file.getName());
    }

    private static String stem(Release release) {
        String stem = safe(release.reportNumber());
        if (stem.codePointCount(0, stem.length()) > LONGEST_STEM) {
            return stem.substring(0, stem.offsetByCodePoints(0, LONGEST_STEM)) + "-" + release.number();
        }
        return stem.isEmpty() ? "issue-" + release.number() : stem;
    }

    private static String safe(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}._-]+", "_").replaceFirst("^[._-]+", "");
    }

    private static void requireRoom(Map<String, byte[]> files, Path folder) throws Failure {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)
                    || !Files.isWritable(Files.createDirectories(folder))) {
                throw new Failure(MESSAGES.text("issue.no-folder", folder));
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                if (Files.exists(path) && !Arrays.equals(Files.readAllBytes(path), file.getValue())) {
                    throw new Failure(MESSAGES.text("issue.in-the-way", path));
                }
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        }
    }

    private Map<String, byte[]> exchangeFiles(Release release) throws Failure {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Plugin plugin : project.engine().catalog().ofKind("exchange")) {
            Exchange exchange = plugin.service(Exchange.class);
            var out = new ByteArrayOutputStream();
            try {
                exchange.write(project, release, out).forEach(notes);
            } catch (IOException e) {
                throw plugin.failedToLoad(e);
            } catch (Failure e) {
                throw new Failure(MESSAGES.text("issue.no-exchange", e.text()), e);
            }
            files.put(stem(release) + "." + exchange.extension(), out.toByteArray());
        }
        if (files.isEmpty()) {
            notes.accept(MESSAGES.text("issue.no-format"));
        }
        return files;
    }

    private static void fill(Issue issue, Release release) {
        issue.setIssueNumber(release.number());
        issue.setReportNumber(release.reportNumber());
        issue.setIssuedOn(release.date().toString());
        issue.setSignatory(release.signatory());
        issue.setReason(release.reason());
        for (SoilRecord record : release.records()) {
            Amendments.approved(record)
                    .ifPresentOrElse(
                            revision -> issue.getRevisions().add(revision.getNumber()),
                            () -> issue.getNotTestable().add(record.getNumber()));
        }
    }

    private List<Text> warnings(List<SoilRecord> records, String signatory) {
        List<Text> warnings = new ArrayList<>();
        int open = project.all(SoilRecord.class).size() - records.size();
        if (open > 0) {
            warnings.add(MESSAGES.text("issue.open", open));
        }
        records.stream()
                .filter(SoilRecord::isOutdated)
                .forEach(record -> warnings.add(MESSAGES.text("issue.outdated", Titles.full(project, record))));
        Laboratory lab = project.lab().laboratory();
        if (!lab.signatories().isEmpty() && !lab.signatories().contains(lab.person(signatory))) {
            warnings.add(MESSAGES.text("issue.no-signatory", signatory));
        }
        return warnings;
    }
}
