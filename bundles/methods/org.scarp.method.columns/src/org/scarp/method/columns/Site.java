package org.scarp.method.columns;

import java.util.List;

/** The ground in three dimensions, by the coordinates of the plan. */
interface Site {
    /** The level of the ground, or NaN where there are no data. */
    double ground(double x, double y);

    /** The level of the slip surface, or NaN. */
    double slip(double x, double y);

    /** What stands on a point of the slip surface. */
    Vertical vertical(double x, double y, double base, double top);

    default double thickness(double x, double y) {
        return ground(x, y) - slip(x, y);
    }

    /** The rise of the slip surface along a short step, for each metre; at the edge of its data, to one side. */
    default double slope(double x, double y, double dx, double dy) {
        double ahead = slip(x + dx, y + dy);
        double behind = slip(x - dx, y - dy);
        double rise = Double.isNaN(ahead)
                ? slip(x, y) - behind
                : Double.isNaN(behind) ? ahead - slip(x, y) : (ahead - behind) / 2;
        return Double.isNaN(rise) ? 0 : rise / Math.hypot(dx, dy);
    }

    /**
     * For each square metre of the plan.
     *
     * @param weightLevel the weight times the level of its centroid
     * @param loadAlong in the direction of sliding
     */
    record Vertical(
            double weight,
            double weightLevel,
            double cohesion,
            double tanPhi,
            double porePressure,
            double loadDown,
            double loadAlong) {}

    /** Soil between two levels. */
    record Layer(double bottom, double top, double gamma, double gammaUnderWater, double waterLevel) {
        /** The weight, and that times the level of its centroid, of the parts of some layers that lie over a base. */
        static double[] weigh(List<Layer> layers, double base) {
            double[] sums = new double[2];
            for (Layer layer : layers) {
                double low = Math.min(layer.top, Math.max(base, layer.bottom));
                double wet = Math.min(layer.top, Math.max(low, layer.waterLevel));
                sums[0] += layer.gammaUnderWater * (wet - low) + layer.gamma * (layer.top - wet);
                sums[1] += (layer.gammaUnderWater * (wet - low) * (wet + low)
                                + layer.gamma * (layer.top - wet) * (layer.top + wet))
                        / 2;
            }
            return sums;
        }
    }
}
