package org.scarp.editing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.OpeningSupport;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.SlipSurface;
import org.scarp.model.support.Schema;

/** Adds elements that need no drawing. Values that only the engineer can know start at zero. */
public final class Additions {
    /** What can be added so. */
    public static final List<EClass> TYPES = Stream.concat(
                    Schema.childTypes(ScarpPackage.Literals.PROJECT__MATERIALS).stream(),
                    Stream.of(
                            ScarpPackage.Literals.SECTION,
                            ScarpPackage.Literals.STAGE,
                            ScarpPackage.Literals.CIRCLE_SEARCH,
                            ScarpPackage.Literals.NONCIRCULAR_SEARCH,
                            ScarpPackage.Literals.SCENARIO,
                            ScarpPackage.Literals.OPENING,
                            ScarpPackage.Literals.ROCK_MASS))
            .toList();

    private Additions() {}

    /** A scenario starts as the one that is shown, with its analyses; a search becomes the analysis's surface. */
    public static Element add(Target target, EClass type) {
        if (type == ScarpPackage.Literals.SCENARIO) {
            return addScenario(target);
        }
        if (type == ScarpPackage.Literals.OPENING) {
            return OpeningEdits.add(target);
        }
        Element element = target.addNamed((Element) EcoreUtil.create(type));
        if (element instanceof OpeningSupport support) {
            OpeningEdits.sketchIn(support);
        }
        if (element instanceof SlipSurface surface) {
            target.analysis().ifPresent(analysis -> analysis.setSurface(surface));
        }
        return element;
    }

    /** An analysis of the scenario and surface that are shown, or with no section a calculator. */
    public static Analysis addAnalysis(Target target, String method, boolean needsSection) {
        Analysis analysis = ScarpFactory.eINSTANCE.createAnalysis();
        analysis.setMethod(method);
        if (needsSection) {
            analysis.setScenario(target.scenario()
                    .or(() -> target.project().getScenarios().stream()
                            .filter(scenario ->
                                    scenario.getSection() == target.scene().section())
                            .findFirst())
                    .orElseGet(() -> addScenario(target)));
            target.analysis().ifPresent(shown -> analysis.setSurface(shown.getSurface()));
        }
        return target.add(analysis);
    }

    /** The same analysis in another scenario. A surface of another section gives way to a search. */
    public static Analysis repeat(Target target, Analysis analysis, Scenario scenario) {
        Analysis copy = EcoreUtil.copy(analysis);
        copy.setName("");
        copy.setScenario(scenario);
        if (copy.getSurface() != null && copy.getSurface().eContainer() != scenario.getSection()) {
            copy.setSurface(null);
        }
        return target.add(copy);
    }

    /** The list of the project, of a section or of an opening that takes elements of a type. */
    public static EReference containment(EClass type) {
        return Stream.of(ScarpPackage.Literals.PROJECT, ScarpPackage.Literals.SECTION, ScarpPackage.Literals.OPENING)
                .flatMap(owner -> owner.getEAllContainments().stream())
                .filter(containment -> containment.getEReferenceType().isSuperTypeOf(type))
                .findFirst()
                .orElseThrow();
    }

    private static Scenario addScenario(Target target) {
        Scenario scenario = target.addNamed(
                target.scenario().map(EcoreUtil::copy).orElseGet(ScarpFactory.eINSTANCE::createScenario));
        Section section = target.scene().section();
        if (target.scenario().isEmpty()) {
            scenario.setSection(section.eContainer() == null ? target.addNamed(section) : section);
            target.scene().water().stream().findFirst().ifPresent(scenario.getWater()::add);
        }
        target.scenario()
                .ifPresent(shown -> List.copyOf(target.project().getAnalyses()).stream()
                        .filter(analysis -> analysis.getScenario() == shown)
                        .forEach(analysis -> repeat(target, analysis, scenario)));
        return scenario;
    }
}
