package org.soilbench.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

/** A profile as texts and tables that are being typed in. It is read by the same rules as a profile's file. */
public final class ProfileDraft {
    private final LabProfile start;
    private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
    private final Map<Listing, List<List<String>>> listings = new EnumMap<>(Listing.class);
    private Optional<Path> newLogo = Optional.empty();

    /** The laboratory's own texts. The address and the accredited methods have any number of lines. */
    public enum Setting {
        NAME,
        ADDRESS,
        LOGO,
        ACCREDITATION,
        ACCREDITED,
        PAPER,
        LANGUAGE,
        REPORT_NUMBER;

        public Text label() {
            return LabProfile.MESSAGES.text("draft." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** The tables. An instrument has a row for each of its constants. */
    public enum Listing {
        SIGNATORIES("person", "role", "login"),
        CONTAINERS("container", "tare"),
        EQUIPMENT("instrument", "until", "constant", "value", "unit"),
        TESTS("test", "module");

        private final String columns;

        Listing(String... columns) {
            this.columns = String.join(" ", columns);
        }

        public Text label() {
            return LabProfile.MESSAGES.text("draft." + name().toLowerCase(Locale.ROOT));
        }

        public List<Text> columns() {
            return Stream.of(columns.split(" "))
                    .map(column -> LabProfile.MESSAGES.text("draft." + column))
                    .toList();
        }
    }

    public ProfileDraft(LabProfile start) {
        this.start = start;
        Laboratory lab = start.laboratory();
        set(Setting.NAME, lab.name());
        set(Setting.ADDRESS, String.join("\n", lab.address()));
        set(Setting.LOGO, lab.logo());
        set(Setting.ACCREDITATION, lab.accreditation());
        set(Setting.ACCREDITED, String.join("\n", lab.accredited()));
        set(Setting.PAPER, lab.paper().name());
        set(Setting.LANGUAGE, lab.language());
        set(Setting.REPORT_NUMBER, lab.reportNumber());
        Stream.of(Listing.values()).forEach(listing -> listings.put(listing, new ArrayList<>()));
        lab.signatories().forEach(one -> add(Listing.SIGNATORIES, one.name(), one.role(), one.login()));
        start.tares().forEach((name, mass) -> add(Listing.CONTAINERS, name, ProfileWriter.number(mass)));
        for (Equipment one : start.equipment()) {
            String until = one.calibratedUntil().map(LocalDate::toString).orElse("");
            if (one.constants().isEmpty()) {
                add(Listing.EQUIPMENT, one.name(), until, "", "", "");
            }
            one.constants()
                    .forEach(constant -> add(
                            Listing.EQUIPMENT,
                            one.name(),
                            until,
                            constant.name(),
                            ProfileWriter.number(constant.value()),
                            constant.unit()));
        }
        start.tests().forEach((name, type) -> add(Listing.TESTS, name, type));
    }

    public String get(Setting setting) {
        return settings.getOrDefault(setting, "");
    }

    public void set(Setting setting, String text) {
        settings.put(setting, text);
    }

    public int rows(Listing listing) {
        return rowsOf(listing).size();
    }

    /** Empty below the last row. */
    public String get(Listing listing, int row, int column) {
        return row < rows(listing) ? rowsOf(listing).get(row).get(column) : "";
    }

    /** A table grows to take the text, and loses any empty rows at its end. */
    public void set(Listing listing, int row, int column, String text) {
        List<List<String>> rows = rowsOf(listing);
        while (rows.size() <= row) {
            rows.add(new ArrayList<>(Collections.nCopies(listing.columns().size(), "")));
        }
        rows.get(row).set(column, text.strip());
        while (!rows.isEmpty() && isBlank(rows.getLast())) {
            rows.removeLast();
        }
    }

    /** Takes a picture, which is copied beside the profile when that is saved; or none. */
    public void useLogo(Optional<Path> picture) {
        newLogo = picture;
        set(Setting.LOGO, picture.map(file -> file.getFileName().toString()).orElse(""));
    }

    /** Where the logo is now. */
    public Optional<Path> logo() {
        return newLogo.or(() -> get(Setting.LOGO).isEmpty() ? Optional.empty() : start.logo());
    }

    /** The profile that it stands for; a failure names the first text, or table and row, that cannot be read. */
    public LabProfile read() throws Failure {
        var reader = new ProfileReader(start.file());
        for (Setting setting : Setting.values()) {
            reader.at(cause -> LabProfile.MESSAGES.text("draft.at", setting.label(), cause));
            String text = get(setting).strip();
            boolean many = setting == Setting.ADDRESS || setting == Setting.ACCREDITED;
            for (String line : many ? text.lines().filter(one -> !one.isBlank()).toList() : List.of(text)) {
                reader.readSetting(setting.name().toLowerCase(Locale.ROOT).replace('_', ' '), line.strip());
            }
        }
        for (int row : filled(Listing.SIGNATORIES)) {
            reader.readSetting("signatory", String.join("|", named(reader, Listing.SIGNATORIES, row)));
        }
        for (Listing listing : List.of(Listing.CONTAINERS, Listing.TESTS)) {
            reader.open(listing.name());
            for (int row : filled(listing)) {
                List<String> cells = named(reader, listing, row);
                require(reader, listing, cells, 1);
                reader.readNamed(cells.get(0), cells.get(1));
            }
        }
        readEquipment(reader);
        return reader.profile();
    }

    /** Saves the profile and any new logo. It is refused where the file has changed since the draft began. */
    public LabProfile save() throws Failure {
        LabProfile now = Files.exists(start.file()) ? LabProfile.load(start.file()) : start;
        if (!now.equals(start)) {
            throw new Failure(LabProfile.MESSAGES.text("draft.overtaken", start.file()));
        }
        read();
        if (newLogo.isPresent()) {
            set(Setting.LOGO, copyBeside(newLogo.get()));
        }
        LabProfile profile = read();
        profile.save();
        return profile;
    }

    /** No other file is replaced. */
    private String copyBeside(Path picture) throws Failure {
        String name = picture.getFileName().toString().strip();
        Path copy = start.file().toAbsolutePath().resolveSibling(name);
        try {
            Files.createDirectories(copy.getParent());
            for (int number = 2; Files.exists(copy) && Files.mismatch(copy, picture) >= 0; number++) {
                copy = copy.resolveSibling(number + "-" + name);
            }
            if (!Files.exists(copy)) {
                AtomicFile.write(copy, out -> Files.copy(picture, out));
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(copy, e);
        }
        return copy.getFileName().toString();
    }

    private void readEquipment(ProfileReader reader) throws Failure {
        Map<String, List<Integer>> instruments = new LinkedHashMap<>();
        for (int row : filled(Listing.EQUIPMENT)) {
            String name = named(reader, Listing.EQUIPMENT, row).getFirst();
            String known = instruments.keySet().stream()
                    .filter(one -> LabProfile.same(one, name))
                    .findFirst()
                    .orElse(name);
            instruments.computeIfAbsent(known, none -> new ArrayList<>()).add(row);
        }
        for (Map.Entry<String, List<Integer>> instrument : instruments.entrySet()) {
            reader.open("equipment " + instrument.getKey());
            String until = "";
            for (int row : instrument.getValue()) {
                List<String> cells = named(reader, Listing.EQUIPMENT, row);
                if (!cells.get(1).isEmpty() && !cells.get(1).equals(until)) {
                    if (!until.isEmpty()) {
                        throw reader.refusal("draft.two-dates", instrument.getKey(), until);
                    }
                    until = cells.get(1);
                    reader.readNamed("calibrated until", until);
                }
                if (!isBlank(cells.subList(2, cells.size()))) {
                    require(reader, Listing.EQUIPMENT, cells, 2);
                    require(reader, Listing.EQUIPMENT, cells, 3);
                    reader.readNamed(cells.get(2), (cells.get(3) + " " + cells.get(4)).strip());
                }
            }
        }
    }

    /** A row's cells, of which the first must be given. The reader's refusals name the row from here on. */
    private List<String> named(ProfileReader reader, Listing listing, int row) throws Failure {
        reader.at(cause -> LabProfile.MESSAGES.text("draft.in-row", listing.label(), row + 1, cause));
        require(reader, listing, rowsOf(listing).get(row), 0);
        return rowsOf(listing).get(row);
    }

    private static void require(ProfileReader reader, Listing listing, List<String> cells, int column) throws Failure {
        if (cells.get(column).isEmpty()) {
            throw reader.refusal("draft.empty", listing.columns().get(column));
        }
    }

    private int[] filled(Listing listing) {
        return IntStream.range(0, rows(listing))
                .filter(row -> !isBlank(rowsOf(listing).get(row)))
                .toArray();
    }

    private void add(Listing listing, String... cells) {
        rowsOf(listing).add(new ArrayList<>(List.of(cells)));
    }

    private List<List<String>> rowsOf(Listing listing) {
        return Objects.requireNonNull(listings.get(listing));
    }

    private static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }
}
