package org.soilbench.analysis.classification;

import static org.soilbench.analysis.classification.ClassificationPackage.Literals.RESULTS__USCS_NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Run;

/** A USCS group name: what the soil is, and what it comes with. Its words are English, in lower case. */
final class GroupName {
    private final List<String> words;
    private final List<String> additions = new ArrayList<>();

    /** Starts with a noun, such as "lean clay", after its adjective if it has one. */
    GroupName(String... words) {
        this.words = List.of(words);
    }

    /** Adds a noun after "with", where it applies. */
    GroupName with(String addition, boolean applies) {
        if (applies) {
            additions.add(addition);
        }
        return this;
    }

    /** Sets the name in English, and lets a report in another language print its own words beside it. */
    void report(Results results, Run run) {
        List<Phrase> terms = words.stream().map(GroupName::term).toList();
        Phrase name = terms.size() == 1 ? terms.getFirst() : Phrase.of("name.qualified", terms.toArray());
        if (!additions.isEmpty()) {
            name = Phrase.of(
                    "name.with", name, additions.stream().map(GroupName::term).toList());
        }
        results.setUscsName(english());
        run.reportAs(Place.of(results, RESULTS__USCS_NAME), Phrase.of("name.whole", english(), name));
    }

    private String english() {
        String soil = String.join(" ", words);
        String name = soil.substring(0, 1).toUpperCase(Locale.ROOT) + soil.substring(1);
        if (additions.isEmpty()) {
            return name;
        }
        String first = String.join(", ", additions.subList(0, additions.size() - 1));
        return name + " with " + (first.isEmpty() ? "" : first + " and ") + additions.getLast();
    }

    private static Phrase term(String words) {
        return Phrase.of("name." + words.replaceAll("[, ]+", "-"));
    }
}
