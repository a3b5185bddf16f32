package org.scarp.editing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.Opening;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;
import org.scarp.model.support.Schema;

/**
 * Where an edit goes: the scene that is shown, with its scenario and analysis if it has them.
 *
 * @param opening the one that is shown in place of a section, whose scene is then blank
 * @param locale the language of the names that new elements get
 */
public record Target(
        Project project,
        Scene scene,
        Optional<Scenario> scenario,
        Optional<Analysis> analysis,
        Optional<Opening> opening,
        Locale locale) {
    /** In a section. */
    public Target(
            Project project, Scene scene, Optional<Scenario> scenario, Optional<Analysis> analysis, Locale locale) {
        this(project, scene, scenario, analysis, Optional.empty(), locale);
    }

    /** The same place in a copy of the project, whose section must be part of it. */
    public Target copy() {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Project copy = (Project) copier.copy(project);
        copier.copyReferences();
        Optional<Scenario> situation = scenario.map(copier::get).map(Scenario.class::cast);
        return new Target(
                copy,
                situation
                        .flatMap(Scene::of)
                        .orElseGet(() -> Scene.of(
                                copy.getSections().get(project.getSections().indexOf(scene.section())))),
                situation,
                analysis.map(copier::get).map(Analysis.class::cast),
                locale);
    }

    public Ground ground() {
        return Ground.of(scene.strata());
    }

    /** Adds an element under a fresh id, to the project, the opening, or the section, which is added first if new. */
    public <T extends @NonNull Element> T add(T element) {
        if (element instanceof OpeningSupport support) {
            support.setId(Elements.freshId(project, support.eClass()));
            opening.orElseThrow(() -> Refusal.invalidInput(Messages.NEEDS_OPENING))
                    .getSupports()
                    .add(support);
            return element;
        }
        EReference containment = Additions.containment(element.eClass());
        boolean inProject = containment.getEContainingClass().isInstance(project);
        if (!inProject && scene.section().eContainer() == null) {
            addNamed(scene.section());
        }
        element.setId(Elements.freshId(project, element.eClass()));
        Schema.children(inProject ? project : scene.section(), containment).add(element);
        return element;
    }

    /** The same, under the name of its kind, with a number if that is taken. */
    public <T extends @NonNull Element> T addNamed(T element) {
        Text kind = Labels.of(element.eClass());
        element.setName(freeName(n -> n == 1 ? kind : Messages.NUMBERED.with(kind, n), 1));
        return add(element);
    }

    /** The first material that no stratum uses, or else a new one that starts with the values of another. */
    Geomaterial nextMaterial(Optional<Geomaterial> like) {
        List<Geomaterial> used = Elements.all(project, Stratum.class).stream()
                .map(Stratum::getMaterial)
                .toList();
        return project.getMaterials().stream()
                .filter(material -> !used.contains(material))
                .findFirst()
                .orElseGet(() -> {
                    Geomaterial material = like.map(EcoreUtil::copy).orElseGet(ScarpFactory.eINSTANCE::createMaterial);
                    material.setName(
                            freeName(Messages.SOIL::with, project.getMaterials().size() + 1));
                    material.eClass().getEAllAttributes().stream()
                            .filter(Schema::isAppearance)
                            .forEach(material::eUnset);
                    return add(material);
                });
    }

    private String freeName(IntFunction<Text> name, int first) {
        Set<String> taken = Elements.all(project, Element.class).stream()
                .map(Element::getName)
                .collect(Collectors.toSet());
        return IntStream.iterate(first, n -> n + 1)
                .mapToObj(n -> name.apply(n).in(locale))
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
    }
}
