package org.soilbench.workbench.issue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.profile.Laboratory;
import org.soilbench.project.Project;
import org.soilbench.report.Reports;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Choice;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Who signs an issue, why it replaces the last, and what files it has. */
final class IssueForm {
    private static final Words WORDS = Words.of(IssueForm.class);
    private static final String TEMPLATE = "issueTemplate";

    private final Combo signatory;
    private final Choice<String> template;
    private final Choice<String> language;
    private final Button withExchange;
    private final Composite reasonRow;
    private final org.eclipse.swt.widgets.Text reason;

    IssueForm(Composite parent, Session session, Settings settings, Runnable signatoryChanged, Runnable reasonChanged) {
        Project project = session.project().orElseThrow();
        Laboratory lab = session.lab().laboratory();
        Composite row = Widgets.row(parent);
        new Label(row, SWT.NONE).setText(WORDS.get("form.signatory"));
        signatory = new Combo(row, SWT.DROP_DOWN);
        signatory.setLayoutData(new RowData(170, SWT.DEFAULT));
        offer(lab, lab.person(project.user()).name());
        session.labs()
                .add(
                        row,
                        changed -> offer(
                                changed.laboratory(),
                                changed.laboratory().person(signatory()).name()));
        signatory.addModifyListener(event -> signatoryChanged.run());
        Map<String, String> templates = templates(new Reports(project.engine()));
        template = new Choice<>(
                row, WORDS.get("form.template"), List.copyOf(templates.keySet()), id -> templates.getOrDefault(id, id));
        template.choose(settings.get(TEMPLATE)::equals).onChange(() -> settings.set(TEMPLATE, template()));
        language = Choice.ofLanguages(row, WORDS.get("form.language"), session.reportLanguage());
        List<Plugin> formats = project.engine().catalog().ofKind("exchange");
        String names = formats.stream().map(format -> Words.show(format.name())).collect(Collectors.joining(", "));
        withExchange = Widgets.tick(row, WORDS.get("form.exchange", names), !formats.isEmpty(), () -> {});
        withExchange.setVisible(!formats.isEmpty());
        reasonRow = Widgets.widen(Widgets.panel(parent, 2, 0));
        reason = Widgets.widen(Widgets.field(reasonRow, WORDS.get("form.reason"), ""));
        reason.setMessage(WORDS.get("form.reasonHint"));
        reason.addModifyListener(event -> reasonChanged.run());
    }

    void askReason(boolean asked) {
        Widgets.show(reasonRow, asked);
    }

    void forgetReason() {
        reason.setText("");
    }

    String signatory() {
        return signatory.getText().strip();
    }

    String reason() {
        return reason.getText();
    }

    String template() {
        return template.chosen();
    }

    String language() {
        return language.chosen();
    }

    boolean withExchange() {
        return withExchange.getSelection();
    }

    private void offer(Laboratory lab, String chosen) {
        signatory.setItems(
                lab.signatories().stream().map(Laboratory.Signatory::name).toArray(String[]::new));
        signatory.setText(chosen);
    }

    /** With none installed it is the default, so that issuing says what is missing. */
    private static Map<String, String> templates(Reports reports) {
        Map<String, String> names = new LinkedHashMap<>();
        reports.templates().forEach(template -> names.put(template.type(), Words.show(template.name())));
        names.remove(Reports.WORKSHEET);
        return names.isEmpty() ? Map.of(Reports.DEFAULT, Reports.DEFAULT) : names;
    }
}
