package org.soilbench.workbench.editor;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.soilbench.engine.data.Form;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The editor of one record: its inputs on the left, and on the right what they give. */
public final class RecordPart {
    private static final int[] HALVES = {51, 49};
    /** A calculation that ends sooner is not worth fading the results for. */
    private static final int PAUSE_MILLISECONDS = 400;

    private final Session session;
    private final Tasks tasks;
    private final Settings settings;
    private final Parts parts;
    private final MPart part;
    private final OpenRecord open;
    private final Composite page;
    private Optional<Panes> panes = Optional.empty();

    private record Panes(Form form, TitleBar title, OfferBar offers, FitBar fit, InputPane input, ResultPane results) {}

    @Inject
    RecordPart(Composite parent, MPart part, Session session, Tasks tasks, Settings settings, Parts parts) {
        this.session = session;
        this.tasks = tasks;
        this.settings = settings;
        this.parts = parts;
        this.part = part;
        open = new OpenRecord(
                session, tasks, settings, (SoilRecord) part.getTransientData().get(Parts.RECORD));
        page = Widgets.panel(parent, 1, 0);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    }

    @PostConstruct
    void create() {
        open.updates().add(page, any -> refresh());
        open.edits().add(page, any -> part.getTags().remove(Parts.GLANCED));
        Runnable fade = this::fadeIfCalculating;
        open.edits().add(page, any -> page.getDisplay().timerExec(PAUSE_MILLISECONDS, fade));
        session.changes().add(page, touched -> {
            if (touched.stream().anyMatch(this::concerns)) {
                open.reload();
            }
        });
        settings.changes().add(page, any -> {
            panes = Optional.empty();
            open.translate();
        });
        page.addListener(SWT.Activate, event -> select());
        page.addListener(
                SWT.Dispose,
                event -> event.display.asyncExec(() -> {
                    // Or a command would act on the record that was closed, and not on the one in view.
                    if (session.selection().equals(List.of(open.record()))) {
                        parts.activateFront();
                    }
                }));
        label();
        open.reload();
    }

    @Focus
    void focus() {
        select();
        if (!hasFocus()) {
            panes.ifPresentOrElse(built -> built.input().focus(), page::forceFocus);
        }
    }

    private void fadeIfCalculating() {
        if (!page.isDisposed() && open.isCalculating()) {
            open.fade();
            panes.ifPresent(shown -> shown.fit().showFitting());
        }
    }

    /** Commands act on the record that is being worked in. */
    private void select() {
        Parts.markUsed(part);
        if (open.project().contains(open.record())) {
            session.select(List.of(open.record()));
        }
    }

    /** The record and its attachments, what holds it, and its neighbours, whose results it may be offered. */
    private boolean concerns(Node node) {
        EObject holder = open.record().eContainer();
        return holder != null
                && (node == holder
                        || node == holder.eContainer()
                        || node.eContainer() == holder
                        || node.eContainer() == open.record()
                        || node.eContainer() == null);
    }

    private void refresh() {
        if (!open.project().contains(open.record())) {
            return;
        }
        boolean built =
                panes.filter(old -> old.form().equals(open.draft().form())).isPresent();
        boolean focused = page.isFocusControl() || hasFocus();
        if (!built) {
            Widgets.refill(page, this::build);
        }
        label();
        Panes shown = panes.orElseThrow();
        shown.title().refresh();
        shown.input().refresh();
        shown.results().refresh();
        shown.offers().refresh();
        shown.fit().refresh();
        if (!built && focused) {
            shown.input().focus();
        }
    }

    private void build() {
        var title = new TitleBar(page, open, session, parts);

        var fit = new FitBar(page, open);
        var halves = Widgets.stretch(new SashForm(page, SWT.HORIZONTAL));
        halves.setBackground(Palette.RULE);
        var input = new InputPane(halves, open, open.details(), new Amounts(settings.units()));
        var results = new ResultPane(halves, open, settings, tasks, input::reveal);
        halves.setWeights(HALVES);
        // Offers come and go unasked. Above the grids they would move a cell from under the pointer.
        var offers = new OfferBar(page, open, session, tasks);
        panes = Optional.of(new Panes(open.draft().form(), title, offers, fit, input, results));
    }

    private void label() {
        Project project = open.project();
        SoilRecord record = open.record();
        String sample = record.eContainer() instanceof Sample holder ? holder.getReference() : "";
        part.setLabel((sample + " " + Words.show(Titles.of(project, record))).strip());
        part.setTooltip(Words.show(Titles.full(project, record)));
        part.setIconURI("platform:/plugin/org.soilbench.workbench/icons/" + Badges.icon(record) + ".svg");
    }

    private boolean hasFocus() {
        Control focused = page.getDisplay().getFocusControl();
        return focused != null
                && Stream.iterate(focused.getParent(), Objects::nonNull, Control::getParent)
                        .anyMatch(page::equals);
    }
}
