package org.scarp.mechanics.tunnel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.opening.Rock;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Deformability;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** The parameters that the methods for openings share, and the values that an opening gives them. */
public final class TunnelInputs {
    public static final Range STRENGTH = Range.atLeast(0).atMost(1e4);
    public static final Range MODULUS = Range.atLeast(1e-3).atMost(1e15);
    public static final Range DURATION = Range.above(0).atMost(1e12);

    public static final Parameter<Double> Q =
            stress("q", Terms.Q, Range.atLeast(1e-6).atMost(1e4));
    public static final Parameter<Double> P =
            stress("P", Terms.GIVEN_PRESSURE, STRENGTH).optional();
    public static final Parameter<Double> PHI =
            Parameter.number("phi", Terms.PHI, Unit.DEGREE, Range.atLeast(0).below(90));
    public static final Parameter<Double> COHESION = stress("c", Terms.COHESION, STRENGTH);
    public static final Parameter<Double> SIGMA_C = stress("sigmaC", Terms.SIGMA_C, STRENGTH);
    public static final Parameter<Double> SIGMA_RES = stress("sigmaRes", Terms.SIGMA_RES, STRENGTH);
    public static final Parameter<Double> SIGMA_INF = stress("sigmaInf", Terms.SIGMA_INF, STRENGTH);
    public static final Parameter<Double> SIGMA_T =
            stress("sigmaT", Terms.GIVEN_SIGMA_T, STRENGTH).optional();
    public static final Parameter<Double> G = stress("G", Terms.SHEAR_MODULUS, MODULUS);
    public static final Parameter<Double> M = stress("M", Terms.DROP_MODULUS, MODULUS);
    public static final Parameter<Double> E0 = stress("E0", Terms.FIRST_MODULUS, MODULUS);
    public static final Parameter<Double> E_INF = stress("EInf", Terms.LAST_MODULUS, MODULUS);
    public static final Parameter<Double> M0 = stress("M0", Terms.FIRST_DROP, MODULUS);
    public static final Parameter<Double> M_INF = stress("MInf", Terms.LAST_DROP, MODULUS);
    public static final Parameter<Double> BETA =
            number("beta", Terms.BETA, Range.atLeast(1).atMost(100));
    public static final Parameter<Double> EPS_V =
            number("epsV", Terms.EPS_V, Range.atLeast(0).atMost(2));
    public static final Parameter<Double> K_STRUCT =
            number("kStruct", Terms.K_STRUCT, Range.above(0).atMost(1));
    public static final Parameter<Double> NU =
            number("nu", Terms.NU, Range.atLeast(0).atMost(0.5));
    public static final Parameter<Double> PSI =
            Parameter.number("psi", Terms.PSI, Unit.DEGREE, Range.atLeast(0).below(90));
    public static final Parameter<Double> TIME =
            Parameter.number("t", Terms.TIME, Unit.SECOND, Range.atLeast(0).atMost(DURATION.max()));
    public static final Parameter<Double> RELAXATION = Parameter.number("t0", Terms.RELAXATION, Unit.SECOND, DURATION);

    /** The upper limit catches a value in kN/m³. */
    public static final Parameter<Double> GAMMA = Parameter.number(
            "gamma", Terms.GAMMA_LOOSE, Unit.MN_PER_M3, Range.above(0).atMost(0.1));

    public static final Parameter<Double> AREA = Parameter.number(
            "S", Terms.AREA, Unit.SQUARE_METRE, Range.atLeast(1e-4).atMost(1e6));
    public static final Parameter<Double> DEPTH = Parameter.number(
                    "H", Terms.DEPTH, Unit.METRE, Range.above(0).atMost(1e4))
            .optional();

    public static final List<Option> CATEGORIES = Stream.of("I", "II", "III", "IV", "V")
            .map(key -> new Option(key, Text.of(key)))
            .toList();
    public static final Parameter<Option> CATEGORY =
            Parameter.of("category", Terms.CATEGORY, new Domain.Choice(CATEGORIES));

    public static final Option LITERAL = Option.of(Terms.LITERAL);
    public static final Parameter<Option> COHESION_TERM = Parameter.choice(
                    "cohesionTerm", Terms.COHESION_TERM, Option.of(Terms.C_COT_PHI), LITERAL)
            .withDefault(Option.of(Terms.C_COT_PHI));
    public static final Option ASSOCIATED = Option.of(Terms.ASSOCIATED);
    public static final Parameter<Option> FLOW = Parameter.choice(
                    "flow", Terms.FLOW, Option.of(Terms.CONSTANT_VOLUME), ASSOCIATED)
            .withDefault(Option.of(Terms.CONSTANT_VOLUME));

    /** What turns relative answers into metres and loads, and what the warnings need. */
    public static final List<Parameter<?>> SURROUNDINGS =
            List.of(AREA.optional(), GAMMA.optional(), DEPTH, CATEGORY.optional());

    private TunnelInputs() {}

    public static Parameter<Double> stress(String key, Text label, Range range) {
        return Parameter.number(key, label, Unit.MPA, range);
    }

    public static Parameter<Double> number(String key, Text label, Range range) {
        return Parameter.number(key, label, Unit.ONE, range);
    }

    /** Several lists as one. Of parameters with one key, the first counts. */
    @SafeVarargs
    public static List<Parameter<?>> join(List<? extends Parameter<?>>... lists) {
        Map<String, Parameter<?>> byKey = new LinkedHashMap<>();
        for (List<? extends Parameter<?>> list : lists) {
            List.<Parameter<?>>copyOf(list).forEach(parameter -> byKey.putIfAbsent(parameter.key(), parameter));
        }
        return List.copyOf(byKey.values());
    }

    /** @throws Refusal if the first value is the greater */
    public static void requireAtMost(Arguments arguments, Parameter<Double> less, Parameter<Double> more) {
        if (arguments.get(less) > arguments.get(more)) {
            throw Refusal.invalidInput(Terms.EXCEEDS, less.key(), arguments.get(less), more.key(), arguments.get(more));
        }
    }

    /** By key. The cohesion is left to follow from the uniaxial strength. The map may be changed. */
    public static Map<String, String> of(OpeningSnapshot opening) {
        Rock rock = opening.rock();
        Deformability elastic = rock.deformability();
        Map<String, String> texts = new HashMap<>();
        BiConsumer<Parameter<Double>, Double> put = (parameter, value) -> texts.put(parameter.key(), text(value));
        put.accept(Q, opening.stress());
        put.accept(AREA, opening.contour().area());
        put.accept(GAMMA, rock.gammaLoose());
        put.accept(PHI, rock.phi());
        put.accept(SIGMA_C, rock.sigmaC());
        put.accept(G, elastic.modulus() / (2 * (1 + elastic.nu())));
        put.accept(E0, elastic.modulus());
        put.accept(NU, elastic.nu());
        put.accept(PSI, elastic.dilation());
        Map.of(
                        SIGMA_RES, rock.postPeak().sigmaRes(),
                        M, rock.postPeak().modulus(),
                        M0, rock.postPeak().modulus(),
                        BETA, rock.postPeak().beta(),
                        EPS_V, rock.postPeak().epsV(),
                        SIGMA_INF, rock.longTerm().strength(),
                        E_INF, rock.longTerm().modulus(),
                        M_INF, rock.longTerm().postPeakModulus(),
                        DEPTH, opening.depth())
                .forEach((parameter, value) -> value.ifPresent(known -> put.accept(parameter, known)));
        Map.of(TIME, opening.serviceLife(), RELAXATION, rock.longTerm().relaxationTime())
                .forEach((parameter, days) ->
                        days.ifPresent(known -> put.accept(parameter, Unit.DAY.convert(known, Unit.SECOND))));
        texts.putIfAbsent(DEPTH.key(), "");
        texts.put(COHESION.key(), "");
        texts.put(K_STRUCT.key(), "");
        texts.put(CATEGORY.key(), "");
        opening.category()
                .ifPresent(n -> texts.put(CATEGORY.key(), CATEGORIES.get(n - 1).key()));
        return texts;
    }

    public static String text(double value) {
        return Numbers.exact(value, Locale.ROOT);
    }
}
