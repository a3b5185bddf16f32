package org.scarp.engine.registry;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.result.Finding;

/**
 * Installs the jars in the folder named by the system property {@code scarp.dropins}. The simple configurator
 * uninstalls them at the next start, so a removed or replaced jar leaves nothing behind.
 */
final class Dropins {
    private Dropins() {}

    /** Returns why any of them cannot be used. */
    static List<Finding> install() {
        String folder = System.getProperty("scarp.dropins");
        File[] jars = folder == null ? null : new File(folder).listFiles((parent, name) -> name.endsWith(".jar"));
        if (jars == null) {
            return List.of();
        }
        Arrays.sort(jars);
        BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        List<Finding> problems = new ArrayList<>();
        List<Bundle> installed = new ArrayList<>();
        for (File jar : jars) {
            try (InputStream content = new FileInputStream(jar)) {
                installed.add(context.installBundle(jar.toURI().toString(), content));
            } catch (BundleException | IOException e) {
                problems.add(Finding.warning(Messages.BAD_DROPIN, jar.getName(), firstLines(e)));
            }
        }
        for (Bundle bundle : installed) {
            try {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                }
            } catch (BundleException e) {
                problems.add(
                        Finding.warning(Messages.BAD_DROPIN, String.valueOf(bundle.getSymbolicName()), firstLines(e)));
            }
        }
        return problems;
    }

    private static String firstLines(Exception failure) {
        return String.valueOf(failure.getMessage())
                .lines()
                .limit(2)
                .map(String::strip)
                .collect(Collectors.joining(" "));
    }
}
