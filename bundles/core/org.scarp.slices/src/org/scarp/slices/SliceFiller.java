package org.scarp.slices;

import org.scarp.slices.strata.Strata;

/** Computes geometry, weights, loads, water and strength of slices. It needs no trigonometry and no allocation. */
final class SliceFiller {
    /** A base whose ends are both this close to a contact, in metres, runs along it. */
    static final double ON_CONTACT = 2 * Strata.TOLERANCE;

    final Slices slices;

    private final Terrain terrain;

    SliceFiller(Terrain terrain) {
        this.terrain = terrain;
        slices = new Slices(terrain);
    }

    /** Refills {@link #slices}. Bases are chords of the path. */
    void fill(SlipPath path, Abscissae faces, double centreX, double centreY) {
        slices.resize(faces.size() - 1);
        slices.centreX = centreX;
        slices.centreY = centreY;
        slices.curved = false;
        slices.blocked = -1;
        faces.copyTo(slices.x);
        path.levels(slices.x, slices.y, faces.size());
        slices.ambient = terrain.loads.ambientPressure(slices.x[0], slices.x[slices.count]);
        fillGeometry();
        int c = terrain.columnAt(slices.x[0]);
        double soilOffset = path.soilOffset();
        for (int i = 0; i < slices.count; i++) {
            c = fillSlice(i, c, soilOffset);
        }
        terrain.loads.addConcentrated(slices);
    }

    private void fillGeometry() {
        Slices mass = slices;
        for (int i = 0; i < mass.count; i++) {
            double run = mass.x[i + 1] - mass.x[i];
            double drop = mass.y[i] - mass.y[i + 1];
            double length = Math.sqrt(run * run + drop * drop);
            double inverse = 1 / length;
            double sin = drop * inverse;
            double cos = run * inverse;
            double offsetX = mass.x[i] + run / 2 - mass.centreX;
            double offsetY = mass.y[i] - drop / 2 - mass.centreY;
            mass.length[i] = length;
            mass.sin[i] = sin;
            mass.cos[i] = cos;
            mass.normalArm[i] = offsetX * cos - offsetY * sin;
            mass.shearArm[i] = -(offsetY * cos + offsetX * sin);
        }
    }

    /** Starts in or just before the column of the upper face, and returns that of the lower one. */
    private int fillSlice(int i, int startColumn, double soilOffset) {
        double left = slices.x[i];
        double right = slices.x[i + 1];
        double middle = (left + right) / 2;
        double level = (slices.y[i] + slices.y[i + 1]) / 2;
        int lastColumn = terrain.columnCount - 1;
        int first = startColumn;
        while (first < lastColumn && terrain.xs[first + 1] <= left) {
            first++;
        }
        slices.weight[i] = 0;
        slices.weightX[i] = 0;
        slices.weightY[i] = 0;
        slices.vertical[i] = 0;
        slices.horizontal[i] = 0;
        slices.moment[i] = 0;
        int c = first;
        int middleColumn = c;
        double from = left;
        double baseFrom = slices.y[i];
        while (c < lastColumn && terrain.xs[c + 1] < right) {
            double to = terrain.xs[++c];
            double baseTo = slices.baseAt(i, to);
            addPiece(i, c - 1, from, baseFrom, to, baseTo);
            middleColumn = to <= middle ? c : middleColumn;
            from = to;
            baseFrom = baseTo;
        }
        addPiece(i, c, from, baseFrom, right, slices.y[i + 1]);
        slices.vertical[i] += (1 + terrain.section.kv()) * slices.weight[i];
        slices.horizontal[i] += terrain.section.kh() * slices.weight[i];
        slices.moment[i] += slices.bodyMoment(i);
        slices.line[i] = terrain.lineAbove(middleColumn, middle, level + soilOffset);
        Bed bed = slices.bed(i);
        slices.porePressure[i] = porePressure(i, bed, first, c) - slices.ambient;
        slices.cohesion[i] = bed.cohesion;
        slices.tanPhi[i] = bed.tanPhi;
        if (!bed.plain || !terrain.contacts.isEmpty()) {
            setSpecialStrength(i, bed, middle, level);
        }
        return c;
    }

    /** Formula (10) with the mean of the heads at the two ends of the base, or else ru. */
    private double porePressure(int i, Bed bed, int firstColumn, int lastColumn) {
        if (!Double.isNaN(bed.ru)) {
            return bed.ru * slices.weight[i] / slices.width(i);
        }
        if (bed.water < 0) {
            return 0;
        }
        double upperHead = terrain.water(bed.water, firstColumn, slices.x[i]) - slices.y[i];
        double lowerHead = terrain.water(bed.water, lastColumn, slices.x[i + 1]) - slices.y[i + 1];
        return terrain.gammaW[bed.water] * ((upperHead > 0 ? upperHead : 0) + (lowerHead > 0 ? lowerHead : 0)) / 2;
    }

    private void setSpecialStrength(int i, Bed bed, double middle, double level) {
        int contact = contactNear(i, ON_CONTACT);
        slices.contact[i] = contact;
        if (contact >= 0) {
            slices.cohesion[i] =
                    terrain.section.contacts().get(contact).strength().c();
            slices.tanPhi[i] = terrain.contactTanPhi[contact];
        } else if (bed.isImpenetrable()) {
            slices.blocked = slices.blocked < 0 ? i : slices.blocked;
        } else {
            bed.setStrength(slices, i, middle, level);
        }
    }

    /** The first contact that lies within a distance of both ends of a base, or −1. */
    int contactNear(int i, double distance) {
        for (int contact = 0; contact < terrain.contacts.size(); contact++) {
            Guide line = terrain.contacts.get(contact);
            if (Math.abs(line.level(slices.x[i]) - slices.y[i]) * slices.cos[i] <= distance
                    && Math.abs(line.level(slices.x[i + 1]) - slices.y[i + 1]) * slices.cos[i] <= distance) {
                return contact;
            }
        }
        return -1;
    }

    /**
     * Adds the loads on a part of a slice, and its weight: line by line, the exact area between the line and the base.
     */
    private void addPiece(int i, int c, double from, double baseFrom, double to, double baseTo) {
        if (terrain.loads.isLoaded(c)) {
            terrain.loads.addDistributed(slices, i, c, from, to);
        }
        for (int k = terrain.firstLine[c]; k < terrain.baseLine(c); k++) {
            double depthFrom = terrain.level(k, c, from) - baseFrom;
            double depthTo = terrain.level(k, c, to) - baseTo;
            if (depthFrom <= 0 && depthTo <= 0) {
                return;
            }
            if (depthFrom >= 0 && depthTo >= 0) {
                addTrapezoid(i, terrain.gammaStep[k], from, baseFrom, depthFrom, to, baseTo, depthTo);
                continue;
            }
            double share = depthFrom / (depthFrom - depthTo);
            double x = from + share * (to - from);
            double y = baseFrom + share * (baseTo - baseFrom);
            if (depthFrom < 0) {
                addTrapezoid(i, terrain.gammaStep[k], x, y, 0, to, baseTo, depthTo);
            } else {
                addTrapezoid(i, terrain.gammaStep[k], from, baseFrom, depthFrom, x, y, 0);
            }
        }
    }

    /** A trapezoid with vertical sides of heights h1 and h2 that stand on (x1, y1) and (x2, y2). */
    private void addTrapezoid(int i, double gamma, double x1, double y1, double h1, double x2, double y2, double h2) {
        double sixth = gamma * (x2 - x1) * (1.0 / 6);
        double first = sixth * (2 * h1 + h2);
        double second = sixth * (h1 + 2 * h2);
        slices.weight[i] += first + second;
        slices.weightX[i] += first * x1 + second * x2;
        slices.weightY[i] += first * (y1 + h1 / 2) + second * (y2 + h2 / 2);
    }
}
