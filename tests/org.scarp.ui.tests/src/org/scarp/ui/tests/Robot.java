package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.scarp.ui.Ui;

/**
 * Drives the workbench from the test thread with real pointer and key events: Display.post cannot drag in GEF on GTK.
 */
final class Robot {
    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final int SETTLE_MILLISECONDS = 200;

    private Robot() {}

    static <T> T get(Supplier<T> query) {
        return display().syncCall(query::get);
    }

    static void run(Runnable action) {
        display().syncExec(action);
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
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

    static void drag(Point from, Point to) {
        move(from);
        xdotool("mousedown", "1");
        move(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        move(to);
        xdotool("mouseup", "1");
    }

    static void key(String name) {
        xdotool("key", name);
    }

    static void type(String text) {
        xdotool("type", "--", text);
    }

    /** There is no window manager, so the window that is to take the keys is focused here, once it shows. */
    static void focus(String title) {
        xdotool("search", "--sync", "--onlyvisible", "--name", "^" + title + " *$", "windowfocus", "--sync");
        pause(3 * SETTLE_MILLISECONDS);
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
