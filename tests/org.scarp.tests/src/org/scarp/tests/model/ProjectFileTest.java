package org.scarp.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.api.method.Progress;
import org.scarp.examples.Examples;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Schema;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.structure.Sources;

class ProjectFileTest {
    private static final String CLEAN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <scarp version="1" name="Откос">
              <material id="clay" gamma="19.5" c="12" phi="18"/>
              <scenario id="wet" strength="saturated"/>
            </scarp>
            """;

    @TempDir
    private Path folder;

    @Test
    void everyClassAndFeatureSurvivesASave() throws FileProblem {
        Project project = ScarpFactory.eINSTANCE.createProject();
        addOneOfEach(project);
        List<Element> elements = Elements.all(project, Element.class);
        Stream.concat(Stream.of(project), Elements.all(project, EObject.class).stream())
                .forEach(object -> Schema.properties(object.eClass())
                        .forEach(feature -> object.eSet(feature, unusualValue(object, feature, elements))));
        Path file = folder.resolve("всё.scarp");
        ProjectFile.save(project, file);
        assertTrue(EcoreUtil.equals(project, ProjectFile.read(file).project()), ProjectFile.format(project));
    }

    @Test
    void theShippedExamplesAreWrittenAsTheyWouldBeSaved() throws FileProblem, IOException {
        List<Path> examples = Sources.endingWith(".scarp").stream()
                .filter(file -> !file.toString().contains("org.scarp.sdk"))
                .toList();
        assertEquals(Examples.names().size(), examples.size());
        for (Path example : examples) {
            assertEquals(
                    Files.readString(example),
                    ProjectFile.format(ProjectFile.read(example).project()));
        }
    }

    static Stream<byte[]> ordinaryVariants() {
        return Stream.of(
                ("\ufeff" + CLEAN.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.getBytes(StandardCharsets.UTF_16LE),
                CLEAN.replace("UTF-8", "windows-1251").getBytes(Charset.forName("windows-1251")),
                ("\n\n"
                                + CLEAN.replace("19.5", " 19,5 ")
                                        .replace("material", "Material")
                                        .replace("phi", "PHI")
                                        .replace("saturated", "Saturated"))
                        .getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("ordinaryVariants")
    void anOrdinaryVariantReadsLikeTheCleanFile(byte[] bytes) throws FileProblem {
        assertEquals(CLEAN, ProjectFile.format(ProjectFile.parse(bytes).project()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c="12"             | cohesoin="12"          | 3 | unknown-attribute | cohesoin
            c="12"             | ``                     | 3 | missing-attribute | "c"
            c="12"             | c="twelve"             | 3 | illegal-value     | twelve
            c="12"             | c="NaN"                | 3 | illegal-value     | NaN
            c="12"             | c="1,200"              | 3 | illegal-value     | thousands
            c="12"             | c="12" C="13"          | 3 | given-twice       | "C"
            "saturated"        | "soaked"               | 4 | illegal-value     | by-water
            id="wet"           | id="clay"              | 4 | duplicate-id      | line 3
            id="wet"           | id="wet" water="clay"  | 4 | unknown-id        | "clay"
            <scenario          | <scene                 | 4 | unknown-element   | scenario
            <scenario          | oops <scenario         | 4 | stray-text        | oops
            </scarp>           | </scrap>               | 5 | not-xml           | XML
            version="1" name   | version="2" x="y" name | 2 | newer-version     | 2, but this Scarp reads up to
            version="1" name   | name                   | 2 | missing-attribute | version
            <scarp             | <svg                   | 2 | not-a-project     | svg
            """)
    void anErrorNamesItsCauseAndLine(String clean, String broken, int line, String key, String named) {
        FileProblem problem = refusal(CLEAN.replace(clean, broken));
        assertEquals(key, problem.reason().key());
        assertEquals(OptionalInt.of(line), problem.line());
        Results.assertMentions(problem.getMessage(), named);
    }

    @Test
    void theLineIsThatOfTheAttributeInALongTag() {
        assertEquals(
                OptionalInt.of(4),
                refusal(CLEAN.replace(" c=\"12\" ", "\n c=\"x\"\n")).line());
    }

    @Test
    void aDoctypeIsRefusedBeforeAnyEntityIsRead() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
        String xml = "<!DOCTYPE scarp [<!ENTITY e SYSTEM \"" + secret.toUri()
                + "\">]><scarp version=\"1\"><description>&e;</description></scarp>";
        assertEquals("dtd", refusal(xml).reason().key());
    }

    @Test
    void anUndeclaredCodePageIsNotGuessed() {
        FileProblem problem = assertThrows(
                FileProblem.class, () -> ProjectFile.parse(CLEAN.getBytes(Charset.forName("windows-1251"))));
        assertEquals("bad-encoding", problem.reason().key());
        assertEquals(OptionalInt.of(2), problem.line());
    }

    @Test
    void anOversizedFileIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("huge.scarp"), new byte[33 << 20]);
        assertEquals(
                "too-large",
                assertThrows(FileProblem.class, () -> ProjectFile.read(file))
                        .reason()
                        .key());
    }

    @Test
    void aDamagedFileGivesAProjectOrAClearError() {
        byte[] whole = ProjectFile.format(Slope.khosta().project).getBytes(StandardCharsets.UTF_8);
        SplittableRandom random = new SplittableRandom(3);
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 4 == 0 ? random.nextInt(1, whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            try {
                Slope.ENGINE.review(ProjectFile.parse(damaged).project(), Progress.NONE);
            } catch (FileProblem e) {
                assertTrue(e.line().isPresent(), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 200);
    }

    @Test
    void aSaveThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("slope.scarp"), CLEAN);
        Project project = Slope.parse(CLEAN);
        project.getMaterials().get(0).setGamma(Double.NaN);
        assertThrows(FileProblem.class, () -> ProjectFile.save(project, file));
        assertThrows(
                FileProblem.class, () -> ProjectFile.save(Slope.parse(CLEAN), folder.resolve("absent/slope.scarp")));
        assertEquals(CLEAN, Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    /** A reader that has the old file open keeps all of it, since the new one is moved into place. */
    @Test
    void aSaveReplacesTheFileWholeThroughALinkAndKeepsItsPermissions() throws IOException, FileProblem {
        Path file = Files.writeString(folder.resolve("slope.scarp"), CLEAN);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.scarp"), file);
        try (InputStream old = Files.newInputStream(file)) {
            ProjectFile.save(Slope.khosta().project, link);
            assertEquals(CLEAN, new String(old.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("Khosta road landslide", ProjectFile.read(file).project().getName());
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    private static FileProblem refusal(String xml) {
        return assertThrows(FileProblem.class, () -> ProjectFile.parse(xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static void addOneOfEach(EObject owner) {
        for (EReference containment : owner.eClass().getEAllContainments()) {
            for (EClass type : Schema.childTypes(containment)) {
                EObject child = EcoreUtil.create(type);
                Schema.children(owner, containment).add(child);
                addOneOfEach(child);
            }
        }
    }

    private static Object unusualValue(EObject object, EStructuralFeature feature, List<Element> elements) {
        Class<?> type = feature.getEType().getInstanceClass();
        Object value;
        if (feature == ScarpPackage.Literals.ELEMENT__ID) {
            value = "id" + elements.indexOf(object);
        } else if (feature instanceof EReference) {
            value = elements.stream().filter(type::isInstance).findFirst().orElseThrow();
        } else if (feature.getEType() instanceof EEnum choice) {
            value = choice.getELiterals().get(1).getInstance();
        } else if (type == boolean.class) {
            value = !(Boolean) feature.getDefaultValue();
        } else {
            value = type == String.class
                    ? " <b>\"Глина\" & 'x'\t\r\n]]>😀 "
                    : type == int.class ? (Object) 7 : (Object) (0.1 + 0.2);
        }
        return feature.isMany() ? List.of(value) : value;
    }
}
