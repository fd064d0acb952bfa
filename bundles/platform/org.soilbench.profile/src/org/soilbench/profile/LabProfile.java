package org.soilbench.profile;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;

/**
 * What a laboratory shares between its PCs. Immutable. Names are matched whatever their case and spacing.
 *
 * @param file where it is kept, whether or not it has been saved yet
 * @param tares the mass of each container, in g
 * @param tests the module type for each of the clients' names for a test
 */
public record LabProfile(
        Path file,
        Laboratory laboratory,
        Map<String, Double> tares,
        List<Equipment> equipment,
        Map<String, String> tests) {
    /** The environment variable that names the profile. */
    public static final String VARIABLE = "SOILBENCH_LAB";

    static final Messages MESSAGES = Messages.of(LabProfile.class);

    private static final int LARGEST_FILE = 4 << 20;

    public LabProfile {
        tares = Collections.unmodifiableMap(new LinkedHashMap<>(tares));
        equipment = List.copyOf(equipment);
        tests = Collections.unmodifiableMap(new LinkedHashMap<>(tests));
    }

    /** A profile with nothing in it, to be kept in a file. */
    public static LabProfile empty(Path file) {
        return new LabProfile(file, Laboratory.UNNAMED, Map.of(), List.of(), Map.of());
    }

    /**
     * The profile in use: the one chosen, else the one that {@link #VARIABLE} names, else the user's own. Only that
     * last one may be missing, and is then empty.
     */
    public static LabProfile find(@Nullable Path chosen) throws Failure {
        if (chosen != null) {
            return load(chosen);
        }
        String named = System.getenv().getOrDefault(VARIABLE, "");
        if (!named.isBlank()) {
            return load(Path.of(named));
        }
        Path own = Path.of(System.getProperty("user.home"), ".soilbench", "lab.ini");
        return Files.exists(own) ? load(own) : empty(own);
    }

    public static LabProfile load(Path file) throws Failure {
        try {
            if (Files.isDirectory(file) || Files.size(file) > LARGEST_FILE) {
                throw new Failure(MESSAGES.text("profile.not-one", file));
            }
            return new ProfileReader(file).read(Files.readString(file));
        } catch (NoSuchFileException e) {
            throw new Failure(MESSAGES.text("profile.missing", file), e);
        } catch (CharacterCodingException e) {
            throw new Failure(MESSAGES.text("profile.not-utf8", file), e);
        } catch (IOException e) {
            throw new Failure(
                    MESSAGES.text("profile.unreadable", file, e.getClass().getSimpleName()), e);
        }
    }

    /** Replaces its file, whole or not at all. What could not be read back as it is here is refused. */
    public void save() throws Failure {
        String text = ProfileWriter.write(this);
        if (!new ProfileReader(file).read(text).equals(this)) {
            throw new Failure(MESSAGES.text("profile.unwritable", file));
        }
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(file, e);
        }
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Where the logo should be, if there is to be one. */
    public Optional<Path> logo() {
        return laboratory.logo().isEmpty() ? Optional.empty() : Optional.of(file.resolveSibling(laboratory.logo()));
    }

    /** The mass of a container, in g. */
    public Optional<Double> tare(String container) {
        return lookUp(tares, container);
    }

    public Optional<Equipment> instrument(String name) {
        return equipment.stream().filter(one -> same(one.name(), name)).findFirst();
    }

    /** The module type that a client's name for a test has been mapped to. */
    public Optional<String> typeOf(String testName) {
        return lookUp(tests, testName);
    }

    public LabProfile with(Laboratory changed) {
        return new LabProfile(file, changed, tares, equipment, tests);
    }

    /** The same, with one more test name mapped or one mapped anew. */
    public LabProfile withTest(String testName, String type) {
        Map<String, String> changed = new LinkedHashMap<>(tests);
        changed.keySet().removeIf(known -> same(known, testName));
        changed.put(tidy(testName), type);
        return new LabProfile(file, laboratory, tares, equipment, changed);
    }

    static boolean same(String one, String other) {
        return !one.isBlank() && tidy(one).equalsIgnoreCase(tidy(other));
    }

    private static String tidy(String name) {
        return name.strip().replaceAll("\\s+", " ");
    }

    private static <V> Optional<V> lookUp(Map<String, V> named, String name) {
        return named.entrySet().stream()
                .filter(entry -> same(entry.getKey(), name))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
