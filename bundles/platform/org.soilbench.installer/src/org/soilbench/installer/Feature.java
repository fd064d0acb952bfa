package org.soilbench.installer;

import java.util.List;
import java.util.Set;
import org.soilbench.engine.text.Text;

/**
 * What is installed or removed as one: usually a single module or template.
 *
 * @param id its p2 identifier, without {@code .feature.group}
 * @param types the types of its plugins; none for a translation, say
 * @param kind the kind of its first plugin, or the empty text
 * @param version its version, with the build qualifier
 * @param suites the ids of the repository's categories that hold it
 */
public record Feature(String id, List<String> types, String kind, Text name, String version, Set<String> suites) {
    /** Its name in commands. */
    public String handle() {
        return types.isEmpty() ? id : types.getFirst();
    }

    /** The version without its build qualifier. */
    public String release() {
        return version.replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
    }

    boolean isCalled(String word) {
        return types.contains(word) || id.equals(word);
    }
}
