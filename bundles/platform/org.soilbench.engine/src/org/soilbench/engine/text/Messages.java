package org.soilbench.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilbench.api.Rounding;

/** Labels and messages from UTF-8 properties files, named {@code name.properties} and {@code name_zh_TW.properties}. */
public final class Messages {
    private static final Pattern LANGUAGE = Pattern.compile("_([a-z]{2,3}(?:_[A-Z]{2})?)\\.properties$");
    private static final Pattern WORD_START = Pattern.compile("(?<=.)(?=[A-Z])|(?<=No)(?=\\d)");
    private static final int ARGUMENT_FIGURES = 4;

    private final Map<String, Map<String, String>> byKey = new HashMap<>();
    private final Map<String, Text> labels = new ConcurrentHashMap<>();
    private final List<Messages> fallbacks;

    /** The messages in these files, and then those of the fallbacks. The first file to have a key prevails. */
    public Messages(List<URL> files, List<Messages> fallbacks) {
        this.fallbacks = List.copyOf(fallbacks);
        files.forEach(this::read);
    }

    /** The messages in the {@code messages*.properties} beside a class of the platform. */
    public static Messages of(Class<?> neighbour) {
        List<URL> files = Stream.of("messages.properties", "messages_zh_TW.properties")
                .map(neighbour::getResource)
                .filter(Objects::nonNull)
                .toList();
        return new Messages(files, List.of());
    }

    /** A name in lower-case words, as on a sheet: {@code dryMass} is "dry mass". */
    public static String words(String name) {
        return WORD_START.matcher(name).replaceAll(" ").replace('-', ' ').toLowerCase(Locale.ROOT);
    }

    /** The message with a key. An argument may be a {@link Text}, a number or anything to print as it is. */
    public Text text(String key, Object... arguments) {
        List<Text> filling = Arrays.stream(arguments).map(Messages::argument).toList();
        Text pattern = key.contains(".") ? find(key).orElseGet(() -> unknown(key, filling)) : label(key);
        if (filling.isEmpty()) {
            return pattern;
        }
        Map<String, String> filled = new TreeMap<>();
        pattern.byLanguage().forEach((language, words) -> filled.put(language, fill(words, filling, language)));
        return new Text(filled);
    }

    /** The label of a name. In English it defaults to the name in words. */
    public Text label(String name) {
        return labels.computeIfAbsent(name, this::labelOf);
    }

    private Text labelOf(String name) {
        String words = words(name);
        String capitalised = words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
        return first(capitalised, name);
    }

    /** For each language, the words of the first key that has any; in English, failing those, the ones given. */
    public Text first(String english, String... keys) {
        Map<String, String> found = new TreeMap<>();
        for (String key : keys) {
            collect(key, found);
        }
        found.putIfAbsent(Text.ENGLISH, english);
        return new Text(found);
    }

    /** The words with a key, where any language has them. */
    public Optional<Text> find(String key) {
        Map<String, String> found = new TreeMap<>();
        collect(key, found);
        return found.isEmpty() ? Optional.empty() : Optional.of(new Text(found));
    }

    private void collect(String key, Map<String, String> found) {
        byKey.getOrDefault(key, Map.of()).forEach(found::putIfAbsent);
        fallbacks.forEach(fallback -> fallback.collect(key, found));
    }

    private void read(URL file) {
        Matcher suffix = LANGUAGE.matcher(file.getPath());
        String language = suffix.find() ? suffix.group(1).replace('_', '-') : Text.ENGLISH;
        var properties = new Properties();
        try (Reader reader = new InputStreamReader(file.openStream(), UTF_8)) {
            properties.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        properties.forEach((key, words) ->
                byKey.computeIfAbsent((String) key, any -> new HashMap<>()).putIfAbsent(language, (String) words));
    }

    /** A plugin that forgot a message still tells the user what it can. */
    private static Text unknown(String key, List<Text> arguments) {
        return new Text(Map.of(Text.ENGLISH, arguments.isEmpty() ? key : key + " " + arguments));
    }

    /** An argument as a message shows it. */
    public static Text argument(Object value) {
        if (value instanceof Double number) {
            return Text.of(Double.isFinite(number) ? number(number) : "?");
        }
        return value instanceof Text text ? text : Text.of(String.valueOf(value));
    }

    private static String number(double value) {
        int wholeDigits = (int) Math.log10(Math.max(1, Math.abs(value))) + 1;
        return Rounding.shortText(value, wholeDigits > 9 ? ARGUMENT_FIGURES : Math.max(ARGUMENT_FIGURES, wholeDigits));
    }

    private static String fill(String pattern, List<Text> arguments, String language) {
        var filled = new StringBuilder();
        int from = 0;
        for (int at = pattern.indexOf('{'); at >= 0 && at + 2 < pattern.length(); at = pattern.indexOf('{', at + 1)) {
            int index = Character.digit(pattern.charAt(at + 1), 10);
            if (pattern.charAt(at + 2) == '}' && index >= 0 && index < arguments.size()) {
                filled.append(pattern, from, at).append(arguments.get(index).in(language));
                from = at + 3;
            }
        }
        return filled.append(pattern, from, pattern.length()).toString();
    }
}
