package org.scarp.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.model.Geomaterial;
import org.scarp.model.Hatch;

/** The tile that a hatch repeats, in pixels. */
public final class Hatching {
    public static final int TILE = 16;

    private Hatching() {}

    /** The strokes of the tile, each as x1, y1, x2, y2. */
    public static List<double[]> strokes(Hatch hatch) {
        double[] all =
                switch (hatch) {
                    case AUTO, NONE -> new double[0];
                    case DIAGONAL -> new double[] {-1, 9, 9, -1, 7, 17, 17, 7};
                    case CROSS -> new double[] {-1, 9, 9, -1, 7, 17, 17, 7, 7, -1, 17, 9, -1, 7, 9, 17};
                    case DASHES -> new double[] {2, 6, 6, 2, 10, 14, 14, 10};
                    case HORIZONTAL -> new double[] {0, 3.5, 16, 3.5, 0, 11.5, 16, 11.5};
                    case DOTS -> new double[] {2, 2.5, 4, 2.5, 10, 5.5, 12, 5.5, 4, 10.5, 6, 10.5, 12, 13.5, 14, 13.5};
                    case PEBBLES -> new double[] {2, 5, 4, 2, 4, 2, 8, 3, 8, 3, 6, 7, 6, 7, 2, 5, 11, 12.5, 13, 12.5};
                    case BRICKS -> new double[] {0, 0.5, 16, 0.5, 0, 8.5, 16, 8.5, 3.5, 0, 3.5, 8, 11.5, 8, 11.5, 16};
                };
        return IntStream.range(0, all.length / 4)
                .mapToObj(i -> Arrays.copyOfRange(all, 4 * i, 4 * i + 4))
                .toList();
    }

    /** The colour of the strokes on a fill. */
    public static int ink(int fill) {
        return Colours.mix(fill, Colours.INK, 0.22);
    }

    /** The material's own hatch, or else one by its place in the project, which says nothing of its kind. */
    public static Hatch of(@Nullable Geomaterial material) {
        if (material == null || material.getHatch() != Hatch.AUTO) {
            return material == null ? Hatch.NONE : material.getHatch();
        }
        List<Hatch> patterns = Hatch.VALUES.subList(Hatch.DIAGONAL_VALUE, Hatch.VALUES.size());
        return patterns.get(Colours.place(material) % patterns.size());
    }
}
