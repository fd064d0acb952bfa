package org.soilbench.workbench.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SitePackage;
import org.soilbench.project.Titles;
import org.soilbench.sheets.Typing;
import org.soilbench.units.UnitSystem;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Asks for some of a part's own attributes, such as a sample's reference and depth. */
final class AttributesDialog extends Prompt {
    private static final Words WORDS = Words.of(AttributesDialog.class);
    private static final SitePackage MODEL = SitePackage.eINSTANCE;
    private static final List<EAttribute> DEPTHS = List.of(MODEL.getSample_Top(), MODEL.getSample_Base());
    private static final List<EAttribute> DATES =
            List.of(MODEL.getSample_SampledOn(), MODEL.getSample_ReceivedOn(), MODEL.getSoilRecord_DueOn());
    private static final List<EAttribute> PARAGRAPHS =
            List.of(MODEL.getSite_ReportAbstract(), MODEL.getSite_ReportConclusion());

    private final Map<EAttribute, String> given;
    private final Map<EAttribute, String> values;
    private final Set<EAttribute> required;
    private Consumer<String> complain = complaint -> {};

    /** @param values the attributes in their order, with what they start as */
    AttributesDialog(String title, String action, Map<EAttribute, String> values, Set<EAttribute> required) {
        super(title, action);
        given = values;
        this.values = new LinkedHashMap<>(values);
        this.required = required;
    }

    /** The values that these attributes of a part have. */
    static Map<EAttribute, String> valuesOf(Node node, List<EAttribute> attributes) {
        Map<EAttribute, String> values = new LinkedHashMap<>();
        attributes.forEach(attribute -> values.put(attribute, String.valueOf(node.eGet(attribute))));
        return values;
    }

    /** What was typed. What was left alone is not touched, for a client's keys are kept character for character. */
    String value(EAttribute attribute) {
        try {
            return read(attribute);
        } catch (Failure unreadable) {
            throw new IllegalStateException("the dialog closed on a value that it refuses", unreadable);
        }
    }

    /** Gives a part those of the values that it has attributes for. */
    void applyTo(Node node) {
        values.keySet().stream()
                .filter(node.eClass().getEAllAttributes()::contains)
                .forEach(attribute -> node.eSet(attribute, value(attribute)));
    }

    @Override
    protected void fill(Composite area) {
        Composite form = Widgets.stretch(new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 5).applyTo(form);
        boolean focused = false;
        for (EAttribute attribute : values.keySet()) {
            Widgets.label(form, label(attribute), Palette.plain());
            boolean paragraph = PARAGRAPHS.contains(attribute);
            var text = new Text(form, SWT.BORDER | (paragraph ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
            GridDataFactory.fillDefaults()
                    .grab(true, paragraph)
                    .hint(360, paragraph ? 60 : SWT.DEFAULT)
                    .applyTo(text);
            text.setText(values.get(attribute));
            text.setMessage(DATES.contains(attribute) ? WORDS.get("hint.date") : "");
            text.addListener(SWT.Traverse, event -> event.doit |= paragraph && event.character == SWT.TAB);
            text.addModifyListener(event -> {
                values.put(attribute, text.getText());
                validate();
            });
            if (!focused && text.getText().isEmpty() && !required.isEmpty()) {
                focused = true;
                text.setFocus();
            }
        }
        Label complaint = Widgets.paragraph(area, "");
        complaint.setForeground(Palette.ERROR);
        complain = words -> complaint.setText(Words.literal(words));
    }

    @Override
    protected boolean isComplete() {
        for (EAttribute attribute : values.keySet()) {
            try {
                read(attribute);
            } catch (Failure unreadable) {
                complain.accept(label(attribute) + ": " + Words.show(unreadable.text()));
                return false;
            }
        }
        complain.accept("");
        return required.stream().noneMatch(attribute -> values.get(attribute).isBlank());
    }

    private String read(EAttribute attribute) throws Failure {
        String text = values.get(attribute);
        if (text.equals(given.get(attribute))) {
            return text;
        }
        text = text.strip();
        boolean plainDepth = text.matches("\\d+(\\.\\d+)?");
        if (text.isEmpty() || !DATES.contains(attribute) && (!DEPTHS.contains(attribute) || plainDepth)) {
            return text;
        }
        Field kind = Engine.HEADER
                .field(DATES.contains(attribute) ? "testedOn" : "depth")
                .orElseThrow();
        Object value = Typing.cell(kind, text, UnitSystem.SI);
        return value == null ? "" : kind.typed(value).english();
    }

    private static String label(EAttribute attribute) {
        return attribute == MODEL.getLocation_Identifier()
                ? WORDS.get("label.location")
                : Words.show(Titles.ofAttribute(attribute.getName()));
    }
}
