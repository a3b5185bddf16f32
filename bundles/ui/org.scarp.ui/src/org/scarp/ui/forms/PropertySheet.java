package org.scarp.ui.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.editing.Additions;
import org.scarp.editing.Target;
import org.scarp.editing.VertexEdits;
import org.scarp.engine.Adoption;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.Inputs;
import org.scarp.engine.input.OpeningInputs;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodKind;
import org.scarp.model.Analysis;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.Material;
import org.scarp.model.Opening;
import org.scarp.model.RandomVariable;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Search;
import org.scarp.model.Section;
import org.scarp.model.SeepageKind;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.WeakContact;
import org.scarp.model.file.AttributeValues;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;
import org.scarp.model.support.Schema;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.document.Document;
import org.scarp.ui.widgets.Property;

/** The properties of a model object, from its class and, for an analysis, from its method's parameters. */
public record PropertySheet(Document document, Locale locale) {
    private static final int FINITE_ELEMENTS = 4;
    /** What slice methods never read. */
    private static final Set<String> OF_FINITE_ELEMENTS = Set.of(
            "modulus",
            "nu",
            "dilation",
            "tensileStrength",
            "k0",
            "kx",
            "ky",
            "kAngle",
            "specificStorage",
            "specificYield",
            "bendingStiffness",
            "axialStiffness",
            "moment",
            "frictionRatio",
            "adhesion",
            "impervious");

    /** A stratum's are followed by its material's, and an analysis's by its results. */
    public List<Property> of(EObject object) {
        List<Property> rows = new ArrayList<>(List.of(Property.heading(Labels.of(object.eClass()))));
        if (object instanceof Analysis analysis) {
            rows.addAll(analysisRows(analysis));
            return rows;
        }
        if (object instanceof Opening opening) {
            rows.addAll(new OpeningSheet(this).of(opening));
            return rows;
        }
        if (object instanceof RandomVariable random) {
            rows.addAll(new ScatterSheet(this, false).of(random));
            return rows;
        }
        Schema.properties(object.eClass()).stream()
                .filter(feature -> isOffered(object, feature))
                .sorted(Comparator.comparing(PropertySheet::rank))
                .forEach(feature -> {
                    if (rank(feature) == FINITE_ELEMENTS
                            && rows.stream().noneMatch(row -> row.label() == Messages.FOR_FINITE_ELEMENTS)) {
                        rows.add(Property.heading(Messages.FOR_FINITE_ELEMENTS));
                    }
                    rows.add(property(object, feature));
                });
        if (object instanceof DistributedLoad load) {
            rows.add(2, uniformPressure(load));
        }
        if (object instanceof Stratum stratum && stratum.getMaterial() != null) {
            rows.addAll(of(stratum.getMaterial()));
        }
        return rows;
    }

    public Property property(EObject object, EStructuralFeature feature) {
        return property(object, feature, Schema.unit(feature));
    }

    /** For a number whose unit the model does not know. */
    Property property(EObject object, EStructuralFeature feature, Unit unit) {
        boolean absent = Schema.values(object, feature).isEmpty();
        NumberField number = new NumberField(unit, Schema.range(feature), locale);
        String text = Schema.values(object, feature).stream()
                .map(Object.class::cast)
                .map(value -> value instanceof Double real
                        ? number.show(real)
                        : Labels.value(value).in(locale))
                .collect(Collectors.joining("; "));
        Property.Editor editor;
        if (feature instanceof EReference reference) {
            editor = new Property.Listed(reference.isMany() ? switches(object, reference) : choices(object, reference));
        } else if (feature.getEType() instanceof EEnum type) {
            editor = new Property.Listed(type.getELiterals().stream()
                    .map(literal -> choice(object, feature, literal.getInstance()))
                    .toList());
        } else if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
            editor = new Property.Toggle((Boolean) object.eGet(feature), on -> object.eSet(feature, on));
        } else {
            editor = new Property.Typed(
                    text,
                    feature.getEType() == EcorePackage.Literals.ESTRING ? Text.EMPTY : number.hint(),
                    typed -> type(object, (EAttribute) feature, number, typed),
                    Schema.isXmlElement(feature));
        }
        return new Property(
                number.label(Labels.of(feature)),
                absent ? Labels.absent(feature) : Text.of(text),
                Property.Tone.faintIf(absent),
                editor);
    }

    /** The values of the last run, faint if it is stale. */
    private List<Property> resultRows(Analysis analysis) {
        List<Property> rows = new ArrayList<>();
        boolean stale = document.calculations().isStale(analysis);
        document.calculations().lastRun(analysis).ifPresent(run -> {
            rows.add(Property.heading(stale ? Messages.STALE_RESULT : Messages.RESULT));
            run.result()
                    .values()
                    .forEach(value -> rows.add(Property.fixed(
                            value.label(),
                            value.symbol().isEmpty() ? value.datum() : value,
                            Property.Tone.faintIf(stale))));
            run.result()
                    .verdicts()
                    .forEach(verdict -> rows.add(Property.fixed(
                            verdict.requirement(),
                            Text.format("{0}  {1}", verdict.evidence(), verdict.outcome()),
                            stale ? Property.Tone.FAINT : verdict.met() ? Property.Tone.GOOD : Property.Tone.BAD)));
            run.result()
                    .proposals()
                    .forEach(proposal -> rows.add(new Property(
                            proposal.label(),
                            Messages.ADOPT,
                            Property.Tone.PLAIN,
                            new Property.Command(
                                    stale
                                            ? List.of()
                                            : List.of(new Property.Order(
                                                    Messages.ADOPT,
                                                    () -> Optional.of(() -> new Adoption(
                                                                    analysis, Session.ENGINE.methods(), locale)
                                                            .apply(proposal.changes()))))))));
            if (run.result().status() != Status.OK) {
                rows.add(Property.fixed(
                        run.headline(),
                        run.result().findings().get(0).message(),
                        stale ? Property.Tone.FAINT : Property.Tone.BAD));
            }
        });
        return rows;
    }

    /** Inputs that no installed method declares are listed too, so that they can be seen and cleared. */
    private List<Property> analysisRows(Analysis analysis) {
        Optional<MethodKind> kind =
                Session.ENGINE.methods().find(analysis.getMethod()).map(MethodEntry::kind);
        List<Property> rows = new ArrayList<>(
                List.of(property(analysis, ScarpPackage.Literals.ELEMENT__NAME), method(analysis, kind)));
        if (kind.equals(Optional.of(MethodKind.OPENING)) || analysis.getOpening() != null) {
            rows.add(property(analysis, ScarpPackage.Literals.ANALYSIS__OPENING));
        }
        if (kind.map(MethodKind::needsSection).orElse(true)) {
            rows.add(property(analysis, ScarpPackage.Literals.ANALYSIS__SCENARIO));
            rows.add(property(analysis, ScarpPackage.Literals.ANALYSIS__SURFACE));
        }
        if (kind.equals(Optional.of(MethodKind.SLICE)) || analysis.isCriticalSeismic()) {
            rows.add(property(analysis, ScarpPackage.Literals.ANALYSIS__CRITICAL_SEISMIC));
        }
        Inputs inputs = inputs(analysis);
        ParameterSheet sheet = new ParameterSheet(inputs::text, inputs::store, soils(analysis), locale);
        rows.addAll(sheet.rows(asked(inputs)));
        inputs.unknown()
                .forEach(input -> rows.add(new Property(
                        Text.of(input.getKey()),
                        Text.of(input.getValue()),
                        Property.Tone.PLAIN,
                        new Property.Typed(input.getValue(), Text.EMPTY, text -> inputs.store(input.getKey(), text)))));
        rows.addAll(new ScatterSheet(this, false)
                .of(
                        analysis,
                        kind.equals(Optional.of(MethodKind.SLICE))
                                && (analysis.getSurface() == null || analysis.getSurface() instanceof Search)));
        rows.addAll(resultRows(analysis));
        return rows;
    }

    /** What an opening gives is edited on the opening. */
    private static List<Parameter<?>> asked(Inputs inputs) {
        return inputs.declared().isEmpty()
                ? List.of()
                : OpeningInputs.of(
                                inputs.analysis(),
                                Session.ENGINE.methods().load(inputs.analysis().getMethod()))
                        .left(inputs);
    }

    /** A method is offered others of its kind, and one for a section all others for one. */
    private static Property method(Analysis analysis, Optional<MethodKind> kind) {
        List<Property.Choice> choices = Session.ENGINE.methods().entries().stream()
                .filter(entry -> kind.isEmpty()
                        || entry.kind() == kind.get()
                        || entry.kind().needsSection() && kind.get().needsSection())
                .map(entry -> new Property.Choice(entry.name(), entry.id().equals(analysis.getMethod()), () -> {
                    analysis.setMethod(entry.id());
                    analysis.getInputs().removeAll(inputs(analysis).unknown());
                }))
                .toList();
        return new Property(
                Labels.of(ScarpPackage.Literals.ANALYSIS__METHOD),
                Icons.methodName(analysis),
                Property.Tone.PLAIN,
                new Property.Listed(choices));
    }

    private List<Option> soils(Analysis analysis) {
        return Stream.concat(
                        document.project().getMaterials().stream(),
                        sectionOf(analysis).stream().flatMap(section -> section.eContents().stream()))
                .filter(element -> element instanceof Material || element instanceof WeakContact)
                .map(Element.class::cast)
                .map(element -> new Option(element.getId(), Text.of(Labels.name(element))))
                .toList();
    }

    private static Inputs inputs(Analysis analysis) {
        try {
            return new Inputs(
                    analysis,
                    Session.ENGINE.methods().load(analysis.getMethod()).parameters());
        } catch (Refusal e) {
            return new Inputs(analysis, List.of());
        }
    }

    /** Sets both ends at once, as most loads need. */
    private Property uniformPressure(DistributedLoad load) {
        EAttribute first = ScarpPackage.Literals.DISTRIBUTED_LOAD__Q1;
        NumberField number = new NumberField(Schema.unit(first), Schema.range(first), locale);
        String text = load.getQ1() == load.getQ2() ? number.show(load.getQ1()) : "";
        return new Property(
                number.label(Messages.PRESSURE),
                text.isEmpty() ? Messages.VARIES : Text.of(text),
                Property.Tone.PLAIN,
                new Property.Typed(text, number.hint(), typed -> {
                    load.setQ1(number.parse(typed));
                    load.setQ2(load.getQ1());
                }));
    }

    private static int rank(EStructuralFeature feature) {
        if (OF_FINITE_ELEMENTS.contains(feature.getName()) && !feature.isRequired()) {
            return FINITE_ELEMENTS;
        }
        return feature == ScarpPackage.Literals.ELEMENT__NAME
                ? 0
                : Schema.isAppearance(feature) ? 3 : feature.isRequired() ? 1 : 2;
    }

    /** Stages are offered once a section has some, and the details of seepage once it is on. */
    private boolean isOffered(EObject object, EStructuralFeature feature) {
        if (feature == ScarpPackage.Literals.SCENARIO__TIME || feature == ScarpPackage.Literals.SCENARIO__GAMMA_W) {
            return ((Scenario) object).getSeepage() != SeepageKind.NONE || object.eIsSet(feature);
        }
        return feature != ScarpPackage.Literals.ELEMENT__ID
                && feature != ScarpPackage.Literals.BACKGROUND__IMAGE
                && (feature.getEType() != ScarpPackage.Literals.STAGE
                        || object.eIsSet(feature)
                        || candidates(object, (EReference) feature).findAny().isPresent());
    }

    private void type(EObject object, EAttribute attribute, NumberField number, String text) {
        if (text.isBlank() && !attribute.isRequired()) {
            object.eUnset(attribute);
        } else if (object instanceof Vertex vertex) {
            double value = number.parse(text);
            VertexEdits.move(
                    vertex,
                    attribute == ScarpPackage.Literals.VERTEX__X
                            ? new Point(value, vertex.getY())
                            : new Point(vertex.getX(), value));
        } else if (attribute.getEType() == EcorePackage.Literals.EINT) {
            object.eSet(attribute, (int)
                    ArgumentReader.inRange(AttributeValues.whole(text, locale), number.range(), Unit.ONE));
        } else if (attribute.getEType() == EcorePackage.Literals.ESTRING) {
            object.eSet(attribute, text);
        } else {
            object.eSet(
                    attribute,
                    attribute.isMany()
                            ? Stream.of(text.strip().split("[\\s;]+"))
                                    .map(number::parse)
                                    .toList()
                            : number.parse(text));
        }
    }

    private List<Property.Choice> choices(EObject object, EReference reference) {
        Text none = Text.format(
                "({0})", Labels.absent(reference).in(locale).isEmpty() ? Messages.NOT_SET : Labels.absent(reference));
        List<Property.Choice> choices = new ArrayList<>(
                List.of(new Property.Choice(none, !object.eIsSet(reference), () -> object.eUnset(reference))));
        candidates(object, reference).forEach(candidate -> choices.add(choice(object, reference, candidate)));
        if (reference == ScarpPackage.Literals.ANALYSIS__SURFACE
                && sectionOf(object).orElse(object) instanceof Section section) {
            for (EClass type : List.of(ScarpPackage.Literals.CIRCLE_SEARCH, ScarpPackage.Literals.NONCIRCULAR_SEARCH)) {
                choices.add(new Property.Choice(
                        Messages.NEW.with(Labels.of(type)),
                        false,
                        () -> Additions.add(
                                new Target(
                                        document.project(),
                                        Scene.of(section),
                                        Optional.empty(),
                                        Optional.of((Analysis) object),
                                        locale),
                                type)));
            }
        }
        return choices;
    }

    /** An entry for each element that a list of references holds or could hold. */
    private List<Property.Choice> switches(EObject object, EReference reference) {
        List<EObject> listed = Schema.children(object, reference);
        return Stream.concat(candidates(object, reference), listed.stream().map(Element.class::cast))
                .distinct()
                .map(item -> new Property.Choice(Text.of(Labels.name(item)), listed.contains(item), () -> {
                    if (!listed.remove(item)) {
                        listed.add(item);
                    }
                }))
                .toList();
    }

    private Stream<Element> candidates(EObject object, EReference reference) {
        return Stream.concat(
                        document.project().eContents().stream(),
                        sectionOf(object).stream().flatMap(section -> section.eContents().stream()))
                .filter(reference.getEReferenceType()::isInstance)
                .distinct()
                .map(Element.class::cast);
    }

    private static Optional<EObject> sectionOf(EObject object) {
        if (object instanceof Analysis analysis) {
            return Optional.ofNullable(analysis.getScenario()).map(Scenario::getSection);
        }
        return Optional.ofNullable(object instanceof Scenario scenario ? scenario.getSection() : object.eContainer());
    }

    private static Property.Choice choice(EObject object, EStructuralFeature feature, Object value) {
        return new Property.Choice(
                Labels.value(value), value.equals(object.eGet(feature)), () -> object.eSet(feature, value));
    }
}
