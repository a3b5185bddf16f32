package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/**
 * Delaunay refinement after Ruppert (1995), on Tinfour's triangulation. Segments are halved until they are edges that
 * no vertex encroaches on, and triangles that are too large or too sharp get a vertex at their circumcentre.
 *
 * <p>Tinfour's own refiner takes no field of sizes, so the rounds are made here.
 */
public final class Mesher {
    public static final double LEAST_ANGLE = 25;

    private static final double RADIUS_OVER_SHORTEST = 1 / (2 * Math.sin(Math.toRadians(LEAST_ANGLE)));
    /** Triangles end up between this share of the wanted area and about half of it. */
    private static final double LARGEST_SHARE = 1.5;
    /** Beside a sharp corner no refinement helps, so triangles with a side below this share of the size are let be. */
    private static final double SMALLEST_SHARE = 0.02;

    private static final double SHORTEST_SEGMENT = Linework.TOLERANCE / 50;
    private static final int FRAME = 4;
    private static final int MOST_ROUNDS = 400;

    private final Linework linework;
    private final Sizes sizes;
    private final int mostTriangles;
    private final IncrementalTin tin = new IncrementalTin(0.1);
    private final List<Vertex> vertices = new ArrayList<>();
    /** For a vertex inside a drawn segment, that segment. */
    private final Map<Vertex, LineSegment> drawnThrough = new IdentityHashMap<>();

    private final Coordinate origin;
    private List<Piece> pieces = new ArrayList<>();

    /** A part of a drawn segment. */
    private record Piece(Vertex from, Vertex to, LineSegment drawn) {
        boolean isEncroachedBy(double x, double y) {
            return (from.x - x) * (to.x - x) + (from.y - y) * (to.y - y) < -1e-9 * from.getDistanceSq(to);
        }
    }

    /** A triangle as it was at the start of a round. */
    private record Face(IQuadEdge edge, Vertex a, Vertex b, Vertex c) {
        boolean exists() {
            return edge.getA() == a && edge.getB() == b && edge.getForward().getB() == c;
        }

        double area() {
            return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
        }
    }

    private Mesher(Linework linework, Sizes sizes, int mostTriangles) {
        this.linework = linework;
        this.sizes = sizes;
        this.mostTriangles = mostTriangles;
        Envelope box = new Envelope();
        linework.segments.forEach(segment -> box.expandToInclude(new Envelope(segment.p0, segment.p1)));
        origin = box.centre();
        // A distant frame keeps the outline off the hull, where points in line make slivers.
        double reach = 2 * box.getDiameter();
        for (int i = 0; i < FRAME; i++) {
            add(reach * Math.cos(0.3 + i * Math.PI / 2), reach * Math.sin(0.3 + i * Math.PI / 2));
        }
        Map<Coordinate, Vertex> ends = new HashMap<>();
        Function<Coordinate, Vertex> make = end -> add(end.x - origin.x, end.y - origin.y);
        linework.segments.forEach(segment -> pieces.add(
                new Piece(ends.computeIfAbsent(segment.p0, make), ends.computeIfAbsent(segment.p1, make), segment)));
    }

    /** Empty if more triangles than the most would be needed. Progress is only a chance to cancel. */
    public static Optional<Triangles> mesh(Linework linework, Sizes sizes, int mostTriangles, Progress progress) {
        return new Mesher(linework, sizes, mostTriangles).run(progress);
    }

    private Optional<Triangles> run(Progress progress) {
        for (int round = 0; round < MOST_ROUNDS && vertices.size() < mostTriangles; round++) {
            progress.report(0);
            if (splitEncroached()) {
                continue;
            }
            List<Face> faces = faces();
            if (faces.size() > mostTriangles) {
                return Optional.empty();
            }
            if (!improve(faces)) {
                return Optional.of(triangles(faces));
            }
        }
        return Optional.empty();
    }

    private Vertex add(double x, double y) {
        Vertex vertex = new Vertex(x, y, 0, vertices.size());
        vertices.add(vertex);
        tin.add(vertex);
        return vertex;
    }

    private boolean splitEncroached() {
        IQuadEdge[] leaving = new IQuadEdge[vertices.size()];
        for (IQuadEdge edge : tin.edges()) {
            if (edge.getA() != null && edge.getB() != null) {
                leaving[edge.getA().getIndex()] = edge;
                leaving[edge.getB().getIndex()] = edge.getDual();
            }
        }
        return split(pieces.stream()
                .filter(piece -> isLong(piece) || !isClear(piece, leaving[piece.from.getIndex()]))
                .collect(Collectors.toSet()));
    }

    private boolean isLong(Piece piece) {
        return piece.from.getDistance(piece.to)
                > Math.sqrt(2)
                        * sizes.at(
                                origin.x + (piece.from.x + piece.to.x) / 2, origin.y + (piece.from.y + piece.to.y) / 2);
    }

    private static boolean isClear(Piece piece, IQuadEdge leaving) {
        for (IQuadEdge edge : leaving.pinwheel()) {
            if (edge.getB() == piece.to) {
                Vertex left = edge.getForward().getB();
                Vertex right = edge.getForwardFromDual().getB();
                return piece.from.getDistance(piece.to) < Linework.TOLERANCE
                        || !piece.isEncroachedBy(left.x, left.y) && !piece.isEncroachedBy(right.x, right.y);
            }
        }
        return false;
    }

    /** Next to a drawn corner, cuts are at powers of two from it, so that the segments that meet there agree. */
    private boolean split(Set<Piece> chosen) {
        List<Piece> after = new ArrayList<>();
        for (Piece piece : pieces) {
            double length = piece.from.getDistance(piece.to);
            if (!chosen.contains(piece)) {
                after.add(piece);
                continue;
            }
            if (length < SHORTEST_SEGMENT) {
                Point place = new Point(origin.x + piece.from.x, origin.y + piece.from.y);
                throw Refusal.invalidInput(
                        Finding.error(Messages.TOO_CLOSE, place).at(place));
            }
            boolean fromCorner = !drawnThrough.containsKey(piece.from);
            boolean toCorner = !drawnThrough.containsKey(piece.to);
            double shell = Math.pow(2, Math.round(Math.log(length / 2) / Math.log(2))) / length;
            double share = fromCorner == toCorner ? 0.5 : fromCorner ? shell : 1 - shell;
            Vertex cut = add(
                    piece.from.x + share * (piece.to.x - piece.from.x),
                    piece.from.y + share * (piece.to.y - piece.from.y));
            drawnThrough.put(cut, piece.drawn);
            after.add(new Piece(piece.from, cut, piece.drawn));
            after.add(new Piece(cut, piece.to, piece.drawn));
        }
        pieces = after;
        return !chosen.isEmpty();
    }

    private List<Face> faces() {
        List<Face> faces = new ArrayList<>();
        for (IQuadEdge base : tin.edges()) {
            for (IQuadEdge edge : List.of(base, base.getDual())) {
                Vertex a = edge.getA();
                Vertex b = edge.getB();
                Vertex c = edge.getForward().getB();
                if (a != null
                        && b != null
                        && c != null
                        && a.getIndex() >= FRAME
                        && a.getIndex() < Math.min(b.getIndex(), c.getIndex())
                        && linework.holds(origin.x + (a.x + b.x + c.x) / 3, origin.y + (a.y + b.y + c.y) / 3)) {
                    faces.add(new Face(edge, a, b, c));
                }
            }
        }
        return faces;
    }

    private boolean improve(List<Face> faces) {
        STRtree circles = new STRtree();
        for (Piece piece : pieces) {
            Envelope box =
                    new Envelope(new Coordinate((piece.from.x + piece.to.x) / 2, (piece.from.y + piece.to.y) / 2));
            box.expandBy(piece.from.getDistance(piece.to) / 2);
            circles.insert(box, piece);
        }
        int before = vertices.size();
        Set<Piece> encroached = new HashSet<>();
        for (Face face : faces) {
            if (!face.exists()) {
                continue;
            }
            Coordinate centre = org.locationtech.jts.geom.Triangle.circumcentre(
                    new Coordinate(face.a.x, face.a.y),
                    new Coordinate(face.b.x, face.b.y),
                    new Coordinate(face.c.x, face.c.y));
            if (isBad(face, face.a.getDistance(centre.x, centre.y))) {
                List<Piece> hit = new ArrayList<>();
                circles.query(new Envelope(centre), item -> hit.add((Piece) item));
                hit.removeIf(piece -> !piece.isEncroachedBy(centre.x, centre.y));
                if (hit.isEmpty() && linework.holds(origin.x + centre.x, origin.y + centre.y)) {
                    add(centre.x, centre.y);
                }
                hit.removeIf(piece -> piece.from.getDistance(piece.to) < Linework.TOLERANCE);
                encroached.addAll(hit);
            }
        }
        return split(encroached) || vertices.size() > before;
    }

    private boolean isBad(Face face, double radius) {
        double size = Math.max(
                2 * Linework.TOLERANCE,
                sizes.at(
                        origin.x + (face.a.x + face.b.x + face.c.x) / 3,
                        origin.y + (face.a.y + face.b.y + face.c.y) / 3));
        if (face.area() > LARGEST_SHARE * Triangles.UNIT_AREA * size * size) {
            return true;
        }
        double ab = face.a.getDistance(face.b);
        double bc = face.b.getDistance(face.c);
        double ca = face.c.getDistance(face.a);
        double shortest = Math.min(ab, Math.min(bc, ca));
        return radius > RADIUS_OVER_SHORTEST * shortest
                && shortest > Math.max(Linework.TOLERANCE / 2, SMALLEST_SHARE * size)
                && !spansSharpCorner(shortest == bc ? face.b : face.a, shortest == ab ? face.b : face.c);
    }

    /** Whether two vertices lie on two segments that meet at under 60°, and equally far from where they meet. */
    private boolean spansSharpCorner(Vertex one, Vertex other) {
        LineSegment first = drawnThrough.get(one);
        LineSegment second = drawnThrough.get(other);
        if (first == null || second == null || first == second) {
            return false;
        }
        return Stream.of(first.p0, first.p1)
                .filter(end -> end.equals2D(second.p0) || end.equals2D(second.p1))
                .anyMatch(end -> {
                    double distance = one.getDistance(end.x - origin.x, end.y - origin.y);
                    return Math.abs(other.getDistance(end.x - origin.x, end.y - origin.y) - distance) < 1e-3 * distance
                            && one.getDistance(other) < distance;
                });
    }

    /** Sorted in strips, so that neighbours lie close in memory. */
    private Triangles triangles(List<Face> faces) {
        double strip = 8 * Math.sqrt(linework.area() / faces.size());
        int[] corner = faces.stream()
                .sorted(Comparator.comparingDouble((Face face) -> Math.floor(face.a.x / strip))
                        .thenComparingDouble(face -> face.a.y))
                .flatMapToInt(face -> IntStream.of(face.a.getIndex(), face.b.getIndex(), face.c.getIndex()))
                .toArray();
        return new Triangles(
                        vertices.stream()
                                .mapToDouble(vertex -> origin.x + vertex.x)
                                .toArray(),
                        vertices.stream()
                                .mapToDouble(vertex -> origin.y + vertex.y)
                                .toArray(),
                        corner)
                .split(side -> false);
    }
}
