package org.soilbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.LoggerImport;
import org.soilbench.sheets.LoggerImport.Export;
import org.soilbench.sheets.Modules;
import org.soilbench.sheets.Proposal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilbench profile}. */
@Command(description = "Proposes an import profile for a logger file, and shows the first rows that it gives.")
final class ProfileCommand implements Callable<Integer> {
    private static final int PREVIEW_ROWS = 5;

    private final Cli cli;

    @Parameters(index = "0", paramLabel = "TYPE", description = "The module that the readings are for.")
    String type = "";

    @Parameters(index = "1", paramLabel = "LOGGER", description = "A file from the testing machine.")
    Path logger = Path.of("");

    @Option(names = "--table", paramLabel = "TABLE", description = "The table to fill; by default, the readings.")
    String table = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The profile to write, such as rig-2.profile.")
    Path output = Path.of("");

    ProfileCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure, IOException {
        SoilModule module = new Modules(cli.engine()).named(type);
        Proposal proposal = Proposal.of(logger, Modules.table(module, table));
        if (Files.exists(output) && Files.isSameFile(output, logger)) {
            return cli.refuse(output + " is the logger file itself");
        }
        proposal.profile().write(output);
        cli.out().println("Headings: " + TextTable.printable(String.join(" | ", proposal.headings())));
        if (proposal.profile().columns().isEmpty()) {
            cli.out().println("None was recognised. List under [columns] in " + output + " which feeds what.");
        } else {
            preview(new LoggerImport(proposal.profile(), module));
        }
        return Cli.DONE;
    }

    private void preview(LoggerImport reading) throws Failure {
        Table rows = reading.rows(new Export(logger, ""));
        List<Field> columns = reading.table().columns().stream()
                .filter(column -> rows.columns().containsKey(column.name()))
                .toList();
        cli.out().println("The profile gives " + rows.size() + " rows. Check its stage, signs and zeros:");
        TextTable.print(
                cli.out(),
                1 + Math.min(PREVIEW_ROWS, rows.size()),
                row -> columns.stream().map(column -> cell(rows, row, column)).toList(),
                column -> true);
    }

    private static String cell(Table rows, int row, Field column) {
        if (row == 0) {
            return column.sheetLabel() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")");
        }
        Object value = rows.get(row - 1, column.name());
        return value == null ? "" : column.typed(value).english();
    }
}
