package org.scarp.slices;

import java.util.Arrays;
import org.scarp.api.geometry.Point;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SlicedMass;

/** The slices of one mass as parallel arrays, which grow when needed and are refilled for each trial surface. */
final class Slices implements SlicedMass {
    final Terrain terrain;
    /** 1 + μv. */
    final double gravity;

    final double kh;
    int count;
    double centreX;
    double centreY;
    /** The pressure of ponded water that is taken off all pressures. */
    double ambient;
    /** Whether some base has a curved envelope. */
    boolean curved;
    /** The first slice whose base lies in something impenetrable, or −1. */
    int blocked;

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
    double[] vertical = {};
    double[] horizontal = {};
    double[] moment = {};
    double[] normalArm = {};
    double[] shearArm = {};
    double[] porePressure = {};
    double[] cohesion = {};
    double[] tanPhi = {};
    /** The terrain's line whose bed holds the base. */
    int[] line = {};
    /** The contact along which the base runs, or −1. */
    int[] contact = {};

    Slices(Terrain terrain) {
        this.terrain = terrain;
        gravity = 1 + terrain.section.kv();
        kh = terrain.section.kh();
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
            vertical = new double[capacity];
            horizontal = new double[capacity];
            moment = new double[capacity];
            normalArm = new double[capacity];
            shearArm = new double[capacity];
            porePressure = new double[capacity];
            cohesion = new double[capacity];
            tanPhi = new double[capacity];
            line = new int[capacity];
            contact = new int[capacity];
            Arrays.fill(contact, -1);
        }
    }

    void addLoad(int i, double atX, double atY, double down, double along) {
        vertical[i] += down;
        horizontal[i] += along;
        moment[i] += (centreX - atX) * down + (centreY - atY) * along;
    }

    void addCouple(int i, double couple) {
        moment[i] += couple;
    }

    /** The moment of a slice's weight with its seismic forces. */
    double bodyMoment(int i) {
        return gravity * (weight[i] * centreX - weightX[i]) + kh * (weight[i] * centreY - weightY[i]);
    }

    Bed bed(int i) {
        return terrain.beds[line[i]];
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

    /** The effective normal stress on a base. */
    double stress(SliceForces forces, int i) {
        return forces.normal(i) / length[i] - porePressure[i];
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
        return cohesion[i];
    }

    @Override
    public double tanPhi(int i) {
        return tanPhi[i];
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
        return vertical[i];
    }

    @Override
    public double horizontal(int i) {
        return horizontal[i];
    }

    @Override
    public double moment(int i) {
        return moment[i];
    }

    @Override
    public double normalArm(int i) {
        return normalArm[i];
    }

    @Override
    public double shearArm(int i) {
        return shearArm[i];
    }

    @Override
    public double groundSlope(int i) {
        return -terrain.lineSlope[terrain.firstLine[terrain.columnAt((x[i] + x[i + 1]) / 2)]];
    }

    @Override
    public double descent(int j) {
        return y[0] - y[j];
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
