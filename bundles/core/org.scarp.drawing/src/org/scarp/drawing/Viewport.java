package org.scarp.drawing;

import java.util.List;
import org.scarp.api.geometry.Point;

/**
 * Converts between metres and the pixels of a picture, to one scale on both axes.
 *
 * @param left the x at the left edge
 * @param top the y at the top edge
 * @param scale pixels to a metre
 */
public record Viewport(double left, double top, double scale, double width, double height) {
    /** The pixels kept free on each side of what is fitted. */
    public record Margins(double left, double top, double right, double bottom) {}

    /** Shows all the points, as large as the margins allow. */
    public static Viewport fit(List<Point> points, double width, double height, Margins margins) {
        Bounds bounds = Bounds.of(points);
        double freeWidth = Math.max(1, width - margins.left - margins.right);
        double freeHeight = Math.max(1, height - margins.top - margins.bottom);
        double scale = Math.min(freeWidth / bounds.width(), freeHeight / bounds.height());
        return new Viewport(
                (bounds.minX() + bounds.maxX()) / 2 - (margins.left + freeWidth / 2) / scale,
                (bounds.minY() + bounds.maxY()) / 2 + (margins.top + freeHeight / 2) / scale,
                scale,
                width,
                height);
    }

    /** The same, in a picture that is no higher than it needs to be. */
    static Viewport fitWidth(List<Point> points, double width, double mostHeight, Margins margins) {
        double scale = fit(points, width, mostHeight, margins).scale;
        return fit(
                points, width, Math.ceil(Bounds.of(points).height() * scale + margins.top + margins.bottom), margins);
    }

    public Point toPixels(Point metres) {
        return new Point((metres.x() - left) * scale, (top - metres.y()) * scale);
    }

    public List<Point> toPixels(List<Point> metres) {
        return metres.stream().map(this::toPixels).toList();
    }

    public Point toMetres(double pixelX, double pixelY) {
        return new Point(left + pixelX / scale, top - pixelY / scale);
    }

    /** Zooms, keeping what is under a pixel in place. */
    public Viewport zoomed(double factor, double pixelX, double pixelY) {
        Point fixed = toMetres(pixelX, pixelY);
        double newScale = scale * factor;
        return new Viewport(fixed.x() - pixelX / newScale, fixed.y() + pixelY / newScale, newScale, width, height);
    }

    public Viewport moved(double pixelsRight, double pixelsDown) {
        return new Viewport(left - pixelsRight / scale, top + pixelsDown / scale, scale, width, height);
    }

    public Viewport resized(double newWidth, double newHeight) {
        return new Viewport(left, top, scale, newWidth, newHeight);
    }
}
