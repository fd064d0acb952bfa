package org.soilbench.workbench.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;

/** The system's file dialogs, which start in the folder that was last used. Extensions are given without a dot. */
public final class FileChooser {
    private static final String FOLDER = "folder";

    private final Settings settings;

    public FileChooser(Settings settings) {
        this.settings = settings;
    }

    public Optional<Path> open(String title, String... extensions) {
        return choose(dialog(SWT.OPEN, title, extensions));
    }

    public List<Path> openMany(String title, String... extensions) {
        FileDialog dialog = dialog(SWT.OPEN | SWT.MULTI, title, extensions);
        return choose(dialog).stream()
                .flatMap(first -> Arrays.stream(dialog.getFileNames()).map(first::resolveSibling))
                .toList();
    }

    /** A file to write, which ends in the extension. The user has agreed to replace it if it exists. */
    public Optional<Path> save(String title, String suggestedName, String extension) {
        return create(title, suggestedName, extension).filter(file -> !Files.exists(file) || mayReplace(file));
    }

    /** A file to write, under any name. */
    public Optional<Path> saveAs(String title, String suggestedName) {
        FileDialog dialog = dialog(SWT.SAVE, title);
        dialog.setFileName(safe(suggestedName));
        return choose(dialog).filter(file -> !Files.exists(file) || mayReplace(file));
    }

    /** A file that ends in the extension, for a caller that never replaces one. */
    public Optional<Path> create(String title, String suggestedName, String extension) {
        FileDialog dialog = dialog(SWT.SAVE, title, extension);
        dialog.setFileName(safe(suggestedName) + "." + extension);
        return choose(dialog).map(file -> withExtension(file, extension));
    }

    private static String safe(String name) {
        return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
    }

    public Optional<Path> folder(String title) {
        var dialog = new DirectoryDialog(Notices.shell());
        dialog.setText(title);
        dialog.setFilterPath(lastFolder());
        Optional<Path> chosen = dialog.openDialog().map(Path::of);
        chosen.ifPresent(folder -> settings.set(FOLDER, folder.toString()));
        return chosen;
    }

    private String lastFolder() {
        return settings.get(FOLDER).isEmpty() ? System.getProperty("user.home") : settings.get(FOLDER);
    }

    private static boolean mayReplace(Path file) {
        return Notices.confirm(Words.KIT.get("file.exists", file.getFileName()), Words.KIT.get("button.replace"));
    }

    private static Path withExtension(Path file, String extension) {
        String name = file.getFileName().toString();
        return name.toLowerCase(Locale.ROOT).endsWith("." + extension)
                ? file
                : file.resolveSibling(name + "." + extension);
    }

    private FileDialog dialog(int style, String title, String... extensions) {
        var dialog = new FileDialog(Notices.shell(), style);
        dialog.setText(title);
        dialog.setOverwrite(false);
        dialog.setFilterPath(lastFolder());
        String patterns = Arrays.stream(extensions).map(end -> "*." + end).collect(Collectors.joining(";"));
        dialog.setFilterExtensions(patterns.isEmpty() ? new String[] {"*"} : new String[] {patterns, "*"});
        return dialog;
    }

    private Optional<Path> choose(FileDialog dialog) {
        Optional<Path> chosen = dialog.openDialog().map(Path::of);
        chosen.map(Path::getParent).ifPresent(folder -> settings.set(FOLDER, folder.toString()));
        return chosen;
    }
}
