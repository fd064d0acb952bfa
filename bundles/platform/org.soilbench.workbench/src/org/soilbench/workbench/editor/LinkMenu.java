package org.soilbench.workbench.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.widgets.Menu;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.project.Link;
import org.soilbench.project.Offers;
import org.soilbench.project.Offers.Offer;
import org.soilbench.project.Titles;
import org.soilbench.project.design.DesignValue;
import org.soilbench.units.Unit;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.design.DesignValueDialog;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Picker;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** What the user can do about the link of one field, cell or table. */
record LinkMenu(Session session, Tasks tasks, Settings settings, OpenRecord open) {
    private static final Words WORDS = Words.of(LinkMenu.class);

    void fill(Menu menu, Place place) {
        boolean whole = place.name().isEmpty();
        if (canLink(place)) {
            Widgets.item(menu, WORDS.get(whole ? "link.chooseRows" : "link.choose"), () -> choose(place));
        }
        if (takesDesignValue(place)) {
            Widgets.item(menu, WORDS.get("link.design"), () -> design(place));
        }
        linkAt(place).ifPresent(link -> {
            Widgets.item(menu, WORDS.get("link.show"), () -> showSource(link));
            Widgets.item(menu, WORDS.get("link.drop"), () -> open.store("link", edit -> edit.unlink(place)))
                    .setEnabled(open.draft().editable());
        });
    }

    void open(Place place) {
        boolean considered = linkAt(place)
                .filter(link -> link.sources().size() > 1 || link.rule() == Link.Rule.OWN)
                .isPresent();
        if (considered && takesDesignValue(place)) {
            design(place);
        } else if (linkAt(place).isPresent()) {
            showSource(linkAt(place).get());
        } else if (canLink(place)) {
            choose(place);
        }
    }

    /** Lets the user pick from all that the project offers. A table may take the rows of several records. */
    void choose(Place place) {
        Declared input = open.draft().form().at(place).orElseThrow();
        tasks.queue(WORDS.get("task.offers"), progress -> Offers.to(open.project(), open.record(), place), offers -> {
            List<Offer> usable =
                    offers.stream().filter(offer -> offer.withheld().isEmpty()).toList();
            if (usable.isEmpty()) {
                String why = offers.stream()
                        .findFirst()
                        .flatMap(Offer::withheld)
                        .map(Words::sentence)
                        .orElse("");
                Notices.inform((WORDS.get("link.none", input.label()) + "\n\n" + why).strip());
                return;
            }
            var picker = new Picker<>(
                    WORDS.get("link.title", input.label()),
                    WORDS.get("link.action"),
                    usable,
                    offer -> describe(offer, input));
            List<Offer> chosen = input instanceof Field ? picker.one().stream().toList() : picker.several();
            if (!chosen.isEmpty()) {
                open.store(
                        "link",
                        edit -> edit.link(Link.to(
                                place, chosen.stream().map(Offer::source).toList())));
            }
        });
    }

    private void design(Place place) {
        Field field = open.draft().form().field(place).orElseThrow();
        tasks.queue(WORDS.get("task.offers"), progress -> Offers.to(open.project(), open.record(), place), offers -> {
            if (offers.isEmpty()) {
                Notices.inform(WORDS.get("link.none", field.label()));
                return;
            }
            double present = open.draft().input().get(place) instanceof Double number ? number : Double.NaN;
            var dialog = new DesignValueDialog(
                    open.project(), field, offers, linkAt(place), present, new Amounts(settings.units()));
            if (dialog.ask()) {
                DesignValue chosen = dialog.value();
                open.store("link", edit -> chosen.applyTo(edit, place));
            }
        });
    }

    private boolean takesDesignValue(Place place) {
        return canLink(place)
                && open.draft()
                        .form()
                        .field(place)
                        .filter(field -> field.kind() == Field.Kind.NUMBER)
                        .isPresent();
    }

    private String describe(Offer offer, Declared input) {
        Object value = Objects.requireNonNullElse(offer.source().value(), "");
        String amount = input instanceof Field field
                ? (Words.show(field.reported(value)) + " "
                                + Unit.of(field.unit()).pretty())
                        .strip()
                : WORDS.get("link.rows", value);
        return WORDS.get(
                "link.offer",
                Titles.full(open.project(), offer.record()),
                offer.label(),
                amount,
                Titles.of(offer.record().getStatus()));
    }

    private void showSource(Link link) {
        open.project().find(link.sources().getFirst().record()).ifPresent(session::reveal);
    }

    private boolean canLink(Place place) {
        return open.draft().editable()
                && open.draft()
                        .form()
                        .at(place)
                        .filter(input -> !input.quantities().isEmpty())
                        .isPresent();
    }

    private Optional<Link> linkAt(Place place) {
        return open.snapshot()
                .flatMap(read -> read.view().content().linkAt(place))
                .filter(link -> link.place().equals(place));
    }
}
