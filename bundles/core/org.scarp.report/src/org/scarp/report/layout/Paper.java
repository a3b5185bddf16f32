package org.scarp.report.layout;

import java.util.List;
import org.scarp.report.document.Block;

/** The page and the type that PDF and DOCX share, in points. */
public final class Paper {
    public static final double MILLIMETRE = 72 / 25.4;
    public static final double WIDTH = 210 * MILLIMETRE;
    public static final double HEIGHT = 297 * MILLIMETRE;
    public static final double LEFT = 25 * MILLIMETRE;
    /** The margin at the top and at the bottom. */
    public static final double MARGIN = 20 * MILLIMETRE;

    public static final double TEXT_WIDTH = Block.TEXT_WIDTH * MILLIMETRE;
    public static final double TEXT_SIZE = 10;
    public static final double SMALL_SIZE = 8.5;
    public static final double INDENT = 14;
    /** By level. */
    public static final List<Double> HEADING_SIZES = List.of(17.0, 14.0, 11.5, 10.0);

    public static final int INK = 0x000000;
    public static final int QUIET = 0x4f5963;
    public static final int RULE = 0xaab2ba;
    public static final int FAINT_RULE = 0xdde1e5;
    public static final int SHADE = 0xeef0f3;

    private Paper() {}
}
