package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.slices.strata.Strata;

/** A site with the limits of a search on it. Ranges are distances along the ground. All threads share it. */
final class Scope {
    /** No search takes a mass thinner than this, in metres. */
    private static final double THINNEST = 10 * Strata.TOLERANCE;

    final Site site;
    final GroundLine ground;
    final Surface.Interval entry;
    final Surface.Interval exit;
    final Surface.Interval entryX;
    final Surface.Interval exitX;
    final double minDepth;
    /** The two ends of each segment of a barrier, one after the other, the left one first. */
    final List<Point> barriers = new ArrayList<>();

    final List<Guide> seams;

    Scope(Site site, Surface.Search search) {
        this.site = site;
        Frame frame = site.terrain.frame;
        ground = new GroundLine(site.terrain);
        entryX = frame.range(search.entry());
        exitX = frame.range(search.exit());
        entry = ground.distances(entryX);
        exit = ground.distances(exitX);
        minDepth = Math.max(search.minDepth(), THINNEST);
        for (List<Point> barrier : search.barriers()) {
            IntStream.range(1, barrier.size()).forEach(i -> barriers.addAll(frame.line(barrier.subList(i - 1, i + 1))));
        }
        seams = Seams.of(site.terrain);
    }
}
