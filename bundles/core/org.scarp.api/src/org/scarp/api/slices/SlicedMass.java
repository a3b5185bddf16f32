package org.scarp.api.slices;

import org.scarp.api.geometry.Point;

/**
 * A sliding mass cut into vertical slices, per metre run, in the conventions of ODM 218.2.006-2010, 5.2.14.
 *
 * <p>Whichever way the slope faces, slices {@code i = 0 … count() − 1} run from the head to the toe, and horizontal
 * forces are positive in the direction of sliding. Face {@code j = 0 … count()} is the upslope face of slice j. A
 * moment is positive if it turns the mass downslope about the rotation centre.
 *
 * <p>A search refills one instance for every trial, so keep no reference to it.
 *
 * @noimplement
 */
public interface SlicedMass {
    int count();

    /** b. */
    double width(int i);

    /** l, the length of the base. */
    double length(int i);

    /** sin α, positive where the base descends in the direction of sliding. */
    double sin(int i);

    /** cos α, always positive. */
    double cos(int i);

    /** c on the base. For a curved envelope, c and φ are those of its tangent at the normal stress. */
    double cohesion(int i);

    /** tan φ on the base. */
    double tanPhi(int i);

    /** u on the base. */
    double porePressure(int i);

    /** W, the total weight of the soil. */
    double weight(int i);

    /** V, the sum of weight, loads, seismic force and the forces of structures, downwards. */
    double vertical(int i);

    /** H, the same sum downslope. */
    double horizontal(int i);

    /** M, the moment of V and H. */
    double moment(int i);

    /** f, the arm of the normal force, which acts at the middle of the base; 0 on a circle. */
    double normalArm(int i);

    /** R, the arm of the shear on the base. */
    double shearArm(int i);

    /** C = (c − u tan φ) l, so that the strength of the base is C + N tan φ for the total normal force N. */
    default double intercept(int i) {
        return (cohesion(i) - porePressure(i) * tanPhi(i)) * length(i);
    }

    /** The tangent of the ground's inclination over the slice, positive where it descends. */
    double groundSlope(int i);

    /** How far the foot of a face lies below that of the first. */
    double descent(int j);

    /** The horizontal distance of a face from the head. */
    double distance(int j);

    /** h, the height of a face. */
    double height(int j);

    /** The arm of a horizontal force at a third of the height of a face. */
    double thrustArm(int j);

    /** The foot of a face, in the section's coordinates. */
    Point foot(int j);

    /** The rotation centre, in the section's coordinates. */
    Point centre();

    /** 1 if the mass slides towards +x of the section, −1 if towards −x. */
    int direction();
}
