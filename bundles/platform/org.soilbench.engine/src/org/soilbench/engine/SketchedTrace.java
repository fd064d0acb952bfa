package org.soilbench.engine;

import org.soilbench.api.Phrase;
import org.soilbench.api.Trace;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Shape;
import org.soilbench.engine.text.Text;

/** A trace while its module is styling it. */
final class SketchedTrace implements Trace {
    private final Shape shape;
    private final Column x;
    private final Column y;
    private final Wording wording;
    private Role role = Role.MEASURED;
    private Text name = Text.EMPTY;
    private int set = -1;
    private boolean secondary;

    SketchedTrace(Shape shape, Column x, Column y, Wording wording) {
        this.shape = shape;
        this.x = x;
        this.y = y;
        this.wording = wording;
    }

    @Override
    public Trace named(Phrase phrase) {
        name = wording.say(phrase);
        return this;
    }

    @Override
    public Trace set(int index) {
        set = index;
        return this;
    }

    @Override
    public Trace fitted() {
        return as(Role.FITTED);
    }

    @Override
    public Trace construction() {
        return as(Role.CONSTRUCTION);
    }

    @Override
    public Trace reference() {
        return as(Role.REFERENCE);
    }

    @Override
    public Trace structure() {
        return as(Role.STRUCTURE);
    }

    @Override
    public Trace secondary() {
        secondary = true;
        return this;
    }

    boolean hasContent() {
        return (shape == Shape.HORIZONTAL || !x.isEmpty()) && (shape == Shape.VERTICAL || !y.isEmpty());
    }

    Mark mark() {
        return new Mark(shape, role, name, set, secondary, x, y);
    }

    private Trace as(Role newRole) {
        role = newRole;
        return this;
    }
}
