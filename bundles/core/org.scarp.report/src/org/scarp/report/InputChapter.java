package org.scarp.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.drawing.OpeningPicture;
import org.scarp.drawing.SectionPicture;
import org.scarp.model.Element;
import org.scarp.model.Opening;
import org.scarp.model.Outline;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.SeepageKind;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;
import org.scarp.model.support.Schema;

/** Lists every input of a project. Its tables follow the model's classes, so nothing in the model can be left out. */
record InputChapter(Composer composer) {
    private static final int MOST_COLUMNS = 9;
    private static final List<EStructuralFeature> SEEPAGE = List.of(
            ScarpPackage.Literals.SCENARIO__SEEPAGE,
            ScarpPackage.Literals.SCENARIO__TIME,
            ScarpPackage.Literals.SCENARIO__GAMMA_W);

    void add(Project project) {
        addTables(project, ScarpPackage.Literals.PROJECT__MATERIALS);
        for (Section section : project.getSections()) {
            composer.heading(
                    2,
                    section.getStation() == null
                            ? Labels.element(section)
                            : Text.format(
                                    "{0}. {1}: {2}",
                                    Labels.element(section),
                                    Labels.of(ScarpPackage.Literals.SECTION__STATION),
                                    new Amount(section.getStation(), Unit.METRE)));
            if (composer.shows(Topic.DRAWINGS)) {
                composer.figure(
                        Labels.element(section),
                        Figures.of(new SectionPicture(
                                Scene.of(section), section.getSurfaces(), List.of(), composer.locale)));
            }
            section.eClass().getEAllContainments().stream()
                    .filter(containment -> !Schema.isAppearance(containment))
                    .forEach(containment -> addTables(section, containment));
        }
        addTables(project, ScarpPackage.Literals.PROJECT__ROCK_MASSES);
        addTables(project, ScarpPackage.Literals.PROJECT__OPENINGS);
        for (Opening opening : project.getOpenings()) {
            composer.heading(2, Labels.element(opening));
            if (composer.shows(Topic.DRAWINGS)) {
                composer.figure(Labels.element(opening), Figures.of(new OpeningPicture(opening, composer.locale)));
            }
            addTables(opening, ScarpPackage.Literals.OPENING__SUPPORTS);
        }
        if (!project.getScenarios().isEmpty()) {
            composer.heading(2, Labels.of(ScarpPackage.Literals.PROJECT__SCENARIOS));
            addTables(project, ScarpPackage.Literals.PROJECT__SCENARIOS);
        }
        addTables(project, ScarpPackage.Literals.PROJECT__CORRELATIONS);
    }

    /** A table for each class among the children: an element to a row, or to a column where that is narrower. */
    private void addTables(EObject owner, EReference containment) {
        List<EClass> types = Schema.childTypes(containment);
        for (EClass type : types) {
            List<EObject> elements = Schema.children(owner, containment).stream()
                    .filter(child -> child.eClass() == type)
                    .toList();
            if (elements.isEmpty()) {
                continue;
            }
            List<EStructuralFeature> features = type.getEAllStructuralFeatures().stream()
                    .filter(feature -> isShown(feature, elements))
                    .sorted(Comparator.comparing(EStructuralFeature::isMany)
                            .thenComparing(InputChapter::followsStrength))
                    .toList();
            List<List<Text>> rows = new ArrayList<>();
            rows.add(features.stream().map(InputChapter::heading).toList());
            elements.forEach(element -> rows.add(
                    features.stream().map(feature -> cell(element, feature)).toList()));
            List<List<Text>> laidOut = elements.size() > 2 && features.size() <= MOST_COLUMNS
                            || elements.size() > features.size()
                    ? rows
                    : IntStream.range(0, features.size())
                            .mapToObj(column ->
                                    rows.stream().map(row -> row.get(column)).toList())
                            .toList();
            composer.table(
                    types.size() == 1 ? Labels.of(containment) : Labels.of(type),
                    laidOut.get(0),
                    laidOut.subList(1, laidOut.size()));
        }
    }

    private static boolean isShown(EStructuralFeature feature, List<EObject> elements) {
        if (SEEPAGE.contains(feature)) {
            return elements.stream()
                    .anyMatch(element -> seeps(element)
                            && (feature != ScarpPackage.Literals.SCENARIO__TIME || element.eIsSet(feature)));
        }
        if (feature == ScarpPackage.Literals.WALL__IMPERVIOUS) {
            return elements.stream()
                    .anyMatch(wall -> wall.eIsSet(feature)
                            || !((Section) wall.eContainer()).getSeepageLines().isEmpty());
        }
        // An option that no element uses would only widen the table.
        if (feature != ScarpPackage.Literals.SCENARIO__WATER
                && elements.stream()
                        .allMatch(element -> Schema.values(element, feature).isEmpty())) {
            return false;
        }
        return feature != ScarpPackage.Literals.ELEMENT__ID && !Schema.isAppearance(feature);
    }

    /** A soil's options come after its unit weight and strength. */
    private static boolean followsStrength(EStructuralFeature feature) {
        return feature.getEContainingClass() == ScarpPackage.Literals.GEOMATERIAL
                && !feature.isRequired()
                && feature != ScarpPackage.Literals.GEOMATERIAL__GAMMA_SAT;
    }

    private static boolean seeps(EObject element) {
        return element instanceof Scenario scenario && scenario.getSeepage() != SeepageKind.NONE;
    }

    private static Text heading(EStructuralFeature feature) {
        return feature == ScarpPackage.Literals.OUTLINE__VERTICES
                ? Text.format("{0}, {1}", Labels.of(feature), Unit.METRE)
                : Cells.heading(Labels.of(feature), Schema.unit(feature));
    }

    private static Text cell(EObject element, EStructuralFeature feature) {
        if (SEEPAGE.contains(feature) && feature != ScarpPackage.Literals.SCENARIO__SEEPAGE && !seeps(element)) {
            return Text.of("–");
        }
        if (feature == ScarpPackage.Literals.ELEMENT__NAME) {
            return Text.of(Labels.name((Element) element));
        }
        if (feature == ScarpPackage.Literals.OUTLINE__VERTICES) {
            return Text.join(
                    " ",
                    Elements.points((Outline) element).stream()
                            .map(point -> (Text) locale -> point.in(locale).replace(' ', '\u00a0'))
                            .toList());
        }
        List<Text> values = List.<Object>copyOf(Schema.values(element, feature)).stream()
                .map(value -> value instanceof Double number
                        ? Cells.input(number, Schema.unit(feature))
                        : Labels.value(value))
                .toList();
        return values.isEmpty() ? Labels.absent(feature) : values.size() == 1 ? values.get(0) : Text.join("; ", values);
    }
}
