package org.scarp.ui.editor;

import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.editing.Grip;
import org.scarp.editing.Snapping;
import org.scarp.model.support.Ground;

/** Drags a grip. */
final class GripTracker extends LiveTracker {
    private final Grip grip;
    private final Ground ground;
    private final Point origin;
    private final List<List<Point>> lines;

    GripTracker(SectionPart section, Grip grip) {
        super(section);
        this.grip = grip;
        ground = section.canvas().ground();
        origin = grip.at(ground);
        lines = section.lines();
    }

    @Override
    void follow() {
        double scale = section.canvas().view().scale();
        Point moved = new Point(
                origin.x() + getDragMoveDelta().width / scale, origin.y() - getDragMoveDelta().height / scale);
        Snapping.Snap snap = snapping(lines).snap(moved, Optional.of(origin), isSquare());
        section.document().preview(this, () -> {
            if (!snap.point().equals(origin)) {
                grip.moveTo(snap.point(), ground);
            }
        });
        Point reached = grip.at(ground);
        section.showFeedback(cursor(new Snapping.Snap(reached, snap.kind()), reached));
    }

    @Override
    void clicked() {
        // It was selected when the button went down.
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            section.document().select(grip.subject());
        }
        return true;
    }
}
