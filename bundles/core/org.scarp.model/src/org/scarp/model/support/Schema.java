package org.scarp.model.support;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.input.Range;
import org.scarp.api.value.Unit;
import org.scarp.model.ScarpPackage;

/** Reads the annotations of the Ecore model. */
public final class Schema {
    private static final String SOURCE = "scarp";
    private static final List<Unit> UNITS = List.of(
            Unit.METRE,
            Unit.DEGREE,
            Unit.SQUARE_METRE,
            Unit.SQUARE_CENTIMETRE,
            Unit.KPA,
            Unit.MPA,
            Unit.KN,
            Unit.KN_PER_M,
            Unit.KN_PER_M3,
            Unit.KNM,
            Unit.KNM_PER_M,
            Unit.KNM2,
            Unit.KNM2_PER_M,
            Unit.M_PER_S,
            Unit.PER_METRE,
            Unit.DAY);
    private static final Map<EStructuralFeature, Range> RANGES = new ConcurrentHashMap<>();

    private Schema() {}

    public static Unit unit(EStructuralFeature feature) {
        return detail(feature, "unit")
                .map(symbol -> UNITS.stream()
                        .filter(unit -> unit.symbol().equals(symbol))
                        .findFirst()
                        .orElseThrow())
                .orElse(Unit.ONE);
    }

    /** The possible values of a number, written in the model as an interval such as {@code [0,90)}. */
    public static Range range(EStructuralFeature feature) {
        return RANGES.computeIfAbsent(
                feature, key -> detail(feature, "range").map(Schema::interval).orElse(Range.ANY));
    }

    /** Whether the text is saved as a child element of its own. */
    public static boolean isXmlElement(EStructuralFeature feature) {
        return detail(feature, "xml").filter("element"::equals).isPresent();
    }

    /** Whether the text is saved as the content of its owner's element. */
    public static boolean isXmlContent(EStructuralFeature feature) {
        return detail(feature, "xml").filter("content"::equals).isPresent();
    }

    /** Whether a feature only says how an element is drawn. */
    public static boolean isAppearance(EStructuralFeature feature) {
        return feature == ScarpPackage.Literals.SECTION__BACKGROUNDS
                || feature.getEContainingClass() == ScarpPackage.Literals.BACKGROUND
                || feature == ScarpPackage.Literals.GEOMATERIAL__COLOUR
                || feature == ScarpPackage.Literals.GEOMATERIAL__HATCH;
    }

    /** The attributes and cross-references of a class: everything but its children. */
    public static List<EStructuralFeature> properties(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .toList();
    }

    /** The concrete classes whose objects a containment can hold. */
    public static List<EClass> childTypes(EReference containment) {
        return ScarpPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type ->
                        !type.isAbstract() && containment.getEReferenceType().isSuperTypeOf(type))
                .toList();
    }

    /** The name of a class's element in a file. */
    public static String tag(EClass type) {
        String name = type.getName();
        return type == ScarpPackage.Literals.PROJECT
                ? "scarp"
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** The values of a feature: none if it is null, else one or many. */
    public static List<?> values(EObject owner, EStructuralFeature feature) {
        Object value = owner.eGet(feature);
        return value instanceof List<?> many ? many : value == null ? List.of() : List.of(value);
    }

    /** The live list of a containment, or of another reference to many. */
    @SuppressWarnings("unchecked") // EMF's reflection is untyped; every containment of this model is a list.
    public static List<EObject> children(EObject owner, EReference containment) {
        return (List<EObject>) owner.eGet(containment);
    }

    private static Optional<String> detail(EStructuralFeature feature, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(feature, SOURCE, key));
    }

    private static Range interval(String text) {
        String[] limits = text.substring(1, text.length() - 1).split(",");
        return new Range(
                Double.parseDouble(limits[0]), text.startsWith("["), Double.parseDouble(limits[1]), text.endsWith("]"));
    }
}
