package org.scarp.slices;

import java.util.Arrays;
import org.scarp.api.geometry.Point;
import org.scarp.api.slices.SlicedMass;

/** The slices of one mass as parallel arrays, which grow when needed and are refilled for each trial surface. */
final class Slices implements SlicedMass {
    final Terrain terrain;
    int count;
    double centreX;
    double centreY;

    // By face.
    double[] x = {};
    double[] y = {};

    // By slice.
    double[] length = {};
    double[] sin = {};
    double[] cos = {};
    double[] weight = {};
    /** The weight times the x and the y of its centroid. */
    double[] weightX = {};

    double[] weightY = {};
    double[] loadDown = {};
    double[] loadAlong = {};
    double[] loadMoment = {};
    double[] porePressure = {};
    /** The terrain's line whose soil holds the base. */
    int[] line = {};

    private final double kh;
    private final double gravity;

    Slices(Terrain terrain) {
        this.terrain = terrain;
        kh = terrain.section.kh();
        gravity = 1 + terrain.section.kv();
    }

    void resize(int sliceCount) {
        count = sliceCount;
        if (x.length <= count) {
            int capacity = 2 * count + 1;
            x = new double[capacity];
            y = new double[capacity];
            length = new double[capacity];
            sin = new double[capacity];
            cos = new double[capacity];
            weight = new double[capacity];
            weightX = new double[capacity];
            weightY = new double[capacity];
            loadDown = new double[capacity];
            loadAlong = new double[capacity];
            loadMoment = new double[capacity];
            porePressure = new double[capacity];
            line = new int[capacity];
        }
    }

    void addLoad(int i, double atX, double atY, double down, double along) {
        loadDown[i] += down;
        loadAlong[i] += along;
        loadMoment[i] += (centreX - atX) * down + (centreY - atY) * along;
    }

    /** The slice that holds an abscissa, or −1. */
    int sliceAt(double at) {
        int found = Arrays.binarySearch(x, 0, count + 1, at);
        int i = found >= 0 ? found : -found - 2;
        return i < count ? i : -1;
    }

    double baseAt(int i, double at) {
        return y[i] + (y[i + 1] - y[i]) * (at - x[i]) / width(i);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double width(int i) {
        return x[i + 1] - x[i];
    }

    @Override
    public double length(int i) {
        return length[i];
    }

    @Override
    public double sin(int i) {
        return sin[i];
    }

    @Override
    public double cos(int i) {
        return cos[i];
    }

    @Override
    public double cohesion(int i) {
        return terrain.cohesion[line[i]];
    }

    @Override
    public double tanPhi(int i) {
        return terrain.tanPhi[line[i]];
    }

    @Override
    public double porePressure(int i) {
        return porePressure[i];
    }

    @Override
    public double weight(int i) {
        return weight[i];
    }

    @Override
    public double vertical(int i) {
        return gravity * weight[i] + loadDown[i];
    }

    @Override
    public double horizontal(int i) {
        return kh * weight[i] + loadAlong[i];
    }

    @Override
    public double moment(int i) {
        return gravity * (weight[i] * centreX - weightX[i]) + kh * (weight[i] * centreY - weightY[i]) + loadMoment[i];
    }

    @Override
    public double normalArm(int i) {
        return offsetX(i) * cos[i] - offsetY(i) * sin[i];
    }

    @Override
    public double shearArm(int i) {
        return -(offsetY(i) * cos[i] + offsetX(i) * sin[i]);
    }

    private double offsetX(int i) {
        return (x[i] + x[i + 1]) / 2 - centreX;
    }

    private double offsetY(int i) {
        return (y[i] + y[i + 1]) / 2 - centreY;
    }

    @Override
    public double distance(int j) {
        return x[j] - x[0];
    }

    @Override
    public double height(int j) {
        return Math.max(0, terrain.lowestGround(x[j]) - y[j]);
    }

    @Override
    public double thrustArm(int j) {
        return centreY - (y[j] + height(j) / 3);
    }

    @Override
    public Point foot(int j) {
        return terrain.frame.toSection(x[j], y[j]);
    }

    @Override
    public Point centre() {
        return terrain.frame.toSection(centreX, centreY);
    }

    @Override
    public int direction() {
        return terrain.frame.direction();
    }
}
