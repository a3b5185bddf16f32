package org.scarp.drawing;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.model.Geomaterial;
import org.scarp.model.Project;

/** The colours of drawings. */
public final class Colours {
    public static final int INK = 0x26303a;
    public static final int FAINT = 0x6b7580;
    public static final int GRID = 0xe6e9ec;
    public static final int PAPER = 0xffffff;
    public static final int WATER = 0x1e6fd0;
    public static final int SLIP = 0xc62828;
    public static final int LOAD = 0x8a3ab0;
    public static final int STRUCTURE = 0x37474f;
    public static final int SELECTION = 0xf28c00;

    public static final int MET = 0x2e7d32;
    public static final int PANEL = 0xf4f6f8;
    public static final int HIGHLIGHT = 0xdce9f7;
    public static final int CAUTION = 0xfff3d6;
    public static final int HELPER = 0x969ca3;
    static final int CONTACT = 0x00897b;
    static final int DEEP_WATER = 0x0b2f6b;
    static final int POND = 0xd6e8fa;
    static final int BOUNDARY = 0x7a6f60;
    static final List<Integer> SERIES = List.of(SLIP, WATER, MET, LOAD, SELECTION, STRUCTURE, 0x00a5b5, 0x9c6b30);

    private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{6}");
    private static final List<Integer> SOILS =
            List.of(0xf0dfae, 0xd9b98c, 0xcfcac0, 0xbccfa6, 0xb4c6cf, 0xe3bfb0, 0xcdbfd9, 0xd8d690);

    private Colours() {}

    /** The material's own colour, or else one by its place in the project. */
    public static int of(@Nullable Geomaterial material) {
        if (material == null) {
            return PAPER;
        }
        if (HEX.matcher(material.getColour()).matches()) {
            return Integer.parseInt(material.getColour().substring(1), 16);
        }
        return SOILS.get(place(material) % SOILS.size());
    }

    static int place(Geomaterial material) {
        return material.eContainer() instanceof Project project
                ? project.getMaterials().indexOf(material)
                : 0;
    }

    /** From red at 0 through orange and green to blue at 1, all dark enough for thin lines. */
    static int safety(double share) {
        List<Integer> stops = List.of(0xf0704a, 0xf0b400, 0x55b04a, 0x3f9bdc);
        double place = Math.min(1, Math.max(0, share)) * (stops.size() - 1);
        int below = Math.min(stops.size() - 2, (int) place);
        return mix(stops.get(below), stops.get(below + 1), place - below);
    }

    /** From blue at 0 through pale yellow to red at 1. */
    static int ramp(double share) {
        return share < 0.5 ? mix(0x2c7bb6, 0xffffbf, 2 * share) : mix(0xffffbf, 0xd7191c, 2 * share - 1);
    }

    public static int mix(int from, int to, double share) {
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            colour |= (int) Math.round((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) << shift;
        }
        return colour;
    }
}
