package org.soilbench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.LoggerImport.Filled;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetEntry;
import org.soilbench.sheets.SheetReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code soilbench calc}. */
@Command(description = "Reduces sheets and prints their results. One that fails does not stop the others.")
final class CalcCommand implements Callable<Integer> {
    private final Cli cli;

    @Option(names = "--json", description = "Print one JSON array, with an entry for each sheet.")
    boolean json;

    @Option(names = "--no-tables", description = "Leave the result tables out.")
    boolean withoutTables;

    @Option(
            names = "--language",
            converter = LanguageTag.class,
            paramLabel = "en|zh-TW",
            description = "The language of labels and messages.")
    String language = Text.ENGLISH;

    @Mixin
    ProfileOptions profile = new ProfileOptions();

    @Mixin
    LabOption lab = new LabOption();

    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "CSV, TSV or XLSX sheets, or folders of them.")
    List<Path> files = List.of();

    CalcCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws IOException, Failure {
        var reader = new SheetReader(cli.engine(), lab.profile(), this::note);
        Iterable<SheetEntry> entries =
                profile.isGiven(command, files) ? List.of(withReadings(reader)) : reader.readAll(files);
        return (json ? printJson(entries) : printText(entries)) ? Cli.DONE : Cli.REFUSED;
    }

    private SheetEntry withReadings(SheetReader reader) {
        try {
            Filled filled = profile.fill(reader, files);
            filled.notes().forEach(this::note);
            return SheetEntry.of(files.getFirst(), "", filled.sheet());
        } catch (Failure failure) {
            return SheetEntry.failed(files.getFirst(), "", failure);
        }
    }

    private void note(Text note) {
        cli.remark(note.in(language));
    }

    private boolean printJson(Iterable<SheetEntry> entries) throws IOException {
        boolean allReduced = true;
        JsonWriter writer = cli.json();
        writer.beginArray();
        for (SheetEntry entry : entries) {
            writer.beginObject();
            writer.name("file").value(entry.file().toString());
            if (!entry.worksheet().isEmpty()) {
                writer.name("worksheet").value(entry.worksheet());
            }
            try {
                printJson(writer, entry.sheet().calculate());
            } catch (Failure failure) {
                writer.name("error").value(failure.text().in(language));
                allReduced = false;
            }
            writer.endObject();
        }
        writer.endArray();
        cli.out().println();
        return allReduced;
    }

    private void printJson(JsonWriter writer, Outcome outcome) throws IOException {
        writer.name("type").value(outcome.type());
        var members = new OutcomeJson(writer, outcome, language);
        members.results();
        if (!withoutTables) {
            members.tables();
        }
        members.findings();
    }

    private boolean printText(Iterable<SheetEntry> entries) {
        boolean allReduced = true;
        for (SheetEntry entry : entries) {
            try {
                printText(entry.sheet());
            } catch (Failure failure) {
                cli.out().flush();
                cli.refuse(failure.text().in(language));
                allReduced = false;
            }
        }
        return allReduced;
    }

    private void printText(Sheet sheet) throws Failure {
        Outcome outcome = sheet.calculate();
        cli.out()
                .println(TextTable.printable(sheet.origin().name()) + ": "
                        + outcome.name().in(language));
        var text = new OutcomeText(cli.out(), outcome, language);
        text.results();
        if (!withoutTables) {
            text.tables();
        }
        text.findings();
        cli.out().println();
    }
}
