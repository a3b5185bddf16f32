package org.scarp.io.dxf;

import java.util.List;

/** A line as the file defines it. Curves become chords only when the scale is known. */
sealed interface Figure permits Figure.Polyline, Figure.Conic, Figure.Loop, Spline {

    void trace(Axes axes, Track track);

    /** About how many points it has at the least. */
    int size();

    /**
     * Vertices joined by lines and arcs.
     *
     * @param vertices x, y and a third number for each
     * @param bulged whether the third is the bulge of the next side, the tangent of a quarter of its angle; else it is
     *     z
     */
    record Polyline(double[] vertices, boolean bulged, boolean closed) implements Figure {
        /** A flatter side is straight to within the precision of its centre. */
        private static final double FLAT = 1e-7;

        @Override
        public void trace(Axes axes, Track track) {
            for (int i = 0; i < size(); i++) {
                Vector from = vertex(i);
                track.to(axes.point(from));
                double bulge = bulged && (closed || i + 1 < size()) ? vertices[3 * i + 2] : 0;
                if (Math.abs(bulge) > FLAT) {
                    Vector half = vertex((i + 1) % size()).minus(from).times(0.5);
                    Vector centre = from.plus(half).plus(Vector.Z.cross(half).times((1 / bulge - bulge) / 2));
                    Vector radius = from.minus(centre);
                    track.along(
                            axes.point(centre),
                            axes.direction(radius),
                            axes.direction(Vector.Z.cross(radius)),
                            0,
                            4 * Math.atan(bulge));
                }
            }
            if (closed) {
                track.close();
            }
        }

        @Override
        public int size() {
            return vertices.length / 3;
        }

        private Vector vertex(int index) {
            return new Vector(vertices[3 * index], vertices[3 * index + 1], bulged ? 0 : vertices[3 * index + 2]);
        }
    }

    /** The arc centre + u cos t + v sin t, of a circle or an ellipse. */
    record Conic(Vector centre, Vector u, Vector v, double from, double sweep) implements Figure {
        private static final double TURN = 2 * Math.PI;

        /** Programs round 2π to as few as five decimals. */
        private static final double ROUNDING = 1e-4;

        /** From one angle to another in radians, the positive way round. */
        static Conic between(Vector centre, Vector u, Vector v, double from, double to) {
            double sweep = to - from;
            boolean whole = Math.abs(Math.abs(sweep) - TURN) < ROUNDING;
            return new Conic(centre, u, v, from, whole ? TURN : sweep - TURN * Math.floor(sweep / TURN));
        }

        @Override
        public void trace(Axes axes, Track track) {
            track.to(axes.point(at(from)));
            track.along(axes.point(centre), axes.direction(u), axes.direction(v), from, sweep);
            track.to(axes.point(at(sweep == TURN ? from : from + sweep)));
        }

        @Override
        public int size() {
            return 3;
        }

        private Vector at(double angle) {
            return centre.plus(u.times(Math.cos(angle))).plus(v.times(Math.sin(angle)));
        }
    }

    /** The edges of a hatch's boundary, in order. */
    record Loop(List<Figure> edges) implements Figure {
        @Override
        public void trace(Axes axes, Track track) {
            for (Figure edge : edges) {
                Track part = new Track();
                edge.trace(axes, part);
                track.follow(part);
            }
            track.close();
        }

        @Override
        public int size() {
            return edges.stream().mapToInt(Figure::size).sum();
        }
    }
}
