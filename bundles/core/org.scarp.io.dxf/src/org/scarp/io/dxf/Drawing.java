package org.scarp.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;

/** Lines on layers, in the units of their file. It does not change, and may be traced at any scale. */
public final class Drawing {
    /** A line whose z spans more than this share of the drawing's size is not just careless. */
    private static final double FLAT = 0.01;

    private final Block model;
    private final Map<String, Block> blocks;
    private final Names names;
    private final Map<String, Boolean> hidden;
    private final OptionalDouble unit;
    private final List<Finding> findings;

    /** @param hidden the layers that are off, and whether each is frozen too */
    Drawing(
            Block model,
            Map<String, Block> blocks,
            Names names,
            Map<String, Boolean> hidden,
            OptionalDouble unit,
            List<Finding> findings) {
        this.model = model;
        this.blocks = blocks;
        this.names = names;
        this.hidden = hidden;
        this.unit = unit;
        this.findings = List.copyOf(findings);
    }

    /** Lines from another source, such as a table. */
    public static Drawing of(List<Trace> traces, OptionalDouble unit, List<Finding> findings) {
        Block model = new Block(Vector.ZERO);
        for (Trace trace : traces) {
            List<Figure> figures = trace.lines().stream()
                    .<Figure>map(line -> new Figure.Polyline(
                            line.stream()
                                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), 0))
                                    .toArray(),
                            false,
                            false))
                    .toList();
            model.items.add(new Block.Drawn(trace.layer(), Axes.WORLD, figures, trace.filled()));
        }
        return new Drawing(model, Map.of(), new Names(), Map.of(), unit, findings);
    }

    /** The metres in one unit, if the file says. */
    public OptionalDouble unit() {
        return unit;
    }

    /** What was left out, and what was assumed. */
    public List<Finding> findings() {
        return findings;
    }

    /** Whether a layer is off or frozen. */
    public boolean isHidden(String layer) {
        return hidden.containsKey(layer);
    }

    /**
     * Hands over the entities of some layers one by one, in file order, with their blocks spread out.
     *
     * @return what the user should know of them
     * @throws Refusal if they have too many vertices
     */
    public List<Finding> trace(Scale scale, Predicate<String> layers, Consumer<Trace> receiver) {
        Walk walk = new Walk(layers, receiver);
        walk.visit(model, scale.axes(), "0", false);
        List<Finding> found = new ArrayList<>();
        if (walk.far > 0) {
            found.add(Finding.warning(Messages.TOO_FAR, walk.far));
        }
        if (walk.depth > FLAT * (walk.right - walk.left) / Math.abs(scale.x()) && walk.depth > Track.SAG) {
            found.add(Finding.warning(Messages.NOT_FLAT, walk.depth));
        }
        return found;
    }

    private final class Walk {
        private final Predicate<String> layers;
        private final Consumer<Trace> receiver;
        private long vertices;
        private int far;
        private double depth;
        private double left = Double.POSITIVE_INFINITY;
        private double right = Double.NEGATIVE_INFINITY;

        Walk(Predicate<String> layers, Consumer<Trace> receiver) {
            this.layers = layers;
            this.receiver = receiver;
        }

        /** What a block has on layer 0 takes the layer of its insertion. On a frozen layer, all of it does. */
        void visit(Block block, Axes axes, String inherited, boolean frozen) {
            for (Block.Item item : block.items) {
                String layer = frozen || item.layer().equals("0") ? inherited : names.of(item.layer());
                if (item instanceof Block.Insert insert) {
                    Optional.ofNullable(blocks.get(names.of(insert.block())))
                            .ifPresent(inner -> visit(insert, inner, axes.around(insert.axes()), layer));
                } else if (item instanceof Block.Drawn drawn && layers.test(layer)) {
                    draw(drawn, axes.around(drawn.axes()), layer);
                }
            }
        }

        private void visit(Block.Insert insert, Block inner, Axes axes, String layer) {
            for (int row = 0; row < insert.rows(); row++) {
                for (int column = 0; column < insert.columns(); column++) {
                    Axes place = axes.moved(new Vector(
                            column * insert.step().x(), row * insert.step().y(), 0));
                    visit(
                            inner,
                            place.scaled(insert.scale()).moved(inner.base.times(-1)),
                            layer,
                            hidden.getOrDefault(layer, false));
                }
            }
        }

        private void draw(Block.Drawn drawn, Axes axes, String layer) {
            List<List<Point>> lines = new ArrayList<>(1);
            for (Figure figure : drawn.figures()) {
                Track track = new Track();
                figure.trace(axes, track);
                vertices += track.size();
                if (vertices > Census.MOST_VERTICES) {
                    throw Census.tooMuch();
                }
                if (track.isFar()) {
                    far++;
                    return;
                }
                depth = Math.max(depth, track.depth());
                if (track.size() > 1) {
                    lines.add(track);
                    left = Math.min(
                            left,
                            Math.min(
                                    track.get(0).x(),
                                    track.get(track.size() / 2).x()));
                    right = Math.max(
                            right,
                            Math.max(
                                    track.get(0).x(),
                                    track.get(track.size() / 2).x()));
                }
            }
            if (!lines.isEmpty()) {
                receiver.accept(new Trace(layer, lines, drawn.filled()));
            }
        }
    }
}
