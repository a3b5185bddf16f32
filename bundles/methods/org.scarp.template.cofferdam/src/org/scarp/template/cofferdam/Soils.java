package org.scarp.template.cofferdam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Heave;
import org.scarp.mechanics.cofferdam.Junction;

/** Adds each material when it is first used, and keeps its row for the safety case's table of soils. */
final class Soils {
    /** The density of quartz, which the paper's 1.7 t/m³ cannot be. */
    private static final double RHO_S = 2.65;
    /** The porosity and the coefficient of uniformity of the paper's sand. */
    private static final double POROSITY = 0.33;

    private static final double ETA = 10;

    private static final Sand BODY = Sand.of("body", Messages.BODY, 1, 31, 5e-5, 0.2);
    private static final Sand DEPOSITS = Sand.of("foundation", Messages.FOUNDATION, 2, 30, 2e-5, 0.14);
    private static final SoilInputs CLAY = new SoilInputs("clay", Messages.CLAY, 19.5, 25, 18);
    private static final SoilInputs AQUICLUDE = new SoilInputs("bed", Messages.AQUICLUDE, 20, 40, 20);

    private final Draft project;
    private final Arguments arguments;
    private final Map<String, String> rows = new LinkedHashMap<>();

    /** A cohesionless soil that the wizard asks about. */
    private record Sand(String id, SoilInputs strength, Parameter<Double> k, Parameter<Double> d17) {
        static Sand of(String id, Text name, double c, double phi, double k, double d17) {
            return new Sand(
                    id,
                    new SoilInputs(id, name, 19, c, phi),
                    Parameter.number(
                                    id + "K",
                                    Messages.PERMEABILITY.with(name),
                                    Unit.M_PER_S,
                                    Range.atLeast(1e-10).atMost(0.1))
                            .withDefault(k),
                    Parameter.number(
                                    id + "D17",
                                    Messages.D17.with(name),
                                    Unit.MILLIMETRE,
                                    Range.atLeast(0.001).atMost(200))
                            .withDefault(d17));
        }

        List<Parameter<?>> parameters() {
            return Stream.concat(SoilInputs.after(List.of(), strength).stream(), Stream.of(k, d17))
                    .toList();
        }
    }

    Soils(Draft project, Arguments arguments) {
        this.project = project;
        this.arguments = arguments;
    }

    static List<Parameter<?>> parameters() {
        return Stream.of(BODY.parameters(), DEPOSITS.parameters(), SoilInputs.after(List.of(), CLAY, AQUICLUDE))
                .flatMap(List::stream)
                .toList();
    }

    /** The text of the table of soils. */
    String table() {
        return String.join("|", rows.values());
    }

    String body() {
        return sand(BODY, "dots");
    }

    String deposits() {
        return sand(DEPOSITS, "dashes");
    }

    String clay() {
        return clay("clay", CLAY, "diagonal");
    }

    /** What lies under the deposits. Rock that is no aquiclude is fissured. */
    String bed() {
        return arguments.get(Junction.ROCK)
                ? rock("bed", Messages.ROCK, arguments.get(Inputs.AQUICLUDE) ? 1e-8 : 1e-5)
                : clay("bed", AQUICLUDE, "horizontal");
    }

    /** Grout makes the ground tight. Grouted deposits are given no more strength than they had. */
    String grout() {
        if (arguments.get(Inputs.THICKNESS) == 0 && arguments.get(Junction.ROCK)) {
            return rock("grout", Messages.GROUT, 1e-8);
        }
        return once("grout", "rock;0.1", () -> {
            Draft host = (arguments.get(Inputs.THICKNESS) > 0 ? DEPOSITS.strength : AQUICLUDE)
                    .addMaterial(Draft.project(Text.EMPTY), arguments);
            Draft grout = project.add("material", "grout", Messages.GROUT).set("hatch", "cross");
            Stream.of("gamma", "c", "phi").forEach(key -> grout.set(key, number(host, key)));
            complete(grout, 30_000, 0.3, 1e-7, 0.02);
        });
    }

    String gravel() {
        return once(
                "gravel",
                "cohesionless;0.35;" + RHO_S + ";10;0.8;0.3",
                () -> complete(
                        project.add("material", "gravel", Messages.GRAVEL)
                                .set("gamma", 18)
                                .set("gammaSat", 20.5)
                                .set("c", 0)
                                .set("phi", 38)
                                .set("hatch", "pebbles"),
                        50_000,
                        0.27,
                        2e-3,
                        0.3));
    }

    private String sand(Sand sand, String hatch) {
        double d17 = arguments.get(sand.d17);
        String row = Stream.of(POROSITY, RHO_S, ETA, d17, d17 / 4)
                .map(value -> Numbers.exact(value, Locale.ROOT))
                .collect(Collectors.joining(";", "cohesionless;", ""));
        return once(sand.id, row, () -> {
            Draft material = sand.strength.addMaterial(project, arguments).set("hatch", hatch);
            double saturated = Math.rint(10 * Heave.GAMMA_W * (RHO_S * (1 - POROSITY) + POROSITY)) / 10;
            material.set("gammaSat", Math.max(saturated, number(material, "gamma")));
            complete(material, 30_000, 0.3, arguments.get(sand.k), 0.2);
        });
    }

    private String clay(String id, SoilInputs inputs, String hatch) {
        return once(
                id,
                "cohesive;0.4",
                () -> complete(inputs.addMaterial(project, arguments).set("hatch", hatch), 20_000, 0.35, 1e-8, 0.02));
    }

    private String rock(String id, Text name, double permeability) {
        return once(
                id,
                "rock;0.05",
                () -> complete(
                        project.add("material", id, name)
                                .set("gamma", 25)
                                .set("c", 300)
                                .set("phi", 40)
                                .set("hatch", id.equals("grout") ? "cross" : "bricks"),
                        1_000_000,
                        0.25,
                        permeability,
                        0.01));
    }

    private String once(String id, String row, Runnable adding) {
        if (rows.putIfAbsent(id, id + ";" + row) == null) {
            adding.run();
        }
        return id;
    }

    private static double number(Draft material, String attribute) {
        return Double.parseDouble(
                Objects.requireNonNull(material.attributes().get(attribute)).in(Locale.ROOT));
    }

    private static void complete(Draft material, double modulus, double nu, double permeability, double yield) {
        material.set("modulus", modulus)
                .set("nu", nu)
                .set("kx", permeability)
                .set("specificStorage", 1e-4)
                .set("specificYield", yield);
    }
}
