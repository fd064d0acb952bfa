package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;
import org.soilbench.report.part.impl.Piece;

/** The numbered chapters and sections of a longer report, and its contents. Ask for them in the order of printing. */
public final class Chapters {
    private final Setting setting;
    private final List<List<Cell>> entries = new ArrayList<>();
    private String number = "";
    private int chapters;
    private int sections;

    /** Starts with no chapter. */
    public Chapters(Setting setting) {
        this.setting = setting;
    }

    /** The heading of the next chapter. */
    public Part chapter(String title) {
        number = Integer.toString(++chapters);
        sections = 0;
        return heading("chapter", 1, number, title);
    }

    /** A chapter; nothing, and no number used, where it has no content. */
    public Part chapter(String title, Part content) {
        return content == Part.NOTHING ? content : Part.stack("", chapter(title), content);
    }

    /** The heading of a chapter outside the count, such as an appendix, whose sections take a letter. */
    public Part unnumbered(String title, String letter) {
        number = letter;
        sections = 0;
        return heading("chapter", 1, "", title);
    }

    /** The next chapter, in the contents and the bookmarks alone: its pages have headings of their own. */
    public Part unprinted(String title) {
        var heading = (Piece.Anchor) chapter(title);
        return Part.anchor(heading.id(), heading.title(), 1, Part.gap(0.1));
    }

    /** The heading of the next section of the chapter. */
    public Part section(String title) {
        return heading("section", 2, number + "." + ++sections, title);
    }

    /** Enters in the contents an anchor that is printed elsewhere. */
    public void list(String anchor, String title, int level) {
        String style = level == 1 ? "contents" : "contents-within";
        entries.add(List.of(Cell.of(style, title), Cell.of(style, Part.pageOf(anchor))));
    }

    /** The contents, on pages of their own. */
    public Part contents() {
        String title = setting.word("heading.contents");
        return Part.stack(
                "own-page",
                Part.anchor("contents", title, 1, Part.words("chapter", title)),
                Part.grid("", List.of(11.0, 1.0), List.of(), List.copyOf(entries)));
    }

    private Part heading(String style, int level, String numbered, String title) {
        String id = "heading" + entries.size();
        String text = Setting.join("  ", List.of(numbered, title));
        list(id, text, level);
        return Part.anchor(id, text, level, Part.words(style, text));
    }
}
