package org.soilbench.project;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.project.job.Release;

/** A format in which projects are exchanged. It is a service with the properties {@code type} and {@code kind=exchange}. */
public interface Exchange {
    /** The ending of its files' names, in lower case and without the dot. */
    String extension();

    /** Adds what a file holds to a project, and says what was tolerated or passed over. */
    List<Text> read(Path file, Edit edit) throws Failure;

    /** Writes a project, leaves the stream open, and says what the format could not hold. */
    List<Text> write(Project project, OutputStream out) throws IOException, Failure;

    /** Writes one issue of a project in the same way: its number, and its records alone. */
    List<Text> write(Project project, Release release, OutputStream out) throws IOException, Failure;
}
