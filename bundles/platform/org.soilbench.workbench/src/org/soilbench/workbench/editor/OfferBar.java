package org.soilbench.workbench.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Link;
import org.soilbench.project.Suggestions;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Icons;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.tree.NextSteps;

/** At the foot of the editor: the links that can be made in one click, and the analyses that the sample is ready for. */
final class OfferBar {
    private static final Words WORDS = Words.of(OfferBar.class);

    private final OpenRecord open;
    private final Session session;
    private final Tasks tasks;
    private final Composite bar;
    private List<Object> askedFor = List.of();
    private Offered shown = new Offered(List.of(), List.of(), List.of());

    private record Offered(List<Link> links, List<TableForm> emptyTables, List<SoilModule> analyses) {}

    OfferBar(Composite parent, OpenRecord open, Session session, Tasks tasks) {
        this.open = open;
        this.session = session;
        this.tasks = tasks;
        bar = Widgets.widen(Widgets.panel(parent, 1, 0));
        bar.setBackground(Palette.CALCULATED);
        RowLayoutFactory.fillDefaults().margins(10, 4).spacing(10).center(true).applyTo(bar);
        Widgets.show(bar, false);
    }

    /** Looks again only where the answer may differ, and so not for each reading typed. */
    void refresh() {
        SoilRecord record = open.record();
        if (!(record.eContainer() instanceof Holder holder) || !session.isWritable()) {
            return;
        }
        Draft draft = open.draft();
        List<String> neighbours = open.project().children(holder.getRecords()).stream()
                .map(other -> other == record ? "" : other.getOutcome())
                .toList();
        List<Object> state = List.of(
                neighbours,
                draft.editable(),
                draft.input().fields().keySet(),
                draft.input().tables().keySet(),
                draft.sources().keySet(),
                draft.outcome().map(outcome -> outcome.results().fields().keySet()));
        if (!state.equals(askedFor)) {
            askedFor = state;
            tasks.run(WORDS.get("task.offers"), progress -> look(holder, draft), offered -> {
                if (askedFor == state && !bar.isDisposed()) {
                    show(offered, holder);
                }
            });
        }
    }

    private Offered look(Holder holder, Draft draft) {
        List<TableForm> tables = draft.form().tables().stream()
                .filter(table -> draft.editable() && !table.quantities().isEmpty())
                .filter(table -> !draft.input().tables().containsKey(table.name()))
                .toList();
        try {
            List<Link> links = draft.editable() && open.project().contains(open.record())
                    ? Suggestions.forRecord(open.project(), open.record())
                    : List.of();
            return new Offered(links, tables, NextSteps.of(open.project(), holder));
        } catch (Failure unreadable) {
            // An offer is a convenience, and the record that cannot be read says so when it is opened.
            return new Offered(List.of(), tables, List.of());
        }
    }

    private void show(Offered offered, Holder holder) {
        if (offered.equals(shown)) {
            return;
        }
        shown = offered;
        Widgets.refill(bar, () -> {
            new Label(bar, SWT.NONE).setImage(Icons.get("link"));
            if (!offered.links().isEmpty()) {
                Widgets.link(
                        bar, describe(offered.links()), () -> open.store("link", edit -> edit.link(offered.links())));
            }
            for (TableForm table : offered.emptyTables()) {
                Widgets.link(
                        bar, WORDS.get("offer.rows", table.label()), () -> open.openLink(Place.table(table.name())));
            }
            NextSteps.offer(bar, session, holder, offered.analyses());
        });
        Widgets.show(bar, bar.getChildren().length > 1);
        bar.requestLayout();
    }

    private String describe(List<Link> links) {
        String sources = links.stream()
                .flatMap(link -> open.project().find(link.sources().getFirst().record()).stream())
                .distinct()
                .map(source -> Words.show(Titles.of(open.project(), source)))
                .collect(Collectors.joining(WORDS.get("offer.and")));
        return links.size() == 1
                ? WORDS.get(
                        "offer.one",
                        open.draft()
                                .form()
                                .at(links.getFirst().place())
                                .map(Declared::label)
                                .orElse(Text.EMPTY),
                        sources)
                : WORDS.get("offer.several", links.size(), sources);
    }
}
