package org.soilbench.exchange.ags4.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits a line into fields. A CSV library will not do: a broken quote is mended from the number of fields that are due. */
final class Fields {
    private Fields() {}

    /** The fields of a well-formed line, quoted or not; none where a quote is open or stray. */
    static List<String> strictly(String line) {
        List<String> fields = new ArrayList<>();
        for (int start = 0; start <= line.length(); ) {
            boolean quoted = line.startsWith("\"", start);
            int end = quoted ? afterClosingQuote(line, start) : nextComma(line, start);
            if (end < 0 || end < line.length() && line.charAt(end) != ',') {
                return List.of();
            }
            String field = quoted ? line.substring(start + 1, end - 1) : line.substring(start, end);
            if (!quoted && field.contains("\"")) {
                return List.of();
            }
            fields.add(field.replace("\"\"", "\""));
            start = end + 1;
        }
        return fields;
    }

    /** The fields of a line in which only a comma between two quotes parts them, so that any other quote is text. */
    static List<String> loosely(String line) {
        if (line.length() < 2 || !line.startsWith("\"") || !line.endsWith("\"")) {
            return List.of();
        }
        return Arrays.stream(line.substring(1, line.length() - 1).split("\"[ \t]*,[ \t]*\"", -1))
                .map(field -> field.replace("\"\"", "\""))
                .toList();
    }

    private static int nextComma(String line, int start) {
        int comma = line.indexOf(',', start);
        return comma < 0 ? line.length() : comma;
    }

    private static int afterClosingQuote(String line, int opening) {
        int quote = line.indexOf('"', opening + 1);
        while (quote >= 0 && line.startsWith("\"", quote + 1)) {
            quote = line.indexOf('"', quote + 2);
        }
        return quote < 0 ? -1 : quote + 1;
    }
}
