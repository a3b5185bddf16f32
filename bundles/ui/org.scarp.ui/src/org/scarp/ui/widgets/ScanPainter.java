package org.scarp.ui.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.scarp.drawing.Viewport;
import org.scarp.io.section.Placement;
import org.scarp.io.section.Scan;

/** Paints a scan over a view. The pixels are kept until the view or the placement changes, so a drag stays quick. */
public final class ScanPainter {
    private final Scan scan;
    private List<Object> shown = List.of();
    private Optional<Image> image = Optional.empty();

    public ScanPainter(Scan scan) {
        this.scan = scan;
    }

    public Scan scan() {
        return scan;
    }

    public void paint(GC gc, Placement place, double opacity, Viewport view) {
        int width = (int) view.width();
        int height = (int) view.height();
        if (width < 1 || height < 1 || opacity <= 0) {
            return;
        }
        if (!shown.equals(List.of(place, opacity, view))) {
            dispose();
            int[] ink = scan.ink(place, opacity, view);
            ImageData data = new ImageData(width, height, 32, new PaletteData(0xff0000, 0xff00, 0xff));
            data.setPixels(0, 0, ink.length, ink, 0);
            data.alphaData = new byte[ink.length];
            for (int i = 0; i < ink.length; i++) {
                data.alphaData[i] = (byte) (ink[i] >>> 24);
            }
            image = Optional.of(new Image(gc.getDevice(), data));
            shown = List.of(place, opacity, view);
        }
        gc.drawImage(image.orElseThrow(), 0, 0);
    }

    public void dispose() {
        image.ifPresent(Image::dispose);
        image = Optional.empty();
        shown = List.of();
    }
}
