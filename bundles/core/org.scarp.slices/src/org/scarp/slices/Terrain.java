package org.scarp.slices;

import java.util.Arrays;
import java.util.List;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Edge;

/**
 * A section laid out for slicing: flat arrays over vertical columns, inside which every boundary, the water line and
 * every load is linear. All trigonometry and allocation happen here, once. It is not changed after it is built.
 *
 * <p>Column c spans {@code xs[c]} to {@code xs[c + 1]} and owns the lines {@code firstLine[c]} up to {@code firstLine[c
 * + 1]}, from the top down. The first is the ground and the last is the base of the section. A linear function is kept
 * as its value on the column's left side and its slope.
 */
final class Terrain {
    final Frame frame;
    final SectionSnapshot section;
    final int columnCount;
    final double[] xs;
    /** The highest level on {@code xs[c]} at which something has a corner. A slip line above it needs no cut there. */
    final double[] cornerLevel;

    final int[] firstLine;
    final double[] lineLevel;
    final double[] lineSlope;
    /** The unit weight below a line less that above it, so that a weight is a sum over the lines above a base. */
    final double[] gammaStep;
    /** The strength of the soil below a line. */
    final double[] cohesion;

    final double[] tanPhi;
    final Soil[] soils;

    /** The piezometric level on {@code xs[c]}; far below everything in a dry section. */
    final double[] waterLevel;

    final double gammaW;
    final GroundLoads loads;

    Terrain(SectionSnapshot section, int direction) {
        this.section = section;
        frame = Frame.of(section, direction);
        List<Layering.Strip> strips = new Layering(section, frame).strips();
        columnCount = strips.size();
        int lineCount =
                strips.stream().mapToInt(strip -> strip.layers().size() + 1).sum();
        xs = new double[columnCount + 1];
        cornerLevel = new double[columnCount + 1];
        waterLevel = new double[columnCount + 1];
        firstLine = new int[columnCount + 1];
        lineLevel = new double[lineCount];
        lineSlope = new double[lineCount];
        gammaStep = new double[lineCount];
        cohesion = new double[lineCount];
        tanPhi = new double[lineCount];
        soils = new Soil[lineCount];
        gammaW = section.water().map(Groundwater::gamma).orElse(0.0);
        for (int c = 0; c < columnCount; c++) {
            layOut(c, strips.get(c));
        }
        loads = new GroundLoads(this);
    }

    private void layOut(int c, Layering.Strip strip) {
        xs[c] = strip.left();
        xs[c + 1] = strip.right();
        cornerLevel[c] = strip.cornerLevel();
        waterLevel[c] = strip.water().left();
        waterLevel[c + 1] = strip.water().right();
        int k = firstLine[c];
        double gammaAbove = 0;
        for (Layering.Layer layer : strip.layers()) {
            setLine(k, c, layer.top());
            gammaStep[k] = layer.state().gamma() - gammaAbove;
            cohesion[k] = layer.state().c();
            tanPhi[k] = Math.tan(Math.toRadians(layer.state().phi()));
            soils[k++] = layer.soil();
            gammaAbove = layer.state().gamma();
        }
        setLine(k, c, strip.base());
        firstLine[c + 1] = k + 1;
    }

    private void setLine(int k, int c, Edge edge) {
        lineLevel[k] = edge.left();
        lineSlope[k] = (edge.right() - edge.left()) / (xs[c + 1] - xs[c]);
    }

    /** The column that holds x; on a boundary, the one to the right. */
    int columnAt(double x) {
        int found = Arrays.binarySearch(xs, x);
        return Math.min(columnCount - 1, Math.max(0, found >= 0 ? found : -found - 2));
    }

    double level(int k, int c, double x) {
        return lineLevel[k] + lineSlope[k] * (x - xs[c]);
    }

    double ground(int c, double x) {
        return level(firstLine[c], c, x);
    }

    /** The ground at x; on a vertical face, its foot. */
    double lowestGround(double x) {
        return Math.min(ground(columnAt(x - Column.SAME_X), x), ground(columnAt(x + Column.SAME_X), x));
    }

    int baseLine(int c) {
        return firstLine[c + 1] - 1;
    }

    double water(int c, double x) {
        return waterLevel[c] + (waterLevel[c + 1] - waterLevel[c]) * (x - xs[c]) / (xs[c + 1] - xs[c]);
    }

    /** The line whose soil holds a point. A point on a boundary belongs to the soil below it. */
    int lineAbove(int c, double x, double y) {
        int k = firstLine[c];
        while (k + 1 < baseLine(c) && level(k + 1, c, x) >= y) {
            k++;
        }
        return k;
    }
}
