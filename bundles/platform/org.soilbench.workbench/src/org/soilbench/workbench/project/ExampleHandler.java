package org.soilbench.workbench.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.Engine;
import org.soilbench.engine.text.Failure;
import org.soilbench.project.ExampleProject;
import org.soilbench.project.Project;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Settings;

/** Opens the example project, which is made once for each set of installed modules and keeps what is done to it. */
public final class ExampleHandler {
    @Execute
    void execute(Session session, Engine engine, Settings settings) {
        List<String> modules = engine.catalog().modules().stream()
                .map(plugin -> plugin.type() + plugin.bundle().version())
                .toList();
        Path file = settings.folder()
                .resolve("example-" + Integer.toHexString(modules.hashCode()))
                .resolve("Example" + Project.EXTENSION);
        if (Files.exists(file)) {
            session.open(file);
        } else {
            session.load(progress -> create(file, engine), project -> {});
        }
    }

    private static Project create(Path file, Engine engine) throws Failure {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(file, e);
        }
        // It is opened afresh, or Undo would empty it.
        ExampleProject.create(file, engine).close();
        return Project.open(file, engine, Duration.ZERO);
    }
}
