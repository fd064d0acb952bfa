package org.soilbench.cli;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

/** A module's reference in Markdown: its help, and its inputs and results as its model declares them. */
final class ReferencePage {
    private final StringBuilder page = new StringBuilder();

    private ReferencePage() {}

    static String of(SoilModule module) throws Failure {
        var reference = new ReferencePage();
        reference.paragraph("# " + module.name().english());
        reference.paragraph(
                "`type,%s` · %s · Written by `soilbench reference`.".formatted(module.type(), chinese(module.name())));
        reference.form("Input", module.inputForm(), "Takes", ReferencePage::takes);
        reference.form("Results", module.resultForm(), "Reported", ReferencePage::reported);
        Optional<URL> help = module.plugin().help(Text.ENGLISH);
        if (help.isPresent()) {
            reference.paragraph(module.plugin().read(help.get()).strip());
        }
        return reference.page.toString().stripTrailing() + "\n";
    }

    /** A table of modules, each linked to its page. */
    static String index(List<SoilModule> modules) {
        var reference = new ReferencePage();
        reference.paragraph("# Modules");
        reference.paragraph(
                "Written by `soilbench reference`. The Chinese is model-made. A label in camel case, as in `dryMass`, is its key in JSON.");
        reference.page.append("| Type | Kind | Name | 中文 |\n| --- | --- | --- | --- |\n");
        modules.forEach(module -> reference.row(
                "[%1$s](%1$s.md)".formatted(module.type()),
                module.plugin().kind(),
                module.name().english(),
                chinese(module.name())));
        return reference.page.toString();
    }

    private void form(String title, Form form, String heading, Function<Field, String> describe) {
        paragraph("## " + title);
        fields(form.fields(), heading, describe);
        for (TableForm table : form.tables()) {
            if (!table.is("hidden")) {
                String kind = (table.series() ? "series" : "table") + (table.is("required") ? ", required" : "");
                paragraph("`[%s]` %s (%s)"
                        .formatted(table.sheetLabel().english(), chinese(table.label()), kind + linked(table)));
                fields(table.columns(), heading, describe);
            }
        }
    }

    private void fields(List<Field> fields, String heading, Function<Field, String> describe) {
        List<Field> shown = fields.stream()
                .filter(field -> !field.is("hidden") && !field.isImplicit())
                .toList();
        if (!shown.isEmpty()) {
            page.append("| Label | Unit | ").append(heading).append(" | 中文 |\n| --- | --- | --- | --- |\n");
            shown.forEach(field -> row(
                    field.sheetLabel().english(),
                    field.unit(),
                    describe.apply(field) + linked(field),
                    chinese(field.label())));
            page.append('\n');
        }
    }

    private static String takes(Field field) {
        List<String> parts = new ArrayList<>(List.of(kind(field)));
        for (String[] bound : new String[][] {{"above", "> "}, {"min", "≥ "}, {"below", "< "}, {"max", "≤ "}}) {
            if (!field.detail(bound[0]).isEmpty()) {
                parts.add(bound[1] + field.detail(bound[0]));
            }
        }
        Object fallback = field.defaultValue();
        if (fallback != null) {
            parts.add("default "
                    + (fallback instanceof String text
                            ? text
                            : field.typed(fallback).english()));
        }
        for (String[] flag : new String[][] {
            {"required", "required"}, {"parameter", "fitted if empty"}, {"override", "overrides a construction"}
        }) {
            if (field.is(flag[0])) {
                parts.add(flag[1]);
            }
        }
        return String.join(", ", parts);
    }

    private static String reported(Field field) {
        if (field.kind() != Field.Kind.NUMBER) {
            return kind(field);
        }
        return field.detail("step").isEmpty() ? field.figures() + " figures" : "to " + field.detail("step");
    }

    private static String kind(Field field) {
        return switch (field.kind()) {
            case NUMBER -> field.acceptsNonPlastic() ? "number or NP" : "number";
            case WHOLE -> "whole number";
            case FLAG -> "yes or no";
            case TEXT -> "text";
            case DATE -> "date";
            case CHOICE ->
                field.choices().stream()
                        .map(choice -> "`" + choice.value() + "`")
                        .collect(Collectors.joining(" / "));
        };
    }

    private static String linked(Declared declared) {
        return declared.quantities().isEmpty() ? "" : "; links as `" + String.join("`, `", declared.quantities()) + "`";
    }

    private static String chinese(Text label) {
        return label.in(Text.CHINESE);
    }

    private void row(String... cells) {
        for (String cell : cells) {
            page.append("| ").append(cell.replace("|", "\\|")).append(' ');
        }
        page.append("|\n");
    }

    private void paragraph(String text) {
        page.append(text).append("\n\n");
    }
}
