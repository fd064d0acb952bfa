package org.soilbench.engine.text;

import org.jspecify.annotations.Nullable;

/** Something could not be done, for a cause that the user can read. It is shown as a message, never as a trace. */
public class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Text text;

    public Failure(Text text) {
        this(text, null);
    }

    public Failure(Text text, @Nullable Throwable cause) {
        super(text.english(), cause);
        this.text = text;
    }

    public Text text() {
        return text;
    }
}
