package org.scarp.api.opening;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.section.Deformability;
import org.scarp.api.section.Strength;

/**
 * Mohr-Coulomb rock around an opening, in plane strain and in equilibrium with a load on the wall. It is found by
 * finite elements, and serves one thread.
 *
 * @noimplement
 */
public interface Excavation {
    /** The mean normal pressure on the wall. */
    double pressure();

    /**
     * The state after the load on the wall has gone a share of the way to a uniform pressure; empty if the rock finds
     * no equilibrium. This state stays as it is.
     */
    Optional<Excavation> unload(double pressure, double share, Progress progress);

    /** The mean inward displacement of the wall, in metres. */
    double convergence();

    /** In metres; empty off the rock. */
    Optional<Point> displacement(double x, double y);

    /** Empty off the rock. */
    Optional<Stress> stress(double x, double y);

    /** The area of the rock that has yielded. */
    double plasticArea();

    /** The outlines of that rock: anticlockwise around a zone, and then clockwise around each of its holes. */
    List<List<Point>> plasticZone();

    /** Adds the size of the mesh, the plots near the opening and any findings to a result. */
    void describe(Result.Builder result);

    /** All components have the sign that makes compression positive. */
    record Stress(double x, double y, double xy) {}

    /**
     * What is excavated, and in what.
     *
     * @param rock its K0, which is 1 if empty, gives both horizontal stresses
     * @param strength empty for rock that stays elastic
     * @param stress the initial vertical stress at the centre of the contour
     * @param gamma the growth of the vertical stress with depth, in MN/m³; 0 for weightless rock
     * @param depth of the centre under the ground surface; empty if that is far away
     * @param size the side of the triangles at the wall
     * @param reach how far from the centre the mesh is to be fine; it ends many times farther out
     */
    record Site(
            Contour contour,
            Deformability rock,
            Optional<Strength.MohrCoulomb> strength,
            double stress,
            double gamma,
            OptionalDouble depth,
            double size,
            double reach) {}
}
