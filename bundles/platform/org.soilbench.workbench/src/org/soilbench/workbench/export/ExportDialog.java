package org.soilbench.workbench.export;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.workbench.kit.Choice;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Asks for the form of an export. */
final class ExportDialog extends Prompt {
    private static final Words WORDS = Words.of(ExportDialog.class);
    private static final List<String> SUMMARIES = List.of("xlsx", "csv");

    private final List<String> extensions;
    private String extension;
    private String language;

    ExportDialog(List<String> written, String language) {
        super(WORDS.get("export.title"), WORDS.get("export.action"));
        extensions = Stream.concat(written.stream().sorted(Comparator.comparing(SUMMARIES::contains)), Stream.of(""))
                .toList();
        extension = extensions.getFirst();
        this.language = language;
    }

    /** Empty for a folder of sheets. */
    String extension() {
        return extension;
    }

    String language() {
        return language;
    }

    @Override
    protected void fill(Composite area) {
        List<Button> options = extensions.stream().map(one -> option(area, one)).toList();
        Choice<String> languages = Choice.ofLanguages(area, WORDS.get("export.language"), language);
        languages.onChange(() -> language = languages.chosen());
        languages.control().setEnabled(!isExchange(extension));
        options.forEach(option ->
                option.addListener(SWT.Selection, event -> languages.control().setEnabled(!isExchange(extension))));
    }

    private Button option(Composite area, String one) {
        String key = isExchange(one) ? "form.exchange" : "form." + (one.isEmpty() ? "sheets" : one);
        var option = new Button(area, SWT.RADIO);
        option.setText(WORDS.get(key, one.toUpperCase(Locale.ROOT), one));
        option.setSelection(one.equals(extension));
        option.addListener(SWT.Selection, event -> extension = option.getSelection() ? one : extension);
        ((GridData) Widgets.note(area, WORDS.get(key + ".note"), 480).getLayoutData()).horizontalIndent = 24;
        return option;
    }

    private static boolean isExchange(String extension) {
        return !extension.isEmpty() && !SUMMARIES.contains(extension);
    }
}
