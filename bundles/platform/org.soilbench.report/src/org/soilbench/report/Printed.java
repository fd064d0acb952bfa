package org.soilbench.report;

import java.nio.file.Path;
import java.util.List;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

/**
 * A finished report.
 *
 * @param remarks what the user should know about it, such as records that had no results to print
 */
public record Printed(byte[] pdf, int pages, List<Text> remarks) {
    /** Replaces a file with it, whole or not at all. */
    public void write(Path file) throws Failure {
        AtomicFile.write(file, out -> out.write(pdf));
    }
}
