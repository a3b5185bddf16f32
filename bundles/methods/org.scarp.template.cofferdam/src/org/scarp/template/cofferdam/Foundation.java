package org.scarp.template.cofferdam;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.mechanics.cofferdam.Junction;

/** Draws the foundation, and the junction in its top layer. A blanket is sunk flush with the ground. */
record Foundation(Site site) {
    private static final double THINNEST = 0.5;
    /** Half the width of a curtain, and of the bottom of a clay cutoff. */
    private static final double HALF_WIDTH = 1;
    /** The run of a trench's side for each metre of depth. */
    private static final double TRENCH_SLOPE = 0.5;
    /** How far a concrete cutoff enters the aquiclude, and a membrane what it is anchored in. */
    static final double KEY = 0.25;

    /** A trapezium under the anchor, of half-widths at its top and bottom. */
    private record Insert(String material, Text name, double top, double bottom, double depth) {}

    void draw() {
        boolean bedded = site.arguments.get(Junction.ROCK) || site.arguments.get(Inputs.AQUICLUDE);
        if (site.thickness == 0 ? !bedded : site.thickness < THINNEST) {
            throw Refusal.invalidInput(site.thickness == 0 ? Messages.NO_FOUNDATION : Messages.THIN_DEPOSITS);
        }
        if ((site.joins(Junction.CLAY_CUTOFF) || site.joins(Junction.CONCRETE_CUTOFF))
                && !site.arguments.get(Inputs.AQUICLUDE)) {
            throw Refusal.invalidInput(Messages.NEEDS_AQUICLUDE);
        }
        double depth = site.thickness > 0 ? site.thickness : Math.max(2, 1.5 * site.height);
        drawTopLayer(site.thickness > 0 ? site.soils.deposits() : site.soils.bed(), depth);
        if (site.thickness > 0 && bedded) {
            double floor = -depth - Math.max(2, site.height * (site.arguments.get(Inputs.AQUICLUDE) ? 0.5 : 1.5));
            site.addStratum(site.soils.bed(), Text.EMPTY, 0, -depth, site.end, -depth, site.end, floor, 0, floor);
        }
        if (site.joins(Junction.CONCRETE_CUTOFF)) {
            double top = site.isSealedBy(Inputs.MEMBRANE) ? 0 : site.height / 4;
            site.add("cutoff", "cutoff", Messages.CUTOFF, site.anchor(), top, site.anchor(), -site.thickness - 2 * KEY);
        }
    }

    private Optional<Insert> insert(double layer) {
        if (site.joins(Junction.CLAY_CUTOFF) && site.thickness > 0) {
            double top = HALF_WIDTH + TRENCH_SLOPE * layer;
            if (site.anchor() + top >= site.toe || site.anchor() - top <= 0) {
                throw Refusal.invalidInput(Messages.WIDE_TRENCH);
            }
            return Optional.of(new Insert(site.soils.clay(), Messages.CUTOFF, top, HALF_WIDTH, layer));
        }
        if (site.joins(Junction.GROUT_CURTAIN) || site.joins(Junction.BLANKET_AND_GROUT_CURTAIN)) {
            double depth = Math.max(1.5, site.height * (site.thickness > 0 ? 2 : 1));
            return Optional.of(new Insert(
                    site.soils.grout(),
                    Messages.CURTAIN,
                    HALF_WIDTH,
                    HALF_WIDTH,
                    depth > layer - THINNEST ? layer : depth));
        }
        return Optional.empty();
    }

    private void drawTopLayer(String material, double layer) {
        Optional<Insert> insert = insert(layer);
        double anchor = site.anchor();
        double left = insert.map(own -> anchor - own.top).orElse(anchor + HALF_WIDTH);
        DoubleStream.Builder outline =
                DoubleStream.builder().add(0).add(-layer).add(0).add(0);
        if (site.hasBlanket()) {
            double under = -Math.min(1, 0.75 * layer);
            double foot = site.blanket - under;
            site.addStratum(site.soils.clay(), Messages.BLANKET, site.blanket, 0, left, 0, left, under, foot, under);
            outline.add(site.blanket).add(0).add(foot).add(under).add(left).add(under);
        }
        if (insert.isEmpty() || !site.hasBlanket()) {
            outline.add(left).add(0);
        }
        if (insert.isPresent()) {
            Insert own = insert.get();
            double bottom = -own.depth;
            double right = anchor + own.top;
            site.addStratum(
                    own.material,
                    own.name,
                    left,
                    0,
                    right,
                    0,
                    anchor + own.bottom,
                    bottom,
                    anchor - own.bottom,
                    bottom);
            outline.add(anchor - own.bottom).add(bottom);
            if (own.depth == layer) {
                site.addStratum(material, Text.EMPTY, outline.build().toArray());
                outline = DoubleStream.builder();
            }
            outline.add(anchor + own.bottom).add(bottom).add(right).add(0);
        }
        site.addStratum(
                material,
                Text.EMPTY,
                outline.add(site.end).add(0).add(site.end).add(-layer).build().toArray());
    }
}
