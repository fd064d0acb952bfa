package org.soilbench.profile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.profile.Equipment.Constant;
import org.soilbench.profile.Laboratory.Paper;
import org.soilbench.profile.Laboratory.Signatory;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitException;

/** Reads a profile's text: sections in brackets, of lines {@code name = value}. Nothing is skipped silently. */
final class ProfileReader {
    private static final String EQUIPMENT = "equipment ";
    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";

    private final Path file;
    private final Map<String, String> settings = new HashMap<>();
    private final List<String> address = new ArrayList<>();
    private final List<String> accredited = new ArrayList<>();
    private final List<Signatory> signatories = new ArrayList<>();
    private final Map<String, Double> tares = new LinkedHashMap<>();
    private final List<Equipment> equipment = new ArrayList<>();
    private final Map<String, String> tests = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();
    private String section = "laboratory";
    private UnaryOperator<Text> placed = cause -> cause;

    ProfileReader(Path file) {
        this.file = file;
    }

    LabProfile read(String text) throws Failure {
        int lineNumber = 0;
        for (String raw : text.replace("\uFEFF", "").lines().toList()) {
            int number = ++lineNumber;
            at(cause -> LabProfile.MESSAGES.text("profile.at", file, number, cause));
            String line = raw.strip();
            if (line.startsWith("[") && line.endsWith("]")) {
                open(line.substring(1, line.length() - 1).strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                readEntry(line);
            }
        }
        return profile();
    }

    /** Says how a refusal of what is read next names its place. */
    void at(UnaryOperator<Text> placing) {
        placed = placing;
    }

    /** What has been read. */
    LabProfile profile() {
        Laboratory usual = Laboratory.UNNAMED;
        var laboratory = new Laboratory(
                settings.getOrDefault("name", ""),
                address,
                settings.getOrDefault("logo", ""),
                settings.getOrDefault("accreditation", ""),
                accredited,
                signatories,
                Paper.valueOf(settings.getOrDefault("paper", usual.paper().name())),
                settings.getOrDefault("language", usual.language()),
                settings.getOrDefault("report number", usual.reportNumber()));
        return new LabProfile(file, laboratory, tares, equipment, tests);
    }

    void open(String name) throws Failure {
        section = name.toLowerCase(Locale.ROOT);
        if (section.startsWith(EQUIPMENT)) {
            once("[" + name + "]", "");
            equipment.add(new Equipment(name.substring(EQUIPMENT.length()).strip(), Optional.empty(), List.of()));
        } else if (!List.of("laboratory", "containers", "tests").contains(section)) {
            throw refusal("profile.unknown-section", name);
        }
    }

    private void readEntry(String line) throws Failure {
        // An address may hold an equals sign, and so may a client's name for a test.
        int equals = section.equals("laboratory") ? line.indexOf('=') : line.lastIndexOf('=');
        if (equals <= 0) {
            throw refusal("profile.not-an-entry");
        }
        String name = line.substring(0, equals).strip();
        String value = line.substring(equals + 1).strip();
        if (section.equals("laboratory")) {
            readSetting(name.toLowerCase(Locale.ROOT), value);
            return;
        }
        readNamed(name.replaceFirst("^\"(.*)\"$", "$1"), value);
    }

    /** An entry of any section but the laboratory's. */
    void readNamed(String name, String value) throws Failure {
        once(name, section);
        switch (section) {
            case "containers" -> tares.put(name, tare(name, value));
            case "tests" -> tests.put(name, value);
            default -> equipment.add(withEntry(equipment.removeLast(), name, value));
        }
    }

    void readSetting(String name, String value) throws Failure {
        switch (name) {
            case "address" -> address.add(value);
            case "accredited" -> accredited.add(value);
            case "signatory" -> signatories.add(signatory(value));
            case "name", "accreditation" -> set(name, value);
            case "logo" -> set(name, fileName(value));
            case "paper" ->
                set(
                        name,
                        choice(value, Stream.of(Paper.values()).map(Paper::name).toList()));
            case "language" -> set(name, choice(value, List.of(Text.ENGLISH, Text.CHINESE)));
            case "report number" -> set(name, numbering(value));
            default -> throw refusal("profile.unknown-setting", name);
        }
    }

    private void set(String name, String value) throws Failure {
        once(name, section);
        settings.put(name, value);
    }

    private void once(String name, String within) throws Failure {
        if (!seen.add(within + "/" + name.toLowerCase(Locale.ROOT).replaceAll("\\s+", " "))) {
            throw refusal("profile.repeated", name);
        }
    }

    private Signatory signatory(String value) throws Failure {
        String[] parts = (value + "||").split("\\|", -1);
        if (parts[0].isBlank() || parts.length > 5) {
            throw refusal("profile.not-a-signatory");
        }
        return new Signatory(parts[0].strip(), parts[1].strip(), parts[2].strip());
    }

    private String fileName(String value) throws Failure {
        try {
            Path.of(value);
            return value;
        } catch (InvalidPathException e) {
            throw refusal("profile.not-a-file-name", value);
        }
    }

    private String choice(String value, List<String> choices) throws Failure {
        return choices.stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal("profile.not-a-choice", value, String.join(", ", choices)));
    }

    private String numbering(String pattern) throws Failure {
        if (!pattern.contains("{issue}")
                || pattern.replaceAll("\\{(project|issue|year)}", "").matches(".*[{}].*")) {
            throw refusal("profile.bad-numbering");
        }
        return pattern;
    }

    private double tare(String container, String value) throws Failure {
        Constant mass = constant(container, value);
        Unit gram = Unit.of("g");
        Unit unit = mass.unit().isEmpty() ? gram : Unit.of(mass.unit());
        if (mass.value() < 0 || !unit.convertsTo(gram)) {
            throw refusal("profile.not-a-mass", value);
        }
        return unit.convert(mass.value(), gram);
    }

    private Equipment withEntry(Equipment instrument, String name, String value) throws Failure {
        if (name.equalsIgnoreCase("calibrated until")) {
            try {
                return new Equipment(instrument.name(), Optional.of(LocalDate.parse(value)), instrument.constants());
            } catch (DateTimeParseException e) {
                throw refusal("profile.not-a-date", value);
            }
        }
        List<Constant> constants = new ArrayList<>(instrument.constants());
        constants.add(constant(name, value));
        return new Equipment(instrument.name(), instrument.calibratedUntil(), constants);
    }

    private Constant constant(String name, String value) throws Failure {
        String[] parts = value.split("\\s+", 2);
        if (!parts[0].matches(NUMBER) || Double.isInfinite(Double.parseDouble(parts[0]))) {
            throw refusal("profile.not-a-number", value);
        }
        String unit = parts.length > 1 ? parts[1] : "";
        try {
            Unit.parse(unit);
        } catch (UnitException e) {
            throw refusal("profile.not-a-unit", unit);
        }
        return new Constant(name, Double.parseDouble(parts[0]), unit);
    }

    Failure refusal(String key, Object... arguments) {
        return new Failure(placed.apply(LabProfile.MESSAGES.text(key, arguments)));
    }
}
