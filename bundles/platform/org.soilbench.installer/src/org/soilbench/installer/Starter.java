package org.soilbench.installer;

import static org.soilbench.installer.Installer.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Home;
import org.soilbench.engine.text.Failure;

/** Writes a plugin project: a copy of one of the installation's starters, under a new name. */
public final class Starter {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "com\\.example\\.starter|com/example/starter|starter-type|Starter name|Starter|SOILBENCH_FOLDER");
    /** Words of Xcore, which its package declaration must escape. */
    private static final Set<String> XCORE_WORDS = Set.of(("annotation as contains container convert create derived"
                    + " extension get id keys local op opposite ordered readonly refers resolving set type typeof"
                    + " unique unordered unset unsettable val wraps")
            .split(" "));

    /** What can be started. */
    public enum Kind {
        TEST,
        MODEL,
        TEMPLATE
    }

    private final Kind kind;
    private final String type;
    private final Map<String, String> names = new LinkedHashMap<>();

    /**
     * @param name words, such as {@code pocket-penetrometer} or {@code Pocket penetrometer}
     * @param owner the start of the bundle's name and its package, such as {@code com.example}
     */
    public Starter(Kind kind, String name, String owner) throws Failure {
        if (!name.matches("[A-Za-z][A-Za-z0-9]*([-_ ][A-Za-z0-9]+)*")) {
            throw new Failure(MESSAGES.text("new.name", name));
        }
        if (!owner.matches("[a-z][a-z0-9]*(\\.[a-z][a-z0-9]*)*") || !SourceVersion.isName(owner)) {
            throw new Failure(MESSAGES.text("new.owner", owner));
        }
        List<String> words = Arrays.asList(name.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .split("[-_ ]"));
        this.kind = kind;
        type = String.join("-", words);
        String last = String.join("", words);
        String id = owner + "." + (SourceVersion.isKeyword(last) ? last + folderOf(kind) : last);
        names.put("com.example.starter", id);
        names.put("com/example/starter", id.replace('.', '/'));
        names.put("starter-type", type);
        names.put("Starter name", capitalised(String.join(" ", words)));
        names.put("Starter", words.stream().map(Starter::capitalised).collect(Collectors.joining()));
        names.put("SOILBENCH_FOLDER", Home.folder().toAbsolutePath().normalize().toString());
    }

    /** The plugin's name on sheets and in commands. */
    public String type() {
        return type;
    }

    /** Writes the project into a folder that is new or empty. */
    public void write(Path folder, Catalog installed) throws Failure {
        Path starters = Home.folder().resolve("kit/starter");
        if (!Files.isDirectory(starters)) {
            throw new Failure(MESSAGES.text("new.no-kit", starters));
        }
        try {
            if (Files.exists(folder) && !isEmptyFolder(folder)) {
                throw new Failure(MESSAGES.text("new.occupied", folder));
            }
            if (installed.plugins().stream().anyMatch(plugin -> plugin.type().equals(type))) {
                throw new Failure(MESSAGES.text("new.taken", type));
            }
            copy(starters.resolve("common"), folder);
            copy(starters.resolve(folderOf(kind)), folder.resolve("bundle"));
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        }
    }

    private void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target =
                        to.resolve(renamed(from.relativize(file).toString().replace('\\', '/')));
                String text = renamed(Files.readString(file));
                Files.createDirectories(target.getParent());
                Files.writeString(target, file.toString().endsWith(".xcore") ? escaped(text) : text);
                if (text.startsWith("#!")) {
                    target.toFile().setExecutable(true, false);
                }
            }
        }
    }

    private String renamed(String text) {
        return PLACEHOLDER.matcher(text).replaceAll(found -> Matcher.quoteReplacement(names.get(found.group())));
    }

    private String escaped(String model) {
        String id = names.get("com.example.starter");
        String escaped = Arrays.stream(id.split("\\."))
                .map(word -> XCORE_WORDS.contains(word) ? "^" + word : word)
                .collect(Collectors.joining("."));
        return model.replace("package " + id, "package " + escaped);
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.allMatch(entry -> entry.endsWith(".git"));
        }
    }

    private static String folderOf(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
