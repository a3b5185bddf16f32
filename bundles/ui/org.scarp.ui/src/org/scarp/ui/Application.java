package org.scarp.ui;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.handlers.IHandlerService;
import org.osgi.framework.FrameworkUtil;
import org.scarp.ui.files.Projects;

/**
 * Runs the workbench. The system property {@code scarp.open} names a file or example to open, and
 * {@code scarp.language.given} says that the command line chose the language.
 */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        // The layout is fixed, so nothing is restored, and several windows can share the folder without a lock.
        System.setProperty("persistState", "false");
        System.setProperty("clearPersistedState", "true");
        if (!Platform.getInstanceLocation().isSet()) {
            Platform.getInstanceLocation().set(new URL("file", null, workspace() + File.separator), false);
        }
        if (!Boolean.getBoolean("scarp.language.given") && !Settings.language().isEmpty()) {
            Locale.setDefault(Locale.forLanguageTag(Settings.language()));
        }
        System.getProperties()
                .putIfAbsent(
                        "org.eclipse.swt.internal.gtk.cssFile",
                        FileLocator.toFileURL(FrameworkUtil.getBundle(Application.class)
                                        .getEntry("gtk.css"))
                                .getPath());
        Display.setAppName(Branding.name());
        Display display = PlatformUI.createDisplay();
        try {
            plainTabs(display);
            PlatformUI.createAndRunWorkbench(display, new Advisor(Branding.showSplash(display)));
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

    /** The platform's scratch folder. A home that cannot be written must not keep the window from opening. */
    private static Path workspace() throws IOException {
        try {
            return Files.createDirectories(Settings.home().resolve("workspace"));
        } catch (IOException e) {
            return Files.createTempDirectory("scarp");
        }
    }

    /**
     * Takes the IDE's buttons, menus and maximising off the tabs and the toolbar: they have no Russian, and
     * perspectives do their job.
     */
    private static void plainTabs(Display display) {
        display.addFilter(SWT.Paint, event -> {
            if (event.widget instanceof CTabFolder tabs && (tabs.getMaximizeVisible() || tabs.getMinimizeVisible())) {
                display.asyncExec(() -> {
                    if (!tabs.isDisposed()) {
                        tabs.setMaximizeVisible(false);
                        tabs.setMinimizeVisible(false);
                    }
                });
            }
        });
        display.addFilter(SWT.MenuDetect, event -> {
            if (event.widget instanceof CTabFolder
                    || event.widget instanceof Control control && control.getMenu() != null) {
                event.doit = false;
                event.type = SWT.None;
            }
        });
        display.addFilter(
                SWT.MouseDoubleClick, event -> event.type = event.widget instanceof CTabFolder ? SWT.None : event.type);
    }

    private static final class Advisor extends WorkbenchAdvisor {
        private final Optional<Shell> splash;

        Advisor(Optional<Shell> splash) {
            this.splash = splash;
        }

        @Override
        public void postStartup() {
            splash.ifPresent(Shell::dispose);
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            return Perspective.START.id();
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
            org.eclipse.swt.graphics.Rectangle screen =
                    Display.getCurrent().getPrimaryMonitor().getClientArea();
            getWindowConfigurer()
                    .setInitialSize(new org.eclipse.swt.graphics.Point(
                            Math.min(1600, screen.width), Math.min(1000, screen.height)));
            getWindowConfigurer().setShowStatusLine(false);
            getWindowConfigurer().setTitle(Branding.name());
            Session.watch(getWindowConfigurer().getWindow());
        }

        @Override
        public void postWindowOpen() {
            Display.getCurrent().asyncExec(() -> {
                lockToolBar();
                Projects.offerRecovery();
                Optional.ofNullable(System.getProperty("scarp.open")).ifPresent(Projects::open);
            });
        }

        private void lockToolBar() {
            try {
                getWindowConfigurer()
                        .getWindow()
                        .getService(IHandlerService.class)
                        .executeCommand("org.eclipse.ui.window.lockToolBar", null);
            } catch (CommandException e) {
                // The toolbar keeps its handle.
            }
        }

        @Override
        public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
            return new Menus(configurer);
        }
    }
}
