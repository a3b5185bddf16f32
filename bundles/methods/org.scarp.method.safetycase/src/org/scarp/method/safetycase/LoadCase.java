package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Result;
import org.scarp.api.section.Seepage;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Criterion;
import org.scarp.mechanics.cofferdam.Shaking;

/**
 * One face under one combination of loads.
 *
 * @param days since the drawdown began; empty for the steady flow
 */
record LoadCase(Face face, Phrase combination, Optional<Shaking> shaking, OptionalDouble days, Criterion criterion)
        implements Text {
    /** The time at which a sudden drawdown is judged. */
    private static final double SUDDEN_DAYS = 0.01;

    /** For each face in turn: the main combination, the drawdown of the wet face, and the seismic ones. */
    static List<LoadCase> all(Profile profile, Arguments arguments, Result.Builder result) {
        double gammaN = Criterion.reliability(arguments, result);
        BiFunction<Text, Parameter<Double>, Criterion> criterion = (name, gammaLc) -> {
            Criterion own = new Criterion(gammaN, arguments.get(gammaLc), arguments.get(Criterion.GAMMA_C));
            own.addStep(Messages.REQUIRED.with(name), result);
            return own;
        };
        OptionalDouble steady = OptionalDouble.empty();
        List<LoadCase> cases = new ArrayList<>();
        Criterion main = criterion.apply(Messages.MAIN, Inputs.GAMMA_LC);
        Stream.of(Face.values())
                .forEach(face -> cases.add(new LoadCase(face, Messages.MAIN, Optional.empty(), steady, main)));
        OptionalDouble days = endOfDrawdown(profile.headwater);
        if (days.isPresent()) {
            Criterion falling = criterion.apply(Messages.DRAWDOWN, Inputs.GAMMA_LC_DRAWDOWN);
            cases.add(new LoadCase(Face.WET, Messages.DRAWDOWN, Optional.empty(), days, falling));
        } else {
            result.finding(Finding.warning(Messages.NO_DRAWDOWN));
        }
        double acceleration = arguments.get(Shaking.ACCELERATION);
        if (acceleration > 0) {
            Criterion seismic = criterion.apply(Messages.SEISMIC, Inputs.GAMMA_LC_SEISMIC);
            for (Face face : Face.values()) {
                Shaking.cases(acceleration)
                        .forEach(one ->
                                cases.add(new LoadCase(face, Messages.SEISMIC, Optional.of(one), steady, seismic)));
            }
        }
        result.finding(Finding.note(acceleration > 0 ? Messages.SEISMIC_LIMITS : Messages.NO_EARTHQUAKE));
        cases.sort(Comparator.comparing(LoadCase::face));
        return cases;
    }

    /** When the water first reaches its lowest level. */
    private static OptionalDouble endOfDrawdown(Seepage.Head water) {
        return water.later().stream()
                .filter(level -> level.y() < water.first())
                .min(Comparator.comparingDouble(Point::y))
                .stream()
                .mapToDouble(level -> level.x() > 0 ? Unit.SECOND.convert(level.x(), Unit.DAY) : SUDDEN_DAYS)
                .findFirst();
    }

    /** What makes a steady scenario into this case. Its kv is positive downward. */
    List<Proposal.Setting> settings(String scenario) {
        List<Proposal.Setting> settings = new ArrayList<>();
        shaking.ifPresent(own -> settings.addAll(List.of(
                new Proposal.Setting(scenario, "kh", own.kh()), new Proposal.Setting(scenario, "kv", 0 - own.kv()))));
        days.ifPresent(time -> settings.add(new Proposal.Setting(scenario, "time", time)));
        return settings;
    }

    @Override
    public String in(Locale locale) {
        return Text.join(
                        ", ",
                        Stream.concat(Stream.of(face.label, combination), shaking.map(Shaking::direction).stream())
                                .toList())
                .in(locale);
    }
}
