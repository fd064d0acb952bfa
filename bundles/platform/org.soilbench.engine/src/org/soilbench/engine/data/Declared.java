package org.soilbench.engine.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/** What a field and a table have alike: a name, a label and the details of their {@code @Field} annotation. */
public interface Declared {
    String name();

    /** The label for forms and reports: "Dry mass", "D10". */
    Text label();

    Map<String, String> details();

    /** The label on a sheet and in an error: "dry mass", "d10". */
    default Text sheetLabel() {
        return label().with(Text.ENGLISH, Messages.words(name()));
    }

    /** Whether a flag such as {@code required}, {@code summary} or {@code hidden} is set. */
    default boolean is(String flag) {
        return "true".equals(details().get(flag));
    }

    /** A detail, or the empty text. */
    default String detail(String key) {
        return details().getOrDefault(key, "");
    }

    /** A detail that lists several things with commas between. */
    default List<String> list(String key) {
        return Arrays.stream(detail(key).split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The quantities that a result offers or an input takes. */
    default List<String> quantities() {
        return list("quantity");
    }
}
