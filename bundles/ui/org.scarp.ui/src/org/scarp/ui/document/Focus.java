package org.scarp.ui.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.SlipSurface;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Scene;

/** What is selected, and the analysis, scenario or section that the editor shows because of it. */
public final class Focus {
    private final Project project;
    private EObject selection;
    private EObject subject;

    Focus(Project project) {
        this.project = project;
        selection = project;
        subject = project;
    }

    /** The project itself if the selected element has been deleted. */
    public EObject selection() {
        return isPresent(selection) ? selection : project;
    }

    public Optional<Analysis> analysis() {
        return Optional.of(subject()).filter(Analysis.class::isInstance).map(Analysis.class::cast);
    }

    public Scene scene() {
        EObject shown = subject();
        Optional<Scenario> scenario =
                shown instanceof Scenario own ? Optional.of(own) : analysis().map(Analysis::getScenario);
        return scenario.flatMap(Scene::of)
                .orElseGet(() -> Scene.of(
                        shown instanceof Section section
                                ? section
                                : project.getSections().stream()
                                        .findFirst()
                                        .orElseGet(ScarpFactory.eINSTANCE::createSection)));
    }

    /** The analysis's own slip surface, or else all of the section's. */
    public List<SlipSurface> surfaces() {
        List<SlipSurface> all = scene().section().getSurfaces();
        return all.stream()
                .filter(surface -> analysis()
                        .map(analysis -> analysis.getSurface() == surface)
                        .orElse(true))
                .toList();
    }

    void select(EObject object) {
        selection = object;
        if (object instanceof Analysis || object instanceof Scenario || object instanceof Section) {
            subject = object;
        } else if (Elements.owner(object, Element.class).filter(this::isShown).isEmpty()) {
            Elements.owner(object, Section.class).ifPresent(section -> subject = section);
        }
    }

    private boolean isShown(Element element) {
        Scene scene = scene();
        return Stream.of(scene.strata(), scene.water(), scene.active(), surfaces())
                .anyMatch(shown -> shown.contains(element));
    }

    private EObject subject() {
        return subject != project && isPresent(subject) || project.getAnalyses().isEmpty()
                ? subject
                : project.getAnalyses().get(0);
    }

    private boolean isPresent(EObject object) {
        return EcoreUtil.isAncestor(project, object);
    }
}
