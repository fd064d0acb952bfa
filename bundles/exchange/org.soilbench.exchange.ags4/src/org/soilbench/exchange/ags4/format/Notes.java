package org.soilbench.exchange.ags4.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/** What was tolerated or passed over, for the user. */
public final class Notes {
    private static final Messages MESSAGES = Messages.of(Notes.class);
    private static final int MOST_OF_A_KIND = 500;

    private final String file;
    private final Map<List<Object>, Note> notes = new LinkedHashMap<>();
    private final Map<String, Integer> kinds = new HashMap<>();

    private record Note(int line, Text text, List<Integer> further) {}

    /** @param file what to put before each note */
    public Notes(String file) {
        this.file = file;
    }

    public static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }

    /** Notes something once, with the first of its lines and how many more there are. */
    public void at(int line, String key, Object... arguments) {
        List<Object> identity = List.of(key, List.of(arguments));
        Note known = notes.get(identity);
        if (known != null) {
            known.further().add(line);
        } else if (kinds.merge(key, 1, Integer::sum) <= MOST_OF_A_KIND) {
            notes.put(identity, new Note(line, text(key, arguments), new ArrayList<>()));
        }
    }

    /** Notes something about the file as a whole. */
    public void add(String key, Object... arguments) {
        at(0, key, arguments);
    }

    /** Notes a row that is left out. Each has a note of its own, since someone must look it up. */
    public void lost(int line, String key, Object... arguments) {
        at(line, key, Stream.concat(Stream.of(arguments), Stream.of(line)).toArray());
    }

    public Failure refusal(String key, Object... arguments) {
        return new Failure(text("note.file", file, text(key, arguments)));
    }

    public List<Text> all() {
        List<Text> all = new ArrayList<>();
        notes.values().forEach(note -> all.add(worded(note)));
        int unlisted = kinds.values().stream()
                .mapToInt(count -> Math.max(0, count - MOST_OF_A_KIND))
                .sum();
        if (unlisted > 0) {
            all.add(text("note.file", file, text("note.unlisted", unlisted)));
        }
        return all;
    }

    private Text worded(Note note) {
        if (note.line() == 0) {
            return text("note.file", file, note.text());
        }
        return note.further().isEmpty()
                ? text("note.line", file, note.line(), note.text())
                : text("note.lines", file, note.line(), note.further().size(), note.text());
    }
}
