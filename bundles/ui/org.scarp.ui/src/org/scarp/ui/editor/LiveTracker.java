package org.scarp.ui.editor;

import java.util.List;
import org.eclipse.gef.DragTracker;
import org.scarp.ui.widgets.Deferred;

/** A drag that changes the model as it goes, and is one step at its end. Escape takes it back. */
abstract class LiveTracker extends SectionTool implements DragTracker {
    /** Moves that arrive faster than they can be shown count as one. */
    private final Deferred follow;

    private boolean started;

    LiveTracker(SectionPart section) {
        super(section);
        follow = new Deferred(section.getViewer().getControl(), this::follow);
    }

    /** Shows the effect of the pointer's present place. */
    abstract void follow();

    /** The first button went up without a drag. */
    abstract void clicked();

    @Override
    public final void deactivate() {
        follow.cancel();
        if (started) {
            end();
            section.document().abandon();
        }
        super.deactivate();
    }

    @Override
    protected final boolean handleDragInProgress() {
        if (isInState(STATE_INITIAL) && getCurrentInput().isMouseButtonDown(1)) {
            started = true;
            section.setDragging(true);
            follow.request();
        }
        return true;
    }

    @Override
    protected final boolean handleButtonUp(int button) {
        if (button == 1 && stateTransition(STATE_INITIAL, STATE_TERMINAL)) {
            if (started) {
                follow.flush();
                end();
                section.document().commit();
            } else {
                clicked();
            }
        }
        return true;
    }

    private void end() {
        started = false;
        section.setDragging(false);
        section.showFeedback(List.of());
    }
}
