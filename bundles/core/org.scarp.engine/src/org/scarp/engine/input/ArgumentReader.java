package org.scarp.engine.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.engine.relief.ReliefReader;
import org.scarp.model.file.AttributeValues;

/** Reads typed values against declared parameters. A number may carry a unit, and a table is a {@link TableText}. */
public final class ArgumentReader {

    private static final Pattern WITH_UNIT =
            Pattern.compile("([+−-]?[\\d.,]++(?:[eE][+-]?\\d++)?)[\\s\\u00a0]*+([\\p{L}%°].*)");

    private final Locale locale;
    private final List<Finding> errors = new ArrayList<>();

    /** The arguments, which are whole only if there are no errors. */
    public record Parsed(Arguments arguments, List<Finding> errors) {}

    private ArgumentReader(Locale locale) {
        this.locale = locale;
    }

    /** Reads pairs of key and text. An empty text is no value. The locale decides only whether 1,200 is ambiguous. */
    public static Parsed read(List<Parameter<?>> parameters, List<Map.Entry<String, String>> texts, Locale locale) {
        ArgumentReader reader = new ArgumentReader(locale);
        return new Parsed(reader.arguments(parameters, texts), List.copyOf(reader.errors));
    }

    /** The parameter with this key, or the only one that differs from it in letter case alone. */
    public static Optional<Parameter<?>> match(List<Parameter<?>> parameters, String key) {
        List<Parameter<?>> alike = parameters.stream()
                .filter(parameter -> parameter.key().equalsIgnoreCase(key.strip()))
                .toList();
        return alike.stream()
                .filter(parameter -> alike.size() == 1 || parameter.key().equals(key.strip()))
                .findFirst();
    }

    /** The columns of a table or curve; none for a single value. */
    public static List<Parameter<?>> columns(Domain<?> domain) {
        if (domain instanceof Domain.Points points) {
            return List.of(points.x(), points.y());
        }
        return domain instanceof Domain.Rows rows ? rows.columns() : List.of();
    }

    private Arguments arguments(List<Parameter<?>> parameters, List<Map.Entry<String, String>> texts) {
        Arguments arguments = Arguments.NONE;
        Set<String> given = new HashSet<>();
        for (Map.Entry<String, String> text : texts) {
            Optional<Parameter<?>> parameter = match(parameters, text.getKey());
            if (parameter.isEmpty()) {
                errors.add(Finding.error(
                        parameters.isEmpty() ? Messages.NO_PARAMETERS : Messages.UNKNOWN_PARAMETER,
                        AttributeValues.excerpt(text.getKey()),
                        String.join(
                                ", ", parameters.stream().map(Parameter::key).toList())));
            } else if (!text.getValue().isBlank()) {
                if (!given.add(parameter.get().key())) {
                    errors.add(
                            Finding.error(Messages.GIVEN_TWICE, parameter.get().key()));
                }
                arguments = with(arguments, parameter.get(), text.getValue());
            }
        }
        for (Parameter<?> parameter : parameters) {
            if (parameter.required() && !given.contains(parameter.key())) {
                errors.add(Finding.error(Messages.MISSING_PARAMETER, parameter.key(), parameter.label()));
            }
        }
        return arguments;
    }

    @SuppressWarnings("unchecked") // value() returns the type that each domain declares.
    private <T> Arguments with(Arguments arguments, Parameter<T> parameter, String text) {
        try {
            return arguments.with(parameter, (T) value(parameter.domain(), text));
        } catch (Refusal e) {
            errors.add(Finding.error(
                    Messages.BAD_VALUE, parameter.key(), e.finding().message()));
            return arguments;
        }
    }

    private Object value(Domain<?> domain, String text) {
        if (domain instanceof Domain.Real real) {
            return inRange(number(text.strip(), real.unit(), locale), real.range(), real.unit());
        }
        if (domain instanceof Domain.Whole whole) {
            return (int) inRange(AttributeValues.whole(text, locale), whole.range(), Unit.ONE);
        }
        if (domain instanceof Domain.YesNo) {
            return AttributeValues.flag(text);
        }
        if (domain instanceof Domain.Choice choice) {
            return choice.options().stream()
                    .filter(option -> option.key().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> AttributeValues.notOneOf(
                            text, choice.options().stream().map(Option::key).toList()));
        }
        if (domain instanceof Domain.Points curve) {
            List<Point> points = rows(columns(domain), text).stream()
                    .map(row -> new Point(row.get(curve.x()), row.get(curve.y())))
                    .toList();
            if (!Curve.isFunction(points)) {
                throw Refusal.invalidInput(Messages.NOT_A_CURVE, curve.x().key());
            }
            return new Curve(points);
        }
        if (domain instanceof Domain.Grid) {
            return ReliefReader.read(text);
        }
        return domain instanceof Domain.Rows ? rows(columns(domain), text) : text.strip();
    }

    /**
     * A number in a unit, or with another unit of the same quantity.
     *
     * @throws Refusal if it is neither
     */
    public static double number(String text, Unit unit, Locale locale) {
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (Numbers.parse(text, locale).isPresent() || !withUnit.matches()) {
            return AttributeValues.number(text, locale);
        }
        Unit typed = unit.alternative(withUnit.group(2))
                .orElseThrow(() -> Refusal.invalidInput(
                        Messages.UNKNOWN_UNIT,
                        AttributeValues.excerpt(withUnit.group(2)),
                        String.join(
                                ", ",
                                unit.alternatives().stream()
                                        .map(Unit::symbol)
                                        .filter(symbol -> !symbol.isEmpty())
                                        .toList())));
        return typed.convert(AttributeValues.number(withUnit.group(1), locale), unit);
    }

    /** @throws Refusal if the value is outside the range */
    public static double inRange(double value, Range range, Unit unit) {
        if (!range.contains(value)) {
            Text shown = locale -> (Numbers.exact(value, locale) + " " + unit.in(locale)).strip();
            throw Refusal.invalidInput(Messages.OUT_OF_RANGE, shown, range);
        }
        return value;
    }

    private List<Arguments> rows(List<Parameter<?>> columns, String text) {
        List<Arguments> rows = new ArrayList<>();
        for (List<String> cells : TableText.grid(columns, text, locale)) {
            rows.add(row(columns, cells, rows.size() + 1, locale));
        }
        return List.copyOf(rows);
    }

    /** @throws Refusal that names the row by its number */
    static Arguments row(List<Parameter<?>> columns, List<String> cells, int number, Locale locale) {
        Parsed row = read(
                columns,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> Map.entry(columns.get(i).key(), cells.get(i)))
                        .toList(),
                locale);
        if (!row.errors().isEmpty()) {
            throw Refusal.invalidInput(
                    Messages.IN_ROW, number, row.errors().get(0).message());
        }
        return row.arguments();
    }
}
