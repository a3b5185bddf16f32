package org.scarp.slices;

import org.scarp.api.section.PorePressure;
import org.scarp.slices.strata.Strata;

/** Computes geometry, weights, loads, water and strength of slices. It needs no trigonometry and no allocation. */
final class SliceFiller {
    /** A base whose ends are both this close to a contact, in metres, runs along it. */
    static final double ON_CONTACT = 2 * Strata.TOLERANCE;

    final Slices slices;

    private final Terrain terrain;
    private final Weigher weigher;

    SliceFiller(Terrain terrain) {
        this.terrain = terrain;
        slices = new Slices(terrain);
        weigher = new Weigher(slices);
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
        fillSoil(path.soilOffset());
        fillBodyForces();
        terrain.loads.addDistributed(slices);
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

    /** Walks columns and slices together. Mostly a run of slices lies in one column; else one slice spans several. */
    private void fillSoil(double soilOffset) {
        double[] x = slices.x;
        int lastColumn = terrain.columnCount - 1;
        weigher.clear();
        int c = terrain.columnAt(x[0]);
        int i = 0;
        while (i < slices.count) {
            while (c < lastColumn && terrain.xs[c + 1] <= x[i]) {
                c++;
            }
            double side = c < lastColumn ? terrain.xs[c + 1] : Double.POSITIVE_INFINITY;
            int end = i;
            while (end < slices.count && x[end + 1] <= side) {
                end++;
            }
            if (end > i) {
                weigher.addRun(c, i, end);
                while (i < end) {
                    fillBase(i++, c, c, c, soilOffset);
                }
            } else {
                int first = c;
                weigher.addPart(c, i);
                while (c < lastColumn && terrain.xs[c + 1] < x[i + 1]) {
                    weigher.addPart(++c, i);
                }
                fillBase(i, first, terrain.columnAt((x[i] + x[i + 1]) / 2), c, soilOffset);
                i++;
            }
        }
    }

    /** Takes the columns of the upper face, of the middle and of the lower face. */
    private void fillBase(int i, int firstColumn, int middleColumn, int lastColumn, double soilOffset) {
        double middle = (slices.x[i] + slices.x[i + 1]) / 2;
        double level = (slices.y[i] + slices.y[i + 1]) / 2;
        slices.line[i] = terrain.lineAbove(middleColumn, middle, level + soilOffset);
        Bed bed = slices.bed(i);
        slices.porePressure[i] = porePressure(i, bed, firstColumn, lastColumn) - slices.ambient;
        slices.cohesion[i] = bed.cohesion;
        slices.tanPhi[i] = bed.tanPhi;
        if (!bed.plain || !terrain.contacts.isEmpty()) {
            setSpecialStrength(i, bed, middle, level);
        }
    }

    private void fillBodyForces() {
        Slices mass = slices;
        for (int i = 0; i < mass.count; i++) {
            mass.vertical[i] = mass.gravity * mass.weight[i];
            mass.horizontal[i] = mass.kh * mass.weight[i];
            mass.moment[i] = mass.bodyMoment(i);
        }
    }

    /** Formula (10) with the mean of the heads at the two ends of the base, or else ru or the seepage's. */
    private double porePressure(int i, Bed bed, int firstColumn, int lastColumn) {
        if (!Double.isNaN(bed.ru)) {
            return bed.ru * slices.weight[i] / slices.width(i);
        }
        if (bed.water < 0) {
            return 0;
        }
        PorePressure seepage = terrain.seepage;
        if (seepage != null) {
            return seepage.at(
                    terrain.frame.originX() + terrain.frame.direction() * (slices.x[i] + slices.x[i + 1]) / 2,
                    terrain.frame.originY() + (slices.y[i] + slices.y[i + 1]) / 2);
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
}
