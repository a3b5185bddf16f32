package org.scarp.template.cofferdam;

import java.util.stream.DoubleStream;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Junction;

/** Draws the body with its seal and drains, the waters on both sides, and the traffic. */
record Body(Site site) {
    private static final double DRAIN_THICKNESS = 0.6;
    /** Traffic keeps this far from the edges of the crest. */
    private static final double VERGE = 0.75;

    void draw() {
        double top = site.height;
        if (site.isSealedBy(Inputs.CORE)) {
            double axis = site.axis();
            double neck = coreAtCrest();
            double foot = coreAtBase();
            site.addStratum(
                    site.soils.body(), Text.EMPTY, site.heel, 0, site.wetCrest, top, axis - neck, top, axis - foot, 0);
            site.addStratum(
                    site.soils.clay(),
                    Messages.CORE_NAME,
                    axis - foot,
                    0,
                    axis - neck,
                    top,
                    axis + neck,
                    top,
                    axis + foot,
                    0);
            site.addStratum(
                    site.soils.body(), Text.EMPTY, axis + foot, 0, axis + neck, top, site.dryCrest, top, site.toe, 0);
        } else {
            site.addStratum(
                    site.soils.body(), Text.EMPTY, site.heel, 0, site.wetCrest, top, site.dryCrest, top, site.toe, 0);
        }
        if (site.isSealedBy(Inputs.MEMBRANE)) {
            double key = site.joins(Junction.CONCRETE_CUTOFF) ? 0 : -Foundation.KEY;
            site.add("membrane", "membrane", Messages.MEMBRANE_NAME, site.heel, key, site.heel, 0, site.wetCrest, top);
        }
        drawHeadwater();
        drawDrySide();
        double traffic = site.arguments.get(Inputs.TRAFFIC);
        if (traffic > 0) {
            site.section
                    .add("distributedLoad", "traffic", Messages.TRAFFIC)
                    .set("x1", Math.rint(1000 * (site.wetCrest + VERGE)) / 1000)
                    .set("x2", Math.rint(1000 * (site.dryCrest - VERGE)) / 1000)
                    .set("q1", traffic)
                    .set("q2", traffic);
        }
    }

    /** Half its width. */
    private double coreAtCrest() {
        return Math.min(1.5, site.arguments.get(Inputs.WIDTH) / 3);
    }

    private double coreAtBase() {
        return coreAtCrest() + site.height / 4;
    }

    private void drawHeadwater() {
        double depth = site.arguments.get(Inputs.WATER);
        double low = site.arguments.get(Inputs.LOW);
        if (depth >= site.height) {
            throw Refusal.invalidInput(Messages.OVERTOPPED);
        }
        if (low > depth || site.arguments.get(Inputs.TAILWATER) >= depth) {
            throw Refusal.invalidInput(low > depth ? Messages.LOW_TOO_HIGH : Messages.DRY_TOO_HIGH);
        }
        Draft water = site.add(
                        "headLine", "headwater", Messages.HEADWATER, 0, 0, site.heel, 0, site.wetCrest, site.height)
                .set("head", site.level(depth));
        if (low < depth) {
            water.set("times", site.arguments.get(Inputs.TIME)).set("heads", site.level(low));
        }
    }

    private void drawDrySide() {
        Option drain = site.arguments.get(Inputs.DRAIN);
        double tailwater = site.arguments.get(Inputs.TAILWATER);
        double m = site.arguments.get(Inputs.DRY);
        DoubleStream.Builder ground = DoubleStream.builder().add(site.dryCrest).add(site.height);
        double foot = site.toe;
        if (drain.equals(Inputs.SURFACE) || drain.equals(Inputs.BOTH)) {
            double top = site.arguments.find(Inputs.DRAIN_HEIGHT).orElse(0.4 * site.height);
            if (top >= site.height) {
                throw Refusal.invalidInput(Messages.HIGH_DRAIN);
            }
            double start = site.toe - m * top;
            double width = m * DRAIN_THICKNESS;
            foot += width;
            site.addStratum(
                    site.soils.gravel(), Messages.SURFACE_DRAIN, start, top, start + width, top, foot, 0, site.toe, 0);
            ground.add(start).add(top).add(start + width).add(top);
        }
        site.add(
                        "headLine",
                        "tailwater",
                        Messages.TAILWATER,
                        ground.add(foot).add(0).add(site.end).add(0).build().toArray())
                .set("head", site.level(tailwater));
        boolean alongBase = site.joins(Junction.BLANKET_AND_BASE_DRAINAGE);
        if (alongBase || drain.equals(Inputs.HORIZONTAL) || drain.equals(Inputs.BOTH)) {
            // It lies at the tailwater's level, since it must empty into it.
            double mouth = site.toe - m * tailwater;
            double most = mouth - site.axis() - (site.isSealedBy(Inputs.CORE) ? coreAtBase() : 0);
            double length = site.arguments
                    .find(Inputs.DRAIN_LENGTH)
                    .orElse(Math.min(most, (mouth - site.dryCrest) * (alongBase ? 0.8 : 0.5)));
            if (length > most || most <= 0) {
                throw Refusal.invalidInput(Messages.LONG_DRAIN, new Amount(Math.max(0, most), Unit.METRE));
            }
            site.add("drain", "drain", Messages.HORIZONTAL_DRAIN, mouth - length, tailwater, mouth, tailwater);
        }
    }
}
