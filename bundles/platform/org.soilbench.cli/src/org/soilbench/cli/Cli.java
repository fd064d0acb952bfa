package org.soilbench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.soilbench.engine.Engine;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.project.Project;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code soilbench} command, and what its subcommands work with. Standard output holds the result alone. */
@Command(
        name = "soilbench",
        description = "A workbench for soil-testing laboratories. With no command, or a project, it opens its window.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        scope = ScopeType.INHERIT)
public final class Cli {
    static final int DONE = 0;
    static final int REFUSED = 1;

    private static final Duration WRITER_PATIENCE = Duration.ofSeconds(5);

    private final Engine engine;
    private final PrintWriter out;
    private final PrintWriter err;

    public Cli(Engine engine, PrintWriter out, PrintWriter err) {
        this.engine = engine;
        this.out = out;
        this.err = err;
    }

    /** Runs a command and gives its exit status: 0 done, 1 something was refused, 2 a wrong call. */
    public int run(String... arguments) {
        var line = new CommandLine(this);
        Map<String, Supplier<Object>> commands = commands();
        // Reading a command's annotations takes time, so only help reads them all.
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().removeIf(name -> !name.equals(arguments[0]));
        }
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setExecutionExceptionHandler((fault, command, parsed) -> explain(fault));
        int status;
        try {
            status = line.execute(arguments);
        } catch (OutOfMemoryError e) {
            status = refuse("there is not enough memory; give Java more with SOILBENCH_JAVA_OPTIONS=-Xmx4g");
        }
        return out.checkError() ? refuse("the output could not be written") : status;
    }

    private Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        // Reducing sheets
        commands.put("calc", () -> new CalcCommand(this));
        commands.put("sheet", () -> new SheetCommand(this));
        commands.put("profile", () -> new ProfileCommand(this));
        // Reporting
        commands.put("report", () -> new ReportCommand(this));
        commands.put("chart", () -> new ChartCommand(this));
        // Projects
        commands.put("import", () -> new ImportCommand(this));
        commands.put("export", () -> new ExportCommand(this));
        commands.put("example", () -> new ExampleCommand(this));
        commands.put("list", () -> new ListCommand(this));
        commands.put("schedule", () -> new ScheduleCommand(this));
        commands.put("not-testable", () -> new StatusCommand.NotTestable(this));
        commands.put("check", () -> new StatusCommand.Check(this));
        commands.put("approve", () -> new StatusCommand.Approve(this));
        commands.put("reopen", () -> new StatusCommand.Reopen(this));
        commands.put("issue", () -> new IssueCommand(this));
        commands.put("history", () -> new HistoryCommand(this));
        // The installation
        commands.put("modules", () -> new ModulesCommand(this));
        commands.put("new", () -> new NewCommand(this));
        commands.put("verify", () -> new VerifyCommand(this));
        commands.put("reference", () -> new ReferenceCommand(this));
        return commands;
    }

    Engine engine() {
        return engine;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Opens a project to change it. Commands that run at once take turns; a window that has it open is named. */
    Project openToWrite(Path file) throws Failure {
        Project project = Project.open(file, engine, WRITER_PATIENCE);
        Optional<Text> readOnly = project.readOnly();
        if (readOnly.isPresent()) {
            project.close();
            throw new Failure(readOnly.get());
        }
        return project;
    }

    /** Tells the user something beside the result. */
    void note(Text message) {
        err.println(TextTable.printable(message.english()));
    }

    /** Says why something was refused, and gives the exit status for that. */
    int refuse(String message) {
        remark(message);
        return REFUSED;
    }

    /** Prints a line on standard error, after the program's name. */
    void remark(String message) {
        err.println("soilbench: " + TextTable.printable(message));
    }

    /** Prints a line that may hold users' text. */
    void print(String line) {
        out.println(TextTable.printable(line));
    }

    /** A writer of indented JSON to standard output. */
    JsonWriter json() {
        var writer = new JsonWriter(out);
        writer.setIndent("  ");
        return writer;
    }

    private int explain(Exception fault) {
        if (fault instanceof Failure || fault instanceof InvalidPathException) {
            return refuse(fault.getMessage());
        }
        if (System.getenv("SOILBENCH_TRACE") != null) {
            fault.printStackTrace(err);
        }
        return refuse("an internal fault stopped the command (set SOILBENCH_TRACE=1 for the details): " + fault);
    }

    /** The product's version. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Soilbench " + Engine.VERSION};
        }
    }
}
