package org.scarp.engine.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Relief;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Shows parameters and their values to a user. */
public final class ArgumentTexts {
    private ArgumentTexts() {}

    /** The value that was given or is the default; empty if there is neither. */
    public static Optional<Datum> value(Parameter<?> parameter, Arguments arguments) {
        return arguments.find(parameter).map(Object.class::cast).map(value -> datum(parameter.domain(), value));
    }

    /** What may be typed for a parameter. */
    public static Text allowed(Domain<?> domain) {
        if (domain instanceof Domain.Real real) {
            return Text.join(
                    "; ",
                    Stream.of(Messages.NUMBER, real.unit(), real.range())
                            .filter(part -> !part.in(Locale.ROOT).isEmpty())
                            .toList());
        }
        if (domain instanceof Domain.Whole whole) {
            return Text.format("{0} {1}", Messages.WHOLE_NUMBER, whole.range());
        }
        if (domain instanceof Domain.YesNo) {
            return Text.of("true | false");
        }
        if (domain instanceof Domain.Choice choice) {
            return Text.join(
                    " | ", choice.options().stream().map(ArgumentTexts::option).toList());
        }
        if (domain instanceof Domain.Link link) {
            return link.target() == Domain.Link.Target.SOIL ? Messages.SOIL_LINK : Messages.METHOD_LINK;
        }
        if (domain instanceof Domain.Grid) {
            return Messages.GRID;
        }
        List<Text> columns = ArgumentReader.columns(domain).stream()
                .map(column -> Text.format("{0} ({1})", column.key(), allowed(column.domain())))
                .toList();
        return columns.isEmpty() ? Messages.TEXT : Messages.ROWS_OF.with(Text.join(", ", columns));
    }

    private static Text option(Option option) {
        return locale ->
                option.in(locale).equals(option.key()) ? option.key() : option.key() + " (" + option.in(locale) + ")";
    }

    private static Datum datum(Domain<?> domain, Object value) {
        if (value instanceof Number number) {
            return new Amount(number.doubleValue(), domain instanceof Domain.Real real ? real.unit() : Unit.ONE);
        }
        if (value instanceof Boolean flag) {
            return new Flag(flag);
        }
        if (value instanceof Relief relief) {
            return new Words(Messages.GRID_SUMMARY.with(relief.size(), relief.lowCorner(), relief.highCorner()));
        }
        if (value instanceof Curve curve) {
            return new Words(Text.join(" ", curve.points()));
        }
        if (value instanceof List<?> rows) {
            return new Words(Text.join(
                    " | ",
                    rows.stream()
                            .map(Arguments.class::cast)
                            .map(row -> row(domain, row))
                            .toList()));
        }
        return value instanceof Option option ? option : Words.of(value.toString());
    }

    private static Text row(Domain<?> domain, Arguments row) {
        return Text.join(
                "; ",
                ArgumentReader.columns(domain).stream()
                        .map(column -> Text.format(
                                "{0} = {1}", column.key(), value(column, row).orElse(new Blank())))
                        .toList());
    }
}
