package org.scarp.ui;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Runs the workbench, and opens the file or example named by the system property {@code scarp.open}. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        // The layout is fixed, so nothing is restored, and several windows can share the folder without a lock.
        System.setProperty("persistState", "false");
        System.setProperty("clearPersistedState", "true");
        if (!Platform.getInstanceLocation().isSet()) {
            Path workspace = Files.createDirectories(Path.of(System.getProperty("user.home"), ".scarp", "workspace"));
            Platform.getInstanceLocation().set(new URL("file", null, workspace + File.separator), false);
        }
        Display.setAppName("Scarp");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor());
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static final class Advisor extends WorkbenchAdvisor {
        @Override
        public String getInitialWindowPerspectiveId() {
            return Perspective.ID;
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
            return new WindowAdvisor(configurer);
        }
    }

    private static final class WindowAdvisor extends WorkbenchWindowAdvisor {
        WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
            super(configurer);
        }

        @Override
        public void preWindowOpen() {
            Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
            getWindowConfigurer()
                    .setInitialSize(new org.eclipse.swt.graphics.Point(
                            Math.min(1500, screen.width), Math.min(950, screen.height)));
            getWindowConfigurer().setShowStatusLine(false);
            getWindowConfigurer().setTitle("Scarp");
        }

        @Override
        public void postWindowOpen() {
            Optional.ofNullable(System.getProperty("scarp.open")).ifPresent(Projects::open);
        }

        @Override
        public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
            return new Menus(configurer);
        }
    }
}
