package org.scarp.ui;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.text.Text;

/**
 * Texts, icons, menus and dialogs in the workbench's language. The platform's own dialogs have English buttons only.
 */
public final class Ui {
    private Ui() {}

    /** The language with the chosen units. */
    public static Locale locale() {
        return Settings.units().in(Locale.getDefault());
    }

    public static String text(Text text) {
        return text.in(locale());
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
        return image(name, () -> icon(name).createImage());
    }

    /** The same for an image that is made when it is first asked for. */
    public static Image image(String name, Supplier<Image> maker) {
        String key = Ui.class.getName() + "." + name;
        if (JFaceResources.getImageRegistry().get(key) == null) {
            JFaceResources.getImageRegistry().put(key, maker.get());
        }
        return JFaceResources.getImageRegistry().get(key);
    }

    /** A shared font, of a size in points. */
    public static Font font(int size, boolean bold) {
        String key = Ui.class.getName() + "." + size + bold;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            JFaceResources.getFontRegistry()
                    .put(
                            key,
                            JFaceResources.getDefaultFontDescriptor()
                                    .setHeight(size)
                                    .setStyle(bold ? SWT.BOLD : SWT.NORMAL)
                                    .getFontData());
        }
        return JFaceResources.getFont(key);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** An action without an accelerator of its own: keys are bound in plugin.xml, or by the control that takes them. */
    public static Action action(Text label, Runnable work) {
        return action(label, IAction.AS_PUSH_BUTTON, action -> work.run());
    }

    public static Action check(Text label, boolean checked, Consumer<Boolean> work) {
        Action check = action(label, IAction.AS_CHECK_BOX, action -> work.accept(action.isChecked()));
        check.setChecked(checked);
        return check;
    }

    /** A menu that is filled each time it opens. */
    public static MenuManager menu(Text title, Consumer<IMenuManager> fill) {
        MenuManager menu = new MenuManager(text(title));
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            fill.accept(shown);
            if (Stream.of(shown.getItems()).allMatch(IContributionItem::isSeparator)) {
                Action none = action(Messages.NOTHING, () -> {});
                none.setEnabled(false);
                shown.add(none);
            }
        });
        return menu;
    }

    /** Opens a menu at a point of a control. */
    public static void popUp(Control control, int x, int y, Consumer<IMenuManager> fill) {
        MenuManager manager = menu(Text.EMPTY, fill);
        Menu menu = manager.createContextMenu(control.getShell());
        // A selection is reported after the menu hides.
        menu.addListener(SWT.Hide, event -> event.display.timerExec(1000, manager::dispose));
        menu.setLocation(control.toDisplay(x, y));
        menu.setVisible(true);
    }

    public static void contextMenu(Control control, Consumer<IMenuManager> fill) {
        control.addListener(SWT.MenuDetect, event -> {
            var at = control.toControl(event.x, event.y);
            popUp(control, at.x, at.y, fill);
        });
    }

    public static Button button(Composite parent, Text label, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label(label));
        button.addListener(SWT.Selection, event -> work.run());
        return button;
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

    private static Action action(Text label, int style, Consumer<Action> work) {
        // Without a tab, JFace would take what follows an "@" for a key.
        String text = label(label);
        return new Action(text.contains("@") && !text.contains("\t") ? text + "\t" : text, style) {
            @Override
            public void run() {
                work.accept(this);
            }

            @Override
            public int getAccelerator() {
                return 0;
            }
        };
    }

    private static int show(int kind, Text message, Text... buttons) {
        return MessageDialog.open(
                kind,
                window().getShell(),
                Branding.name(),
                label(message),
                SWT.NONE,
                Stream.of(buttons).map(Ui::text).toArray(String[]::new));
    }
}
