package org.soilbench.mechanics.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** Checks the tables of loads and vertices, and gives each load its footprint and its net size. */
final class LoadReader {
    private static final int MOST_LOADS = 500;
    private static final int MOST_VERTICES = 2000;
    private static final int CIRCLE_VERTICES = 720;
    private static final double LEAST_AREA = 1e-9;
    private static final Place VERTICES = Place.table("vertices");

    private final Loading loading;
    private final @Nullable Ground ground;

    LoadReader(Loading loading, @Nullable Ground ground) {
        this.loading = loading;
        this.ground = ground;
    }

    List<PlacedLoad> read() throws Refusal {
        checkTables();
        List<PlacedLoad> loads = new ArrayList<>();
        for (Load row : loading.getLoads()) {
            checkShape(row);
            checkSize(row);
            Footprint footprint = footprint(row);
            loads.add(new PlacedLoad(row, footprint, net(row, size(row, footprint))));
        }
        return loads;
    }

    private void checkTables() throws Refusal {
        Inputs.limitRows(loading.getLoads().size(), MOST_LOADS, Place.table("loads"));
        Inputs.limitRows(loading.getVertices().size(), MOST_VERTICES, VERTICES);
        for (Load row : loading.getLoads()) {
            if (row.getShape() == LoadShape.POLYGON && !row.isSetName()) {
                throw Refusal.of("polygon-unnamed", cell(row, "name"));
            }
        }
        for (Vertex vertex : loading.getVertices()) {
            if (polygonsNamed(vertex.getLoad()).findAny().isEmpty()) {
                Place where = Place.of(vertex, GroundPackage.Literals.VERTEX__LOAD);
                throw Refusal.of("vertices-of-no-polygon", where, vertex.getLoad());
            }
        }
    }

    private Stream<Load> polygonsNamed(String name) {
        return loading.getLoads().stream()
                .filter(row -> row.getShape() == LoadShape.POLYGON && name.equals(row.getName()));
    }

    private void checkShape(Load row) throws Refusal {
        if (hasWidth(row)) {
            Refusal.require(row.getWidth(), cell(row, "width"));
        } else if (loading.getMethod() == StressMethod.SPREAD) {
            throw Refusal.of("shape-not-spread", cell(row, "shape"));
        }
    }

    static boolean hasWidth(Load row) {
        return List.of(LoadShape.STRIP, LoadShape.CIRCLE, LoadShape.RECTANGLE).contains(row.getShape());
    }

    private static void checkSize(Load row) throws Refusal {
        long given = DoubleStream.of(row.getPressure(), row.getForce(), row.getLineLoad())
                .filter(Double::isFinite)
                .count();
        boolean suits = switch (row.getShape()) {
            case POINT -> row.isSetForce();
            case LINE -> row.isSetLineLoad();
            case STRIP -> !row.isSetForce();
            default -> !row.isSetLineLoad();
        };
        if (given != 1 || !suits) {
            throw Refusal.of("load-size", List.of(cell(row, "pressure"), cell(row, "force"), cell(row, "lineLoad")));
        }
    }

    private Footprint footprint(Load row) throws Refusal {
        return switch (row.getShape()) {
            case POINT -> new Footprint.Point(row.getX(), row.getY());
            case LINE -> new Footprint.Line(row.getX());
            case STRIP -> new Footprint.Strip(row.getX() - row.getWidth() / 2, row.getX() + row.getWidth() / 2);
            case CIRCLE -> withArea(row, Outline.circle(row.getX(), row.getY(), row.getWidth(), CIRCLE_VERTICES));
            case RECTANGLE ->
                withArea(row, Outline.rectangle(row.getX(), row.getY(), row.getWidth(), PlacedLoad.length(row)));
            case POLYGON -> polygon(row);
        };
    }

    private static Outline withArea(Load row, Outline outline) throws Refusal {
        if (!Double.isFinite(outline.area()) || outline.area() < LEAST_AREA) {
            throw Refusal.of("load-without-area", cell(row, "width"));
        }
        return outline;
    }

    private Outline polygon(Load row) throws Refusal {
        String name = row.getName();
        if (polygonsNamed(name).count() > 1) {
            throw Refusal.of("repeated", cell(row, "name"), name);
        }
        List<Vertex> vertices = withoutRepeats(loading.getVertices().stream()
                .filter(vertex -> name.equals(vertex.getLoad()))
                .toList());
        if (vertices.size() < 3) {
            throw Refusal.of("too-few-vertices", cell(row, "shape"), name, vertices.size());
        }
        var outline = new Outline(Curves.column(vertices, Vertex::getX), Curves.column(vertices, Vertex::getY));
        if (!Double.isFinite(outline.area()) || outline.area() < LEAST_AREA || outline.crossesItself()) {
            throw Refusal.of("polygon-not-simple", VERTICES, name);
        }
        return outline;
    }

    /** Drawings often close an outline with its first vertex, which adds no edge. */
    private static List<Vertex> withoutRepeats(List<Vertex> vertices) {
        List<Vertex> kept = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Vertex vertex = vertices.get(i);
            Vertex next = vertices.get((i + 1) % vertices.size());
            if (Math.hypot(next.getX() - vertex.getX(), next.getY() - vertex.getY()) > Ground.SAME_DEPTH) {
                kept.add(vertex);
            }
        }
        return kept;
    }

    private static double size(Load row, Footprint footprint) {
        if (row.isSetPressure()) {
            return row.getPressure();
        }
        return switch (footprint) {
            case Footprint.Point point -> row.getForce();
            case Footprint.Line line -> row.getLineLoad();
            case Footprint.Strip strip -> row.getLineLoad() / row.getWidth();
            case Outline outline -> row.getForce() / outline.area();
        };
    }

    private double net(Load row, double size) throws Refusal {
        if (row.getBasis() == LoadBasis.NET) {
            return size;
        }
        if (row.getShape() == LoadShape.POINT || row.getShape() == LoadShape.LINE) {
            throw Refusal.of("gross-without-area", cell(row, "basis"));
        }
        Ground layered = ground;
        if (layered == null || !layered.reaches(row.getFoundingDepth())) {
            throw Refusal.of("gross-without-layers", cell(row, "basis"), row.getFoundingDepth());
        }
        double overburden = layered.initial().at(row.getFoundingDepth()).total();
        return Threshold.on(size, overburden) ? 0 : size - overburden;
    }

    static Place cell(Load row, String column) {
        return Place.cell("loads", Place.of(row).row(), column);
    }
}
