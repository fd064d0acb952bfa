package org.soilbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.soilbench.engine.text.Failure;
import org.soilbench.profile.LabProfile;
import org.soilbench.report.Printed;
import org.soilbench.sheets.Folders;
import org.soilbench.verification.Evidence;
import org.soilbench.verification.PluginCheck;
import org.soilbench.verification.Trial;
import org.soilbench.verification.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code soilbench verify}. */
@Command(description = "Runs every installed module's cases, and recalculates approved records without changing them.")
final class VerifyCommand implements Callable<Integer> {
    private final Cli cli;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "PROJECT", description = "Projects whose approved records to recalculate.")
    List<Path> projects = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.pdf",
            description = "Write the evidence, passed or not.")
    @Nullable
    Path output;

    @Option(
            names = "--language",
            converter = LanguageTag.class,
            paramLabel = "en|zh-TW",
            description = "The evidence's language; by default the lab profile's.")
    String language = "";

    @Option(
            names = "--plugins",
            paramLabel = "JARS",
            description = "Try the plugins in a jar or a folder of jars instead, without installing them.")
    @Nullable
    Path jars;

    @Option(names = "--details", description = "List in the evidence every known answer, and the one obtained.")
    boolean details;

    @Mixin
    LabOption lab = new LabOption();

    VerifyCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        Path file = output;
        if (file != null && !Folders.extension(file).equals("pdf")) {
            throw new ParameterException(command.commandLine(), file + ": the evidence's name ends in .pdf");
        }
        Path tried = jars;
        Trial subject = tried == null
                ? new Trial(cli.engine(), cli.engine().catalog().plugins())
                : Trial.of(tried, FrameworkUtil.getBundle(VerifyCommand.class).getBundleContext());
        Verification done = Verification.of(subject.engine(), subject.plugins(), projects, fraction -> {});
        print(done);
        if (file != null) {
            LabProfile profile = lab.profile();
            Printed evidence = Evidence.print(
                    done, profile, language.isEmpty() ? profile.laboratory().language() : language, details);
            evidence.write(file);
            evidence.remarks().forEach(cli::note);
        }
        return done.passed() ? Cli.DONE : Cli.REFUSED;
    }

    private void print(Verification done) {
        TextTable.print(
                cli.out(), done.plugins().size(), row -> cells(done.plugins().get(row)), column -> false);
        done.projects().forEach(project -> cli.print(project.file() + ": " + project.summary()));
        done.faults().forEach(fault -> cli.print(fault.english()));
        cli.print(done.verdict().english());
        cli.out().flush();
    }

    private static List<String> cells(PluginCheck check) {
        return List.of(
                check.plugin().type(),
                check.plugin().bundle().version(),
                check.passed() ? "passed" : "FAILED",
                check.done().english());
    }
}
