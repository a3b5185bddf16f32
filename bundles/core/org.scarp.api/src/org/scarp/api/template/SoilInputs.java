package org.scarp.api.template;

import java.util.ArrayList;
import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/** The unit weight, cohesion and friction angle of one Mohr-Coulomb material of a template. */
public final class SoilInputs {
    private final String id;
    private final Text name;
    private final Parameter<Double> gamma;
    private final Parameter<Double> cohesion;
    private final Parameter<Double> friction;

    /** The id, of ASCII letters, also starts the keys of the parameters. The numbers are starting values. */
    public SoilInputs(String id, Text name, double gamma, double c, double phi) {
        this.id = id;
        this.name = name;
        this.gamma = Parameter.number(
                        id + "Gamma",
                        Messages.UNIT_WEIGHT.with(name),
                        Unit.KN_PER_M3,
                        Range.above(0).atMost(100))
                .withDefault(gamma);
        cohesion = Parameter.number(id + "C", Messages.COHESION.with(name), Unit.KPA, Range.atLeast(0))
                .withDefault(c);
        friction = Parameter.number(
                        id + "Phi",
                        Messages.FRICTION.with(name),
                        Unit.DEGREE,
                        Range.atLeast(0).below(90))
                .withDefault(phi);
    }

    /** Some parameters of a template, then those of its soils. */
    public static List<Parameter<?>> after(List<Parameter<?>> first, SoilInputs... soils) {
        List<Parameter<?>> all = new ArrayList<>(first);
        for (SoilInputs soil : soils) {
            all.addAll(List.of(soil.gamma, soil.cohesion, soil.friction));
        }
        return all;
    }

    /** Adds the material to a project, and returns it. */
    public Draft addMaterial(Draft project, Arguments arguments) {
        return project.add("material", id, name)
                .set("gamma", arguments.get(gamma))
                .set("c", arguments.get(cohesion))
                .set("phi", arguments.get(friction));
    }

    /** Adds a stratum of the material to a section, and returns it. */
    public Draft addStratum(Draft section) {
        return section.add("stratum", id + "-stratum", Text.EMPTY).set("material", id);
    }
}
