package org.soilbench.report.pdf;

import java.io.OutputStream;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.eclipse.birt.report.engine.api.script.IReportContext;
import org.jspecify.annotations.Nullable;
import org.soilbench.report.layout.Fonts;

/** One run of a design: where its PDF goes, what the PDF says of itself, and what the run met with. */
public final class Printing {
    /** Its name in BIRT's application context. */
    public static final String KEY = "soilbench.printing";

    /** The user property of a piece of content that holds the part to draw in its place. */
    public static final String PART = "soilbench.part";

    /** The document's properties. */
    public record Properties(String title, String author, String language) {}

    private final OutputStream out;
    private final Properties properties;
    private final IntConsumer pageDone;
    private final SortedSet<Integer> missing = new TreeSet<>();
    private int pages;
    private boolean finished;
    private @Nullable RuntimeException fault;

    public Printing(OutputStream out, Properties properties, IntConsumer pageDone) {
        this.out = out;
        this.properties = properties;
        this.pageDone = pageDone;
    }

    public static Printing of(IReportContext context) {
        return (Printing) context.getAppContext().get(KEY);
    }

    /** A text as it can be printed. What cannot is remembered. */
    public String printable(String text) {
        return Fonts.printable(text, missing::add);
    }

    /** The characters that no font has. */
    public SortedSet<Integer> missing() {
        return Collections.unmodifiableSortedSet(missing);
    }

    public int pages() {
        return pages;
    }

    /** Whether the PDF was written to its end. */
    public boolean isFinished() {
        return finished;
    }

    /** What stopped the drawing. BIRT only logs some faults, and would go on without what they were to draw. */
    public Optional<RuntimeException> fault() {
        return Optional.ofNullable(fault);
    }

    RuntimeException failed(RuntimeException cause) {
        if (fault == null) {
            fault = cause;
        }
        return cause;
    }

    OutputStream out() {
        return out;
    }

    Properties properties() {
        return properties;
    }

    void pageDone() {
        pageDone.accept(++pages);
    }

    void finish() {
        finished = true;
    }
}
