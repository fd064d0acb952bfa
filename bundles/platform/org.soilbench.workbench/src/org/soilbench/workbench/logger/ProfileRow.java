package org.soilbench.workbench.logger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.ImportProfile;
import org.soilbench.sheets.Proposal;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Chooses the profile to start from: one proposed from the file, one that is shipped, or a saved one. */
final class ProfileRow {
    private static final Words WORDS = Words.of(ProfileRow.class);
    private static final String SAVED = "logger.profiles";
    private static final String EXTENSION = "profile";
    private static final String PROPOSED = "";

    private final LoggerDialog dialog;
    private final Tasks tasks;
    private final Settings settings;
    private final Combo list;
    /** Names of shipped profiles, and paths of saved ones. */
    private final List<String> choices = new ArrayList<>();

    ProfileRow(Composite parent, LoggerDialog dialog, Tasks tasks, Settings settings) {
        this.dialog = dialog;
        this.tasks = tasks;
        this.settings = settings;
        var row = Widgets.widen(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
        list = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(list);
        list.addListener(SWT.Selection, event -> apply());
        Widgets.button(row, WORDS.get("profile.open"), this::open);
        Widgets.button(row, WORDS.get("profile.save"), this::save);
        Label description = Widgets.paragraph(row, "");
        description.setForeground(Palette.WARNING);
        dialog.restarts().add(row, plan -> {
            description.setText(Words.literal(describe(plan.profile())));
            description.requestLayout();
        });
        list(PROPOSED);
    }

    /** Replaces the plan's profile with the one that is chosen. */
    void apply() {
        String choice = choices.get(list.getSelectionIndex());
        Plan asked = dialog.plan();
        tasks.queue(
                WORDS.get("task.reading"),
                progress -> choice.equals(PROPOSED) ? propose(asked) : ImportProfile.find(choice),
                profile -> {
                    if (!list.isDisposed() && dialog.plan().table().equals(asked.table())) {
                        dialog.restart(dialog.plan().with(profile));
                    }
                });
    }

    private static ImportProfile propose(Plan plan) {
        try {
            return Proposal.of(plan.files().getFirst(), plan.table()).profile();
        } catch (Failure unreadable) {
            // The trial says why, and another encoding or separator may yet read it.
            return Plan.BLANK;
        }
    }

    private static String describe(ImportProfile profile) {
        return profile.description().startsWith("GDSLAB") ? WORDS.get("profile.gdslab") : profile.description();
    }

    private void list(String chosen) {
        choices.clear();
        choices.add(PROPOSED);
        choices.addAll(ImportProfile.SHIPPED);
        choices.addAll(saved());
        list.setItems(choices.stream().map(ProfileRow::name).toArray(String[]::new));
        list.select(Math.max(0, choices.indexOf(chosen)));
    }

    private static String name(String choice) {
        if (choice.equals(PROPOSED)) {
            return WORDS.get("profile.proposed");
        }
        return ImportProfile.SHIPPED.contains(choice)
                ? choice.toUpperCase(Locale.ROOT)
                : String.valueOf(Path.of(choice).getFileName());
    }

    private List<String> saved() {
        return settings.get(SAVED)
                .lines()
                .filter(path -> Files.isRegularFile(Path.of(path)))
                .toList();
    }

    private void open() {
        new FileChooser(settings)
                .open(WORDS.get("profile.openTitle"), EXTENSION)
                .ifPresent(
                        file -> tasks.run(WORDS.get("task.reading"), progress -> ImportProfile.read(file), readable -> {
                            remember(file);
                            if (!list.isDisposed()) {
                                apply();
                            }
                        }));
    }

    private void save() {
        ImportProfile profile = dialog.plan().readings().profile();
        new FileChooser(settings)
                .save(
                        WORDS.get("profile.saveTitle"),
                        dialog.plan().target().module().type(),
                        EXTENSION)
                .ifPresent(file -> tasks.queue(
                        WORDS.get("profile.saveTitle"),
                        progress -> {
                            profile.write(file);
                            return file;
                        },
                        this::remember));
    }

    private void remember(Path file) {
        String path = file.toAbsolutePath().toString();
        settings.set(
                SAVED,
                Stream.concat(Stream.of(path), saved().stream()).distinct().collect(Collectors.joining("\n")));
        if (!list.isDisposed()) {
            list(path);
        }
    }
}
