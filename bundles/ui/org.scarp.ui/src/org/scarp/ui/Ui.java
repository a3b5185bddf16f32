package org.scarp.ui;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.text.Text;

/** Texts, icons and dialogs in the workbench's language. The platform's own dialogs have English buttons only. */
public final class Ui {
    private static final ImageRegistry ICONS = JFaceResources.getImageRegistry();

    private Ui() {}

    public static String text(Text text) {
        return text.in(Locale.getDefault());
    }

    /** For a label or menu item, where "&" would mark a mnemonic. */
    public static String label(Text text) {
        return text(text).replace("&", "&&");
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Ui.class).getEntry("icons/" + name + ".svg"));
    }

    /** A shared image, which the caller does not dispose. */
    public static Image image(String name) {
        String key = Ui.class.getName() + "." + name;
        if (ICONS.getDescriptor(key) == null) {
            ICONS.put(key, icon(name));
        }
        return ICONS.get(key);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    public static Action action(Text label, Runnable work) {
        return new Action(text(label)) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    public static void showError(Text message) {
        show(MessageDialog.ERROR, message, Messages.CLOSE_DIALOG);
    }

    /** Returns the index of the button that was pressed, or −1. */
    public static int ask(Text question, Text... buttons) {
        return show(MessageDialog.QUESTION, question, buttons);
    }

    private static int show(int kind, Text message, Text... buttons) {
        return MessageDialog.open(
                kind,
                window().getShell(),
                "Scarp",
                label(message),
                SWT.NONE,
                Stream.of(buttons).map(Ui::text).toArray(String[]::new));
    }
}
