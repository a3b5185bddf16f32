package org.scarp.tests.odm;

import static org.junit.jupiter.api.Assertions.fail;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Result;
import org.scarp.api.slices.IntersliceFunction;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceMarch;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Phrase;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** The solvers on the ODM's printed slices, apart from any geometry, and the single steps that its text shows. */
class SliceTableTest {
    private final OdmCase table = OdmCase.named("khosta-fos-gle-from-slice-table");
    private final SlicedMass mass = printedSlices();

    @Test
    void generalEquilibriumGivesTableV4() {
        SliceSolver solver = SliceSolvers.general(IntersliceFunction.HALF_SINE, Arguments.NONE);
        List<Double> factors = new ArrayList<>();
        solver.solve(mass, new SliceSolver.Answer() {
            @Override
            public void accept(double factor) {
                factors.add(factor);
            }

            @Override
            public void reject(Phrase reason) {
                fail(reason.key());
            }
        });
        SliceForces forces = solver.forces(mass);
        table.assertValue("K", factors.get(0));
        table.assertValue(
                "lambda",
                forces.shear(11) / forces.thrust(11) / Math.sin(Math.PI * mass.distance(11) / mass.distance(22)));
        table.assertColumn(
                "N", IntStream.range(0, 22).mapToDouble(forces::normal).toArray());
        table.assertColumn(
                "S", IntStream.range(0, 22).mapToDouble(forces::strength).toArray());
        table.assertColumn(
                "E", IntStream.rangeClosed(0, 22).mapToDouble(forces::thrust).toArray());
        table.assertColumn(
                "X", IntStream.rangeClosed(0, 22).mapToDouble(forces::shear).toArray());
    }

    @Test
    void theStepsOfTheTextFollow() {
        OdmCase steps = OdmCase.named("khosta-single-steps");
        SliceMarch march = new SliceMarch(IntersliceFunction.HALF_SINE);
        march.select(mass, 0, 22);
        march.run(mass, 0.825, 0, 0);
        steps.assertValue("force_N1", march.normal(0));
        steps.assertValue("force_N4", march.normal(3));
        steps.assertValue("force_S4", march.strength(3));
        steps.assertValue("force_K_next", march.resistingForce() / march.drivingForce());

        // The text iterates N, where Scarp has a closed form: its first E is that without shear, and its next N nearly
        // the last.
        march.run(mass, 0.766, 0, 0);
        double shape = IntersliceFunction.HALF_SINE.at(mass.distance(1) / mass.distance(22));
        steps.assertValue("gle_E1", march.thrust(1));
        steps.assertValue("gle_f1", shape);
        steps.assertValue("gle_X1", 0.1 * shape * march.thrust(1));
        march.run(mass, 0.766, 0.1, 0);
        steps.assertValue("gle_N1_next", march.normal(0));

        march.runWithoutInterslice(mass);
        steps.assertValue(
                "Pb1_before_clipping", (march.resistingMoment() / 1.2 - march.drivingMoment()) / mass.thrustArm(0));
        march.select(mass, 0, 1);
        march.runWithoutInterslice(mass);
        steps.assertValue("Pa2", (1.2 * march.drivingMoment() - march.resistingMoment()) / mass.thrustArm(1));
    }

    @Test
    void theFourthSliceIsAsTheTextWorksItOut() {
        OdmCase printed = OdmCase.named("slice-4");
        Result result = Slope.khosta().run("lem.ordinary");
        Map.of(
                        "slices",
                        List.of("alpha", "l"),
                        "slice-loads",
                        List.of("W", "x_g", "y_g", "D", "u"),
                        "slice-arms",
                        List.of("arm_x", "arm_e", "arm_f", "arm_R", "arm_d"))
                .forEach((name, keys) -> keys.forEach(key ->
                        printed.assertValue(key, Results.column(result, name, key.replaceAll("arm_|_", ""))[3])));
    }

    /** Only what a solver reads is there. */
    private SlicedMass printedSlices() {
        ToDoubleBiFunction<String, Integer> cell = (key, i) -> table.json()
                .getAsJsonObject("slices")
                .getAsJsonArray(key)
                .get(i)
                .getAsDouble();
        InvocationHandler slices = (proxy, method, arguments) -> {
            if (method.isDefault() || arguments == null) {
                return method.isDefault() ? InvocationHandler.invokeDefault(proxy, method, arguments) : (Object) 22;
            }
            ToDoubleFunction<String> own = key -> cell.applyAsDouble(key, (Integer) arguments[0]);
            return switch (method.getName()) {
                case "sin" -> Math.sin(Math.toRadians(own.applyAsDouble("alpha")));
                case "cos" -> Math.cos(Math.toRadians(own.applyAsDouble("alpha")));
                case "tanPhi" -> Math.tan(Math.toRadians(own.applyAsDouble("phi")));
                case "vertical" -> own.applyAsDouble("W") + own.applyAsDouble("D");
                case "horizontal" -> 0.0;
                case "descent" ->
                    IntStream.range(0, (Integer) arguments[0])
                            .mapToDouble(i -> cell.applyAsDouble("l", i)
                                    * Math.sin(Math.toRadians(cell.applyAsDouble("alpha", i))))
                            .sum();
                case "moment" ->
                    own.applyAsDouble("W") * own.applyAsDouble("arm_x")
                            + own.applyAsDouble("D") * own.applyAsDouble("arm_d");
                case "distance" -> own.applyAsDouble("face_x") - cell.applyAsDouble("face_x", 0);
                case "width" -> cell.applyAsDouble("face_x", (Integer) arguments[0] + 1) - own.applyAsDouble("face_x");
                default ->
                    own.applyAsDouble(Map.of(
                                    "length",
                                    "l",
                                    "cohesion",
                                    "c",
                                    "porePressure",
                                    "u",
                                    "weight",
                                    "W",
                                    "normalArm",
                                    "arm_f",
                                    "shearArm",
                                    "arm_R",
                                    "thrustArm",
                                    "arm_y")
                            .getOrDefault(method.getName(), method.getName()));
            };
        };
        return (SlicedMass)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {SlicedMass.class}, slices);
    }
}
