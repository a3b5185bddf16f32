package org.scarp.slices;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.PorePressure;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Edge;

/**
 * A section laid out for slicing: flat arrays over vertical columns, inside which every boundary, the water line and
 * every load is linear. All trigonometry and allocation happen here, once. Only a {@link FixedMass} changes its own.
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
    /** What lies below each line but the base. */
    final Bed[] beds;
    /** The line of each column below which no surface passes: the base, or the top of impenetrable strata on it. */
    final int[] floorLine;

    /** By piezometric line: its level on {@code xs[c]}, its slope in column c, and the unit weight of its water. */
    final double[][] waterLevel;

    final double[][] waterSlope;
    final double[] gammaW;
    /** The pore pressures of a seepage analysis, which replace those of the line. */
    final @Nullable PorePressure seepage;

    final List<Guide> contacts;
    final double[] contactTanPhi;
    final GroundLoads loads;
    /** The pile rows and walls that resist. */
    final List<PileResistance> piles;
    /** The head and the tail of each tie, one after the other. */
    final List<Point> tieEnds;

    Terrain(SectionSnapshot section, int direction) {
        this.section = section;
        frame = Frame.of(section, direction);
        List<Layering.Strip> strips = new Layering(section, frame).strips();
        columnCount = strips.size();
        int lineCount =
                strips.stream().mapToInt(strip -> strip.layers().size() + 1).sum();
        xs = new double[columnCount + 1];
        cornerLevel = new double[columnCount + 1];
        firstLine = new int[columnCount + 1];
        floorLine = new int[columnCount];
        lineLevel = new double[lineCount];
        lineSlope = new double[lineCount];
        gammaStep = new double[lineCount];
        beds = new Bed[lineCount];
        gammaW = section.water().stream().mapToDouble(Groundwater::gamma).toArray();
        seepage = section.water().stream()
                .flatMap(line -> line.computed().stream())
                .findFirst()
                .orElse(null);
        waterLevel = new double[gammaW.length][columnCount];
        waterSlope = new double[gammaW.length][columnCount];
        for (int c = 0; c < columnCount; c++) {
            layOut(c, strips.get(c));
        }
        contacts = section.contacts().stream()
                .map(contact -> new Guide(frame.line(contact.line().points())))
                .toList();
        contactTanPhi = section.contacts().stream()
                .mapToDouble(contact -> Bed.tan(contact.strength().phi()))
                .toArray();

        loads = new GroundLoads(this);
        piles = section.supports().stream()
                .filter(Support::resists)
                .map(support -> new PileResistance(this, support))
                .toList();
        tieEnds = section.ties().stream()
                .flatMap(tie -> Stream.of(tie.head(), tie.tail()))
                .map(frame::local)
                .toList();
    }

    private void layOut(int c, Layering.Strip strip) {
        xs[c] = strip.left();
        xs[c + 1] = strip.right();
        cornerLevel[c] = strip.cornerLevel();
        for (int w = 0; w < gammaW.length; w++) {
            waterLevel[w][c] = strip.water().get(w).left();
            waterSlope[w][c] = (strip.water().get(w).right() - waterLevel[w][c]) / (xs[c + 1] - xs[c]);
        }
        int k = firstLine[c];
        floorLine[c] = k;
        double gammaAbove = 0;
        for (Layering.Layer layer : strip.layers()) {
            setLine(k, c, layer.top());
            gammaStep[k] = layer.bed().gamma - gammaAbove;
            beds[k++] = layer.bed();
            floorLine[c] = layer.bed().isImpenetrable() ? floorLine[c] : k;
            gammaAbove = layer.bed().gamma;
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

    double highestGround(double x) {
        return Math.max(ground(columnAt(x - Column.SAME_X), x), ground(columnAt(x + Column.SAME_X), x));
    }

    int baseLine(int c) {
        return firstLine[c + 1] - 1;
    }

    double water(int w, int c, double x) {
        return waterLevel[w][c] + waterSlope[w][c] * (x - xs[c]);
    }

    /** The weight of the soil above a point, per square metre. */
    double overburden(int c, double x, double y) {
        double sum = 0;
        for (int k = firstLine[c]; k < baseLine(c); k++) {
            sum += gammaStep[k] * Math.max(0, level(k, c, x) - y);
        }
        return sum;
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
