package org.scarp.ui.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Viewport;
import org.scarp.model.support.Elements;
import org.scarp.ui.document.Document;

/** On the background, a drag pans and a click selects the stratum under the pointer. */
final class BackgroundTracker extends SimpleDragTracker {
    private final SectionPart section;
    private final Viewport start;

    BackgroundTracker(SectionPart section) {
        this.section = section;
        start = section.canvas().view();
    }

    @Override
    protected boolean handleDragInProgress() {
        section.canvas().show(start.moved(getDragMoveDelta().width, getDragMoveDelta().height));
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1 && !movedPastThreshold()) {
            Point place = start.toMetres(getLocation().x, getLocation().y);
            Document document = section.document();
            document.select(document.focus().scene().strata().stream()
                    .filter(stratum -> contains(Elements.points(stratum), place))
                    .map(EObject.class::cast)
                    .findFirst()
                    .orElseGet(document::project));
        }
        setState(STATE_TERMINAL);
        handleFinished();
        return true;
    }

    @Override
    protected String getCommandName() {
        return "pan";
    }

    private static boolean contains(List<Point> ring, Point place) {
        boolean inside = false;
        for (int i = 0; i < ring.size(); i++) {
            Point from = ring.get(i);
            Point to = ring.get((i + 1) % ring.size());
            inside ^= from.x() > place.x() != to.x() > place.x()
                    && place.y() < from.y() + (to.y() - from.y()) * (place.x() - from.x()) / (to.x() - from.x());
        }
        return inside;
    }
}
