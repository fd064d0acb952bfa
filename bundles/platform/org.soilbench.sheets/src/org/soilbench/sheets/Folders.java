package org.soilbench.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.cells.Limits;
import org.soilbench.sheets.cells.Source;
import org.soilbench.sheets.cells.UnreadableException;

/** Finds the files in a folder and the folders within it. */
public final class Folders {
    public static final List<String> SHEET_EXTENSIONS = List.of("csv", "tsv", "txt", "xlsx", "xlsm", "xls");

    private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

    private record Named(String order, Path path) {}

    private Folders() {}

    /** The files with these extensions, with S-2 before S-10. Hidden files and a spreadsheet's lock files are left. */
    public static List<Path> files(Path folder, List<String> extensions) throws Failure {
        List<Path> files = new ArrayList<>();
        collect(folder, extensions, files);
        return files;
    }

    /** What follows the last dot of a file's name, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static void collect(Path folder, List<String> extensions, List<Path> files) throws Failure {
        for (Path path : children(folder)) {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                collect(path, extensions, files);
            } else if (extensions.contains(extension(path))) {
                files.add(path);
            }
            if (files.size() > Limits.FOLDER_FILES) {
                throw Origin.failure(folder.toString(), new UnreadableException("limit.folder", Limits.FOLDER_FILES));
            }
        }
    }

    private static List<Path> children(Path folder) throws Failure {
        try (Stream<Path> children = Files.list(folder)) {
            return children.map(path -> new Named(order(path), path))
                    .filter(named ->
                            !named.order().startsWith(".") && !named.order().startsWith("~$"))
                    .sorted(Comparator.comparing(Named::order).thenComparing(Named::path))
                    .map(Named::path)
                    .toList();
        } catch (IOException failure) {
            throw Origin.failure(folder.toString(), Source.unreadable(failure));
        } catch (UncheckedIOException failure) {
            throw Origin.failure(folder.toString(), Source.unreadable(failure.getCause()));
        }
    }

    private static String order(Path path) {
        String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
        return DIGITS.matcher(name)
                .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
    }
}
