package org.soilbench.workbench.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SitePackage;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Asks for the parts of a report that its author writes. They are kept in the project. */
final class TextsDialog extends Prompt {
    private static final Words WORDS = Words.of(TextsDialog.class);
    private static final List<EAttribute> TEXTS =
            List.of(SitePackage.Literals.SITE__REPORT_ABSTRACT, SitePackage.Literals.SITE__REPORT_CONCLUSION);

    private final Site site;
    private final Map<EAttribute, String> typed = new HashMap<>();

    private TextsDialog(Site site) {
        super(WORDS.get("texts.title"), WORDS.get("texts.action"));
        this.site = site;
    }

    static void edit(Session session) {
        var dialog = new TextsDialog(session.project().orElseThrow().site());
        if (dialog.ask()) {
            session.edit("edit", edit -> edit.change(dialog.site, site -> dialog.typed.forEach(site::eSet)));
        }
    }

    @Override
    protected void fill(Composite area) {
        Widgets.note(area, WORDS.get("texts.note"), 460);
        for (EAttribute attribute : TEXTS) {
            var text = Widgets.lines(
                    area,
                    Words.show(Titles.ofAttribute(attribute.getName())),
                    String.valueOf(site.eGet(attribute)),
                    150);
            text.addModifyListener(event ->
                    typed.put(attribute, text.getText().replace("\r\n", "\n").strip()));
        }
    }
}
