package org.soilbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A missing message would show as its key, or in English, and nothing else would fail. */
class MessagesTest {
    private static final Pattern KEY = Pattern.compile("WORDS\\s*\\.(?:get|text)\\(\\s*\"([^\"]+)\"\\s*[,)]");
    private static final Pattern GAP = Pattern.compile("\\{\\d}");

    @Test
    void everyMessageIsInBothLanguagesWithTheSameGaps() throws IOException {
        for (Path english : files("messages.properties")) {
            assertThat(gaps(english.resolveSibling("messages_zh_TW.properties")))
                    .as(english.toString())
                    .isEqualTo(gaps(english));
        }
    }

    @Test
    void everyKeyInTheCodeHasAMessage() throws IOException {
        for (Path source : files(".java")) {
            List<String> keys = KEY.matcher(Files.readString(source))
                    .results()
                    .map(key -> key.group(1))
                    .toList();
            if (!keys.isEmpty()) {
                assertThat(gaps(source.resolveSibling("messages.properties")).keySet())
                        .as(source.toString())
                        .containsAll(keys);
            }
        }
    }

    private static List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("src"))) {
            List<Path> files =
                    all.filter(file -> file.toString().endsWith(ending)).toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }

    private static Map<String, Set<String>> gaps(Path file) throws IOException {
        var messages = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            messages.load(reader);
        }
        return messages.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> GAP.matcher(messages.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }
}
