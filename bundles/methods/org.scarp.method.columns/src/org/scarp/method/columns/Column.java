package org.scarp.method.columns;

/**
 * One column, summed over points of its plan. Its normal is the mean over its base, so that it is shorter than 1 where
 * the base is folded, and a uniform stress gives the right force. Distances run from the lattice's corner.
 */
final class Column {
    private static final int INNER_POINTS = 3;
    private static final int EDGE_POINTS = 10;
    /** Less soil than this, in metres, is none. */
    static final double THIN = 1e-6;

    final int i;
    final int j;
    double plan;
    double volume;
    double weight;
    double area;
    double normalAlong;
    double normalUp;
    double normalAcross;
    double sin;
    double cos;
    double distance;
    double level;
    double cohesion;
    double tanPhi;
    double porePressure;
    /** V and H, with the sums of each times its distance and its level. */
    double down;

    double push;
    double downDistance;
    double pushLevel;
    /** Whether some of its plan has no data. */
    boolean atEdgeOfData;

    /** @param whole whether all its corners lie in the body */
    Column(Site site, Lattice lattice, int i, int j, boolean whole, double kh, double kv) {
        this.i = i;
        this.j = j;
        int points = whole ? INNER_POINTS : EDGE_POINTS;
        for (int along = 0; along < points; along++) {
            for (int across = 0; across < points; across++) {
                add(
                        site,
                        lattice,
                        i + (along + 0.5) / points,
                        j + (across + 0.5) / points,
                        lattice.along() * lattice.across() / (points * points),
                        kh,
                        kv);
            }
        }
        normalAlong /= area;
        normalUp = plan / area;
        normalAcross /= area;
        sin = normalAlong / Math.hypot(normalAlong, normalUp);
        cos = normalUp / Math.hypot(normalAlong, normalUp);
        distance /= area;
        level /= area;
        cohesion /= area;
        tanPhi /= area;
        porePressure /= area;
    }

    /** C, so that the strength of the base is C + N tan φ. */
    double intercept() {
        return (cohesion - porePressure * tanPhi) * area;
    }

    private void add(Site site, Lattice lattice, double along, double across, double share, double kh, double kv) {
        double x = lattice.x(along, across);
        double y = lattice.y(along, across);
        double top = site.ground(x, y);
        double base = site.slip(x, y);
        if (!(top - base > THIN)) {
            atEdgeOfData |= Double.isNaN(top - base);
            return;
        }
        double step = Math.min(lattice.along(), lattice.across()) / 1000;
        double riseAlong = site.slope(x, y, step * lattice.cos(), step * lattice.sin());
        double riseAcross = site.slope(x, y, -step * lattice.sin(), step * lattice.cos());
        double piece = share * Math.sqrt(1 + riseAlong * riseAlong + riseAcross * riseAcross);
        Site.Vertical soil = site.vertical(x, y, base, top);
        double vertical = share * ((1 + kv) * soil.weight() + soil.loadDown());
        plan += share;
        volume += share * (top - base);
        weight += share * soil.weight();
        area += piece;
        normalAlong -= share * riseAlong;
        normalAcross -= share * riseAcross;
        distance += piece * along * lattice.along();
        level += piece * base;
        cohesion += piece * soil.cohesion();
        tanPhi += piece * soil.tanPhi();
        porePressure += piece * soil.porePressure();
        down += vertical;
        downDistance += vertical * along * lattice.along();
        push += share * (kh * soil.weight() + soil.loadAlong());
        pushLevel += share * (kh * soil.weightLevel() + soil.loadAlong() * top);
    }
}
