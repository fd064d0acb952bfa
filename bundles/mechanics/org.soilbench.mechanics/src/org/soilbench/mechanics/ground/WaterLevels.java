package org.soilbench.mechanics.ground;

import java.util.Arrays;

/**
 * The depths at which water stands in one state. Water that is missing lies infinitely deep.
 *
 * @param waterTable the free water's
 * @param standpipes that of a standpipe in each granular layer
 */
record WaterLevels(double waterTable, double[] standpipes) {
    static WaterLevels initial(Ground ground) {
        Site site = ground.site();
        double waterTable = site.isSetWaterTableDepth() ? site.getWaterTableDepth() : Double.POSITIVE_INFINITY;
        double[] levels = new double[ground.size()];
        Arrays.fill(levels, waterTable);
        for (int i = 1; i < levels.length; i++) {
            if (ground.layer(i).isSetPiezometricDepth()) {
                levels[i] = ground.layer(i).getPiezometricDepth();
            } else if (sharesLevelAbove(ground, i)) {
                levels[i] = levels[i - 1];
            }
        }
        return new WaterLevels(waterTable, levels);
    }

    /** The final levels. Moving the water table leaves the head of a confined layer alone. */
    static WaterLevels last(Ground ground) {
        Site site = ground.site();
        WaterLevels initial = initial(ground);
        double waterTable = site.isSetFinalWaterTableDepth() ? site.getFinalWaterTableDepth() : initial.waterTable;
        double[] levels = initial.standpipes.clone();
        for (int i = 0; i < levels.length; i++) {
            if (!ground.isConfined(i)) {
                levels[i] = waterTable;
            } else if (ground.layer(i).isSetFinalPiezometricDepth()) {
                levels[i] = ground.layer(i).getFinalPiezometricDepth();
            } else if (sharesLevelAbove(ground, i)) {
                levels[i] = levels[i - 1];
            }
        }
        return new WaterLevels(waterTable, levels);
    }

    private static boolean sharesLevelAbove(Ground ground, int layer) {
        return !ground.isCohesive(layer)
                && !ground.isCohesive(layer - 1)
                && !ground.layer(layer).isSetPiezometricDepth();
    }
}
