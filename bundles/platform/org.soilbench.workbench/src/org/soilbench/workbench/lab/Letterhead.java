package org.soilbench.workbench.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.profile.Laboratory;
import org.soilbench.profile.ProfileDraft;
import org.soilbench.profile.ProfileDraft.Setting;
import org.soilbench.workbench.kit.Choice;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The fields of the laboratory's own texts, its logo, and the look of its reports. */
final class Letterhead {
    private static final Words WORDS = Words.of(Letterhead.class);
    private static final int LOGO_HEIGHT = 44;
    private static final int LOGO_WIDTH = 160;

    private final Composite page;
    private final ProfileDraft draft;
    private final Runnable changed;

    /** @param page has two columns */
    Letterhead(Composite page, ProfileDraft draft, FileChooser files, Runnable changed) {
        this.page = page;
        this.draft = draft;
        this.changed = changed;
        line(Setting.NAME, "");
        lines(Setting.ADDRESS, "");
        new Label(page, SWT.NONE).setText(label(Setting.LOGO));
        logo(Widgets.panel(page, 3, 0), files);
        line(Setting.ACCREDITATION, WORDS.get("hint.accreditation"));
        lines(Setting.ACCREDITED, WORDS.get("hint.accredited"));
        line(Setting.REPORT_NUMBER, "");
        hint(WORDS.get("hint.reportNumber"));
        var paper = new Choice<>(
                page, label(Setting.PAPER), List.of(Laboratory.Paper.values()), size -> WORDS.get("paper." + size));
        paper.choose(size -> size.name().equals(draft.get(Setting.PAPER)))
                .onChange(() -> set(Setting.PAPER, paper.chosen().name()));
        Choice<String> language = Choice.ofLanguages(page, label(Setting.LANGUAGE), draft.get(Setting.LANGUAGE));
        language.onChange(() -> set(Setting.LANGUAGE, language.chosen()));
    }

    private void line(Setting setting, String hint) {
        var text = Widgets.widen(Widgets.field(page, label(setting), draft.get(setting)));
        text.setMessage(hint);
        text.addModifyListener(event -> set(setting, text.getText()));
    }

    private void lines(Setting setting, String hint) {
        var text = Widgets.lines(page, label(setting), draft.get(setting), 56);
        text.addModifyListener(event -> set(setting, text.getText()));
        if (!hint.isEmpty()) {
            hint(hint);
        }
    }

    private void hint(String words) {
        Widgets.label(page, "", Palette.plain());
        Widgets.note(page, words, 460);
    }

    private void logo(Composite row, FileChooser files) {
        var picture = new Label(row, SWT.NONE);
        picture.addDisposeListener(
                event -> Optional.ofNullable(picture.getImage()).ifPresent(Image::dispose));
        Consumer<Optional<Path>> use = file -> {
            draft.useLogo(file);
            showLogo(picture);
            changed.run();
        };
        Widgets.button(
                row,
                WORDS.get("logo.choose"),
                () -> files.open(label(Setting.LOGO), "png", "jpg", "jpeg").ifPresent(file -> {
                    if (thumbnail(file).isPresent()) {
                        use.accept(Optional.of(file));
                    } else {
                        Notices.inform(WORDS.get("logo.unreadable", file.getFileName()));
                    }
                }));
        Widgets.button(row, WORDS.get("logo.remove"), () -> use.accept(Optional.empty()));
        showLogo(picture);
    }

    private void showLogo(Label picture) {
        Optional<Image> old = Optional.ofNullable(picture.getImage());
        picture.setImage(null);
        old.ifPresent(Image::dispose);
        draft.logo()
                .flatMap(Letterhead::thumbnail)
                .ifPresentOrElse(
                        small -> picture.setImage(new Image(picture.getDisplay(), small)),
                        () -> picture.setText(Words.literal(draft.logo()
                                .map(file -> WORDS.get("logo.unreadable", file.getFileName()))
                                .orElse(WORDS.get("logo.none")))));
        picture.requestLayout();
    }

    private static Optional<ImageData> thumbnail(Path file) {
        try {
            var full = new ImageData(file.toString());
            double scale = Math.min((double) LOGO_WIDTH / full.width, (double) LOGO_HEIGHT / full.height);
            return Optional.of(
                    full.scaledTo((int) Math.max(1, full.width * scale), (int) Math.max(1, full.height * scale)));
        } catch (SWTException unreadable) {
            return Optional.empty();
        }
    }

    private void set(Setting setting, String text) {
        draft.set(setting, text);
        changed.run();
    }

    private static String label(Setting setting) {
        return Words.show(setting.label());
    }
}
