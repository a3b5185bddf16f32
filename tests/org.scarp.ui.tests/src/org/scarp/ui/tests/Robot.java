package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.scarp.ui.Ui;

/**
 * Drives the workbench from the test thread with real pointer and key events: Display.post cannot drag in GEF on GTK.
 */
final class Robot {
    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final int SETTLE_MILLISECONDS = 150;

    private Robot() {}

    static <T> T get(Supplier<T> query) {
        return display().syncCall(query::get);
    }

    static void run(Runnable action) {
        display().syncExec(action);
    }

    static void await(String what, BooleanSupplier condition) {
        await(what, PATIENCE, condition);
    }

    static void await(String what, Duration patience, BooleanSupplier condition) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!get(condition::getAsBoolean)) {
            if (System.nanoTime() > deadline) {
                screenshot("timeout");
                fail("Timed out waiting for " + what);
            }
            pause(20);
        }
    }

    static void click(Point at) {
        move(at);
        xdotool("click", "1");
    }

    static void doubleClick(Point at) {
        move(at);
        xdotool("click", "--repeat", "2", "--delay", "40", "1");
    }

    /** Buttons 4 and 5 are the wheel's two ways. */
    static void click(Point at, int button) {
        move(at);
        xdotool("click", String.valueOf(button));
    }

    static void drag(Point from, Point to) {
        hold(from, to);
        release();
    }

    /** A drag that has not ended yet. */
    static void hold(Point from, Point to) {
        move(from);
        xdotool("mousedown", "1");
        for (int quarter = 1; quarter <= 4; quarter++) {
            move(new Point(from.x + (to.x - from.x) * quarter / 4, from.y + (to.y - from.y) * quarter / 4));
        }
    }

    static void release() {
        xdotool("mouseup", "1");
    }

    /** Waits for a control that can be seen, in any window. */
    static <T extends Control> T find(String what, Class<T> type, Predicate<T> test) {
        Supplier<Optional<T>> search = () -> Stream.of(display().getShells())
                .flatMap(Robot::descendants)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(test)
                .findFirst();
        await(what, () -> search.get().isPresent());
        return get(search).orElseThrow();
    }

    static void click(Control control) {
        click(get(() -> control.toDisplay(control.getSize().x / 2, control.getSize().y / 2)));
    }

    static void press(String label) {
        Button button = find(label, Button.class, other -> other.getText().equals(label) && other.isEnabled());
        pause(2 * SETTLE_MILLISECONDS);
        click(button);
    }

    /** Types into the field of a form whose label starts with some text. */
    static void fill(String label, String value) {
        click(find(
                label,
                org.eclipse.swt.widgets.Text.class,
                field -> field.getData() instanceof Label name && name.getText().startsWith(label)));
        key("ctrl+a");
        type(value);
        key("Return");
    }

    static Label label(String part) {
        return find(part, Label.class, label -> label.getText().contains(part));
    }

    /** Clicks a view's tab. */
    static void openTab(String title) {
        Function<CTabFolder, Optional<CTabItem>> tab = folder -> Stream.of(folder.getItems())
                .filter(item -> item.getText().equals(title))
                .findFirst();
        CTabFolder folder =
                find(title, CTabFolder.class, other -> tab.apply(other).isPresent());
        click(get(() -> middle(folder, tab.apply(folder).orElseThrow().getBounds())));
    }

    static Point cell(Table table, int row, int column) {
        await("row " + row, () -> table.getItemCount() > row);
        return get(() -> middle(table, table.getItem(row).getBounds(column)));
    }

    private static Point middle(Control control, Rectangle part) {
        return control.toDisplay(part.x + part.width / 2, part.y + part.height / 2);
    }

    static void key(String name) {
        xdotool("key", name);
    }

    static void type(String text) {
        xdotool("type", "--", text);
    }

    /** There is no window manager, so the window that is to take the keys is focused here, once it shows. */
    static void focus(String title) {
        // SWT takes a closed dialog for a loss of focus, and hears of its return only if X has moved it.
        xdotool("search", "--maxdepth", "0", "--name", "", "windowfocus");
        xdotool("search", "--sync", "--onlyvisible", "--name", "^" + title + " *$", "windowfocus", "--sync");
        pause(2 * SETTLE_MILLISECONDS);
    }

    /** Answers the system's file dialog. */
    static void chooseFile(String title, Path file) {
        focus(title);
        key("ctrl+l");
        key("ctrl+a");
        type(file.toString());
        pause(3 * SETTLE_MILLISECONDS);
        key("Return");
    }

    /** The first control of a type in a view. */
    static <T extends Control> T control(String viewId, Class<T> type) {
        return get(
                () -> descendants(Ui.window().getActivePage().findView(viewId).getAdapter(Composite.class))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst()
                        .orElseThrow());
    }

    static Stream<Control> descendants(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Robot::descendants)
                        : Stream.empty());
    }

    static void screenshot(String name) {
        run(() -> {
            Image image =
                    new Image(display(), display().getBounds().width, display().getBounds().height);
            GC gc = new GC(display());
            gc.copyArea(image, 0, 0);
            gc.dispose();
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(Path.of("target", name + ".png").toString(), SWT.IMAGE_PNG);
            image.dispose();
        });
    }

    private static void move(Point to) {
        xdotool("mousemove", String.valueOf(to.x), String.valueOf(to.y));
    }

    private static void xdotool(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder("timeout", String.valueOf(PATIENCE.toSeconds()), "xdotool");
        builder.command().addAll(List.of(arguments));
        try {
            assertEquals(0, builder.start().waitFor(), builder.command().toString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        pause(SETTLE_MILLISECONDS);
    }

    private static void pause(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }
}
