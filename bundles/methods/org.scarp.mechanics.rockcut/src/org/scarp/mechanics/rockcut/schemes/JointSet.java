package org.scarp.mechanics.rockcut.schemes;

import org.scarp.api.text.Text;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * A set of joints or bedding planes, or one weak interlayer.
 *
 * @param direction the azimuth of its dip
 * @param level how high above the toe an interlayer comes out; 0 for a set, which is everywhere
 */
public record JointSet(Text name, double dip, double direction, ShearStrength strength, double level) {

    public Vector normal() {
        return Vector.normal(dip, direction);
    }

    public JointSet reduced(double factor) {
        return new JointSet(name, dip, direction, strength.reduced(factor), level);
    }
}
