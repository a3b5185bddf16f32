package org.scarp.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Viewport;
import org.scarp.editing.Grips;
import org.scarp.editing.Snapping;
import org.scarp.editing.VertexEdits;
import org.scarp.model.Element;
import org.scarp.model.Outline;
import org.scarp.model.Stratum;
import org.scarp.slices.SliceBody;
import org.scarp.ui.Perspective;
import org.scarp.ui.document.Document;
import org.scarp.ui.results.SliceView;

/**
 * Away from grips. A click selects, and shows the slice there; a double click on a line adds a vertex. A drag moves a
 * line, load or structure as a whole, and anywhere else pans.
 */
final class BackgroundTracker extends LiveTracker {
    private static final int LEAST_PIXELS = 4;

    private final Viewport start;
    private Optional<Element> held = Optional.empty();

    BackgroundTracker(SectionPart section) {
        super(section);
        start = section.canvas().view();
    }

    static void addVertex(SectionPart section, Point place) {
        Snapping rounding =
                new Snapping(section.lines(), section.canvas().view().scale());
        section.lineAt(place)
                .filter(Outline.class::isInstance)
                .ifPresent(line -> section.document()
                        .perform(target -> VertexEdits.insert(
                                (Outline) line, new Point(rounding.round(place.x()), rounding.round(place.y())))));
    }

    @Override
    void follow() {
        int right = getDragMoveDelta().width;
        int down = getDragMoveDelta().height;
        held.ifPresentOrElse(
                element -> {
                    double dx = metres(right, down);
                    double dy = metres(-down, right);
                    section.document().preview(this, () -> Grips.shift(element, dx, dy));
                },
                () -> section.canvas().show(start.moved(right, down)));
    }

    @Override
    void clicked() {
        if (held.isEmpty()) {
            Document document = section.document();
            document.select(
                    section.elementAt(pointer()).map(EObject.class::cast).orElseGet(document::project));
            Optional<SliceBody> slice = new SectionMarks(document).details().sliceAt(pointer());
            document.chooseSlice(slice.map(SliceBody::number).orElse(0));
            slice.ifPresent(found -> Perspective.reveal(SliceView.ID));
        }
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            held = section.elementAt(pointer()).filter(element -> !(element instanceof Stratum));
            held.ifPresent(section.document()::select);
        }
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (button == 1) {
            setState(STATE_TERMINAL);
            addVertex(section, pointer());
        }
        return true;
    }

    private double metres(int pixels, int across) {
        boolean still = Math.abs(pixels) <= LEAST_PIXELS || isSquare() && Math.abs(pixels) < Math.abs(across);
        return still ? 0 : snapping(List.of(List.of())).round(pixels / start.scale());
    }
}
