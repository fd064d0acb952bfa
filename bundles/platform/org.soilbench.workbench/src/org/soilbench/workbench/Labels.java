package org.soilbench.workbench;

import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.services.translation.TranslationService;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.soilbench.engine.text.Messages;
import org.soilbench.workbench.kit.Words;

/**
 * The application model's labels, in the language of the preferences. {@code %key} is in this package's messages, and
 * {@code %some.package/key} in those of a package of the contributing bundle.
 */
final class Labels extends TranslationService {
    private static final Words WORDS = Words.of(Labels.class);

    private final Map<String, Messages> byPackage = new ConcurrentHashMap<>();

    @Override
    public @Nullable String translate(@Nullable String key, @Nullable String contributor) {
        if (key == null || !key.startsWith("%")) {
            return key;
        }
        int slash = key.indexOf('/');
        if (slash < 0 || contributor == null) {
            return WORDS.get(key.substring(1));
        }
        Bundle bundle = Platform.getBundle(contributor.substring(contributor.lastIndexOf('/') + 1));
        Messages messages = byPackage.computeIfAbsent(key.substring(1, slash), name -> read(bundle, name));
        return Words.show(messages.text(key.substring(slash + 1)));
    }

    private static Messages read(Bundle bundle, String packageName) {
        List<URL> files = Stream.of("messages.properties", "messages_zh_TW.properties")
                .map(file -> bundle.getResource(packageName.replace('.', '/') + "/" + file))
                .filter(Objects::nonNull)
                .toList();
        return new Messages(files, List.of());
    }
}
