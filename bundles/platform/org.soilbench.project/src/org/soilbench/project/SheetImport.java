package org.soilbench.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Health;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.sheets.Sheet;

/**
 * Puts one sheet into a project. It updates the draft that came from the same file or was exported to it, or else
 * fills a scheduled record, or else adds one. A sheet that its module refuses, and one that would change an approved
 * record, is refused.
 */
public final class SheetImport {
    /** The record that holds the sheet, and a line that says what became of it. */
    public record Imported(SoilRecord record, Text note) {}

    private SheetImport() {}

    public static Imported add(Edit edit, Sheet sheet, Path file, String worksheet) throws Failure {
        return add(edit, sheet, file, worksheet, record -> false);
    }

    /** @param isClaimed whether another sheet of this import, perhaps of the same name in another folder, has a record */
    static Imported add(Edit edit, Sheet sheet, Path file, String worksheet, Predicate<SoilRecord> isClaimed)
            throws Failure {
        Project project = edit.project();
        Holder holder = SampleFinder.holder(edit, sheet);
        Data header = Headers.own(holder, sheet.header());
        String origin = origin(project, holder, file) + (worksheet.isEmpty() ? "" : " [" + worksheet + "]");
        String hash = project.records().fingerprint(header, sheet.input());
        List<SoilRecord> alike = project.children(holder.getRecords()).stream()
                .filter(record -> record.getModuleType().equals(sheet.type()) && !record.isReported())
                .toList();
        String name = String.valueOf(file.getFileName());
        for (SoilRecord record : alike) {
            boolean repeated = record.getOriginHash().equals(hash)
                    && (holder instanceof Sample || record.getOrigin().equals(origin));
            if (repeated || SheetNames.of(record).equals(name) && holds(project, record, header, sheet.input())) {
                return imported("import.unchanged", sheet, project, record);
            }
        }
        String specimen = header.text("specimen");
        Optional<SoilRecord> earlier = alike.stream()
                .filter(record -> cameFrom(record, origin, name))
                .filter(record -> record.getSpecimen().equals(specimen) && !isClaimed.test(record))
                .findFirst();
        SoilRecord record =
                earlier.or(() -> scheduled(alike, specimen)).orElseGet(() -> edit.addRecord(holder, sheet.type()));
        fill(edit, record, sheet.filledFrom(project.lab()));
        edit.change(record, changed -> {
            changed.setOrigin(origin);
            changed.setOriginHash(hash);
        });
        return imported(earlier.isPresent() ? "import.updated" : "import.added", sheet, project, record);
    }

    /** Without a sample, another project's export could have the same name by chance. */
    private static boolean cameFrom(SoilRecord record, String origin, String name) {
        return record.getOrigin().equals(origin)
                || record.eContainer() instanceof Sample
                        && SheetNames.of(record).equals(name);
    }

    /** Whether a sheet says just what an export of the record would. */
    private static boolean holds(Project project, SoilRecord record, Data header, Data input) throws Failure {
        return Headers.own((Holder) record.eContainer(), project.header(record)).equals(header)
                && project.content(record).input().equals(input);
    }

    private static void fill(Edit edit, SoilRecord record, Sheet sheet) throws Failure {
        try {
            edit.record(record).replace(sheet.header(), sheet.input());
        } catch (Failure e) {
            throw Project.failure("record.named", sheet.origin().name(), e.text());
        }
        if (record.getHealth() == Health.REFUSED || record.getHealth() == Health.EMPTY) {
            // Calculated again only for the refusal, which the sheet words with its file and row.
            sheet.calculate();
        }
    }

    private static Optional<SoilRecord> scheduled(List<SoilRecord> alike, String specimen) {
        List<SoilRecord> waiting = alike.stream()
                .filter(record -> record.getStatus() == Status.SCHEDULED)
                .toList();
        return waiting.stream()
                .filter(record -> record.getSpecimen().equals(specimen))
                .findFirst()
                .or(() -> waiting.stream()
                        .filter(record -> record.getSpecimen().isEmpty() || specimen.isEmpty())
                        .findFirst());
    }

    /** A name tells a sample's sheets apart. With no sample, two folders may hold different tests of one name. */
    private static String origin(Project project, Holder holder, Path file) {
        Path whole = file.toAbsolutePath().normalize();
        Path folder = project.path().toAbsolutePath().normalize().resolveSibling("");
        if (holder instanceof Sample || !String.valueOf(whole.getRoot()).equals(String.valueOf(folder.getRoot()))) {
            return String.valueOf(whole.getFileName());
        }
        return folder.relativize(whole).toString().replace('\\', '/');
    }

    private static Imported imported(String key, Sheet sheet, Project project, SoilRecord record) {
        return new Imported(
                record,
                Project.MESSAGES.text(key, sheet.origin().name(), record.getNumber(), Titles.full(project, record)));
    }
}
