package org.soilbench.project.design;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.project.Link;
import org.soilbench.project.Link.Rule;
import org.soilbench.project.Link.Source;
import org.soilbench.project.Offers.Offer;
import org.soilbench.project.RecordEdit;

/**
 * An engineer's choice of one number from the results of several tests.
 *
 * @param considered the results that the report will list; to {@link Rule#PICK} is to take the first
 * @param own the engineer's own value in the input's unit, or NaN
 */
public record DesignValue(Rule rule, List<Source> considered, double own, String reason) {
    /** Whether a result can be drawn on: its test stands by it, and it is a number. */
    public static boolean isUsable(Offer offer) {
        return offer.withheld().isEmpty() && offer.source().value() instanceof Double;
    }

    /** Whether a link's source is this result, whatever revision or value it had then. */
    public static boolean isSame(Source linked, Offer offer) {
        Source offered = offer.source();
        return linked.record() == offered.record() && linked.result().equals(offered.result());
    }

    /** The count, range and mean of what is considered. */
    public DoubleSummaryStatistics spread() {
        return considered.stream().mapToDouble(DesignValue::number).summaryStatistics();
    }

    /** NaN until there is one. */
    public double value() {
        if (rule == Rule.OWN) {
            return own;
        }
        if (considered.isEmpty()) {
            return Double.NaN;
        }
        return rule == Rule.PICK ? number(considered.getFirst()) : spread().getAverage();
    }

    /** Whether no test gave a value as high, or none one as low. */
    public boolean isOutsideTheTests() {
        return rule == Rule.OWN && !considered.isEmpty() && (own < spread().getMin() || own > spread().getMax());
    }

    /** What it lacks before it can be used. */
    public Optional<Text> lack() {
        if (considered.isEmpty()) {
            return Optional.of(Candidate.MESSAGES.text("value.needsTests"));
        }
        if (!Double.isFinite(value())) {
            return Optional.of(Candidate.MESSAGES.text("value.needsNumber"));
        }
        return Optional.of(Candidate.MESSAGES.text("value.needsReason"))
                .filter(any -> rule == Rule.OWN && reason.isBlank());
    }

    /** Puts it into a field or a cell, traced to the tests. */
    public void applyTo(RecordEdit edit, Place place) throws Failure {
        Optional<Text> lack = lack();
        if (lack.isPresent()) {
            throw new Failure(lack.get());
        }
        if (rule == Rule.OWN) {
            edit.setDesignValue(place, own, considered, reason.strip());
        } else {
            edit.link(new Link(place, rule, considered, reason.strip()));
        }
    }

    private static double number(Source source) {
        return source.value() instanceof Double number ? number : Double.NaN;
    }
}
