package org.soilbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.ImportProfile;
import org.soilbench.sheets.LoggerImport;
import org.soilbench.sheets.LoggerImport.Export;
import org.soilbench.sheets.LoggerImport.Filled;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetReader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** {@code --profile P SHEET LOGGER...}: the options of a command that takes a sheet's readings from logger files. */
final class ProfileOptions {
    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "An import profile's file, or gdslab. The files are then one sheet and its logger files.")
    String profile = "";

    @Option(
            names = "--stage",
            split = ",",
            paramLabel = "STAGE",
            description = "The stage to take instead of the profile's: one for all logger files, or one for each.")
    List<String> stages = List.of();

    /** Whether a profile is given. A call that does not suit it is a wrong one. */
    boolean isGiven(CommandSpec command, List<Path> files) {
        if (profile.isEmpty() && !stages.isEmpty()) {
            throw new ParameterException(command.commandLine(), "--stage needs --profile");
        }
        if (!profile.isEmpty() && files.size() < 2) {
            throw new ParameterException(command.commandLine(), "--profile needs a sheet and then its logger files");
        }
        if (stages.size() > 1 && stages.size() != files.size() - 1) {
            throw new ParameterException(command.commandLine(), "--stage needs one stage, or one for each logger file");
        }
        return !profile.isEmpty();
    }

    /** The sheet in the first file, with the readings of the others. */
    Filled fill(SheetReader reader, List<Path> files) throws Failure {
        Sheet sheet = reader.readOne(files.getFirst());
        return new LoggerImport(profile(), sheet.module()).fill(sheet, exports(files));
    }

    ImportProfile profile() throws Failure {
        return ImportProfile.find(profile);
    }

    /** The files after the first, each with its stage. */
    List<Export> exports(List<Path> files) {
        return IntStream.range(1, files.size())
                .mapToObj(i -> new Export(files.get(i), stages.isEmpty() ? "" : stages.get((i - 1) % stages.size())))
                .toList();
    }
}
