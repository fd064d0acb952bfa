package org.soilbench.lab.pumpingtest;

import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** The cone of depression: the head (confined) or its square (unconfined), as a line against ln r. */
final class Cone {
    final List<Well> used;
    final boolean confined;

    /** Whether the wells give drawdowns rather than heads. */
    final boolean byDrawdown;

    /** The level at rest; 0 where only drawdowns are known, and NaN where only heads are. */
    final double rest;

    private final double[] logDistances;
    private final double[] potentials;
    private final Line line;

    Cone(Input input) throws Refusal {
        used = input.getWells().stream().filter(well -> !well.isExcluded()).toList();
        confined = input.getAquifer() == Aquifer.CONFINED;
        byDrawdown = input.getWells().getFirst().isSetDrawdown();
        if (byDrawdown && !confined && !input.isSetInitialHead()) {
            throw Refusal.of("drawdown-without-head", Place.field("initialHead"));
        }
        rest = byDrawdown && !input.isSetInitialHead() ? 0 : input.getInitialHead();
        for (int row = 0; row < input.getWells().size(); row++) {
            check(input.getWells().get(row), row);
        }
        if (used.stream()
                .allMatch(
                        well -> Threshold.on(well.getDistance(), used.getFirst().getDistance()))) {
            throw Refusal.of("one-distance", Place.cell("wells", Place.NO_ROW, "distance"));
        }
        logDistances = Curves.column(used, well -> Math.log(well.getDistance()));
        potentials = Curves.column(used, well -> potential(head(well)));
        line = Line.fit(logDistances, potentials);
        if (!(line.slope() > 0)) {
            throw Refusal.of("no-cone", level(Place.NO_ROW));
        }
    }

    private void check(Well well, int row) throws Refusal {
        if (well.isSetDrawdown() == well.isSetHead() || well.isSetDrawdown() != byDrawdown) {
            throw Refusal.of(
                    "drawdown-or-head",
                    List.of(Place.cell("wells", row, "drawdown"), Place.cell("wells", row, "head")));
        }
        if (!confined && head(well) <= 0) {
            throw Refusal.of("well-dry", level(row), head(well));
        }
    }

    private Place level(int row) {
        return Place.cell("wells", row, byDrawdown ? "drawdown" : "head");
    }

    private double potential(double head) {
        return confined ? head : head * head;
    }

    /** The measured head. */
    double head(Well well) {
        return byDrawdown ? rest - well.getDrawdown() : well.getHead();
    }

    /** The fitted head; NaN where an unconfined aquifer would be dry. */
    double headAt(double distance) {
        double potential = line.at(Math.log(distance));
        return confined ? potential : Math.sqrt(potential);
    }

    double slope() {
        return line.slope();
    }

    double radiusOfInfluence() {
        return Math.exp(line.reaching(potential(rest)));
    }

    /** NaN for two wells, which always fit. */
    double rSquared() {
        return used.size() > 2
                ? Math.pow(new PearsonsCorrelation().correlation(logDistances, potentials), 2)
                : Double.NaN;
    }
}
