package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** Stands in for the removed workbench class, which GEF 3.2 calls while the palette is dragged to the other side. */
public final class DragCursors {
    private DragCursors() {}

    public static Cursor getCursor(int code) {
        return Display.getCurrent().getSystemCursor(code == 0 ? SWT.CURSOR_NO : SWT.CURSOR_SIZEWE);
    }
}
