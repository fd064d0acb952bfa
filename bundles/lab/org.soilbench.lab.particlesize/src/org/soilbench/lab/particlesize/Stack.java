package org.soilbench.lab.particlesize;

import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.SUBSAMPLE_SIEVE__OPENING;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.SUBSAMPLE_SIEVE__RETAINED_MASS;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.SUBSAMPLE_SIEVE__SIEVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.grading.GradingCurve;

/** A table of sieves in the order in which they are stacked, coarse to fine, with the pan last. */
final class Stack<T extends SubsampleSieve> {
    /** A row with its opening and the row of results that it fills. */
    record Level<T>(T row, double opening, Sieved result) {
        boolean isPan() {
            return opening == 0;
        }

        double passing() {
            return result.getPassing();
        }
    }

    private final List<Level<T>> levels = new ArrayList<>();

    /** Reads the openings, and adds a row to the results for each row as entered. */
    Stack(List<T> rows, List<Sieved> results) throws Refusal {
        for (T row : rows) {
            var level = new Level<>(row, opening(row), ParticleSizeFactory.eINSTANCE.createSieved());
            if (!level.isPan()) {
                level.result().setOpening(level.opening());
            }
            levels.add(level);
            results.add(level.result());
        }
        levels.sort(Comparator.comparingDouble(level -> -level.opening()));
        for (int i = 1; i < levels.size(); i++) {
            Level<T> level = levels.get(i);
            if (GradingCurve.same(level.opening(), levels.get(i - 1).opening())) {
                throw Refusal.of("sieve-twice", Place.of(level.row(), SUBSAMPLE_SIEVE__SIEVE), level.opening());
            }
        }
    }

    private static double opening(SubsampleSieve row) throws Refusal {
        if (row.isSetOpening()) {
            return row.getOpening();
        }
        Place sieve = Place.of(row, SUBSAMPLE_SIEVE__SIEVE);
        if (row.getSieve() == null) {
            throw Refusal.of("one-needed", List.of(sieve, Place.of(row, SUBSAMPLE_SIEVE__OPENING)));
        }
        double opening = Designations.opening(row.getSieve());
        if (Double.isNaN(opening)) {
            throw Refusal.of("unknown-sieve", sieve, row.getSieve());
        }
        return opening;
    }

    /** The sieves and the pan. */
    List<Level<T>> levels() {
        return levels;
    }

    /** The sieves without the pan. */
    List<Level<T>> sieves() {
        return levels.stream().filter(level -> !level.isPan()).toList();
    }

    boolean hasPan() {
        return levels.stream().anyMatch(Level::isPan);
    }

    /** The mass in all the rows, each of which must have one. */
    double mass() throws Refusal {
        double sum = 0;
        for (Level<T> level : levels) {
            sum += retained(level);
        }
        return sum;
    }

    /** Finds what passes each sieve, of a dry mass that stands for a percentage of the whole specimen. */
    void sift(double dryMass, double percentOfWhole) throws Refusal {
        double held = 0;
        for (Level<T> level : sieves()) {
            held += retained(level);
            if (GradingCurve.exceeds(held, dryMass)) {
                throw Refusal.of("overfull", Place.of(level.row(), SUBSAMPLE_SIEVE__RETAINED_MASS), held, dryMass);
            }
            level.result().setPassing(GradingCurve.same(held, dryMass) ? 0 : percentOfWhole * (1 - held / dryMass));
        }
    }

    private double retained(Level<T> level) throws Refusal {
        return Refusal.require(level.row().getRetainedMass(), Place.of(level.row(), SUBSAMPLE_SIEVE__RETAINED_MASS));
    }
}
