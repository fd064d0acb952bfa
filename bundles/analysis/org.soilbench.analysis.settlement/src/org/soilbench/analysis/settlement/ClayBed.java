package org.soilbench.analysis.settlement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.soilbench.analysis.settlement.LayeredDissipation.Stratum;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.Ground.ClayRun;

/**
 * Cohesive layers in contact, which consolidate together. The top drains, and so does a base on granular soil.
 *
 * @param slices from the top
 * @param dissipation empty where the rate cannot be found
 */
record ClayBed(List<Slice> slices, Optional<Dissipation> dissipation) {
    /** An excess pressure within this of 0, in kPa, is none. */
    private static final double NO_EXCESS = 1e-6;

    private static final double TRIAL_INCREMENT = 1;
    private static final double BALANCED = 1e-9;
    private static final int MOST_LAYERS_IN_CONTACT = 200;

    /** The beds that have an excess pressure to lose. */
    static List<ClayBed> all(LoadedGround loaded, List<Slice> slices, Run run) throws Refusal {
        List<ClayBed> beds = new ArrayList<>();
        for (ClayRun clays : loaded.ground().clayRuns()) {
            List<Slice> within = slices.stream()
                    .filter(slice -> slice.layer() >= clays.first() && slice.layer() <= clays.last())
                    .toList();
            if (within.stream().anyMatch(ClayBed::hasExcess)) {
                beds.add(new ClayBed(within, dissipation(loaded, within, run)));
            }
        }
        return beds;
    }

    private static boolean hasExcess(Slice slice) {
        return Math.abs(slice.stresses().excess()) > NO_EXCESS;
    }

    private static Optional<Dissipation> dissipation(LoadedGround loaded, List<Slice> slices, Run run) throws Refusal {
        Ground ground = loaded.ground();
        if (slices.stream().anyMatch(slice -> !ground.layer(slice.layer()).isSetCv())) {
            return Optional.empty();
        }
        var byLayer = slices.stream().collect(Collectors.groupingBy(Slice::layer, TreeMap::new, Collectors.toList()));
        if (byLayer.size() > MOST_LAYERS_IN_CONTACT) {
            throw Refusal.of("too-many-clays", Place.table("layers"), byLayer.size(), MOST_LAYERS_IN_CONTACT);
        }
        List<Stratum> strata = new ArrayList<>();
        for (List<Slice> layer : byLayer.values()) {
            int index = layer.getFirst().layer();
            strata.add(new Stratum(
                    layer,
                    secantMv(layer, loaded.compressibility(index)),
                    ground.layer(index).getCv()));
        }
        if (isBalanced(strata)) {
            return Optional.empty();
        }
        boolean baseDrains = slices.getLast().layer() + 1 < ground.size();
        Dissipation found = strata.size() == 1
                ? new TerzaghiSeries(slices, strata.getFirst().cv(), baseDrains)
                : new LayeredDissipation(strata, baseDrains, run);
        boolean inRange = found.beginning() >= Double.MIN_NORMAL && Double.isFinite(found.end());
        return inRange && Double.isFinite(found.degree(found.beginning())) ? Optional.of(found) : Optional.empty();
    }

    /** Strain over excess pressure, in 1/kPa; from a trial increment where the layer itself is not loaded. */
    private static double secantMv(List<Slice> slices, Compressibility soil) throws Refusal {
        double strain = Sums.of(slices, slice -> Math.abs(slice.primaryStrain()));
        if (strain > 0 && slices.stream().anyMatch(ClayBed::hasExcess)) {
            return strain / Sums.of(slices, slice -> Math.abs(slice.stresses().excess()));
        }
        double trial = 0;
        for (Slice slice : slices) {
            trial += soil.strain(slice.stresses(), slice.stresses().start() + TRIAL_INCREMENT);
        }
        return trial / (slices.size() * TRIAL_INCREMENT);
    }

    /** Where loading and unloading cancel, the degree of consolidation is 0/0. */
    private static boolean isBalanced(List<Stratum> strata) {
        double[] stored = strata.stream()
                .flatMapToDouble(stratum -> stratum.slices().stream()
                        .mapToDouble(slice -> stratum.mv() * slice.stresses().excess() * slice.thickness()))
                .toArray();
        return Math.abs(Arrays.stream(stored).sum())
                <= BALANCED * Arrays.stream(stored).map(Math::abs).sum();
    }

    double top() {
        return slices.getFirst().top();
    }

    double bottom() {
        return slices.getLast().bottom();
    }

    boolean contains(double depth) {
        return depth >= top() - Ground.SAME_DEPTH && depth <= bottom() + Ground.SAME_DEPTH;
    }

    /** In mm. */
    double primary() {
        return Sums.of(slices, Slice::primary);
    }
}
