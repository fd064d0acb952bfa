package org.soilbench.report.layout;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** A module's help page, whose four sections are its apparatus, procedure, method and references. */
public final class Help {
    /** The sections, in the page's order. */
    public enum Section {
        APPARATUS,
        PROCEDURE,
        METHOD,
        REFERENCES
    }

    private final Optional<Plugin> module;
    private final String language;

    private Help(Optional<Plugin> module, String language) {
        this.module = module;
        this.language = language;
    }

    static Help of(Catalog catalog, String type, String language) throws Failure {
        return new Help(catalog.module(type), language);
    }

    /** None where the module is not installed or has no page. */
    private List<String> blocks(Section section) throws Failure {
        Optional<URL> page = module.flatMap(plugin -> plugin.help(language));
        if (page.isEmpty()) {
            return List.of();
        }
        String[] sections = module.orElseThrow().read(page.get()).split("(?m)^## .*$");
        return section.ordinal() + 1 < sections.length
                ? List.of(sections[section.ordinal() + 1].replace("\r", "").split("\n *\n|\n(?=- )"))
                : List.of();
    }

    /** A section's paragraphs, lists and formulae. */
    public Part part(Section section) throws Failure {
        List<Part> parts = new ArrayList<>();
        for (String block : blocks(section)) {
            String text = block.strip();
            if (block.replaceFirst("^\n+", "").startsWith("    ")) {
                parts.add(Part.words("formula", text.replaceAll("\n +", "\n")));
            } else if (text.startsWith("- ")) {
                parts.add(item("•", plain(text.substring(2))));
            } else {
                parts.add(Part.words(text.endsWith(":") || text.endsWith("：") ? "lead-in" : "paragraph", plain(text)));
            }
        }
        return Part.stack("", parts);
    }

    /** A section's paragraphs and the items of its lists, as texts. */
    public List<String> items(Section section) throws Failure {
        return blocks(section).stream()
                .map(block -> plain(block.strip().replaceFirst("^- ", "")))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** An item of a list, after its bullet or number. */
    public static Part item(String mark, String text) {
        return Part.row("", List.of(1.0, 24.0), Cell.of("bullet", mark), Cell.of("item", text));
    }

    private static String plain(String text) {
        return text.replaceAll("\\s*\n\\s*", " ").replace("`", "");
    }
}
