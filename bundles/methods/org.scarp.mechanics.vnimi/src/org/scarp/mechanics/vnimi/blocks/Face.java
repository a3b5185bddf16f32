package org.scarp.mechanics.vnimi.blocks;

/**
 * A base or an interface, with its strength before any reduction.
 *
 * @param along the unit vector from its lower end: into the mass on a base, upwards on an interface
 * @param cohesion C l
 * @param water D
 */
public record Face(Force along, double length, double cohesion, double tanPhi, double water) {
    public double dip() {
        return along.direction();
    }
}
