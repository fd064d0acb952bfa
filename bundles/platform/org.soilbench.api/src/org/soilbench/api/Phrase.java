package org.soilbench.api;

import java.util.List;

/**
 * Words for the user, in no language yet: a key into the bundle's {@code OSGI-INF/l10n/*.properties}, or those of a
 * bundle that it requires, and the arguments for {@code {0}}, {@code {1}} and so on.
 *
 * <p>An argument may be a text (printed as it is), a number (to at most four significant figures), a {@link Place}
 * (its label), a literal of the model's enums, another phrase, or a list of these.
 */
public final class Phrase {
    private final String key;
    private final List<Object> arguments;

    private Phrase(String key, List<Object> arguments) {
        this.key = key;
        this.arguments = arguments;
    }

    /** The words with this key. A field's name is the key of its label. */
    public static Phrase of(String key, Object... arguments) {
        return new Phrase(key, List.of(arguments));
    }

    /** A text that is the same in every language, such as a specimen's name or a symbol. */
    public static Phrase literal(String text) {
        return of("literal", text);
    }

    /** The key of the words. */
    public String key() {
        return key;
    }

    /** What fills the gaps in the words. */
    public List<Object> arguments() {
        return arguments;
    }
}
