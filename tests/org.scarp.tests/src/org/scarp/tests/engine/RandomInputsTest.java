package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.model.PileRow;
import org.scarp.model.SeepageKind;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Whatever is typed within its declared ranges, a method answers or says why it cannot; it never breaks. */
class RandomInputsTest {
    private static final int TRIES = 25;
    private static final double[] SIZES = {0, 0.1, 1, 2, 5, 12, 20, 30, 45, 300};

    /** Fine meshes would only take long. */
    private static final Map<String, String> MESHING = Map.of("size", "6", "refinements", "0");

    static List<String> methods() {
        return Slope.ENGINE.methods().entries().stream()
                .map(MethodEntry::id)
                .filter(id -> Stream.of("lem.", "test.").noneMatch(id::startsWith))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void neverFails(String method) {
        Random random = new Random(method.hashCode());
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Slope slope = Slope.simple(30 * random.nextDouble() * random.nextInt(2), 35 * random.nextDouble())
                    .water(0, -1, 20, -1, 70, 8 * random.nextDouble())
                    .piles(22 + 20 * random.nextDouble(), -8)
                    .seismic(0.2 * random.nextInt(2), 0)
                    .circle(22 + 8 * random.nextDouble(), 20, 21 + 5 * random.nextDouble());
            slope.scenario.setRequiredFactor(1.2);
            prepareForElements(slope, method.equals("fe.seepage"), random);
            String[] inputs = Slope.ENGINE.methods().load(method).parameters().stream()
                    .filter(parameter ->
                            parameter.required() || MESHING.containsKey(parameter.key()) || random.nextInt(3) == 0)
                    .map(parameter -> parameter.key() + "="
                            + MESHING.getOrDefault(parameter.key(), value(parameter.domain(), random)))
                    .toArray(String[]::new);
            Result result = slope.run(method, inputs);
            assertNotEquals(
                    Status.FAILED,
                    result.status(),
                    () -> String.join(" ", inputs) + ": " + Results.messages(result.findings()));
        }
    }

    private static void prepareForElements(Slope slope, boolean seepage, Random random) {
        slope.material().setModulus(2e4);
        slope.material().setNu(0.49 * random.nextDouble());
        slope.material().setKx(1e-6);
        PileRow row = (PileRow) slope.section.getStructures().get(0);
        row.setSpacing(2.0);
        row.setBendingStiffness(1e5);
        row.setAxialStiffness(1e6);
        if (seepage) {
            slope.scenario.getWater().clear();
            slope.scenario.setSeepage(SeepageKind.UNCONFINED);
            slope.with("headLine", "head='" + (20 * random.nextDouble() - 9) + "'", 70, -10, 70, 10)
                    .with("headLine", "head='" + (20 * random.nextDouble() - 9) + "'", 0, 0, 20, 0, 40, 10);
        }
    }

    private static String value(Domain<?> domain, Random random) {
        if (domain instanceof Domain.Real real) {
            double[] allowed = DoubleStream.concat(
                            DoubleStream.of(SIZES),
                            DoubleStream.of(real.range().min(), real.range().max()))
                    .filter(real.range()::contains)
                    .toArray();
            return String.valueOf(allowed[random.nextInt(allowed.length)]);
        }
        if (domain instanceof Domain.Whole whole) {
            return String.valueOf(
                    (int) Math.min(whole.range().max(), whole.range().min() + random.nextInt(10)));
        }
        if (domain instanceof Domain.Choice choice) {
            return choice.options().get(random.nextInt(choice.options().size())).key();
        }
        if (domain instanceof Domain.Link link) {
            return link.target() == Domain.Link.Target.SOIL
                    ? "material-1"
                    : Slope.SLICE_METHODS.get(random.nextInt(Slope.SLICE_METHODS.size()));
        }
        if (domain instanceof Domain.Grid) {
            return IntStream.range(0, 9)
                    .mapToObj(k -> 20 * (k % 3) + " " + 20 * (k / 3) + " " + (8 * random.nextDouble() - 7 * (k % 3)))
                    .collect(Collectors.joining("|"));
        }
        List<Parameter<?>> columns = ArgumentReader.columns(domain);
        return columns.isEmpty()
                ? String.valueOf(random.nextBoolean())
                : IntStream.rangeClosed(0, random.nextInt(8))
                        .mapToObj(row -> columns.stream()
                                .map(column -> value(column.domain(), random))
                                .collect(Collectors.joining(";")))
                        .collect(Collectors.joining("|"));
    }
}
