package org.soilbench.exchange.ags4.mapping;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.engine.text.Messages;
import org.soilbench.exchange.ags4.format.Ascii;
import org.soilbench.exchange.ags4.format.Heading;

/** One heading of a mapping. */
public final class Entry {
    private final Heading heading;
    private final boolean standard;
    final List<Source> sources;
    final Options options;

    /**
     * What the lines {@code HEADING.option} say.
     *
     * @param targets the results that an imported value becomes
     * @param sole the results that it also becomes where its group has one row
     * @param nonPlastic the flag that {@code NP} stands for
     * @param codes the code for each choice
     */
    record Options(
            List<Operand> targets, List<Operand> sole, Optional<Operand> nonPlastic, Map<String, String> codes) {}

    Entry(Heading heading, boolean standard, List<Source> sources, Options options) {
        this.heading = heading;
        this.standard = standard;
        this.sources = sources;
        this.options = options;
    }

    public Heading heading() {
        return heading;
    }

    /** Whether it needs no definition in DICT. */
    public boolean isStandard() {
        return standard;
    }

    /** What DICT says of it. */
    public String description() {
        return sources.getFirst() instanceof Source.Value(Operand operand)
                ? Ascii.spelt(operand.field().label().english())
                        .orElse(Messages.words(operand.field().name()))
                : heading.name();
    }
}
