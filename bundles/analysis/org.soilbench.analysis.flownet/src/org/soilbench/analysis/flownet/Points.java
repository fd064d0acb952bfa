package org.soilbench.analysis.flownet;

import static org.soilbench.analysis.flownet.Section.SAME;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;

/** Heads and stresses at the points that the sheet names. */
final class Points {
    private Points() {}

    /** Refuses a point outside the soil that carries flow. */
    static void check(Section section) throws Refusal {
        Input input = section.input();
        for (int row = 0; row < input.getPoints().size(); row++) {
            Point point = input.getPoints().get(row);
            if (input.isSetExcavationWidth() && point.getPosition() > section.downstreamEnd() + SAME) {
                throw Refusal.of("point-beyond-centre", Place.cell("points", row, "position"), section.downstreamEnd());
            }
            double surface = section.surface(beside(section, point));
            if (point.getLevel() > surface + SAME || point.getLevel() < section.bottom() - SAME) {
                throw Refusal.of("point-outside-soil", Place.cell("points", row, "level"), section.bottom(), surface);
            }
        }
    }

    /** The position, moved off any wall or edge to the point's side. On a face with soil on one side, it is that side. */
    private static double beside(Section section, Point point) {
        double x = point.getPosition();
        boolean onEdge = Math.abs(x) <= SAME || Math.abs(x - section.width()) <= SAME || !Double.isNaN(section.tip(x));
        if (!onEdge) {
            return x;
        }
        double step = point.getSide() == Side.UPSTREAM ? -2 * SAME : 2 * SAME;
        boolean inSoil = point.getLevel() <= section.surface(x + step) + SAME;
        boolean meant = point.isSetSide() && section.width() == 0;
        return inSoil || meant ? x + step : x - step;
    }

    static PointHead at(HeadField field, Point point) {
        Section section = field.section;
        Input input = section.input();
        double x = beside(section, point);
        double head = head(field, x, point.getLevel());
        PointHead row = FlowNetFactory.eINSTANCE.createPointHead();
        row.setTotalHead(head);
        row.setPressureHead(head - point.getLevel());
        row.setPorePressure(input.getWaterUnitWeight() * row.getPressureHead());
        if (x < 0 || x > section.width()) {
            double ground = x < 0 ? input.getUpstreamGround() : section.exit();
            double water = x < 0 ? input.getUpstreamWaterLevel() : input.getDownstreamWaterLevel();
            double soil = section.sum(ground, point.getLevel(), Bed::getUnitWeight);
            row.setTotalStress(input.getWaterUnitWeight() * Math.max(0, water - ground) + soil);
            row.setEffectiveStress(row.getTotalStress() - row.getPorePressure());
        }
        return row;
    }

    private static double head(HeadField field, double x, double level) {
        Input input = field.section.input();
        if (x < field.section.upstreamEnd()) {
            return input.getUpstreamWaterLevel();
        }
        if (x > field.section.downstreamEnd() && !input.isSetExcavationWidth()) {
            return input.getDownstreamWaterLevel();
        }
        return field.head(field.grid.x.cellAt(x), x, level);
    }
}
