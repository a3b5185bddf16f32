package org.scarp.tests.promises;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.scarp.api.text.Text;
import org.scarp.tests.structure.Sources;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Holds the exported API and the extension points. */
class ApiTest {
    private static final Bundle API = FrameworkUtil.getBundle(Text.class);

    @Test
    void everyExportedTypeAndMemberStays() throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        for (String file : API.adapt(BundleWiring.class)
                .listResources("org/scarp/api", "*.class", BundleWiring.LISTRESOURCES_RECURSE)) {
            Class<?> type = API.loadClass(file.replace(".class", "").replace('/', '.'));
            if (Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                    .allMatch(own -> isVisible(own.getModifiers()))) {
                describe(type, lines);
            }
        }
        Baseline.hold(
                "api",
                lines.stream()
                        .map(line -> line.replaceAll("org\\.scarp\\.api\\.|java\\.(lang|util)\\.(function\\.)?", ""))
                        .toList());
    }

    @Test
    void everyElementAndAttributeOfTheExtensionPointsStays() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Path schema : Sources.endingWith(".exsd")) {
            NodeList attributes = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(schema.toFile())
                    .getElementsByTagName("attribute");
            for (int i = 0; i < attributes.getLength(); i++) {
                Element attribute = (Element) attributes.item(i);
                Element owner = (Element) attribute.getParentNode().getParentNode();
                lines.add(String.join(
                                " ",
                                schema.getFileName().toString(),
                                owner.getAttribute("name"),
                                attribute.getAttribute("name"),
                                attribute.getAttribute("use"))
                        .strip());
            }
        }
        Baseline.hold("extension-points", lines);
    }

    private static void describe(Class<?> type, List<String> lines) throws IOException {
        String name = type.getName();
        lines.add(name + ": "
                + type.toGenericString()
                        .replace(name, "")
                        .replaceAll("public |static |abstract (?=interface)", "")
                        .strip());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(parent -> !parent.startsWith("java.lang."))
                .forEach(parent -> lines.add(name + " is " + parent));
        Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .<Member>flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .forEach(member -> lines.add(name + " "
                        + member.replace(name + ".", "").replaceAll("public |abstract |default |final ", "")));
        // One more abstract method would break those who implement the type, so they all stand in one line.
        List<String> needed = Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList();
        if (!needed.isEmpty() && !type.isSealed() && !source(type).contains("@noimplement")) {
            lines.add(name + " needs " + needed);
        }
    }

    private static String source(Class<?> type) throws IOException {
        String source = Files.readString(Path.of(
                System.getProperty("scarp.root"),
                "bundles/core/org.scarp.api/src",
                type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java"));
        int declared = Math.max(
                source.indexOf("interface " + type.getSimpleName() + " "),
                source.indexOf("class " + type.getSimpleName() + " "));
        return source.substring(Math.max(0, source.lastIndexOf("/**", declared)), Math.max(0, declared));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
