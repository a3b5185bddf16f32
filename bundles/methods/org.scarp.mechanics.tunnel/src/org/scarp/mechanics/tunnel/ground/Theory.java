package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.TunnelInputs.BETA;
import static org.scarp.mechanics.tunnel.TunnelInputs.COHESION;
import static org.scarp.mechanics.tunnel.TunnelInputs.COHESION_TERM;
import static org.scarp.mechanics.tunnel.TunnelInputs.E0;
import static org.scarp.mechanics.tunnel.TunnelInputs.EPS_V;
import static org.scarp.mechanics.tunnel.TunnelInputs.E_INF;
import static org.scarp.mechanics.tunnel.TunnelInputs.FLOW;
import static org.scarp.mechanics.tunnel.TunnelInputs.G;
import static org.scarp.mechanics.tunnel.TunnelInputs.K_STRUCT;
import static org.scarp.mechanics.tunnel.TunnelInputs.M;
import static org.scarp.mechanics.tunnel.TunnelInputs.M0;
import static org.scarp.mechanics.tunnel.TunnelInputs.M_INF;
import static org.scarp.mechanics.tunnel.TunnelInputs.NU;
import static org.scarp.mechanics.tunnel.TunnelInputs.PHI;
import static org.scarp.mechanics.tunnel.TunnelInputs.PSI;
import static org.scarp.mechanics.tunnel.TunnelInputs.Q;
import static org.scarp.mechanics.tunnel.TunnelInputs.RELAXATION;
import static org.scarp.mechanics.tunnel.TunnelInputs.SIGMA_C;
import static org.scarp.mechanics.tunnel.TunnelInputs.SIGMA_INF;
import static org.scarp.mechanics.tunnel.TunnelInputs.SIGMA_RES;
import static org.scarp.mechanics.tunnel.TunnelInputs.SIGMA_T;
import static org.scarp.mechanics.tunnel.TunnelInputs.TIME;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;

/** The closed-form models, with what each reads and how far it is the review's. */
public enum Theory {
    FENNER(Messages.FENNER, Origin.RECONSTRUCTED, Sources.formula(1, 2), PHI, G, FLOW),
    LABASSE(Messages.LABASSE, Origin.RECONSTRUCTED, Sources.formula(3, 4), PHI, COHESION, G, COHESION_TERM, FLOW),
    LIBERMAN(Messages.LIBERMAN, Origin.RECONSTRUCTED, Sources.formula(5, 6), PHI, SIGMA_C, G),
    BAKLASHOV(Messages.BAKLASHOV_KARTOZIA, Origin.AS_PRINTED, Sources.formula(7, 8), PHI, SIGMA_C, SIGMA_RES, G),
    SOFTENING(
            Messages.SOFTENING_DILATANCY,
            Origin.RECONSTRUCTED,
            Sources.formula(11, 12),
            PHI,
            SIGMA_C,
            SIGMA_RES,
            G,
            M,
            BETA),
    AGEING(
            Messages.SOFTENING_DILATANCY_TIME,
            Origin.SUBSTITUTE,
            Sources.formula(11, 12, 18),
            PHI,
            SIGMA_C,
            SIGMA_INF,
            SIGMA_RES,
            E0,
            E_INF,
            NU,
            M0,
            M_INF,
            BETA,
            TIME,
            RELAXATION),
    SHASHENKO(Messages.SHASHENKO, Origin.RECONSTRUCTED, Sources.formula(14, 15), SIGMA_C, K_STRUCT, EPS_V),
    LITVINSKY(
            Messages.LITVINSKY,
            Origin.RECONSTRUCTED,
            Sources.formula(16, 17),
            PHI,
            SIGMA_T,
            SIGMA_C.optional(),
            EPS_V.optional()),
    REFERENCE(Messages.ELASTOPLASTIC_REFERENCE, Origin.ADDED, Sources.SALENCON, PHI, SIGMA_C, SIGMA_RES, G, NU, PSI),
    SPHERE(Messages.SPHERICAL_CAVITY, Origin.RECONSTRUCTED, Sources.formula(9, 10), PHI, SIGMA_C, SIGMA_RES, G);

    private final Option option;
    private final Origin origin;
    private final Reference source;
    private final List<Parameter<?>> parameters;

    Theory(Phrase name, Origin origin, Reference source, Parameter<?>... parameters) {
        option = Option.of(name);
        this.origin = origin;
        this.source = source;
        this.parameters = List.of(parameters);
    }

    /** The parameter {@code model}, with some of the theories. */
    public static Parameter<Option> choice(Predicate<Theory> offered) {
        return Parameter.choice(
                "model",
                Terms.MODEL,
                Stream.of(values()).filter(offered).map(Theory::option).toArray(Option[]::new));
    }

    /** The stress, and all that some theories read. Each asks for its own once it is chosen. */
    public static List<Parameter<?>> parametersOf(Predicate<Theory> offered) {
        return TunnelInputs.join(
                List.of(Q),
                Stream.of(values())
                        .filter(offered)
                        .flatMap(theory -> theory.parameters.stream())
                        .<Parameter<?>>map(parameter -> parameter.required() ? parameter.optional() : parameter)
                        .toList());
    }

    public static Theory of(Option chosen) {
        return Stream.of(values())
                .filter(theory -> theory.option.key().equals(chosen.key()))
                .findFirst()
                .orElseThrow();
    }

    public Option option() {
        return option;
    }

    /** Those besides the stress and the support pressure. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    public Provenance provenance(Text remark) {
        return new Provenance(origin, source, remark);
    }

    /** Whether the support pressure enters. */
    public boolean hasCurve() {
        return this != SHASHENKO;
    }

    /** Whether it has a curve that the supports of a long opening can meet. */
    public boolean isCylinder() {
        return hasCurve() && this != SPHERE;
    }

    /** @throws Refusal if a value is missing, or the values do not fit together */
    public GroundModel ground(Arguments given) {
        double q = given.get(Q);
        if (this == SHASHENKO) {
            return new ShashenkoGround(
                    q, given.get(SIGMA_C), given.find(K_STRUCT).orElse(1.0), given.get(EPS_V));
        }
        Friction friction = Friction.of(given.get(PHI));
        Arguments all = withStrength(given, friction);
        if (parameters.contains(SIGMA_RES)) {
            TunnelInputs.requireAtMost(all, SIGMA_RES, SIGMA_C);
        }
        boolean associated = all.get(FLOW).equals(TunnelInputs.ASSOCIATED);
        return switch (this) {
            case FENNER -> new PlasticGround(q, friction, 0, all.get(G), false, associated);
            case LABASSE ->
                new PlasticGround(
                        q,
                        friction,
                        all.get(COHESION),
                        all.get(G),
                        all.get(COHESION_TERM).equals(TunnelInputs.LITERAL),
                        associated);
            case LIBERMAN -> new LibermanGround(q, friction, all.get(SIGMA_C), all.get(G));
            case SPHERE -> new SphericalGround(q, friction, all.get(SIGMA_C), all.get(SIGMA_RES), all.get(G));
            case SOFTENING ->
                new SofteningGround(
                        q,
                        friction,
                        new SofteningGround.Values(
                                all.get(SIGMA_C), all.get(SIGMA_RES), all.get(G), all.get(M), all.get(BETA)));
            case AGEING -> AgeingGround.at(all, all.get(TIME));
            case LITVINSKY -> LitvinskyGround.of(all);
            case REFERENCE -> {
                TunnelInputs.requireAtMost(all, PSI, PHI);
                yield new ElastoplasticGround(
                        q, friction, all.get(SIGMA_C), all.get(SIGMA_RES), all.get(G), all.get(NU), all.get(PSI));
            }
            default -> new BrittleGround(q, friction, all.get(SIGMA_C), all.get(SIGMA_RES), all.get(G));
        };
    }

    /** Of cohesion and uniaxial strength, one that is missing follows from the other. */
    public static Arguments withStrength(Arguments given, Friction friction) {
        Optional<Double> cohesion = given.find(COHESION);
        Optional<Double> strength = given.find(SIGMA_C);
        if (cohesion.isPresent() == strength.isPresent()) {
            return given;
        }
        return cohesion.isPresent()
                ? given.with(SIGMA_C, cohesion.get() * friction.strengthPerCohesion())
                : given.with(COHESION, strength.orElseThrow() / friction.strengthPerCohesion());
    }
}
