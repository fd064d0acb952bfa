package org.soilbench.workbench.schedule;

import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.job.Tray;
import org.soilbench.sheets.Typing;
import org.soilbench.units.UnitSystem;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Choice;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** One kind of short test, entered for many samples at once. */
public final class TrayPart {
    private static final Words WORDS = Words.of(TrayPart.class);

    private final Session session;
    private final Settings settings;
    private final Composite page;
    private List<Tray> trays = List.of();
    private List<SoilRecord> selected = List.of();
    private Optional<TrayGrid> grid = Optional.empty();

    @Inject
    TrayPart(Composite parent, Session session, Settings settings) {
        this.session = session;
        this.settings = settings;
        page = Widgets.panel(parent, 1, 0);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        settings.fill(page, this::fill);
    }

    /** Starts on the first kind of test of which some of the records are unfinished. One record is no new tray. */
    void show(List<Tray> offered, List<SoilRecord> records) {
        if (grid.isPresent() && records.size() <= 1) {
            return;
        }
        trays = offered;
        selected = records;
        Widgets.refill(page, this::fill);
        focus();
    }

    @Focus
    void focus() {
        grid.ifPresentOrElse(TrayGrid::focus, page::forceFocus);
    }

    private void fill() {
        if (trays.isEmpty()) {
            return;
        }
        Project project = session.project().orElseThrow();
        Composite top = Widgets.widen(Widgets.panel(page, 1, 10));
        Composite row = Widgets.row(top);
        var test = new Choice<>(
                        row,
                        WORDS.get("tray.test"),
                        trays,
                        tray -> Words.show(tray.module().name()))
                .choose(tray -> selected.stream().anyMatch(tray::isUnfinished));
        Map<Field, Supplier<String>> shared = Map.ofEntries(
                headerField(row, "testedBy", project.user()),
                headerField(row, "testedOn", LocalDate.now().toString()));
        Widgets.button(row, WORDS.get("tray.all"), () -> grid.ifPresent(TrayGrid::listAll));
        Widgets.button(row, WORDS.get("tray.empty"), () -> grid.ifPresent(TrayGrid::empty));
        Widgets.paragraph(top, WORDS.get("tray.hint")).setForeground(Palette.FAINT);
        Composite body = Widgets.stretch(Widgets.panel(page, 1, 0));
        Runnable start = () -> Widgets.refill(
                body,
                () -> grid = Optional.of(new TrayGrid(
                        body, session, test.chosen(), new Amounts(settings.units()), () -> header(shared), selected)));
        test.onChange(start);
        test.control().addListener(SWT.DefaultSelection, event -> focus());
        start.run();
    }

    /** A text that cannot be read turns red, and is not stored. */
    private static Map.Entry<Field, Supplier<String>> headerField(Composite row, String name, String start) {
        Field field = Engine.HEADER.field(name).orElseThrow();
        var text = Widgets.field(row, Words.show(field.label()), start);
        text.setLayoutData(new RowData(90, SWT.DEFAULT));
        text.addModifyListener(
                event -> text.setForeground(read(field, text.getText()).isPresent() ? Palette.INK : Palette.ERROR));
        return Map.entry(field, text::getText);
    }

    private static Data header(Map<Field, Supplier<String>> shared) {
        Map<String, Object> values = new TreeMap<>();
        shared.forEach((field, typed) -> read(field, typed.get()).ifPresent(value -> values.put(field.name(), value)));
        return new Data(values, Map.of());
    }

    private static Optional<Object> read(Field field, String text) {
        try {
            return Optional.ofNullable(Typing.cell(field, text, UnitSystem.SI));
        } catch (Failure unreadable) {
            return Optional.empty();
        }
    }
}
