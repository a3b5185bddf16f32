package org.scarp.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.scarp.report.sheets.Delimited;

/** Text on the system's clipboard. */
public final class Clipboards {
    private Clipboards() {}

    /** Whether a key event is a letter with Ctrl, or on macOS with Command. */
    public static boolean isKey(Event event, char letter) {
        return (event.stateMask & SWT.MODIFIER_MASK) == SWT.MOD1 && event.keyCode == letter;
    }

    /** Empty if there is none. */
    public static String get() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
        } finally {
            clipboard.dispose();
        }
    }

    public static void put(String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** A cell that a spreadsheet will not take for a formula. */
    public static String asText(String cell) {
        return cell.matches("[-+\\d\\s.,;eE]+") ? cell : Delimited.text(cell);
    }
}
