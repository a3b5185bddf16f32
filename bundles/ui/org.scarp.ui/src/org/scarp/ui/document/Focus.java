package org.scarp.ui.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.geometry.Point;
import org.scarp.editing.Picking;
import org.scarp.editing.Target;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Opening;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.SlipSurface;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Scene;
import org.scarp.ui.Ui;

/** What is selected, and the analysis and scene that are shown because of it. */
public final class Focus {
    private final Project project;
    /** Stands for the first section until something is drawn in it. */
    private Section blank = ScarpFactory.eINSTANCE.createSection();

    private EObject selection;
    private Optional<Analysis> analysis = Optional.empty();
    /** The last analysis, scenario, section or opening that was chosen and can be drawn. */
    private EObject drawn;

    private Optional<Point> place = Optional.empty();
    private int slice;

    Focus(Project project) {
        this.project = project;
        selection = project;
        drawn = project;
    }

    /** The project itself if the selected element has been deleted. */
    public EObject selection() {
        return isPresent(selection) ? selection : project;
    }

    /** The selected element, or the one whose vertex is selected. */
    public Optional<Element> element() {
        return Elements.owner(selection(), Element.class);
    }

    /** The analysis whose results are shown. */
    public Optional<Analysis> analysis() {
        return analysis.filter(this::isPresent)
                .or(this::drawnAnalysis)
                .or(() -> project.getAnalyses().stream()
                        .filter(other -> other.getScenario() == null && other.getOpening() == null)
                        .findFirst());
    }

    /** The opening that is drawn in place of a section. A project without sections starts with its first. */
    public Optional<Opening> opening() {
        return analysisOfOpening()
                .map(Analysis::getOpening)
                .or(() -> Optional.of(drawn).filter(this::isPresent).flatMap(own -> Elements.owner(own, Opening.class)))
                .or(() -> project.getOpenings().stream()
                        .filter(any -> project.getSections().isEmpty())
                        .findFirst());
    }

    private Optional<Analysis> analysisOfOpening() {
        return Stream.concat(
                        analysis.stream(),
                        Stream.of(drawn).filter(Analysis.class::isInstance).map(Analysis.class::cast))
                .filter(own -> isPresent(own) && own.getScenario() == null && own.getOpening() != null)
                .findFirst();
    }

    /** The analysis whose results are shown, unless it has nothing to be drawn on: then the last one that has. */
    public Optional<Analysis> drawnAnalysis() {
        Optional<Opening> opening = opening();
        if (opening.isPresent()) {
            return analysisOfOpening()
                    .or(() -> project.getAnalyses().stream()
                            .filter(other -> other.getOpening() == opening.get() && other.getScenario() == null)
                            .findFirst());
        }
        EObject shown = drawn != project && isPresent(drawn) ? drawn : project;
        return shown instanceof Analysis own && own.getScenario() != null
                ? Optional.of(own)
                : project.getAnalyses().stream()
                        .filter(other -> other.getScenario() != null)
                        .filter(other -> shown == other.getScenario()
                                || shown == other.getScenario().getSection()
                                || !(shown instanceof Scenario || shown instanceof Section))
                        .findFirst();
    }

    public Optional<Scenario> scenario() {
        if (opening().isPresent()) {
            return Optional.empty();
        }
        if (drawn instanceof Scenario own && isPresent(own)) {
            return Optional.of(own);
        }
        return drawnAnalysis()
                .map(Analysis::getScenario)
                .or(() -> project.getScenarios().stream()
                        .filter(other -> other.getSection() == section())
                        .findFirst());
    }

    public Scene scene() {
        return scenario().flatMap(Scene::of).orElseGet(() -> Scene.of(section()));
    }

    /** The analysis's own slip surface and a selected one; with no analysis, all of the section's. */
    public List<SlipSurface> surfaces() {
        Optional<Analysis> shown = drawnAnalysis();
        return scene().section().getSurfaces().stream()
                .filter(surface -> shown.isEmpty()
                        || shown.get().getSurface() == surface
                        || element().equals(Optional.of(surface)))
                .toList();
    }

    /**
     * What is on the drawing, from the back to the front. A selected element is, even if the scenario leaves it out.
     */
    public List<Element> shown() {
        Optional<Opening> opening = opening();
        if (opening.isPresent()) {
            return Stream.<Element>concat(opening.get().getSupports().stream(), opening.stream())
                    .toList();
        }
        Scene scene = scene();
        return Stream.concat(
                        Picking.shown(scene, surfaces()).stream(),
                        element().filter(element -> element.eContainer() == scene.section()).stream())
                .distinct()
                .toList();
    }

    public Target target() {
        Optional<Opening> opening = opening();
        return new Target(
                project, scene(), scenario(), drawnAnalysis().filter(any -> opening.isEmpty()), opening, Ui.locale());
    }

    /** The place of the problem that was last clicked. */
    public Optional<Point> place() {
        return place;
    }

    /** The number of the slice that was last clicked, or 0. */
    public int slice() {
        return slice;
    }

    void pointAt(Optional<Point> point) {
        place = point;
    }

    void chooseSlice(int number) {
        slice = number;
    }

    void select(EObject object) {
        Optional<Analysis> before = drawnAnalysis();
        Section section = scene().section();
        Optional<Opening> opening = opening();
        selection = object;
        place = Optional.empty();
        if (object instanceof Analysis chosen) {
            analysis = Optional.of(chosen);
            drawn = chosen.getScenario() == null && chosen.getOpening() == null ? drawn : chosen;
        } else if (object instanceof Scenario scenario) {
            analysis = Optional.empty();
            drawn = project.getAnalyses().stream()
                    .filter(other -> other.getScenario() == scenario
                            && before.filter(shown -> shown.getMethod().equals(other.getMethod()))
                                    .isPresent())
                    .<EObject>map(other -> other)
                    .findFirst()
                    .orElse(scenario);
        } else {
            Elements.owner(object, Section.class).ifPresent(owner -> {
                analysis = Optional.empty();
                drawn = owner == section ? drawn : owner;
            });
            Elements.owner(object, Opening.class).ifPresent(owner -> {
                analysis = Optional.empty();
                drawn = before.filter(any -> opening.equals(Optional.of(owner)))
                        .map(EObject.class::cast)
                        .orElse(owner);
            });
        }
    }

    private Section section() {
        if (!project.getSections().isEmpty() && opening().isEmpty()) {
            return drawn instanceof Section own && isPresent(own)
                    ? own
                    : project.getSections().get(0);
        }
        // One that has been part of the project belongs to its history.
        blank = blank.getId().isEmpty() && blank.eContents().isEmpty() ? blank : ScarpFactory.eINSTANCE.createSection();
        return blank;
    }

    private boolean isPresent(EObject object) {
        return EcoreUtil.isAncestor(project, object);
    }
}
