package org.scarp.ui;

import java.util.Optional;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** What a firm's product may change, through the extension point {@code org.eclipse.core.runtime.products}. */
public final class Branding {
    private Branding() {}

    public static String name() {
        return Optional.ofNullable(Platform.getProduct()).map(IProduct::getName).orElse("Scarp");
    }

    /** Shows the product's {@code splashImage}, if it has one. The platform's splash needs its native launcher. */
    static Optional<Shell> showSplash(Display display) {
        return Optional.ofNullable(Platform.getProduct())
                .flatMap(product -> Optional.ofNullable(product.getProperty("splashImage"))
                        .map(product.getDefiningBundle()::getEntry))
                .map(file -> ImageDescriptor.createFromURL(file).createImage(false, display))
                .map(image -> show(display, image));
    }

    private static Shell show(Display display, Image image) {
        Shell splash = new Shell(display, SWT.NO_TRIM | SWT.ON_TOP);
        splash.setBackgroundImage(image);
        splash.addListener(SWT.Dispose, event -> image.dispose());
        var screen = display.getPrimaryMonitor().getBounds();
        var size = image.getBounds();
        splash.setBounds(
                screen.x + (screen.width - size.width) / 2,
                screen.y + (screen.height - size.height) / 2,
                size.width,
                size.height);
        splash.open();
        while (display.readAndDispatch()) {
            // Paints it before the workbench takes the thread.
        }
        splash.update();
        return splash;
    }
}
