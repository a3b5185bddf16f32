package org.scarp.ui.editor;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Viewport;
import org.scarp.io.section.Placement;
import org.scarp.io.section.Scan;
import org.scarp.model.Background;
import org.scarp.model.Section;
import org.scarp.ui.widgets.PicturePainter;
import org.scarp.ui.widgets.ScanPainter;

/** The scans of the shown section. Each image is decoded once; one that is damaged shows as a crossed frame. */
final class ScanLayer {
    /** By the very text of the image, which an edit of its placement leaves the same. */
    private final Map<String, Optional<ScanPainter>> painters = new IdentityHashMap<>();

    /** In metres. */
    List<Point> corners(Section section) {
        return section.getBackgrounds().stream()
                .flatMap(background -> painter(background).stream()
                        .flatMap(painter -> Placement.of(background, painter.scan()).corners(painter.scan()).stream()))
                .toList();
    }

    void paint(GC gc, Section section, Viewport view) {
        forgetAllBut(section.getBackgrounds());
        for (Background background : section.getBackgrounds()) {
            painter(background)
                    .ifPresentOrElse(
                            painter -> painter.paint(
                                    gc, Placement.of(background, painter.scan()), background.getOpacity(), view),
                            () -> PicturePainter.paint(gc, List.of(crossed(background, view))));
        }
    }

    void dispose() {
        forgetAllBut(List.of());
    }

    private void forgetAllBut(List<Background> kept) {
        painters.entrySet().removeIf(entry -> {
            boolean gone =
                    kept.stream().noneMatch(background -> background.getImage().equals(entry.getKey()));
            entry.getValue().filter(painter -> gone).ifPresent(ScanPainter::dispose);
            return gone;
        });
    }

    private Optional<ScanPainter> painter(Background background) {
        return painters.computeIfAbsent(background.getImage(), image -> {
            try {
                return Optional.of(new ScanPainter(new Scan(image)));
            } catch (Refusal e) {
                return Optional.empty();
            }
        });
    }

    private static Picture.Mark crossed(Background background, Viewport view) {
        return new Picture.Stroke(
                view.toPixels(IntStream.of(0, 1, 3, 2, 0, 3, 1, 2)
                        .mapToObj(corner -> new Point(
                                background.getX() + corner % 2 * background.getWidth(),
                                background.getY() + corner / 2 * background.getHeight()))
                        .toList()),
                new Picture.Pen(Colours.HELPER, 1, true));
    }
}
