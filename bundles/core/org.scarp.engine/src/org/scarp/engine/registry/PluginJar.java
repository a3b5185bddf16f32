package org.scarp.engine.registry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.scarp.api.result.Refusal;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A jar that holds a bundle, as it was when it was read.
 *
 * @param stamp changes when the file does
 */
record PluginJar(Path file, String name, Version version, boolean singleton, String stamp) {
    private static final Pattern NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");

    /** @throws Refusal with the reason, for a file that the framework would refuse or pass over in silence */
    static PluginJar read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw Refusal.invalidInput(Messages.NO_SUCH_JAR);
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            String declared = Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "");
            String name = declared.split(";", 2)[0].strip();
            if (!NAME.matcher(name).matches()) {
                throw Refusal.invalidInput(Messages.NOT_A_BUNDLE);
            }
            boolean singleton = declared.matches(".*;\\s*singleton\\s*:?=\\s*\"?true.*");
            ZipEntry contributions = jar.getEntry("plugin.xml");
            if (contributions != null) {
                if (!singleton) {
                    throw Refusal.invalidInput(Messages.NOT_A_SINGLETON);
                }
                requireWellFormed(jar, contributions);
            }
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return new PluginJar(
                    file,
                    name,
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
                    singleton,
                    state.size() + " " + state.lastModifiedTime() + " " + state.fileKey());
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.invalidInput(Messages.NOT_A_JAR, String.valueOf(e.getMessage()));
        }
    }

    private static void requireWellFormed(JarFile jar, ZipEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
            parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            parsers.newSAXParser().parse(in, new DefaultHandler());
        } catch (SAXException | ParserConfigurationException e) {
            throw Refusal.invalidInput(
                    Messages.BAD_PLUGIN_XML,
                    e instanceof SAXParseException located ? located.getLineNumber() : 1,
                    String.valueOf(e.getMessage()));
        }
    }
}
