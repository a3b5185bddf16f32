package org.scarp.ui.widgets;

import org.eclipse.swt.widgets.Widget;

/** Work that is done once, a little later, however often it is asked for meanwhile. */
public final class Deferred {
    private final Widget owner;
    private final Runnable work;
    private boolean pending;

    /** Nothing is done once the owner is disposed. */
    public Deferred(Widget owner, Runnable work) {
        this.owner = owner;
        this.work = work;
    }

    /** As soon as the events that are waiting have been handled. */
    public void request() {
        request(0);
    }

    public void request(int milliseconds) {
        if (!pending && !owner.isDisposed()) {
            pending = true;
            if (milliseconds == 0) {
                owner.getDisplay().asyncExec(this::flush);
            } else {
                owner.getDisplay().timerExec(milliseconds, this::flush);
            }
        }
    }

    /** Does at once what has been asked for. */
    public void flush() {
        if (pending && !owner.isDisposed()) {
            pending = false;
            work.run();
        }
    }

    public void cancel() {
        pending = false;
    }
}
