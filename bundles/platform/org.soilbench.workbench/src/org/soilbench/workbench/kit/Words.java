package org.soilbench.workbench.kit;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/** The messages of one package, in the language that the user chose. */
public final class Words {
    static final Words KIT = of(Words.class);

    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    private final Messages messages;

    private Words(Messages messages) {
        this.messages = messages;
    }

    /** The {@code messages*.properties} beside a class. Their keys contain a dot. */
    public static Words of(Class<?> neighbour) {
        return new Words(Messages.of(neighbour));
    }

    /** {@link Text#ENGLISH} or {@link Text#CHINESE}. */
    public static String language() {
        return Locale.getDefault(Locale.Category.DISPLAY).getLanguage().equals("zh") ? Text.CHINESE : Text.ENGLISH;
    }

    public static String show(Text text) {
        return text.in(language());
    }

    /** A moment to the minute, in local time. */
    public static String show(Instant time) {
        return MINUTE.format(time.atZone(ZoneId.systemDefault()));
    }

    /** A message that begins in lower case, as the start of a sentence. */
    public static String sentence(Text text) {
        String words = show(text);
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** A user's text for a label, a menu or a tab, which would take an ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public String get(String key, Object... arguments) {
        return show(text(key, arguments));
    }

    /** The message in every language. */
    public Text text(String key, Object... arguments) {
        return messages.text(key, arguments);
    }
}
