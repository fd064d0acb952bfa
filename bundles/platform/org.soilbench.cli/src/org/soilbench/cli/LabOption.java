package org.soilbench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.text.Failure;
import org.soilbench.profile.LabProfile;
import picocli.CommandLine.Option;

/** {@code --lab}, for the commands that use the lab profile. */
final class LabOption {
    @Option(
            names = "--lab",
            paramLabel = "FILE",
            description = "The lab profile; by default the one that SOILBENCH_LAB names, or ~/.soilbench/lab.ini.")
    @Nullable
    Path file;

    LabProfile profile() throws Failure {
        return LabProfile.find(file);
    }
}
