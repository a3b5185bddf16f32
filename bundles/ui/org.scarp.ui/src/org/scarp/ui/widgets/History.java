package org.scarp.ui.widgets;

import org.eclipse.swt.widgets.Display;
import org.scarp.api.result.Refusal;

/** Takes the changes that a control makes. An edit that throws a {@link Refusal} changes nothing. */
public interface History {
    /** Makes an edit in place of the last one of the same gesture. Another gesture's edit is committed first. */
    void preview(Object gesture, Runnable edit);

    /** Makes what is previewed one undoable step. */
    void commit();

    /** Takes back what is previewed. */
    void abandon();

    /** Makes one undoable step. */
    default void edit(Runnable edit) {
        preview(new Object(), edit);
        commit();
    }

    /** For values that are not part of a project: every edit stands at once. */
    static History immediate(Runnable changed) {
        return new History() {
            @Override
            public void preview(Object gesture, Runnable edit) {
                try {
                    edit.run();
                } finally {
                    Display.getCurrent().asyncExec(changed);
                }
            }

            @Override
            public void commit() {
                // Nothing is pending.
            }

            @Override
            public void abandon() {
                Display.getCurrent().asyncExec(changed);
            }
        };
    }
}
