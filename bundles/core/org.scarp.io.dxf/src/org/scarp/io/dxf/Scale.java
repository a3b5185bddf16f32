package org.scarp.io.dxf;

/**
 * Turns the coordinates of a drawing into metres.
 *
 * @param x the metres in one horizontal unit; negative to mirror
 * @param shiftX metres that are added after scaling
 */
public record Scale(double x, double y, double shiftX, double shiftY) {
    public static final Scale METRES = new Scale(1, 1, 0, 0);

    Axes axes() {
        return new Axes(new Vector(shiftX, shiftY, 0), Vector.X.times(x), Vector.Y.times(y), Vector.Z);
    }
}
