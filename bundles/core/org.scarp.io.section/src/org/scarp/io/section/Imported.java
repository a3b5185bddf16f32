package org.scarp.io.section;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Severity;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.Material;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Schema;

/**
 * A section and materials that belong to no project yet.
 *
 * @param soils the name of each stratum's material
 * @param materials those whose values are known
 */
public record Imported(
        Optional<Section> section, Map<Stratum, String> soils, List<Material> materials, List<Finding> findings) {

    /**
     * The input check of a project that has just been made. Its errors stop no import, and its remarks on materials
     * without values have been made already.
     */
    public static List<Finding> toMend(List<Finding> checked) {
        return checked.stream()
                .filter(finding -> !finding.key().equals(Messages.NO_VALUES.key()))
                .distinct()
                .map(finding -> finding.isError()
                        ? new Finding(
                                Severity.WARNING,
                                finding.key(),
                                Messages.TO_MEND.with(finding.message()),
                                finding.element(),
                                finding.point())
                        : finding)
                .toList();
    }

    /** With the values of some more materials. */
    public Imported with(List<Material> more) {
        return new Imported(
                section, soils, Stream.concat(materials.stream(), more.stream()).toList(), findings);
    }

    /**
     * Adds copies to a project. A material of a name that the project has is used, and takes any values that are known.
     * Each water line gets a scenario, and there each method an analysis of each slip line, or else of a search.
     *
     * @return what the user still has to do
     */
    public List<Finding> addTo(Project project, String name, List<String> methods, Locale locale) {
        Ids ids = new Ids(project);
        materials.forEach(material -> update(project, material, ids));
        if (section.isEmpty()) {
            return List.of();
        }
        Section copy = EcoreUtil.copy(section.get());
        copy.setName(name);
        project.getSections().add(ids.give(copy));
        Elements.all(copy, Element.class).forEach(ids::give);
        Map<String, Geomaterial> byName = new LinkedHashMap<>();
        List<Geomaterial> known = List.copyOf(project.getMaterials());
        for (int i = 0; i < copy.getStrata().size(); i++) {
            String soil = soils.getOrDefault(section.get().getStrata().get(i), "");
            copy.getStrata()
                    .get(i)
                    .setMaterial(byName.computeIfAbsent(
                            soil, fresh -> MaterialTable.find(known, soil).orElseGet(() -> blank(project, soil, ids))));
        }
        for (int i = 0; i < Math.max(1, copy.getWaterLines().size()); i++) {
            Scenario scenario = ids.give(ScarpFactory.eINSTANCE.createScenario());
            scenario.setSection(copy);
            copy.getWaterLines().stream().skip(i).limit(1).forEach(scenario.getWater()::add);
            String own = copy.getWaterLines().size() > 1
                    ? copy.getWaterLines().get(i).getName()
                    : Messages.MAIN_CASE.in(locale);
            scenario.setName(project.getSections().size() > 1 ? name + ": " + own : own);
            project.getScenarios().add(scenario);
            methods.forEach(method -> addAnalyses(project, scenario, method, ids));
        }
        List<String> blank = byName.values().stream()
                .filter(material -> material.getGamma() == 0)
                .map(Geomaterial::getName)
                .distinct()
                .toList();
        return blank.isEmpty() ? List.of() : List.of(Finding.warning(Messages.NO_VALUES, Survey.list(blank)));
    }

    /** What the table does not give, such as the colour, stays. A material of another strength model is not touched. */
    private static void update(Project project, Material given, Ids ids) {
        List<Material> own = project.getMaterials().stream()
                .filter(Material.class::isInstance)
                .map(Material.class::cast)
                .toList();
        own.stream()
                .filter(material ->
                        MaterialTable.find(List.of(given), material.getName()).isPresent())
                .filter(material -> material.getName().equalsIgnoreCase(given.getName()) || material.getGamma() == 0)
                .findFirst()
                .ifPresentOrElse(
                        material -> given.eClass().getEAllAttributes().stream()
                                .filter(attribute -> attribute.getEContainingClass() != ScarpPackage.Literals.ELEMENT)
                                .filter(attribute -> attribute.isRequired() || given.eIsSet(attribute))
                                .forEach(attribute -> material.eSet(attribute, given.eGet(attribute))),
                        () -> project.getMaterials().add(ids.give(EcoreUtil.copy(given))));
    }

    private static Geomaterial blank(Project project, String name, Ids ids) {
        Material material = ids.give(ScarpFactory.eINSTANCE.createMaterial());
        material.setName(name);
        project.getMaterials().add(material);
        return material;
    }

    private static void addAnalyses(Project project, Scenario scenario, String method, Ids ids) {
        List<SlipSurface> surfaces = scenario.getSection().getSurfaces();
        for (int i = 0; i < Math.max(1, surfaces.size()); i++) {
            Analysis analysis = ids.give(ScarpFactory.eINSTANCE.createAnalysis());
            analysis.setMethod(method);
            analysis.setScenario(scenario);
            surfaces.stream().skip(i).findFirst().ifPresent(analysis::setSurface);
            project.getAnalyses().add(analysis);
        }
    }

    /** Fresh ids for many elements, without a walk through the project for each. */
    private static final class Ids {
        private final Set<String> taken = new HashSet<>();
        private final Map<String, Integer> counts = new HashMap<>();

        Ids(Project project) {
            Elements.all(project, Element.class).forEach(element -> taken.add(element.getId()));
        }

        <T extends @NonNull Element> T give(T element) {
            String tag = Schema.tag(element.eClass());
            do {
                element.setId(tag + "-" + counts.merge(tag, 1, Integer::sum));
            } while (!taken.add(element.getId()));
            return element;
        }
    }
}
