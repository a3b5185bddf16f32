package org.scarp.engine;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.Draft;
import org.scarp.engine.registry.MethodKind;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.Scenario;
import org.scarp.model.file.AttributeValues;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;

/** Makes the changes that a method has proposed. */
public final class Adoption {
    private final Analysis analysis;
    private final Project project;
    private final MethodRegistry methods;
    private final Locale locale;

    /** @param locale the language of new names */
    public Adoption(Analysis analysis, MethodRegistry methods, Locale locale) {
        this.analysis = analysis;
        this.methods = methods;
        this.locale = locale;
        project = (Project) analysis.eContainer();
    }

    /** @throws Refusal if one does not fit the project; those before it have been made by then */
    public void apply(List<? extends Proposal.Change> changes) {
        for (Proposal.Change change : List.<Proposal.Change>copyOf(changes)) {
            if (change instanceof Proposal.Setting setting) {
                set(find(setting.element()), setting.attribute(), setting.value());
            } else if (change instanceof Proposal.Addition addition) {
                add(addition.element());
            } else {
                add((Proposal.Situation) change);
            }
        }
    }

    private Element find(String id) {
        return Elements.byId(project, id.strip()).orElseThrow(() -> Refusal.invalidInput(Messages.NO_SUCH_ELEMENT, id));
    }

    private void set(EObject object, String name, String value) {
        EStructuralFeature feature = Schema.properties(object.eClass()).stream()
                .filter(own -> own.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.invalidInput(
                        Messages.NO_SUCH_ATTRIBUTE,
                        object instanceof Element element ? Labels.element(element) : Labels.of(object.eClass()),
                        name));
        if (value.isEmpty()) {
            object.eUnset(feature);
        } else if (feature instanceof EAttribute attribute) {
            object.eSet(attribute, AttributeValues.parse(attribute, value, Locale.ROOT));
        } else {
            List<Element> targets = Stream.of(value.split(" ")).map(this::find).toList();
            targets.stream()
                    .filter(target -> !feature.getEType().isInstance(target))
                    .forEach(target -> {
                        throw Refusal.invalidInput(Messages.NO_SUCH_ELEMENT, target.getId());
                    });
            object.eSet(feature, feature.isMany() ? targets : targets.get(0));
        }
    }

    private void add(Draft draft) {
        String id = Objects.requireNonNull(draft.attributes().get("id")).in(locale);
        Optional<Element> same = Elements.byId(project, id);
        if (same.isPresent() && !Schema.tag(same.get().eClass()).equals(draft.tag())) {
            throw Refusal.invalidInput(Messages.ID_TAKEN, id);
        }
        fill(
                same.map(EObject.class::cast)
                        .orElseGet(() -> create(
                                Stream.concat(
                                                Stream.of(project),
                                                Stream.ofNullable(analysis.getScenario())
                                                        .map(Scenario::getSection))
                                        .toList(),
                                draft)),
                draft);
    }

    private void fill(EObject object, Draft draft) {
        draft.attributes().forEach((name, value) -> set(object, name, value.in(locale)));
        Schema.properties(object.eClass()).stream()
                .filter(Schema::isXmlContent)
                .forEach(content -> object.eSet(content, draft.content()));
        if (!draft.children().isEmpty()) {
            List.copyOf(object.eContents()).forEach(EcoreUtil::remove);
            draft.children().forEach(child -> fill(create(List.of(object), child), child));
        }
    }

    /** Adds an empty object to the first owner that takes its kind. */
    private static EObject create(List<? extends EObject> owners, Draft draft) {
        for (EObject owner : List.<EObject>copyOf(owners)) {
            for (EReference containment : owner.eClass().getEAllContainments()) {
                for (EClass type : Schema.childTypes(containment)) {
                    if (Schema.tag(type).equals(draft.tag())) {
                        EObject created = EcoreUtil.create(type);
                        Schema.children(owner, containment).add(created);
                        return created;
                    }
                }
            }
        }
        throw Refusal.invalidInput(Messages.NO_SUCH_ELEMENT, draft.tag());
    }

    private void add(Proposal.Situation situation) {
        Scenario base = analysis.getScenario();
        String id = base.getId() + "-" + situation.key();
        add(Draft.element("scenario", id, situation.name()));
        Scenario scenario = (Scenario) find(id);
        Schema.properties(base.eClass()).stream()
                .filter(feature -> feature.getEContainingClass() == base.eClass())
                .forEach(feature -> scenario.eSet(feature, base.eGet(feature)));
        situation
                .stage()
                .ifPresent(
                        stage -> scenario.setStage(base.getSection().getStages().get(stage)));
        scenario.getInactive()
                .addAll(situation.loads() ? List.of() : base.getSection().getLoads());
        scenario.getInactive()
                .addAll(situation.structures() ? List.of() : base.getSection().getStructures());
        scenario.setKh(situation.kh());
        scenario.setKv(situation.kh() == 0 ? 0 : base.getKv());
        scenario.setRequiredFactor(situation.requiredFactor());
        for (Analysis model : List.copyOf(project.getAnalyses())) {
            String copyId = model.getId() + "-" + situation.key();
            if (model.getScenario() == base
                    && model.getSamples() == 0
                    && Elements.byId(project, copyId).isEmpty()
                    && methods.find(model.getMethod())
                            .filter(entry -> entry.kind() == MethodKind.SLICE)
                            .isPresent()) {
                Analysis copy = EcoreUtil.copy(model);
                copy.setId(copyId);
                copy.setName("");
                copy.setScenario(scenario);
                project.getAnalyses().add(copy);
            }
        }
    }
}
