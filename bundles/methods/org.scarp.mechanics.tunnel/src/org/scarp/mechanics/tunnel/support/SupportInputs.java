package org.scarp.mechanics.tunnel.support;

import static org.scarp.mechanics.tunnel.Calculation.ratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.opening.Lining;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundModel;
import org.scarp.mechanics.tunnel.ground.Reaction;

/** Reads the supports of an opening, or those that are given as lines, and what is required of them. */
public final class SupportInputs {
    private static final Option RIGID = Option.of(Messages.RIGID);
    private static final Option CONSTANT = Option.of(Messages.CONSTANT);
    private static final Range RELATIVE = Range.above(0).atMost(1);

    public static final Parameter<Double> START =
            TunnelInputs.number("U0", Messages.START, Range.atLeast(0).below(1));
    private static final Parameter<Double> STIFFNESS = TunnelInputs.stress(
                    "ks", Messages.STIFFNESS, Range.atLeast(1e-6).atMost(1e15))
            .optional();
    private static final Parameter<Double> CAPACITY =
            TunnelInputs.stress("Pmax", Messages.CAPACITY, Range.atLeast(1e-9).atMost(1e4));
    private static final Parameter<Double> TRAVEL =
            TunnelInputs.number("travel", Messages.TRAVEL, RELATIVE).optional();
    private static final Parameter<Option> KIND = Parameter.choice(
                    "kind", Messages.KIND, RIGID, Option.of(Messages.YIELDING), CONSTANT)
            .optional();

    /** Further supports, a row for each. */
    public static final Parameter<List<Arguments>> OTHERS = Parameter.of(
                    "supports", Messages.SUPPORTS, new Domain.Rows(List.of(START, STIFFNESS, CAPACITY, TRAVEL, KIND)))
            .optional();

    /** One support, but for its start. */
    public static final List<Parameter<?>> LINE = List.of(STIFFNESS, CAPACITY.optional(), TRAVEL, KIND);

    /** One support, and any further ones. */
    public static final List<Parameter<?>> LINES = TunnelInputs.join(List.of(START.optional()), LINE, List.of(OTHERS));

    static final Parameter<Double> ALLOWED =
            TunnelInputs.number("Uallowed", Messages.ALLOWED, Range.above(0)).optional();
    static final Parameter<Double> FACTOR = TunnelInputs.number(
                    "Krequired", Messages.FACTOR, Range.atLeast(1).atMost(10))
            .optional();
    public static final List<Parameter<?>> LIMITS = List.of(ALLOWED, FACTOR);

    private static final int MOST_SUPPORTS = 50;

    private SupportInputs() {}

    /** All that an opening gives. Its supports are read from the opening itself, so their lines get no values. */
    public static Map<String, String> of(OpeningSnapshot opening) {
        Map<String, String> texts = TunnelInputs.of(opening);
        LINES.forEach(parameter -> texts.put(parameter.key(), ""));
        texts.put(FACTOR.key(), TunnelInputs.text(opening.requiredFactor()));
        texts.put(ALLOWED.key(), allowed(opening).map(TunnelInputs::text).orElse(""));
        return texts;
    }

    static Optional<Double> allowed(OpeningSnapshot opening) {
        return opening.allowedDisplacement().stream()
                .mapToObj(metres -> metres / opening.contour().radius())
                .findFirst();
    }

    /** Whether a support is described by the parameters {@code U0}, {@code ks} and {@code Pmax}. */
    public static boolean hasOwnLine(Arguments arguments) {
        return Stream.concat(Stream.of(START), LINE.stream())
                .anyMatch(parameter -> arguments.find(parameter).isPresent());
    }

    /** The supports of the opening in their order, then the one of the parameters, then the further ones. */
    public static List<SupportLine> read(Reaction ground, Surroundings place, Arguments arguments, Calculation steps) {
        List<SupportLine> lines = new ArrayList<>(installed(ground, place, steps));
        Stream.concat(
                        Stream.of(arguments).filter(SupportInputs::hasOwnLine),
                        arguments.find(OTHERS).orElse(List.of()).stream())
                .limit(MOST_SUPPORTS + 1L)
                .forEach(row -> lines.add(line(Messages.NUMBERED.with(lines.size() + 1), row)));
        if (lines.size() > MOST_SUPPORTS) {
            throw Refusal.invalidInput(Messages.TOO_MANY, MOST_SUPPORTS);
        }
        return lines;
    }

    private static SupportLine line(Text name, Arguments row) {
        Optional<Option> kind = row.find(KIND);
        return new SupportLine(
                name,
                row.get(START),
                kind.equals(Optional.of(CONSTANT)) ? Double.POSITIVE_INFINITY : row.get(STIFFNESS),
                row.get(CAPACITY),
                kind.map(RIGID::equals).orElse(row.find(TRAVEL).isEmpty()),
                row.find(TRAVEL));
    }

    private static List<SupportLine> installed(Reaction ground, Surroundings place, Calculation steps) {
        if (place.linings().isEmpty()) {
            return List.of();
        }
        if (ground instanceof GroundModel model && model.curvatures() > 1) {
            throw Refusal.invalidInput(Messages.NOT_FOR_SPHERE);
        }
        double radius = place.radius().orElseThrow();
        Optional<FaceProfile> profile = FaceProfile.of(ground, radius);
        if (place.linings().stream().anyMatch(lining -> lining.distance().isPresent())) {
            profile.ifPresent(known -> known.explain(steps));
        }
        List<SupportLine> lines = new ArrayList<>();
        for (Lining lining : place.linings()) {
            Text name = Text.of(lining.name());
            double start = lining.gap() / radius;
            if (lining.distance().isPresent()) {
                start = profile.orElseThrow(() -> Refusal.noSolution(Messages.NO_PROFILE, name))
                        .explainStart(name, lining.distance().getAsDouble(), lining.gap(), steps);
            } else {
                steps.step(
                        Linings.about(name, Terms.START),
                        "U0 = Δ / R",
                        ratio(start),
                        Sources.CONFINEMENT,
                        "{0} / {1}",
                        lining.gap(),
                        radius);
            }
            lines.add(Linings.line(name, lining.kind(), radius, steps).startingAt(start));
        }
        return lines;
    }
}
