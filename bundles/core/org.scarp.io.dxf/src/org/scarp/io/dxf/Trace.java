package org.scarp.io.dxf;

import java.util.List;
import org.scarp.api.geometry.Point;

/**
 * What one entity draws, in metres.
 *
 * @param lines one, or the loops of a hatch; a closed line ends with its first point
 * @param filled whether it is a hatch, which covers what lies inside an odd number of its loops
 */
public record Trace(String layer, List<List<Point>> lines, boolean filled) {

    public static boolean isClosed(List<Point> line) {
        return line.size() > 3 && line.get(0).equals(line.get(line.size() - 1));
    }
}
