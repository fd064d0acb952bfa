package org.soilbench.analysis.flownet;

import static org.soilbench.analysis.flownet.Section.SAME;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;

/** Refuses a section that cannot be built. */
final class SectionChecks {
    private static final int MOST_LAYERS = 200;
    private static final int MOST_WALLS = 50;
    /** From open gravel to intact rock. */
    private static final double GREATEST_CONTRAST = 1e15;

    private SectionChecks() {}

    static Section checked(Input input) throws Refusal {
        var section = new Section(input);
        Inputs.limitRows(input.getLayers().size(), MOST_LAYERS, Place.table("layers"));
        Inputs.limitRows(input.getWalls().size(), MOST_WALLS, Place.table("walls"));
        checkWater(section);
        checkLevels(section);
        for (int i = 0; i < input.getLayers().size(); i++) {
            checkSoil(section, i);
        }
        if (section.width() == 0 && input.getWalls().isEmpty()) {
            throw Refusal.of("no-barrier", Place.table("walls"));
        }
        for (int i = 0; i < input.getWalls().size(); i++) {
            checkWall(section, i);
        }
        return section;
    }

    private static void checkWater(Section section) throws Refusal {
        double downstream = section.input().getDownstreamWaterLevel();
        if (section.headDifference() <= SAME) {
            throw Refusal.of(
                    "no-head-difference",
                    Place.field("upstreamWaterLevel"),
                    section.input().getUpstreamWaterLevel(),
                    downstream);
        }
        if (downstream < section.exit() - SAME) {
            throw Refusal.of("tailwater-below-ground", Place.field("downstreamWaterLevel"), downstream, section.exit());
        }
    }

    private static void checkLevels(Section section) throws Refusal {
        List<Bed> beds = section.input().getLayers();
        double above = Math.max(section.input().getUpstreamGround(), section.exit());
        for (int i = 0; i < beds.size(); i++) {
            double level = beds.get(i).getBottomLevel();
            if (level >= above - SAME) {
                throw Refusal.of("layer-out-of-order", Place.cell("layers", i, "bottomLevel"), level, above);
            }
            above = level;
        }
        if (section.base() > section.highestBase() + SAME) {
            throw Refusal.of("base-above-soil", Place.field("baseLevel"), section.base(), section.highestBase());
        }
        if (section.base() <= section.bottom() + SAME) {
            throw Refusal.of("blocks-all-flow", Place.field("baseLevel"), section.base(), section.bottom());
        }
    }

    private static void checkSoil(Section section, int row) throws Refusal {
        Input input = section.input();
        Bed bed = input.getLayers().get(row);
        if (Math.min(bed.getKx(), Section.kz(bed)) < section.greatestK() / GREATEST_CONTRAST) {
            String column = Section.kz(bed) < bed.getKx() ? "kz" : "kx";
            throw Refusal.of("contrast-too-great", Place.cell("layers", row, column), section.greatestK());
        }
        Place unitWeight = Place.cell("layers", row, "unitWeight");
        if (!bed.isSetUnitWeight() && input.getLayers().stream().anyMatch(Bed::isSetUnitWeight)) {
            throw Refusal.of("on-all-layers", unitWeight);
        }
        if (Threshold.atMost(bed.getUnitWeight(), input.getWaterUnitWeight())) {
            throw Refusal.of("soil-floats", unitWeight, bed.getUnitWeight(), input.getWaterUnitWeight());
        }
    }

    private static void checkWall(Section section, int row) throws Refusal {
        List<Wall> walls = section.input().getWalls();
        double position = walls.get(row).getPosition();
        double tip = walls.get(row).getTipLevel();
        if (position < -SAME || position > section.width() + SAME) {
            throw Refusal.of("wall-outside-base", Place.cell("walls", row, "position"), position, section.width());
        }
        if (walls.subList(0, row).stream().anyMatch(other -> Math.abs(other.getPosition() - position) <= 2 * SAME)) {
            throw Refusal.of("repeated", Place.cell("walls", row, "position"), position);
        }
        if (tip >= section.base() - SAME) {
            throw Refusal.of("tip-above-base", Place.cell("walls", row, "tipLevel"), tip, section.base());
        }
        if (tip <= section.bottom() + SAME) {
            throw Refusal.of("blocks-all-flow", Place.cell("walls", row, "tipLevel"), tip, section.bottom());
        }
    }
}
